import { expect, test } from 'vitest';
import { standardisedAlpha } from '../../src/statistics/alpha';
import { categoricalOmega } from '../../src/statistics/ordinal/categorical-omega';
import { polychoric } from '../../src/statistics/ordinal/polychoric';
import { near } from '../support/scores.mjs';
import { covarianceOf, createRandom, times } from '../support/simulate.mjs';
import { cancelledPace, columnsOf, pace, ratings } from './samples.mjs';

const fit = (rows) => polychoric(columnsOf(rows), pace);
const matrixOf = (size, entry) => times(size, (i) => times(size, (j) => (i === j ? 1 : entry(i, j))));
/** Right-or-wrong items that half of the people get right. */
const omegaOfHalves = (correlations) =>
  categoricalOmega(
    { correlations, categories: correlations.map(() => ({ scores: [0, 1], shares: [0.5, 0.5], thresholds: [0] })) },
    pace,
  );

// semTools 0.5-6: reliability(cfa("f =~ V1 + V2 + V3 + V4 + V5", x, ordered = names(x), estimator = "ULS", std.lv = TRUE))
test('both coefficients and the loadings are those of semTools', async () => {
  const found = await fit(ratings(300));
  expect(standardisedAlpha(found.correlations)).toEqual(near(0.795761668, 6));
  expect(await categoricalOmega(found, pace)).toEqual({
    ok: true,
    value: near(0.712541791, 6),
    loadings: near([0.7691136, 0.6526682, 0.598658, 0.5228029, 0.7767772], 6),
    heywoodItems: [],
  });
});

test('omega as scored is the correlation of two sittings, where the scores are unevenly spaced', async () => {
  const random = createRandom(1);
  const scoreOf = (z, item) => (item === 0 ? 6 * (z > 0.5) : (z > -0.5) + (z > 0.4));
  const sitting = (trait) => times(4, (item) => scoreOf(0.8 * trait + 0.6 * random.normal(), item));
  const people = times(40_000, random.normal).map((trait) => [sitting(trait), sitting(trait)]);
  const [[variance, covariance]] = covarianceOf(people.map((both) => both.map((row) => row.reduce((a, b) => a + b))));
  const { value, valueAsScored } = await categoricalOmega(await fit(people.map(([first]) => first)), pace);
  expect(Math.abs(valueAsScored - covariance / variance)).toBeLessThan(0.01);
  expect(value - valueAsScored).toBeGreaterThan(0.05);
});

test('at thresholds of 0, two items covary by asin(ρ) / 2π', async () => {
  const covariance = Math.asin(0.49) / (2 * Math.PI);
  const { value } = await omegaOfHalves(matrixOf(4, () => 0.49));
  expect(value).toBeCloseTo((16 * covariance) / (12 * covariance + 1), 9);
});

test('a loading is held at 1, and named', async () => {
  const { value, heywoodItems } = await omegaOfHalves(matrixOf(3, (i, j) => (i * j === 0 ? 0.7 : 0.3)));
  expect(heywoodItems).toEqual([0]);
  expect(value).toBeLessThan(1);
});

test('an indefinite matrix still has both coefficients', async () => {
  const found = await fit(ratings(15, 3));
  expect(found.indefinite).toBe(true);
  for (const value of [standardisedAlpha(found.correlations), (await categoricalOmega(found, pace)).value]) {
    expect(value > 0 && value < 1).toBe(true);
  }
});

test.each([
  ['two items', matrixOf(2, () => 0.5), 'too-few-items'],
  ['unrelated items', matrixOf(4, () => 0), 'undetermined'],
  ['one related pair', matrixOf(4, (i, j) => (i + j === 1 ? 0.5 : 0)), 'undetermined'],
])('omega of %s has a cause', async (_, correlations, cause) => {
  expect(await omegaOfHalves(correlations)).toEqual({ ok: false, cause });
});

test('items that cancel have no alpha', () => {
  expect(standardisedAlpha(matrixOf(3, () => -0.6))).toBeUndefined();
});

test('omega can be cancelled', async () => {
  await expect(categoricalOmega(await fit(ratings(50)), cancelledPace())).rejects.toThrow(/cancelled/);
});
