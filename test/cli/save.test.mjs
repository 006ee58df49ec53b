import { chmodSync, linkSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { simulatedTable } from '../support/reports.mjs';
import { commandLine, isWindows } from './command-line.mjs';

const { glb, shell, write, read, path } = commandLine();
const SCORES = simulatedTable();
write('scores.csv', SCORES);

test('the ending chooses the format, unless one is named', () => {
  expect(glb(['scores.csv', '--output', 'report.CSV'])).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(read('report.CSV')).toMatch(/^\ufeffsection,/);
  glb(['scores.csv', '--output', 'report.CSV', '--json']);
  expect(JSON.parse(read('report.CSV')).formatVersion).toBe(1);
});

test.each([
  ['bin', 'it is a folder'],
  ['absent/report.txt', 'no such file or folder'],
  ['./scores.csv', 'it is the input, which is never overwritten'],
])('%s is refused as a target', (target, reason) => {
  expect(glb(['scores.csv', '-o', target])).toMatchObject({
    status: 2,
    stderr: `glb: Cannot save ${target}: ${reason}.\n`,
  });
  expect(read('scores.csv')).toBe(SCORES);
});

test('refused input leaves the old file whole', () => {
  write('old.txt', 'old');
  expect(glb(['scores.csv', '--items', 'absent', '-o', 'old.txt']).status).toBe(2);
  expect(read('old.txt')).toBe('old');
});

describe.skipIf(isWindows)('with links and limits', () => {
  test('the input is known under another name, and as standard input', () => {
    symlinkSync('scores.csv', path('soft.csv'));
    linkSync(path('scores.csv'), path('hard.csv'));
    for (const line of [
      'glb scores.csv -o soft.csv',
      'glb scores.csv -o hard.csv',
      'glb - -o scores.csv < scores.csv',
    ]) {
      expect(shell(line).stderr).toContain('it is the input');
    }
    expect(read('scores.csv')).toBe(SCORES);
  });

  test('a save that fails half way leaves the old file whole, and nothing beside it', () => {
    write('old.json', 'old');
    const before = readdirSync(path('.'));
    expect(shell('ulimit -f 1; glb scores.csv -o old.json')).toMatchObject({
      status: 2,
      stderr: 'glb: Cannot save old.json: file too large.\n',
    });
    expect(read('old.json')).toBe('old');
    expect(readdirSync(path('.'))).toEqual(before);
  });

  test('a redirected report that is cut short is a failure', () => {
    expect(shell('ulimit -f 1; glb scores.csv --json > cut.json')).toMatchObject({
      status: 2,
      stderr: 'glb: Cannot print the report: file too large.\n',
    });
    expect(shell('echo Title > whole.txt; glb scores.csv >> whole.txt').status).toBe(0);
    expect(read('whole.txt')).toBe(`Title\n${glb(['scores.csv']).stdout}`);
  });

  test('a link stays a link, and a private file private', () => {
    write('private.txt', 'old');
    chmodSync(path('private.txt'), 0o600);
    symlinkSync('private.txt', path('link.txt'));
    glb(['scores.csv', '-o', 'link.txt']);
    expect(read('private.txt')).toContain('Greatest lower bound');
    expect(lstatSync(path('link.txt')).isSymbolicLink()).toBe(true);
    expect(statSync(path('private.txt')).mode & 0o777).toBe(0o600);
  });

  test('a pipe is written to, not replaced', () => {
    expect(shell('mkfifo pipe; cat pipe & glb scores.csv -o pipe; wait').stdout).toContain('Greatest lower bound');
    expect(statSync(path('pipe')).isFIFO()).toBe(true);
  });
});
