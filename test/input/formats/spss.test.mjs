import { describe, expect, test } from 'vitest';
import { spssSource } from '../../../src/input/formats/spss/spss';
import { createRandom, times } from '../../support/simulate.mjs';
import { cellsOf, fixture, joined, raw, utf8 } from './write-bytes.mjs';
import { writeSav } from './write-sav.mjs';

const open = (bytes, options = {}, control = {}) => spssSource(bytes, options, control);
const PAIR = [{ name: 'A' }, { name: 'B' }];
const ROWS = times(12, (row) => [row % 5, row + 0.5]);

test.each(['haven-none', 'haven-byte', 'haven-zsav', 'pspp-byte', 'pspp-zsav'])('reads %s.sav', (name) => {
  const source = open(fixture(`${name}.sav`));
  expect([...source.rows()]).toEqual([
    { line: 1, cells: ['zufriedenheit_1', 'q2', 'day', 'remark'] },
    { line: 2, cells: [1, 0.25, '2021-03-04', 'aé'.repeat(200)] },
    { line: 3, cells: [3, '', '1959-12-31', ''] },
    { line: 4, cells: [99, 1000, '', 'Größe'] },
  ]);
  expect(source).toMatchObject({ lastLine: 4, maxRows: 4, layout: { description: 'SPSS data file' } });
  const [{ label, valueLabels, isMissing }, plain] = source.declarations;
  expect(label).toBe('Wie oft?');
  expect(valueLabels).toEqual([
    { label: 'Nie', score: 1 },
    { label: 'Häufig', score: 3 },
  ]);
  expect([-10, -9, -1.5, -1, 0, 1, 99, '', 'x'].filter(isMissing)).toEqual([-9, -1.5, -1, 99]);
  expect(plain).toEqual(name.startsWith('pspp') ? { weight: 'any' } : {});
});

test("knows PSPP's weight, and its missing values of a long string", () => {
  const { declarations } = open(fixture('pspp-byte.sav'));
  expect(declarations.findIndex(({ weight }) => weight)).toBe(1);
  expect(['none', 'n/a', 'nonesuch'].filter(declarations[3].isMissing)).toEqual(['none', 'n/a']);
});

describe.each([0, 1, 2].flatMap((compression) => [false, true].map((isBigEndian) => ({ compression, isBigEndian }))))(
  'compression $compression, big-endian $isBigEndian',
  (settings) => {
    test('reads numbers, strings and what is declared of them', () => {
      const variables = [
        { name: 'TEXT', width: 20, missing: ['none'], labels: [] },
        { name: 'Q1', label: 'First', range: [-Number.MAX_VALUE, -1], missing: [9], labels: [[1, 'Never']] },
        { name: 'W' },
      ];
      const rows = [
        [' a text of some size', -99, 151],
        ['', null, null],
        ['none', -100, 152],
      ];
      const source = open(writeSav(variables, rows, { ...settings, weight: 5, texts: { 13: 'Q1=Question_one' } }));
      expect(cellsOf(source)).toEqual([
        ['TEXT', 'Question_one', 'W'],
        ['a text of some size', -99, 151],
        ['', '', ''],
        ['none', -100, 152],
      ]);
      const [text, question] = source.declarations;
      expect(['none', 'n'].filter(text.isMissing)).toEqual(['none']);
      expect([-1e300, -1, 0, 9].filter(question.isMissing)).toEqual([-1e300, -1, 9]);
      expect(question).toMatchObject({ label: 'First', valueLabels: [{ label: 'Never', score: 1 }] });
      expect(source.declarations.map(({ weight }) => weight)).toEqual([undefined, undefined, 'any']);
    });

    test('counts the cases where the header does not', () => {
      const bytes = writeSav(PAIR, ROWS, { ...settings, cases: -1, bias: 50 });
      expect(cellsOf(open(bytes)).slice(1)).toEqual(ROWS);
      expect(() => open(bytes.subarray(0, -3))).toThrow('cut short');
    });

    test('refuses a wrong count of cases', () => {
      const declaring = (cases) => () => open(writeSav(PAIR, ROWS, { ...settings, cases }));
      expect(declaring(2 ** 31 - 1)).toThrow('cut short: it ends after 12 of its 2,147,483,647 cases');
      expect(declaring(11)).toThrow('damaged: it holds more than the 11 cases');
    });
  },
);

test.each([7, 100, 70_000])(
  'reads cases across zlib blocks of %i bytes, in passes that run side by side',
  (blockSize) => {
    const random = createRandom(blockSize);
    const rows = times(Math.max(50, blockSize / 7), () => [random.integer(1, 5), random.normal()]);
    const source = open(writeSav(PAIR, rows, { compression: 2, blockSize }));
    const paused = source.rows();
    const start = [paused.next().value, paused.next().value];
    expect(cellsOf(source).slice(1)).toEqual(rows);
    expect([...start, ...paused].slice(1).map(({ cells }) => cells)).toEqual(rows);
  },
);

test('refuses a zlib block with a wrong checksum or size', () => {
  for (const fromEnd of [49, 8]) {
    const bytes = writeSav(PAIR, ROWS, { compression: 2 });
    bytes[bytes.length - fromEnd] ^= 8;
    expect(() => open(bytes)).toThrow('damaged: block 1 of its compressed cases does not unpack');
  }
});

