import { expect, test } from 'vitest';
import { alphaFrom } from '../../src/statistics/alpha';
import { sum, totalOf, traceOf } from '../../src/statistics/moments';
import { bandOf, decisionConsistency } from '../../src/statistics/score-error';
import { near } from '../support/scores.mjs';
import { covarianceOf, createRandom, times } from '../support/simulate.mjs';

// Their effective length is 26.
const TOTALS = { mean: 12, variance: 16, reliability: 0.8, range: [0, 20] };
const UNBOUNDED = { ...TOTALS, range: [-Infinity, Infinity] };

test.each([
  [0, [0, 2.574660876]],
  [5, [2.470451832, 8.816878606]],
  [20, [17.42533912, 20]],
])('the band of %i is 20 * prop.test(x / 20 * 26, 26, correct = FALSE)$conf.int', (total, band) => {
  expect(bandOf(total, TOTALS)).toEqual(near(band));
});

test('scores with no range get 1.96 standard errors to each side', () => {
  expect(bandOf(5, UNBOUNDED)).toEqual(near([-1, 1].map((side) => 5 + side * 1.96 * Math.sqrt(3.2))));
});

test("the consistency is that of R's integrate(), over a beta or a normal true score", () => {
  expect(decisionConsistency(11.5, TOTALS)).toBeCloseTo(0.8065758606, 5);
  expect(decisionConsistency(15, UNBOUNDED)).toBeCloseTo(0.8469351775, 8);
});

test('a test without error has bands of no width, and always decides alike', () => {
  expect(bandOf(5, { ...TOTALS, reliability: 1 })).toEqual([5, 5]);
  expect(decisionConsistency(11.5, { ...TOTALS, reliability: 1 })).toBe(1);
});

test('on a simulated exam that is taken twice, the bands cover and the decisions agree as often as is said', () => {
  const random = createRandom(1);
  const chances = times(6000, random.normal).map((ability) =>
    times(20, (item) => 1 / (1 + Math.exp((item - 12) / 8 - 1.2 * ability))),
  );
  const [first, second] = times(2, () => chances.map((row) => row.map((chance) => Number(random.uniform() < chance))));
  const covariance = covarianceOf(first);
  const [variance, mean] = [totalOf(covariance), sum(first.map(sum)) / first.length];
  const totals = { mean, variance, reliability: alphaFrom(20, traceOf(covariance), variance), range: [0, 20] };
  const share = (holds) => sum(first.map((row, person) => Number(holds(sum(row), person)))) / first.length;
  const covered = share((total, person) => {
    const [low, high] = bandOf(total, totals);
    return low <= sum(chances[person]) && sum(chances[person]) <= high;
  });
  expect(Math.abs(covered - 0.95)).toBeLessThan(0.015);
  const agreed = share((total, person) => total >= 12 === sum(second[person]) >= 12);
  expect(Math.abs(decisionConsistency(11.5, totals) - agreed)).toBeLessThan(0.015);
});
