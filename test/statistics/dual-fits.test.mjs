import { expect, it } from 'vitest';
import { invertPositiveDefinite } from '../../src/linalg/inverse';
import { solve } from '../../src/solvers/solve';
import { dualFits } from '../../src/statistics/dual-fits';
import { correlationsOf, dot, sum, totalOf, traceOf } from '../../src/statistics/moments';
import { near, scoresOf } from '../support/scores.mjs';
import { covarianceOf, createRandom, times } from '../support/simulate.mjs';

const productOf = (factor) => factor.map((a) => factor.map((b) => dot(a, b)));
const inner = (a, b) => sum(a.map((row, i) => dot(row, b[i])));
const rescaled = (covariance, sds) => covariance.map((row, i) => row.map((entry, j) => entry * sds[i] * sds[j]));

/** The smoothed problem's objective, and its least by plain gradient descent on the rows of V. */
function smoothedProblem(covariance, people, smoothing) {
  const items = covariance.length;
  const s = covariance.map((row) => row.map((entry) => (entry * items) / traceOf(covariance)));
  const { inverse } = invertPositiveDefinite(correlationsOf(covariance));
  const lambda = (smoothing * Math.sqrt(items / people) * sum(inverse.map((row, i) => 1 / row[i]))) / items;
  const penalised = (y, share) =>
    s.map((row, i) => row.map((c, j) => c + share * lambda * s[i][i] * s[j][j] * y[i][j]));
  const objective = (factor) => inner(penalised(productOf(factor), 0.5), productOf(factor));
  let factor = times(items, (i) => times(items, (j) => Number(i === j)));
  for (let step = 0; step < 3000; step++) {
    const gradient = penalised(productOf(factor), 1);
    const columns = times(items, (j) => factor.map((row) => row[j]));
    const moved = factor.map((row, i) => row.map((entry, j) => entry - 0.05 * dot(gradient[i], columns[j])));
    factor = moved.map((row) => row.map((entry) => entry / Math.hypot(...row)));
  }
  return { objective, least: objective(factor) };
}

it.each([
  [6, 60],
  [9, 400],
])('comes within 1% of the least of each smoothed problem, for %i items and %i people', (items, people) => {
  const sds = times(items, (item) => 1 + item / items);
  const covariance = rescaled(covarianceOf(scoresOf(items, people)), sds);
  const fits = dualFits(covariance, people);
  [1.2, 0.3].forEach((smoothing, fit) => {
    const { objective, least } = smoothedProblem(covariance, people, smoothing);
    expect(Math.abs(objective(fits[fit]) / least - 1)).toBeLessThan(0.01);
  });
});

it('runs from the smoothest fit to the exact one, whose bound is the GLB', () => {
  const covariance = covarianceOf(scoresOf(12, 100));
  const products = dualFits(covariance, 100).map(productOf);
  const bounds = products.map((y) => 1 - inner(covariance, y) / totalOf(covariance));
  const norms = products.map((y) => inner(y, y));
  expect([bounds[0] < bounds[1], bounds[1] < bounds[2], norms[0] < norms[1], norms[1] < norms[2]]).not.toContain(false);
  expect(bounds[2]).toEqual(near(solve(covariance).glb, 4));
});

it('is feasible however unequal the variances, and however many the people', () => {
  const random = createRandom(3);
  for (let seed = 0; seed < 40; seed++) {
    const items = random.integer(4, 20);
    const sds = times(items, () => 10 ** random.uniform(-4, 4));
    const fits = dualFits(rescaled(covarianceOf(scoresOf(items, 30, seed)), sds), 10 ** random.uniform(1.5, 7));
    expect(Math.min(...fits.flat().map((row) => dot(row, row)))).toBeGreaterThan(1 - 1e-12);
  }
});

it('smooths alike in any unit of the scores', () => {
  const covariance = covarianceOf(scoresOf(8, 80));
  const [usual, vast] = [1, 1e60].map((sd) => dualFits(rescaled(covariance, Array(8).fill(sd)), 80));
  expect(productOf(vast[0])).toEqual(near(productOf(usual[0]), 4));
});