test('refuses a .zsav whose fault lies past the first rows', () => {
  const rows = times(2000, (row) => [row % 5, row + 0.5]);
  const write = (cases) => writeSav(PAIR, rows, { compression: 2, blockSize: 1000, cases });
  expect(() => cellsOf(open(write(2001)))).toThrow('cut short: it ends after 2,000 of its 2,001 cases');
  expect(() => cellsOf(open(write(1999)))).toThrow('damaged: it holds more than the 1,999 cases');
  const bytes = write(2000);
  bytes[bytes.length - 21 * 24 - 10] ^= 1;
  expect(() => cellsOf(open(bytes))).toThrow('damaged: block 20 of');
});

test('refuses codes that do not fit their variable', () => {
  const bytes = writeSav(PAIR, [[1, 2]]);
  bytes[bytes.length - 8] = 254;
  expect(() => open(bytes)).toThrow('damaged: its cases do not fit its variables');
});

test('passes over padding after the cases', () => {
  for (const compression of [0, 1])
    expect(cellsOf(open(joined(writeSav(PAIR, ROWS, { compression }), Buffer.alloc(100)))).slice(1)).toEqual(ROWS);
});

test('joins long strings whose short names repeat, and refuses one that lacks a part', () => {
  const parts = times(2, () => [255, 48].map((width) => ({ name: 'S', width }))).flat();
  const row = ['a'.repeat(255), 'b', 'c'.repeat(255), 'd'];
  const texts = { 13: 'S=first\tS=second', 14: 'S=00300\0\tS=00300\0\t' };
  expect(cellsOf(open(writeSav(parts, [row], { texts })))).toEqual([
    ['first', 'second'],
    [`${row[0]}b`, `${row[2]}d`],
  ]);
  expect(() => open(writeSav(parts, [row], { texts: { 14: 'S=00900\0\t' } }))).toThrow('lacks a part');
});

test.each([
  ['a name', '\xc4\xe0', { texts: { 20: 'windows-1251' } }, {}, 'Да', 'windows-1251'],
  ['a code page', '\x82\xcd\x82\xa2', { codePage: 932 }, {}, 'はい', 'shift_jis'],
  ["a code page's name", '\xbf\xb9', { texts: { 20: 'CP949' } }, {}, '예', 'euc-kr'],
  ['Windows-1252', '\x80\x9c', { codePage: 1252 }, {}, '€œ', 'windows-1252'],
  ['the option', '\xc4\xe0', { codePage: 1252 }, { encoding: 'windows-1251' }, 'Да', 'windows-1251'],
  ['nothing, in UTF-8', utf8('café'), { codePage: 2 }, {}, 'café', undefined],
  ['nothing, in Windows-1252', 'caf\xe9', { codePage: 2 }, {}, 'café', 'windows-1252'],
  ['UTF-8, with half a character', utf8('café').slice(0, -1), { codePage: 65001 }, {}, 'caf', undefined],
])('takes the encoding from %s', (_, stored, settings, options, text, encoding) => {
  const source = open(writeSav([{ name: 'S', width: 8, label: stored }], [[stored]], settings), options);
  expect([source.declarations[0].label, cellsOf(source)[1][0], source.layout.encoding]).toEqual([text, text, encoding]);
  expect(source.notices.map(({ code }) => code)).toEqual(stored === 'caf\xe9' ? ['encoding-guessed'] : []);
});

test('writes dates and times as text, but not their codes for no answer', () => {
  const variables = [23, 22, 21, 26].map((format) => ({ name: `F${format}`, format, missing: [99] }));
  // 1 January 1970 is 141,428 days after SPSS's first day.
  const rows = [
    [141_428 * 86_400, 141_428 * 86_400 + 3661.5, 90_061, 7],
    [99, null, -61.25, 1],
  ];
  expect(cellsOf(open(writeSav(variables, rows))).slice(1)).toEqual([
    ['1970-01-01', '1970-01-01T01:01:01.500', '25:01:01', 7],
    [99, '', '-00:01:01.250', 1],
  ]);
});

test('names a filter, and does not apply it', () => {
  const variables = [{ name: 'AGE' }, { name: 'FILTER_$', label: 'age > 17 (FILTER)' }];
  const source = open(writeSav(variables, [[16, 0]], { texts: { 13: 'FILTER_$=filter_$' } }));
  expect(source.notices).toMatchObject([{ code: 'declared-filter', column: 'filter_$', columnIndex: 1 }]);
  expect(source.notices[0]).toMatchObject({
    blocks: true,
    message: expect.stringContaining('"filter_$", for "age > 17"'),
  });
  expect(cellsOf(source)[1]).toEqual([16, 0]);
});

test('leaves other files alone, and says why it cannot read one of its own', () => {
  for (const other of [raw(''), raw('$FL2,$FL3\n1,2\n'), fixture('haven-14.dta')]) expect(open(other)).toBeNull();
  expect(() => open(raw('\x1c\0\0\0\0\0\0\0ENCRYPTEDSAV\x15\0\0\0'))).toThrow('has a password');
  expect(() => open(writeSav([], []))).toThrow('has no variables');
});

test('can be cancelled while it counts the cases', () => {
  const bytes = joined(writeSav(PAIR, [], { cases: -1 }), Buffer.alloc(1_000_000, 101));
  expect(() => open(bytes, {}, { signal: { aborted: true } })).toThrow('cancelled');
});
