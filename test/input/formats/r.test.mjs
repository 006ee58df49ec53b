// R wrote the files, with test/fixtures/r-files/simulate.R.
import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { GlbError } from '../../../src/common/errors';
import { analyze } from '../../../src/index';
import { rSource } from '../../../src/input/formats/r/r';
import { openSource } from '../../../src/input/formats/readers';
import { alphaOf, expectAnalysed } from '../../support/public.mjs';
import { createRandom, times } from '../../support/simulate.mjs';
import { cellsOf, isCell, mutate } from './write-bytes.mjs';

// So that a file past the limit is quick to make.
vi.mock('../../../src/common/limits', async (original) => ({ ...(await original()), MAX_FILE_BYTES: 2 ** 25 }));

const fixture = (name) => readFileSync(new URL(`../../fixtures/r-files/${name}`, import.meta.url));
const answers = String(fixture('answers.csv'))
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split(',').map(Number));

/** A source, null or a refusal. Any other error fails the test. */
const open = (bytes, options = {}) =>
  rSource(bytes, options, {}).catch((error) => (error instanceof GlbError ? error : Promise.reject(error)));

test.each(['gzip.rda', 'bzip2.rda', 'xz.rda', 'little-endian.rds'])('reads %s', async (name) => {
  await expectAnalysed(fixture(name), answers);
});

test('an ordered factor gives the order, and the levels that nobody chose', async () => {
  const { input } = await expectAnalysed(fixture('ordered.rds'), answers);
  expect(answers.flat()).not.toContain(1);
  expect(input.labels[0].scores.map(({ label }) => label)).toEqual(['pebble', 'stone', 'rock', 'boulder', 'hill']);
});

test("levels that are merely in R's alphabetical order are scored by their words", async () => {
  await expectAnalysed(fixture('alphabetical.rds'), answers);
});

test.each([2, 3])('reads each kind of column in version %i', async (version) => {
  const source = await open(fixture(`kinds-${version}.rds`));
  const [names, ...rows] = cellsOf(source);
  expect(Object.fromEntries(names.map((name, index) => [name, rows.map((cells) => cells[index])]))).toEqual({
    sequence: [1, 2, 3],
    reals: [4, 5, 6],
    deferred: ['0.3', '', '7'],
    wrapped: [1, 2.5, 9],
    whole: [-1, '', 3],
    odd: ['', Infinity, ''],
    right: ['TRUE', '', 'FALSE'],
    text: ['Größe', '', 'café'],
    unordered: ['b', '', 'a'],
    ordered: [1, '', 3],
    unsure: ['', 2, 1],
    numerals: [0, 4, 1],
    day: ['2021-03-04', '1959-12-31', ''],
    time: ['2021-03-04T05:06:07', '', ''],
    clock: ['00:01:01', '', '00:00:00'],
    big: [5, '', -2],
    spss: [1, 9, -2],
    scaled: [-1, 0, 1],
    'pair.a': [1, 2, 3],
    'pair.b': [4, 5, 6],
    nested: times(3, () => 'not a number or text'),
    'row.names': ['Ann', 'Bo', 'Cy'],
  });
  const { label, valueLabels, isMissing } = source.declarations[names.indexOf('spss')];
  expect(label).toBe('How often?');
  expect(valueLabels.map(({ label, score }) => `${score} ${label}`)).toEqual(['1 Never', '3 Often', '9 Refused']);
  expect([-2, -1, 0, 1, 9].filter(isMissing)).toEqual([-2, -1, 9]);
});

test("text that names no encoding is in that of the writer's locale", async () => {
  const text = fixture('kinds-3.rds').toString('latin1');
  const russian = text
    .replace('\x05UTF-8', '\x06CP1251')
    .replace('\0\x04\0\x09\0\0\0\x03Ann', '\0\0\0\x09\0\0\0\x03\xc0\xed\xff');
  expect(cellsOf(await open(Buffer.from(russian, 'latin1')))[1].at(-1)).toBe('Аня');
});

describe('a workspace', () => {
  const workspace = fixture('workspace.RData');

  test('gives its likeliest frame, past code and models, and names the others', async () => {
    const { input, notices } = await expectAnalysed(workspace, answers);
    expect(input.layout).toMatchObject({
      sheet: 'answers',
      sheets: ['people', 'answers', 'waves$first', 'covariances', 'weighted$cov', 'waves$scores'],
    });
    expect(notices.find(({ code }) => code === 'other-sheets').message).toContain('"waves$first"');
  });

  test('gives any other by its name or number', async () => {
    await expectAnalysed(workspace, answers.slice(0, 20), { sheet: 3 });
    await expectAnalysed(workspace, answers.slice(10), { sheet: 'waves$scores' });
    expect((await open(workspace, { sheet: 'model' })).code).toBe('unknown-sheet');
  });
});

