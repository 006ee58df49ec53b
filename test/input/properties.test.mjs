import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { GlbError } from '../../src/common/errors';
import { parseNumber, plainNumber } from '../../src/input/cells/numbers';
import { joinList, splitList } from '../../src/options/list';
import { analyze } from '../../src/analysis/analyze';
import { csv, expectScores, itemNames, ratings, workbook } from '../support/tables.mjs';

const RUNS = { seed: 1, numRuns: 300 };
const ENCODINGS = {
  string: (text) => text,
  'utf-8': (text) => Buffer.from(text),
  'utf-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'utf-16le': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'utf-16be': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'windows-1252': (text) => Buffer.from(text.replaceAll('−', '-'), 'latin1'),
};

const dialects = fc.record({
  seed: fc.nat(1000),
  people: fc.integer({ min: 10, max: 40 }),
  items: fc.integer({ min: 2, max: 8 }),
  step: fc.constantFrom(1, 0.25, 312.5),
  delimiter: fc.constantFrom(',', ';', '\t', '|', ' '),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  quotes: fc.boolean(),
  locale: fc.constantFrom('en-US', 'de-DE'),
  useGrouping: fc.boolean(),
  minus: fc.constantFrom('-', '−'),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  stem: fc.constantFrom(null, 'q', 'Größe ', 'Do you agree, or "not";\nsay | '),
  above: fc.constantFrom('', 'Results\n', '# Results, 2024\n', '\n\n'),
  firstColumn: fc.constantFrom(null, 'id', 'name'),
});

test('one table, written in any dialect, reads back the same', () =>
  fc.assert(
    fc.asyncProperty(
      dialects,
      async ({ seed, people, items, step, locale, useGrouping, minus, stem, firstColumn, ...file }) => {
        const scores = ratings(people, items, { seed, points: 9 }).map((row) => row.map((score) => (score - 3) * step));
        const format = new Intl.NumberFormat(locale, { useGrouping });
        const lead = (value) => (firstColumn ? [value] : []);
        const rows = scores.map((row, i) => [
          ...lead(firstColumn === 'id' ? i + 1 : `Zoë O'Neil, ${'I'.repeat(i + 1)}`),
          ...row.map((score) => format.format(score).replace('-', minus)),
        ]);
        const header = stem ? [[...lead(firstColumn), ...scores[0].map((_, i) => stem + (i + 1))]] : [];
        const text = file.above.replaceAll('\n', file.newline) + Papa.unparse([...header, ...rows], file);
        // Among ten people, a lone −1 may well be a code.
        await expectScores(ENCODINGS[file.encoding](text), scores, { keepValues: true });
      },
    ),
    RUNS,
  ));

async function expectReportOrRefusal(content) {
  const outcome = await analyze(content).catch((error) => error);
  if (outcome instanceof GlbError) expect(outcome.message).not.toMatch(/undefined|\[object|\n/);
  else if (outcome instanceof Error) throw outcome;
  else expect(JSON.parse(JSON.stringify(outcome.input))).toEqual(outcome.input);
}

const PIECES = [
  ...',;\t| \n\n\n"[](){}&#*%-.=\'/'.split(''),
  ...'0 1 1 2 0.5 .45** 1e200 1e-200 NA q1 id yes Mean c( \\\\ [,1] --- é'.split(' '),
];
const SAMPLES = [
  csv([['id', ...itemNames(3)], ...ratings(8, 3).map((row, i) => [i, ...row])]),
  '  a   b   c\na 2.0 0.5 0.4\nb 0.5 1.0 0.3\nc 0.4 0.3 3.0\n',
  'Variable\tM\t1\t2\n1. a\t3.2\t—\n2. b\t3.1\t.45**\t—\n3. c\t2.2\t.31\t.28\n',
  'F <- matrix(c(2, 0.5, 0.5, 1), nrow = 2)',
  '{"a": [1, 2, 4], "b": [2, 2, 5]}',
  '\\begin{bmatrix} 2 & 0.5 \\\\ 0.5 & 1 \\end{bmatrix}',
  '|a|b|\n|--|--|\n|Agree|1|\n|Disagree|3|\n|Neutral|4|\n',
].map((text) => Buffer.from(text));

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom('', ...PIECES)), { maxLength: 4 });
const damage = ([sample, changes]) =>
  changes.reduce((bytes, [where, removed, added]) => {
    const at = where % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + removed)]);
  }, sample);

test.each([
  ['arbitrary bytes', fc.uint8Array({ maxLength: 200 })],
  [
    'arbitrary pieces of tables',
    fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: 'max' }).map((pieces) => pieces.join('')),
  ],
  ['damaged files', fc.tuple(fc.constantFrom(...SAMPLES, workbook({ S: ratings(6, 3) })), edits).map(damage)],
])('%s give a Report or a plain refusal', (_, contents) =>
  fc.assert(fc.asyncProperty(contents, expectReportOrRefusal), RUNS),
);

test('numbers are read to the last bit', () => {
  const numbers = fc.tuple(fc.double({ min: -1e9, max: 1e9, noNaN: true }), fc.nat(20));
  fc.assert(
    fc.property(numbers, ([value, decimals]) => {
      const text = value.toFixed(decimals);
      expect(plainNumber(text, 0, text.length, '.'.charCodeAt(0)) + 0).toBe(Number(text) + 0);
      expect(parseNumber(text.replace('.', ','), 'comma')).toBe(Number(text) + 0);
    }),
    RUNS,
  );
});

test('any names survive as a list in a string', () => {
  const names = fc.array(fc.string({ unit: fc.constantFrom(...'a1,"* \n:') }));
  fc.assert(
    fc.property(names, (list) => {
      expect(splitList(joinList(list))).toEqual(list);
    }),
    RUNS,
  );
});
