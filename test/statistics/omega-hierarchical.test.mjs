// From psych 2.2.9: o <- omega(cor(x), m, fm = "ml", flip = FALSE), and factanal(covmat = cor(x), factors = m)$criteria.
import { describe, expect, test } from 'vitest';
import { fitFactors, mostFactors } from '../../src/statistics/factors/fit-factors';
import { derivativesAt, pointAt } from '../../src/statistics/factors/likelihood';
import { factorModel } from '../../src/statistics/factors/omega-hierarchical';
import { correlationsOf } from '../../src/statistics/moments';
import { fitOneFactor } from '../../src/statistics/one-factor';
import { HARD_KINDS } from '../solvers/paper/hard-matrices.mjs';
import { near } from '../support/scores.mjs';
import { createRandom, times } from '../support/simulate.mjs';
import { cancelledPace, correlationsOfRows, grouped, pace, stream } from './samples.mjs';

const THREE = correlationsOfRows(grouped(9, 3, 400));
const model = (correlations, factors) => factorModel(correlations, factors, stream(), pace);
const matrixOf = (size, entry) => times(size, (i) => times(size, (j) => (i === j ? 1 : entry(i, j))));
/** Nine items that load 0.7 on three factors in turn. */
const exactly = (between) => matrixOf(9, (i, j) => 0.49 * (i % 3 === j % 3 ? 1 : between(i % 3, j % 3)));

describe('beside psych', () => {
  test.each([
    [1, [8, 1, 200], 0.9355888, 0.9354652, 0.100524],
    [2, [8, 2, 300], 0.3771972, 0.8985169, 0.0540051],
    [3, [9, 3, 400], 0.5470561, 0.9032231, 0.0207048],
    [4, [16, 4, 500], 0.6152835, 0.9162348, 0.1616517],
  ])('%i factors', async (factors, design, hierarchical, total, discrepancy) => {
    const correlations = correlationsOfRows(grouped(...design));
    const { general, omegaTotal } = await model(correlations, factors);
    expect([general.omegaHierarchical, omegaTotal]).toEqual(near([hierarchical, total], 4));
    expect((await fitFactors(correlations, factors, stream(), pace)).discrepancy).toBeCloseTo(discrepancy, 6);
  });

  test('of several peaks the highest is taken, where factanal stops at 2.0922249', async () => {
    const { discrepancy, loadings } = await fitFactors(THREE, 1, stream(), pace);
    expect(discrepancy).toBeLessThan(2.09);
    expect(loadings.flat().map(Math.abs)).toEqual(near(fitOneFactor(THREE).loadings, 7));
  });

  test('the loadings are those of o$schmid$sl', async () => {
    const { general, communalities } = await model(THREE, 3);
    expect(general.generalLoadings).toEqual(
      near([0.41691, 0.5281, 0.47421, 0.47023, 0.53061, 0.44684, 0.35711, 0.5448, 0.45696], 4),
    );
    expect(general.groupLoadings.map((row) => Math.max(...row))).toEqual(
      near([0.62431, 0.61203, 0.66723, 0.7152, 0.62383, 0.70705, 0.53709, 0.64743, 0.70532], 4),
    );
    expect(communalities).toEqual(
      near([0.56576, 0.65364, 0.67163, 0.73584, 0.67088, 0.70075, 0.41996, 0.71606, 0.70645], 4),
    );
  });

  test('two factors that run against each other cancel in the total', async () => {
    const rows = grouped(8, 2, 300).map((row) => row.map((score, item) => (item % 2 ? -score : score)));
    const { general, omegaTotal } = await model(correlationsOfRows(rows), 2);
    expect([general.omegaHierarchical, omegaTotal]).toEqual(near([0.000692, 0.8351677], 4));
    const [first, second] = general.generalLoadings.map(Math.sign);
    expect(first).toBe(-second);
  });
});

