// Expected values are from R with psych 2.2.9, where x is read.csv() of the fixture and C is cov(x, use = "pairwise").
import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { INDEFINITE_MATRIX } from '../support/reports.mjs';
import { covarianceOf } from '../support/simulate.mjs';
import { csvOf, fixture, near, scoresOf } from '../support/scores.mjs';

const coefficientsOf = async (text, options) => (await analyze(text, options)).coefficients;
const fivePoint = await coefficientsOf(fixture('five-point'));

describe('alpha', () => {
  it('equals psych::alpha(x)$total and $feldt', () => {
    expect(fivePoint.alpha).toMatchObject({ value: near(0.7314336696), interval: near([0.6510596968, 0.7988813425]) });
    expect(fivePoint.alphaStandardized.value).toEqual(near(0.7304821902));
    expect(fivePoint.meanCorrelation.value).toEqual(near(0.2791182132));
  });

  it('equals psych::alpha(x) under pairwise deletion, and its alpha.ci for the people behind a pair', async () => {
    const { alpha } = await coefficientsOf(fixture('gaps'), { missing: 'pairwise' });
    expect(alpha).toMatchObject({ value: near(0.7627432447), interval: near([0.6593418474, 0.8419760696]) });
    expect(alpha.note).toContain('67 people');
  });

  it('is called KR-20 too where items are right or wrong, and only there', async () => {
    const { alpha } = await coefficientsOf(fixture('right-or-wrong'));
    expect(alpha).toMatchObject({ value: near(0.6335616438), kr20: true, method: expect.stringContaining('KR-20') });
    expect(fivePoint.alpha.method).not.toContain('KR-20');
    const weighted = scoresOf(4, 50).map((row) => row.map((score, item) => (score > 0 ? item + 1 : 0)));
    expect((await coefficientsOf(csvOf(weighted))).alpha.kr20).toBeUndefined();
  });

  it('is shown when negative, with its likely cause', async () => {
    const { alpha, standardErrorOfMeasurement } = await coefficientsOf('a,b\n1,-0.2\n-0.2,1\n');
    expect(alpha).toMatchObject({ value: near(-0.5), note: expect.stringContaining('not reversed') });
    expect(standardErrorOfMeasurement).toEqual({ value: null, reason: 'Alpha is negative.' });
  });

  it('has an interval for a matrix only with the number of people', async () => {
    const matrix = 'a,b,c\n1,0.5,0.4\n0.5,1,0.3\n0.4,0.3,1\n';
    expect((await coefficientsOf(matrix)).alpha.interval).toBeUndefined();
    expect((await coefficientsOf(matrix, { people: 100 })).alpha.interval).toHaveLength(2);
  });

  it('gives the standard error of measurement as sqrt(sum(C) * (1 - alpha(x)$total$raw_alpha))', () => {
    expect(fivePoint.standardErrorOfMeasurement.value).toEqual(near(2.636156874));
  });
});

describe("Guttman's bounds", () => {
  it('equal psych::splitHalf(C, covar = TRUE, check.keys = FALSE)', () => {
    expect(fivePoint.lambda2.value).toEqual(near(0.7503648387));
    expect(fivePoint.lambda6.value).toEqual(near(0.752698781));
    const halves = [
      ['q1', 'q4', 'q7'],
      ['q2', 'q3', 'q5', 'q6'],
    ];
    expect(fivePoint.lambda4).toMatchObject({ value: near(0.8287975232), halves, exact: true });
  });

  it('equal psych::guttman(x), which standardises, on the correlations', async () => {
    const { correlations } = await analyze(fixture('five-point'), { correlations: true });
    const { lambda1, lambda2, lambda5, lambda6 } = await coefficientsOf(csvOf(correlations));
    expect([lambda1, lambda2, lambda5, lambda6].map(({ value }) => value)).toEqual(
      near([0.6261275916, 0.7485426158, 0.7328317632, 0.7509815664]),
    );
  });

  it.each([2, 3, 5, 9, 14, 30])('lie below the GLB, in their known order, with %i items', async (items) => {
    const { solution, coefficients } = await analyze(csvOf(covarianceOf(scoresOf(items, 3 * items, items))));
    const valueOf = (name) => coefficients[name].value;
    expect(valueOf('lambda1')).toBeLessThanOrEqual(valueOf('alpha'));
    expect(valueOf('alpha')).toBeLessThanOrEqual(valueOf('lambda2') + 1e-12);
    for (const name of ['lambda2', 'lambda4', 'lambda5', 'lambda6']) {
      expect(valueOf(name)).toBeLessThanOrEqual(solution.bracket[1] + 1e-12);
    }
  });
});

it('gives identical items an alpha of 1, whichever way the sums round', async () => {
  const { alpha } = await coefficientsOf(`${Array(7).fill(0.1)}\n`.repeat(7), { kind: 'matrix', people: 50 });
  expect(alpha).toMatchObject({ value: 1, interval: [1, 1] });
  expect(alpha.note).toBeUndefined();
});

describe('a coefficient that cannot be had', () => {
  const missingFrom = (coefficients) => Object.keys(coefficients).filter((key) => coefficients[key].value === null);

  it('costs only λ6 and the cross-validated GLB with fewer people than items', async () => {
    const coefficients = await coefficientsOf(csvOf(scoresOf(12, 9)));
    expect(missingFrom(coefficients)).toEqual(['glbCrossValidated', 'lambda6']);
    expect(coefficients.lambda6.reason).toContain('singular');
  });

  it('leaves those that an indefinite matrix still has', async () => {
    const coefficients = await coefficientsOf(INDEFINITE_MATRIX);
    expect(missingFrom(coefficients)).toEqual([
      'glbCrossValidated',
      'omega',
      'lambda4',
      'lambda6',
      'averageVarianceExtracted',
    ]);
    expect(coefficients.alpha.value).toEqual(near(1.5 * (1 - 3 / 6.8)));
  });

  it('leaves only the mean correlation where the total has a negative variance', async () => {
    const coefficients = await coefficientsOf('a,b,c\n1,-0.9,-0.9\n-0.9,1,-0.9\n-0.9,-0.9,1\n');
    expect(missingFrom(coefficients)).toEqual(Object.keys(coefficients).filter((key) => key !== 'meanCorrelation'));
  });
});

it.each([1e-9, 1e9])('gives the same coefficients for scores that are %d times as large', async (factor) => {
  const rows = scoresOf(5, 60);
  const plain = await coefficientsOf(csvOf(rows));
  const scaled = await coefficientsOf(csvOf(rows.map((row) => row.map((score) => factor * score))));
  scaled.standardErrorOfMeasurement.value /= factor;
  for (const [name, { value }] of Object.entries(plain)) expect(scaled[name].value, name).toEqual(near(value, 6));
});
