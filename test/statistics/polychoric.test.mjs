// From lavaan 0.6-14: lavCor(x, ordered = names(x), missing = "pairwise").
import { expect, test } from 'vitest';
import { integrate, ruleUpTo } from '../../src/statistics/ordinal/bivariate-normal';
import { polychoric } from '../../src/statistics/ordinal/polychoric';
import { near } from '../support/scores.mjs';
import { times } from '../support/simulate.mjs';
import { cancelledPace, columnsOf, pace, ratings, rowsOfTable, withGaps } from './samples.mjs';

const fit = (rows) => polychoric(columnsOf(rows), pace);
const triangle = ({ correlations }) => correlations.flatMap((row, i) => row.slice(0, i));
/** Rows are split by semicolons. */
const fitTable = (text) => fit(rowsOfTable(text.split('; ').map((row) => row.split(' ').map(Number))));

// pbivnorm(h, k, rho) - pnorm(h) * pnorm(k)
test.each([
  [0.3, -1.2, 0.5, 0.0325437525582303],
  [-2.5, 1, -0.8, -0.00507742083095792],
  [1, 1.05, 0.999, 0.122860553945286],
  [0.4, -0.4, -0.999, -0.219273225836482],
  [3, 3, 0.2, 9.61236391516795e-6],
  [-1, 2, 0.95, 0.00360942796121252],
  [0, 0, 1, 0.25],
])('the bivariate normal distribution at %d, %d and ρ = %d', (h, k, rho, excess) => {
  expect(integrate(h, k, ruleUpTo(Math.atanh(rho)))).toBeCloseTo(excess, 12);
});

test('complete answers', async () => {
  const found = await fit(ratings(300));
  expect(triangle(found)).toEqual(
    near(
      [0.5008431, 0.4525956, 0.3981366, 0.4787665, 0.2983337, 0.2653285, 0.5528212, 0.5312499, 0.4986307, 0.4029425],
      6,
    ),
  );
  expect(found.categories[2].thresholds).toEqual(near([-0.3406948, 0.167894, 0.6850168], 6));
  expect(found).toMatchObject({ indefinite: false, adjustedPairs: 0, extremePairs: 0 });
});

test('a pair uses whoever answered both, and the scores are left as they are', async () => {
  const rows = withGaps(ratings(300), 0.2);
  const scores = columnsOf(rows);
  expect(triangle(await polychoric(scores, pace))).toEqual(
    near(
      [0.5648557, 0.4124204, 0.4031895, 0.5130165, 0.2873368, 0.2668168, 0.573945, 0.5396045, 0.4819069, 0.3593181],
      6,
    ),
  );
  expect(scores).toEqual(columnsOf(rows));
});

test('15 people leave many cells empty, and the matrix indefinite', async () => {
  const found = await fit(ratings(15, 3));
  expect(triangle(found)).toEqual(
    near(
      [0.6056012, 0.6758274, 0.0528119, 0.2008012, 0.4699705, 0.741322, 0.0104893, -0.3055528, 0.1503798, -0.1723695],
      6,
    ),
  );
  expect(found.indefinite).toBe(true);
});

test('only the order of the used categories matters', async () => {
  const spread = ratings(300).map((row) => row.map((score) => score ** 2 - 2.5));
  expect(triangle(await fit(spread))).toEqual(triangle(await fit(ratings(300))));
});

test.each([
  ['20 9; 0 11', 0.8653969, 1],
  ['5 14; 12 0', -0.9065292, 1],
  ['20 5 0; 6 18 7; 0 4 15', 0.8766658, 0],
])('only a 2 × 2 table has its empty cell filled: %s', async (table, correlation, adjustedPairs) => {
  const found = await fitTable(table);
  expect([triangle(found), found.adjustedPairs]).toEqual([near([correlation], 6), adjustedPairs]);
});

test.each([
  ['9 0; 0 4', 0.999],
  ['0 9; 4 0', -0.999],
  ['9 5 0; 0 6 8', 0.999],
])('a likelihood that rises to ±1 is counted: %s', async (table, correlation) => {
  const found = await fitTable(table);
  expect([triangle(found), found.extremePairs]).toEqual([[correlation], 1]);
});

// lavCor gives 0.999 here. This is R's optimize() of the likelihood, with each cell's probability from integrate().
test.each([
  ['1000 20 1; 20 3000 20; 0 20 1000', 0.99293231],
  ['1 20 1000; 20 3000 20; 1000 20 0', -0.99293231],
])('one person in a cell that is all but impossible still counts: %s', async (table, correlation) => {
  expect(triangle(await fitTable(table))).toEqual(near([correlation], 7));
});

test.each([
  ['13 different scores', (p) => [p % 12, p % 13], { cause: 'too-many-categories', items: [1] }],
  ['one score, or none', (p) => [3, p % 2, NaN], { cause: 'constant-items', items: [0, 2] }],
  ['nobody in common', (p) => (p < 9 ? [p % 2, NaN] : [NaN, p % 2]), { cause: 'pair-without-data', items: [0, 1] }],
  ['one answer in common', (p) => (p < 9 ? [0, p % 2] : [1, NaN]), { cause: 'pair-without-data', items: [0, 1] }],
])('items with %s get a cause', async (_, rowOf, failure) => {
  expect(await fit(times(30, rowOf))).toEqual({ ok: false, ...failure });
});

test('it can be cancelled', async () => {
  await expect(polychoric(columnsOf(ratings(50)), cancelledPace())).rejects.toThrow(/cancelled/);
});
