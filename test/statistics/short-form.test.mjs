import { expect, test } from 'vitest';
import { solve } from '../../src/solvers/solve';
import { bestSubsets } from '../../src/statistics/best-subset';
import { indices, sum } from '../../src/statistics/moments';
import { holdOutShortForms, lengthsToTry } from '../../src/statistics/short-form';
import { near } from '../support/scores.mjs';
import { covarianceOf, createRandom, simulateScores, times, typicalCovariance } from '../support/simulate.mjs';
import { correlationsOfRows, grouped, meansOf, pace, viewOf } from './samples.mjs';

const anyOf = (items) => ({ pinned: [], free: indices(items) });
const meritOf = (covariance, theta, set) =>
  sum(set.map((i) => sum(covariance[i]) - theta[i])) /
  Math.sqrt(sum(set.flatMap((i) => set.map((j) => covariance[i][j]))));
const holdOut = (rows, length, choice = anyOf(rows[0].length)) =>
  holdOutShortForms(
    { view: viewOf(rows), means: meansOf(rows), covariance: covarianceOf(rows) },
    { ...choice, lengths: [length] },
    1,
    pace,
  );

test.each([2, 4, 7, 9])('the set of %i is the best of all that keep the pins', (length) => {
  const covariance = typicalCovariance(length, 10);
  const { theta } = solve(covariance);
  const [best] = times(1024, (bits) => indices(10).filter((item) => (bits >> item) & 1))
    .filter((set) => set.length === length && set.includes(3) && !set.includes(0))
    .sort((a, b) => meritOf(covariance, theta, b) - meritOf(covariance, theta, a));
  expect(bestSubsets(covariance, theta, { pinned: [3], free: [1, 2, 4, 5, 6, 7, 8, 9] })(length)).toEqual(best);
});

test('where the sets are too many, no swap gains, and each of three factors has its share', () => {
  const covariance = covarianceOf(grouped(45, 3, 600));
  const { theta } = solve(covariance);
  const set = bestSubsets(covariance, theta, anyOf(45))(9);
  const swaps = indices(45).flatMap((item) => (set.includes(item) ? [] : times(9, (at) => set.with(at, item))));
  expect(Math.max(...swaps.map((swap) => meritOf(covariance, theta, swap)))).toBeLessThan(
    meritOf(covariance, theta, set),
  );
  expect(times(3, (factor) => set.filter((item) => item % 3 === factor).length)).toEqual([3, 3, 3]);
});

test('a set that every fold must choose gets its plain figures', async () => {
  const rows = grouped(6, 2, 80);
  const { forms, chosen } = await holdOut(rows, 2, { pinned: [0, 1], free: [] });
  const totals = rows.map((row) => [row[0] + row[1], sum(row), sum(row.slice(2))]);
  const [, correlation, droppedCorrelation] = near(correlationsOfRows(totals)[0]);
  const [[a, shared], [, b]] = covarianceOf(rows);
  expect(forms).toEqual([
    { length: 2, correlation, droppedCorrelation, alpha: near((4 * shared) / (a + b + 2 * shared)) },
  ]);
  expect(chosen).toEqual([[1, 1, 0, 0, 0, 0]]);
});

test('among items that are all alike, held-out people give the true correlation, where the choosers give more', async () => {
  const random = createRandom(1);
  const samples = times(40, () =>
    simulateScores(
      random,
      times(16, () => [0.5]),
      60,
    ),
  );
  const truth = (4 * (1 + 15 * 0.25)) / Math.sqrt(4 * (1 + 3 * 0.25) * 16 * (1 + 15 * 0.25));
  const heldOut = await Promise.all(samples.map(async (rows) => (await holdOut(rows, 4)).forms[0].correlation));
  const own = samples.map((rows) => {
    const covariance = covarianceOf(rows);
    const set = bestSubsets(covariance, solve(covariance).theta, anyOf(16))(4);
    return correlationsOfRows(rows.map((row) => [sum(row), sum(set.map((item) => row[item]))]))[0][1];
  });
  expect(Math.abs(sum(heldOut) / 40 - truth)).toBeLessThan(0.02);
  expect(sum(own) / 40 - truth).toBeGreaterThan(0.05);
});

test('the lengths respect the pins, and hold the one that was asked for', () => {
  expect(lengthsToTry({ pinned: [0, 1, 2], free: [3, 4] }, 8, 4)).toEqual([3, 4, 5]);
  expect(lengthsToTry(anyOf(135), 135, 33)).toContain(33);
  expect(lengthsToTry(anyOf(1000), 1000, 33).length).toBeLessThan(41);
});
