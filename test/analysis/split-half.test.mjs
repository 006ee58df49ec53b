import { expect, it } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { createPace } from '../../src/common/pace';
import { enumerateSplits, searchSplits } from '../../src/statistics/split-half';
import { FAMILIES } from '../support/matrices.mjs';
import { createRandom, times, typicalCovariance } from '../support/simulate.mjs';
import { csvOf, near } from '../support/scores.mjs';

const sumOver = (matrix, weight) =>
  matrix.flatMap((row, i) => row.map((c, j) => c * weight(i, j))).reduce((a, b) => a + b);
/** Guttman's own form: four times the covariance of the halves, over the variance of the total. */
const lambda4Of = (matrix, inFirst) =>
  (4 * sumOver(matrix, (i, j) => Number(inFirst(i) && !inFirst(j)))) / sumOver(matrix, () => 1);
const valueOf = (matrix, signs) => lambda4Of(matrix, (item) => signs[item] > 0);

it.each(['typical', 'no common factor', 'extreme variances'])('finds the best of all splits: %s', (family) => {
  const random = createRandom(1);
  for (let items = 3; items <= 9; items++) {
    const matrix = FAMILIES[family](random, items);
    const all = times(2 ** items - 2, (bits) => lambda4Of(matrix, (item) => ((bits + 1) >> item) & 1));
    expect(valueOf(matrix, enumerateSplits(matrix))).toEqual(near(Math.max(...all), 10));
  }
});

it('leaves no half empty, even where that would score better', async () => {
  const covariance = times(4, (i) => times(4, (j) => (i === j ? 1 : -0.2)));
  const searched = await searchSplits({ names: times(4, String), covariance, total: 1.6 }, 1, createPace());
  for (const signs of [enumerateSplits(covariance), searched]) expect(new Set(signs).size).toBe(2);
});

it.each([1, 2, 3])('searches its way to the enumerated optimum of 18 items, seed %i', async (seed) => {
  const covariance = typicalCovariance(seed, 18);
  const signs = await searchSplits(
    { names: times(18, String), covariance, total: sumOver(covariance, () => 1) },
    seed,
    createPace(),
  );
  expect(valueOf(covariance, signs)).toEqual(near(valueOf(covariance, enumerateSplits(covariance)), 12));
});

it('labels a search as such, and names the split behind its value', async () => {
  const covariance = typicalCovariance(1, 26);
  const { input, coefficients } = await analyze(csvOf(covariance));
  const { value, halves, exact, method } = coefficients.lambda4;
  expect([exact, method]).toEqual([false, expect.stringContaining('seeded search')]);
  expect(halves.flat().toSorted()).toEqual(input.items.toSorted());
  expect(value).toEqual(near(lambda4Of(covariance, (item) => halves[0].includes(input.items[item]))));
});

it('finds the same split whatever the order of the columns', async () => {
  const names = times(100, (item) => `q${item + 1}`);
  const covariance = typicalCovariance(1, 100);
  const flipped = covariance.map((row) => row.toReversed()).toReversed();
  const [usual, other] = await Promise.all([
    analyze(csvOf(covariance, names)),
    analyze(csvOf(flipped, names.toReversed())),
  ]);
  expect(other.coefficients.lambda4.value).toEqual(near(usual.coefficients.lambda4.value, 12));
});
