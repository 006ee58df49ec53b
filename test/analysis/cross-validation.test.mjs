import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { describeAdvice } from '../../src/report/describe';
import { Cells } from '../../src/common/cells';
import { chooseFit } from '../../src/statistics/cross-validation';
import {
  criticalValue,
  crossValidatedInterval,
  independentError,
} from '../../src/statistics/cross-validation-interval';
import { holdOutComplete } from '../../src/statistics/folds';
import { solve } from '../../src/solvers/solve';
import { punchGaps } from '../simulation/gaps.mjs';
import { createPopulation } from '../simulation/populations.mjs';
import { estimate, sampleOfMatrix, sampleOfScores } from '../simulation/product';
import { covarianceOf, createRandom, times } from '../support/simulate.mjs';
import { csvOf, fixture, near, scoresOf } from '../support/scores.mjs';

const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const columnsOf = (rows) => rows[0].map((_, item) => Float64Array.from(rows, (row) => row[item]));
const crossValidated = async (text, options) => (await analyze(text, options)).coefficients.glbCrossValidated;

describe('one fold', () => {
  const fitsOf = (rows, fold) => {
    const view = { items: columnsOf(rows).map((cells) => ({ cells: Cells.of(cells) })), rows: null, gap: NaN };
    return holdOutComplete({ view, means: columnsOf(rows).map(mean), covariance: covarianceOf(rows) }, {})(fold);
  };

  it('is scored by a fit to the other people alone', () => {
    const rows = scoresOf(6, 700);
    const others = rows.slice(300);
    const ridged = covarianceOf(others).map((row, i) => row.map((c, j) => (i === j ? c * (1 + 6 / 400) : c)));
    const { dualFactor } = solve(ridged, { certificate: true }).certificate;
    const means = columnsOf(others).map(mean);
    const deviations = rows.slice(0, 300).map((row) => row.map((score, item) => score - means[item]));
    const square = (d, weightOf) => d.reduce((sum, entry, item) => sum + entry * weightOf(item), 0) ** 2;
    const errorOf = (d) => dualFactor[0].reduce((sum, _, k) => sum + square(d, (item) => dualFactor[item][k]), 0);

    const { errors, totals } = fitsOf(rows, times(300, Number)).at(-1);
    expect([...totals]).toEqual(near(deviations.map((d) => square(d, () => 1))));
    expect(mean(deviations.map((d, person) => Math.abs(errors[person] - errorOf(d))))).toBeLessThan(0.01);
  });

  it('gives a person the same terms whatever the rest of their fold scored', () => {
    const rows = scoresOf(6, 40);
    const changed = rows.with(1, [9, -9, 9, 3, 0, -5]);
    const [was, is] = [rows, changed].map((scores) => fitsOf(scores, [0, 1]).map(({ errors }) => errors[0]));
    expect(is).toEqual(near(was, 6));
  });

  it('copes with an item on which only a held-out person differs', () => {
    const rows = scoresOf(4, 40).map((row, person) => [...row, Number(person === 0)]);
    expect(
      fitsOf(rows, [0, 1])
        .flatMap(({ errors }) => [...errors])
        .every((error) => error > 0 && error < 100),
    ).toBe(true);
  });
});

describe('the choice of a fit', () => {
  // Gains of g ± 1 in four people have a standard error of 1 / √3 = .577.
  const gaining = (gain, spread = 1) => ({ errors: Float64Array.of(1, -1, 1, -1).map((x) => 9 - gain + spread * x) });
  const smoothest = gaining(0, 0);

  it('takes a rougher one only for a gain of more than a standard error', () => {
    const [slight, clear] = [gaining(0.57), gaining(0.58)];
    expect(chooseFit([smoothest, slight])).toBe(smoothest);
    expect(chooseFit([smoothest, clear])).toBe(clear);
  });

  it('compares each with the one that it holds', () => {
    const [middle, exact] = [gaining(1, 0), gaining(1.5)];
    expect(chooseFit([smoothest, middle, exact])).toBe(middle);
    expect(chooseFit([smoothest, gaining(-1, 0), exact])).toBe(exact);
  });
});

describe('the interval', () => {
  it('uses the standard error of a log ratio: sd(a / mean(a) - b / mean(b)) / sqrt(3)', () => {
    const terms = { errors: Float64Array.of(1, 2, 3), totals: Float64Array.of(4, 4, 4) };
    expect(independentError(terms)).toEqual(near(0.5 / Math.sqrt(3)));
  });

  it('allows √2 standard errors at each end, for the dependence between people', () => {
    // e <- rep(1:2, 25); t <- rep(5, 50); se <- sd(e / mean(e) - t / mean(t)) / sqrt(50); w <- log(.3 / .25) / (sqrt(2) * se)
    // k <- uniroot(function(k) pt(k + w, 49) - pt(-k, 49) - .95, c(1, 3), tol = 1e-10)$root
    // c(1 - .3 * exp(k * sqrt(2) * se), 1 - .25 * exp(-k * sqrt(2) * se))
    const terms = {
      errors: Float64Array.from(times(50, (person) => 1 + (person % 2))),
      totals: new Float64Array(50).fill(5),
    };
    expect(crossValidatedInterval(terms, 0.3, 0.2)).toEqual(near([0.6641353, 0.7766958], 5));
  });

  it('solves uniroot(function(c) pt(c + width, 49) - pt(-c, 49) - .95)', () => {
    expect([0, 0.5, 20].map((width) => criticalValue(width, 49))).toEqual(near([2.00958, 1.81729, 1.67655], 3));
  });
});

