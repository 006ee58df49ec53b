import { createHash } from 'node:crypto';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { MAX_FILE_BYTES } from '../../src/common/limits';
import { codesOf, csv, expectScores, itemNames, ratings, refusalOf, workbook, readInput } from '../support/tables.mjs';

const scores = ratings(20, 4).map((row) => row.map((score) => score + 0.125));
const table = [itemNames(4), ...scores];

describe('workbooks', () => {
  const book = workbook({ About: [['Wave', 1]], Autumn: [['A title'], [], ...table], Spring: table.slice(0, 9) });

  test('the first sheet with scores is read, and the others are named', async () => {
    const dataset = await expectScores(book, scores);
    expect(dataset.summary.layout).toMatchObject({
      sheet: 'Autumn',
      sheets: ['About', 'Autumn', 'Spring'],
      headerLine: 3,
    });
    expect(codesOf(dataset)).toEqual(['other-sheets']);
  });

  test.each(['spring', 3, '3'])('--sheet %j', (sheet) => expectScores(book, scores.slice(0, 8), { sheet }));

  test('a chart and a hidden sheet are passed over', () =>
    expectScores(workbook({ Chart: null, Old: table.slice(0, 9), New: table }, ['Old']), scores));

  test('a sheet that is not there', async () => {
    expect((await refusalOf(book, { sheet: 'Winter' })).message).toMatch(/"Winter".*"Spring"/);
  });

  test('a matrix, and a typo with its row', async () => {
    const covariance = [
      [2, 0.5],
      [0.5, 1.25],
    ];
    expect(await readInput(workbook({ S: [['a', 'b'], ...covariance] }))).toMatchObject({ covariance });
    expect(await refusalOf(workbook({ S: [...table, [1, 'x', 2, 3]] }))).toMatchObject({ line: 22, column: 'q2' });
  });

  test('one that would unpack past the limit, or is cut off', async () => {
    // Packed, the sheet is large enough for the size that it claims to be possible.
    const bomb = Buffer.from(workbook({ S: createHash('shake256', { outputLength: 600_000 }).digest('hex') }));
    bomb.writeUInt32LE(MAX_FILE_BYTES + 1, bomb.lastIndexOf('PK\x01\x02') + 24);
    expect((await refusalOf(bomb)).message).toMatch(/unpacks to more than the limit of 100 MB/);
    expect((await refusalOf(book.subarray(0, 300))).code).toBe('damaged-file');
  });
});

test.each([
  ['SAS', Buffer.from('HEADER RECORD*******LIBRARY')],
  ['OpenDocument', zipSync({ 'content.xml': strToU8('<a/>') })],
  ['zip archive', zipSync({ 'scores.csv': strToU8('a,b') })],
  ['compressed', gzipSync(strToU8('a,b'))],
  ['binary data', Buffer.from([1, 0, 0, 0, 200, 3, 4, 0])],
])('a file of %s is named, with the way to CSV', async (name, bytes) => {
  const { code, message } = await refusalOf(bytes);
  expect(code).toBe('unsupported-file');
  expect(message).toContain(name);
  expect(message).toContain('CSV');
});

test('a NUL after a name does not make a file binary, and one in a score is refused at its place', async () => {
  const named = table.map((row, i) => [i === 0 ? 'name' : `Pupil ${i}x`, ...row]);
  await expectScores(Buffer.from(csv(named).replace('Pupil 1x', 'Pupil 1x\0')), scores);
  const damaged = Buffer.from(csv(named.with(3, named[3].with(2, '3\0'))));
  expect(await refusalOf(damaged)).toMatchObject({ code: 'not-a-number', line: 4, column: 'q2' });
});

describe('limits', () => {
  test('a file past 500 MB', async () => {
    expect((await refusalOf(new Uint8Array(MAX_FILE_BYTES + 1))).message).toContain('500 MB');
  });

  test('too many items are refused from the first rows, and --items can choose among them', async () => {
    const rows = csv(ratings(20, 2001));
    const text = csv([itemNames(2001)]) + rows.repeat(15);
    const error = await refusalOf(`${text}${'1,'.repeat(3000)}\n`);
    expect(error).toMatchObject({ code: 'too-many-items', message: expect.stringContaining('2,000') });
    expect((await readInput(text, { items: '1-5' })).summary.people).toBe(300);
  });

  test('reading reports progress, and stops when cancelled', async () => {
    const signal = { aborted: false };
    const fractions = [];
    const onProgress = ({ fraction }) => {
      fractions.push(fraction);
      signal.aborted = fraction > 0.3;
    };
    const text = csv([itemNames(10)]) + csv(ratings(100, 10)).repeat(1000);
    await expect(readInput(text, {}, { signal, onProgress })).rejects.toMatchObject({ code: 'cancelled' });
    expect(fractions.at(-1)).toBeLessThan(0.6);
  });
});

test.each([
  { items: 3 },
  { items: '' },
  { reverse: [null] },
  { missing: 'mean' },
  { people: 2.5 },
  { delimiter: 'commas' },
  { encoding: 'klingon' },
  { header: 99 },
  { labels: 'low,high,Low' },
  { sheet: 0 },
  null,
])('the options %j are refused', async (options) => {
  expect((await refusalOf(csv(table), options)).code).toBe('bad-option');
});

test.each([
  ['A line has more characters than the limit of 130,000,000.', () => Buffer.alloc(131e6, 'a')],
  ['The file has more lines than the limit of 50,000,000.', () => Buffer.alloc(50_000_001, '\n')],
])('%s', async (message, bytes) => expect(await refusalOf(bytes())).toMatchObject({ code: 'too-large', message }));
