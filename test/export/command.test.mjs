// test/cli/copied-command.test.mjs runs these commands through a real shell.
import { expect, test } from 'vitest';
import { withFlags } from '../../src/common/phrase';
import { toCommand } from '../../src/export/command';
import { option } from '../../src/options/mention';

test('only what was chosen is written, and only what needs it is quoted', () => {
  const options = { items: ['A1', 'A2'], reverse: [], tau: -30, full: true, compare: false, onProgress() {} };
  expect(toCommand('my scores.csv', options, 'posix')).toBe("glb 'my scores.csv' --items A1,A2 --tau -30 --full");
  expect(toCommand('my scores.csv', options, 'powershell')).toBe(
    "glb 'my scores.csv' --items 'A1,A2' --tau '-30' --full",
  );
});

test('no file is taken for a flag or for the command verify', () => {
  const commands = ['-', '-x.csv', 'verify'].map((file) => toCommand(file, {}, 'posix'));
  expect(commands).toEqual(['glb -', 'glb ./-x.csv', 'glb ./verify']);
});

test('PowerShell expands nothing, and no kind of quote ends a name', () => {
  expect(toCommand('C:\\a.csv', { items: ['$(rm x)', "it's", 'it’s', '`n'], sheet: '007' }, 'powershell')).toBe(
    "glb 'C:\\a.csv' --items '$(rm x),it''s,it’’s,`n' --sheet '007'",
  );
  expect(toCommand('a\x1bb', {}, 'powershell')).toBe("glb ('a' + [char]27 + 'b')");
});

test('a name that would need double quotes is given by its column number', () => {
  const columns = ['id', 'one, two', 'say "no"', 'plain'];
  expect(toCommand('a.csv', { items: columns.slice(1) }, 'powershell', columns)).toBe(
    "glb a.csv --items '#2,#3,plain'",
  );
});

test.each(['Größe>=3', "it's", '=x', 'a\x1bb', 'group=1'])('a hint quotes %j as a command does', (where) => {
  expect(`glb a.csv ${withFlags(option('where', where))}`).toBe(toCommand('a.csv', { where }, 'posix'));
});