it('does not flatter where the sample GLB does, and mostly covers the truth', async () => {
  const population = createPopulation({ items: 12, scores: 'five-point', factors: 3 }, 1);
  const truth = solve(population.covariance).glb;
  const random = createRandom(2);
  const results = [];
  for (let seed = 0; seed < 60; seed++)
    results.push(await estimate(sampleOfScores(population.draw(random, 100)), seed));
  expect(mean(results.map(({ glb }) => glb - truth))).toBeGreaterThan(0.05);
  expect(Math.abs(mean(results.map((result) => result.crossValidated - truth)))).toBeLessThan(0.03);
  expect(mean(results.map(({ interval }) => Number(interval[0] < truth && truth < interval[1])))).toBeGreaterThan(0.88);
});

it.each([
  ['complete scores', 30, (columns) => sampleOfScores(columns)],
  ['a matrix', 30, (columns) => sampleOfMatrix(sampleOfScores(columns).covariance, 60)],
  ['gaps', 12, (columns, random) => sampleOfScores(punchGaps(columns, '15% gaps', random), 'ml')],
])('lies from alpha to the sample GLB, and errs less than the exact fit, for %s', async (_, samples, sampleFrom) => {
  const population = createPopulation({ items: 6, scores: 'normal', factors: 1 }, 1);
  const truth = solve(population.covariance).glb;
  const random = createRandom(2);
  const results = [];
  for (let seed = 0; seed < samples; seed++)
    results.push(await estimate(sampleFrom(population.draw(random, 60), random), seed));
  for (const { alpha, crossValidated: value, glb, interval } of results) {
    expect([alpha <= value, value <= glb, interval[0] < value, value <= interval[1]]).not.toContain(false);
  }
  expect(results.some(({ alpha, unsmoothed }) => unsmoothed < alpha)).toBe(true);
  const errorOf = (name) => mean(results.map((result) => (result[name] - truth) ** 2));
  expect(errorOf('crossValidated')).toBeLessThan(errorOf('unsmoothed'));
});

it('says so where it is alpha', async () => {
  const equal = times(6, (i) => times(6, (j) => (i === j ? 1 : 0.4)));
  const { value, method } = await crossValidated(csvOf(equal), { people: 200 });
  expect([value, method]).toEqual([near(0.8), expect.stringContaining('equal to alpha')]);
});

it("is the same under any solver or tolerance, and says that it is the project's own", async () => {
  const usual = await crossValidated(fixture('five-point'));
  expect(await crossValidated(fixture('five-point'), { tolerance: 0.01, maxSteps: 2 })).toEqual(usual);
  expect(usual.method).toContain('own method');
});

it('has a value with more items than people', async () => {
  const { value, interval } = await crossValidated(csvOf(scoresOf(40, 32)));
  expect([interval[0] < value, value < interval[1], interval[1] < 1]).toEqual([true, true, true]);
});

it.each([
  ['few people', csvOf(scoresOf(4, 29)), {}, 'at least 30 people'],
  ['three items', csvOf(scoresOf(3, 200)), {}, 'at least 4 items'],
  ['a matrix with no number of people', csvOf(covarianceOf(scoresOf(4, 50))), {}, '--people'],
  [
    'a total among the items',
    csvOf(scoresOf(3, 50).map(([a, b, c]) => [a, b, c, a + b + c])),
    { items: 'q*' },
    'worked out',
  ],
])('gives the reason for %s', async (_, text, options, reason) => {
  expect(await crossValidated(text, options)).toMatchObject({ value: null, reason: expect.stringContaining(reason) });
});

it('gives no interval of width 0 where every item runs against every other', async () => {
  const random = createRandom(1);
  const rows = times(300, () => times(4, () => random.normal())).map((row) =>
    row.map((score) => score - 0.6 * mean(row)),
  );
  expect(await crossValidated(csvOf(rows))).toEqual({ value: null, reason: expect.stringContaining('No fold') });
});

const attempts = scoresOf(6, 120).map((row, attempt) => [`pupil${attempt % 90}@example.org`, ...row]);

it.each([
  ['few people', csvOf(scoresOf(8, 49)), 'may miss'],
  ['a short test', csvOf(scoresOf(5, 149)), 'may miss'],
  ['a repeated item', csvOf(scoresOf(6, 120).map((row) => [...row, row[0]])), 'repeats others'],
  ['repeated people', csvOf(attempts, ['Email address', 'a', 'b', 'c', 'd', 'e', 'f']), 'several rows'],
])('notes its doubt about %s', async (_, text, doubt) => {
  const report = await analyze(text);
  expect(report.coefficients.glbCrossValidated.note).toContain(doubt);
  expect(report.ready).toBe(true);
  expect(describeAdvice(report)).toContain('Mind the note');
});

it('has no note at a size that was simulated', async () => {
  expect(await crossValidated(csvOf(scoresOf(6, 50)))).not.toHaveProperty('note');
});
