// Expected values are from R with lavaan 0.6-14: fit <- cfa("f =~ <all items>", sample.cov = cov(x), sample.nobs = nrow(x),
// std.lv = TRUE), with omega as sum(lavInspect(fit, "est")$lambda)^2 / sum(fitted(fit)$cov).
import { expect, it } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { correlationsOf } from '../../src/statistics/moments';
import { fitOneFactor, refineOneFactor } from '../../src/statistics/one-factor';
import { FAMILIES } from '../support/matrices.mjs';
import { createRandom, randomLoadings, simulateScores, times } from '../support/simulate.mjs';
import { csvOf, fixture, near, scoresOf } from '../support/scores.mjs';

const omegaOf = async (text, options) => (await analyze(text, options)).coefficients.omega;
const exactModel = (loadings) => loadings.map((a, i) => loadings.map((b, j) => (i === j ? 1 : a * b)));

it('equals lavaan, with fitMeasures(fit) and the p-value of factanal(x, 1)', async () => {
  const omega = await omegaOf(fixture('right-or-wrong'));
  expect(omega.value).toEqual(near(0.6378791059, 6));
  expect(omega.fit).toEqual({
    srmr: near(0.058088986, 6),
    test: {
      chiSquare: near(10.688304719, 6),
      degreesOfFreedom: 9,
      pValue: near(0.338171323, 6),
      rmsea: near(0.04565443, 6),
    },
    poor: false,
  });
  expect(omega.note).toBeUndefined();
});

it('reports a poor fit to two factors, with the figures of fitMeasures(fit)', async () => {
  const omega = await omegaOf(fixture('five-point'));
  expect(omega.value).toEqual(near(0.7358717987, 6));
  expect(omega.note).toContain('poorly (χ²(14) = 50.5, corrected p < 0.001, RMSEA 0.147, SRMR 0.111)');
});

it('reports a Heywood case, with the value of cfa(…, bounds = "pos.var")', async () => {
  const omega = await omegaOf('a,b,c,d\n1,.8,.7,.6\n.8,1,.4,.4\n.7,.4,1,.3\n.6,.4,.3,1\n');
  expect(omega).toMatchObject({ value: near(0.864208681, 6), fit: { heywoodItem: 'a' } });
  expect(omega.note).toContain('Heywood');
});

it.each([
  ['ordinary', [0.8, 0.7, 0.6, 0.5]],
  ['mixed in sign', [0.8, -0.7, 0.6, 0.5]],
  ['on a flat ridge', [0.9, 0.05, 0.04]],
  ['next to a Heywood case', [0.9999, 0.6, 0.5, 0.4]],
])('recovers exact loadings that are %s', (_, loadings) => {
  const fit = fitOneFactor(exactModel(loadings));
  expect(fit.converged).toBe(true);
  expect(fit.loadings.map((loading) => loading * Math.sign(fit.loadings[0]))).toEqual(near(loadings, 4));
});

it.each(['no common factor', 'many factors', 'unrelated blocks', 'nearly repeated item', 'fewer people than items'])(
  'finds a peak that no random start beats: %s',
  (family) => {
    const random = createRandom(3);
    for (let round = 0; round < 8; round++) {
      const correlations = correlationsOf(FAMILIES[family](random, random.integer(4, 12)));
      const fit = fitOneFactor(correlations);
      const guesses = times(10, () => correlations.map(() => random.uniform(-0.9, 0.9)));
      const rivals = guesses.map((guess) => refineOneFactor(correlations, guess, { tolerance: 1e-6 }).misfit);
      expect(fit.converged).toBe(true);
      expect(fit.misfit).toBeLessThan(Math.min(...rivals) + 1e-7);
    }
  },
);

it.each([
  ['two items', csvOf(exactModel([0.8, 0.6])), 'at least 3 items'],
  ['unrelated items', csvOf(exactModel([0, 0, 0, 0])), 'undetermined'],
  ['one related pair', csvOf(exactModel([0.8, 0.6, 0, 0])), 'undetermined'],
  ['a repeated item', csvOf(scoresOf(4, 50).map((row) => [...row, row[0]])), 'correlate perfectly'],
])('gives a reason for %s', async (_, text, reason) => {
  expect(await omegaOf(text, { items: 'q*' })).toEqual({ value: null, reason: expect.stringContaining(reason) });
});

it('allows the SRMR what chance leaves under both gaps and sampling weights', async () => {
  const random = createRandom(308);
  const rows = simulateScores(random, randomLoadings(random, 8), 300).map((row) => [
    ...row.map((z) => (random.uniform() < 0.2 ? '' : Math.max(1, Math.min(5, Math.round(3 + z))))),
    Math.exp(random.normal()).toFixed(3),
  ]);
  const text = [[...times(8, (item) => `q${item + 1}`), 'wt'], ...rows].join('\n');
  const { fit } = (await analyze(text, { missing: 'pairwise', weight: 'wt' })).coefficients.omega;
  expect(fit.srmr).toBeGreaterThan(0.09);
  expect(fit.poor).toBe(false);
});