test.each([0, 0.36])('an exact model whose factors correlate %d is recovered', async (phi) => {
  const { general, omegaTotal } = await model(
    exactly(() => phi),
    3,
  );
  const total = 9 + 0.49 * (18 + 54 * phi);
  expect([general.omegaHierarchical, omegaTotal]).toEqual(near([(81 * 0.49 * phi) / total, 1 - (9 * 0.51) / total], 6));
});

test('items are grouped by their strongest factor, whatever their sign', async () => {
  const rows = grouped(9, 3, 400).map((row) => row.with(4, -row[4]));
  const { groups } = await model(correlationsOfRows(rows), 3);
  expect(groups.toSorted((a, b) => a[0] - b[0])).toEqual([
    [0, 3, 6],
    [1, 4, 7],
    [2, 5, 8],
  ]);
});

test('a Heywood case is named, among the items or the factors', async () => {
  const impossible = (i, j) => (i * j === 0 ? 0.7 : 0.3);
  expect(await model(matrixOf(3, impossible), 1)).toMatchObject({ heywoodItems: [0] });
  const { general, groups, heywoodItems } = await model(exactly(impossible), 3);
  expect([heywoodItems, general.heywoodFactors.map((factor) => groups[factor])]).toEqual([[], [[0, 3, 6]]]);
});

test('where only two of three factors correlate, there is no general factor, but the rest stands', async () => {
  const correlations = exactly((p, q) => (p + q === 1 ? 0.4 : 0));
  expect(await model(correlations, 3)).toMatchObject({
    omegaTotal: near(1 - (9 * 0.51) / (9 + 0.49 * (18 + 18 * 0.4)), 6),
    general: undefined,
  });
});

test('the items limit the factors', async () => {
  expect([1, 2, 3, 4, 5, 6, 8, 9, 10].map(mostFactors)).toEqual([0, 0, 1, 1, 2, 3, 4, 5, 6]);
  expect(await model(THREE, 6)).toEqual({ ok: false, cause: 'too-many-factors', most: 5 });
});

test.each([
  ['fewer people than items', correlationsOfRows(grouped(9, 3, 7)), 'not-positive-definite'],
  ['an indefinite matrix', matrixOf(6, () => -0.5), 'not-positive-definite'],
  ['unrelated items', matrixOf(6, () => 0), 'undetermined'],
  ['exactly one factor', matrixOf(6, () => 0.4), 'undetermined'],
])('two factors cannot be had from %s', async (_, correlations, cause) => {
  expect(await model(correlations, 2)).toEqual({ ok: false, cause });
});

test.each(Object.keys(HARD_KINDS))('%s gives omegas in range, or a cause in the data', async (kind) => {
  const found = await model(correlationsOf(HARD_KINDS[kind](createRandom(8), 8)), 3);
  if (!found.ok) return expect(['not-positive-definite', 'undetermined']).toContain(found.cause);
  expect(JSON.stringify(found)).not.toContain('null');
  expect(Math.max(found.omegaTotal, found.general?.omegaHierarchical ?? 0)).toBeLessThan(1);
});

test('the derivatives of the likelihood agree with differences', () => {
  const x = times(9, (i) => -0.3 - i / 10);
  const { gradient, hessian } = derivativesAt(pointAt(THREE, 2, x));
  x.forEach((_, i) => {
    const [up, down] = [1e-5, -1e-5].map((by) => pointAt(THREE, 2, x.with(i, x[i] + by)));
    const [above, below] = [up, down].map((point) => derivativesAt(point).gradient);
    expect(gradient[i]).toBeCloseTo((up.misfit - down.misfit) / 2e-5, 6);
    expect(hessian[i]).toEqual(above.map((slope, j) => near((slope - below[j]) / 2e-5, 6)));
  });
});

test('it can be cancelled', async () => {
  await expect(factorModel(THREE, 3, stream(), cancelledPace())).rejects.toThrow(/cancelled/);
});