test.each([
  ['covariances.rds', undefined, null],
  ['covariance-frame.rds', undefined, null],
  ['workspace.RData', 'covariances', null],
  ['workspace.RData', 'weighted$cov', 30],
])('the covariances in %s (%s) are a matrix', async (name, sheet, people) => {
  const { input, coefficients } = await analyze(fixture(name), { sheet });
  expect(input).toMatchObject({ kind: 'matrix', people });
  expect(coefficients.alpha.value).toBeCloseTo(alphaOf(answers), 12);
});

describe('refuses', () => {
  const HEADER = fixture('kinds-2.rds').subarray(0, 14);
  const integers = (...values) => Buffer.from(Int32Array.from(values).buffer).swap32();
  const nested = (depth) => Buffer.concat([HEADER, ...times(depth, () => integers(19, 1)), integers(254)]);
  const foreign = fixture('kinds-3.rds').toString('latin1').replace('compact_realseq', 'another_realseq');

  test.each([
    ['a model', () => fixture('model.rds'), 'empty', 'no data frame'],
    ['ASCII', () => fixture('ascii.rds'), 'unsupported-file', 'saveRDS'],
    ["a package's own vector", () => Buffer.from(foreign, 'latin1'), 'unsupported-file', '"reals"'],
    ['sequences that stand for too many cells', () => fixture('endless.rds'), 'too-large', 'unpacks'],
    ['a file that unpacks past the limit', () => gzipSync(Buffer.alloc(2 ** 25 + 1)), 'too-large', 'unpacks'],
    ['deep lists, as holding no table', () => nested(20_000), 'empty', 'no data frame'],
    ['lists past the limit of depth', () => nested(60_000), 'too-large', 'deep'],
  ])('%s', async (_, bytes, code, words) => {
    expect(await open(bytes())).toMatchObject({ code, message: expect.stringContaining(words) });
  });
});

describe('damage', () => {
  const MUTANTS = 1000;
  const PLAIN = {
    'version 2': fixture('kinds-2.rds'),
    'version 3': fixture('kinds-3.rds'),
    'a workspace': gunzipSync(fixture('workspace.RData')),
  };
  const PACKED = ['gzip.rda', 'bzip2.rda', 'xz.rda'];

  test.each([...Object.keys(PLAIN), ...PACKED])('%s is never read in part, wherever it is cut', async (name) => {
    const bytes = PLAIN[name] ?? fixture(name);
    const whole = cellsOf(await open(bytes));
    for (let length = 11; length < bytes.length; length += bytes.length - length > 300 ? 23 : 1) {
      const result = await open(bytes.subarray(0, length));
      if (result instanceof GlbError) expect(result.message).toContain('cut short');
      else expect(cellsOf(result)).toEqual(whole);
    }
  });

  test.each(Object.keys(PLAIN))('changed bytes of %s give whole rows or a plain refusal', async (name) => {
    const random = createRandom(Object.keys(PLAIN).indexOf(name));
    const results = await Promise.all(times(MUTANTS, () => open(mutate(PLAIN[name], random, true))));
    const tables = results.filter((result) => result && !(result instanceof GlbError)).map(cellsOf);
    const isWhole = (rows) => rows.every((cells) => cells.length === rows[0].length && cells.every(isCell));
    expect(tables.filter((rows) => !isWhole(rows))).toEqual([]);
    expect(tables.length).toBeGreaterThan(MUTANTS / 20);
    expect(tables.length).toBeLessThan(MUTANTS - MUTANTS / 20);
  });

  test.each(PACKED)('changed bytes of %s never change an answer', async (name) => {
    const random = createRandom(PACKED.indexOf(name));
    for (let count = 0; count < MUTANTS / 5; count++) {
      const result = await open(mutate(fixture(name), random));
      if (result && !(result instanceof GlbError)) expect(cellsOf(result).slice(1)).toEqual(answers);
    }
    expect(cellsOf(await open(fixture(name))).slice(1)).toEqual(answers);
  });
});

test('of stacked imputations, only the original cases are read', async () => {
  const source = await openSource(fixture('imputed.rds'), {}, {});
  expect(cellsOf(source).map(([, a]) => a)).toEqual(['a', 1, 2, '']);
  expect(source.notices).toMatchObject([{ code: 'stacked-imputations', column: '.imp' }]);
});
