import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { OUTPUT_FLAGS, parseArguments } from '../../src/cli/arguments';
import { helpText } from '../../src/cli/help';
import { flagName } from '../../src/common/phrase';
import { OPTIONS } from '../../src/options/table';

const parse = (line) => parseArguments(line.split(' '));

test.each([
  ['--tau -30', { tau: -30 }],
  ['--tau=-30', { tau: -30 }],
  ['--pass-mark 12', { passMark: 12 }],
  ['--pass-mark 60%', { passMark: '60%' }],
  ['--tolerance 1e-6 --stable-steps 4', { tolerance: 1e-6, stableSteps: 4 }],
  ['--missing-codes -99,999', { missingCodes: '-99,999' }],
  ['--reverse a --reverse b', { reverse: 'a,b' }],
  ['--items=--odd', { items: '--odd' }],
  ['--header none --sheet 2', { header: 'none', sheet: '2' }],
  ['--header 3 --keep-rows -o out.md', { header: 3, keepRows: true, output: 'out.md' }],
])('%s', (line, flags) => {
  expect(parse(`${line} -`)).toEqual({ positionals: ['-'], flags });
});

test('after -- nothing is a flag', () => {
  expect(parse('-- --json')).toEqual({ positionals: ['--json'], flags: {} });
});

test.each([
  ['--revrse a', 'There is no option --revrse. Did you mean --reverse?'],
  ['-x', 'There is no option -x. See glb --help.'],
  ['--constructor', 'There is no option --constructor.'],
  ['--items', '--items needs a value'],
  ['--items --json', '--items needs a value'],
  ['--seed=', '--seed needs a value'],
  ['--json=yes', '--json takes no value.'],
  ['--tau 0x10', '--tau must be a number, not "0x10".'],
  ['--missing mean', '--missing must be one of listwise, pairwise, zero, ml, not "mean".'],
])('%s is refused', (line, message) => {
  expect(() => parse(line)).toThrow(message);
});

test('the help fits a terminal, and the manual has every flag', () => {
  expect(
    helpText()
      .split('\n')
      .filter((line) => line.length > 80),
  ).toEqual([]);
  const manual = readFileSync(new URL('../../docs/command-line.md', import.meta.url), 'utf8');
  const flags = Object.keys({ ...OPTIONS, ...OUTPUT_FLAGS }).map(flagName);
  expect(flags.filter((flag) => !manual.includes(`\`${flag}`))).toEqual([]);
});
