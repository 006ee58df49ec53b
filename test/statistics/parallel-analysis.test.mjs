import { expect, test } from 'vitest';
import { parallelAnalysis } from '../../src/statistics/factors/parallel-analysis';
import { near } from '../support/scores.mjs';
import { createRandom, times } from '../support/simulate.mjs';
import { cancelledPace, correlationsOfRows, grouped, pace, stream } from './samples.mjs';

const identity = (size) => times(size, (i) => times(size, (j) => (i === j ? 1 : 0)));
const analyse = (rows, seed) => parallelAnalysis(correlationsOfRows(rows), rows.length, stream(seed), pace);

test.each([
  [8, 1],
  [9, 3],
  [16, 4],
  [105, 7],
])('%i items with %i factors', async (items, factors) => {
  expect((await analyse(grouped(items, factors, 400))).factors).toBe(factors);
});

test('the observed eigenvalues are those of eigen(cor(x))', async () => {
  expect((await analyse(grouped(9, 3, 400))).eigenvalues).toEqual(
    near([3.645665, 1.6525348, 1.5770297, 0.5282983, 0.3759316, 0.3318348, 0.3119035, 0.2945006, 0.2823016], 6),
  );
});

// The mean and the SD of 800 runs of
// apply(replicate(99, eigen(cor(matrix(rnorm(n * 6), n)))$values), 1, function(v) sort(v)[95])
test.each([
  [50, [1.7139, 1.3843, 1.1666, 1.0008, 0.8547, 0.6992], [0.0346, 0.0204, 0.015, 0.0115, 0.0135, 0.0153]],
  [4, [4.3062, 2.454, 1.3553, 0, 0, 0], [0.1226, 0.0658, 0.0654, 1e-12, 1e-12, 1e-12]],
])('the chance eigenvalues of %i people are those of drawn scores', async (people, expected, sds) => {
  const runs = await Promise.all(times(100, (seed) => parallelAnalysis(identity(6), people, stream(seed), pace)));
  expected.forEach((value, i) => {
    const mean = runs.reduce((sum, { chance }) => sum + chance[i], 0) / runs.length;
    expect(Math.abs(mean - value)).toBeLessThan((4 * sds[i]) / Math.sqrt(runs.length));
  });
});

test('noise shows a factor about 1 time in 20', async () => {
  const random = createRandom(1);
  const noise = () => times(30, () => times(5, random.normal));
  const runs = await Promise.all(times(400, (seed) => analyse(noise(), seed)));
  const share = runs.filter(({ factors }) => factors > 0).length / runs.length;
  expect(Math.abs(share - 0.05)).toBeLessThan(0.03);
});

test('a billion people cost no more, and leave next to nothing to chance', async () => {
  const { factors, chance } = await parallelAnalysis(identity(6), 1e9, stream(), pace);
  expect({ factors, chance }).toEqual({ factors: 0, chance: near([1, 1, 1, 1, 1, 1], 3) });
});

test('the seed decides the draws', async () => {
  const rows = grouped(6, 2, 100);
  expect(await analyse(rows, 1)).toEqual(await analyse(rows, 1));
  expect((await analyse(rows, 1)).chance).not.toEqual((await analyse(rows, 2)).chance);
});

test('two people are too few', async () => {
  expect(await parallelAnalysis(identity(3), 2, stream(), pace)).toBeUndefined();
});

test('it can be cancelled', async () => {
  await expect(parallelAnalysis(identity(3), 50, stream(), cancelledPace())).rejects.toThrow(/cancelled/);
});
