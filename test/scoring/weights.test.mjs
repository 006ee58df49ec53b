import { readFileSync } from 'node:fs';
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { scorePeople } from '../../src/analysis/person-scores';
import { alphaOf } from '../support/public.mjs';
import { near } from '../support/scores.mjs';
import { csv, itemNames, ratings, sum } from '../support/tables.mjs';

const ITEMS = itemNames(5);
const ROWS = ratings(60, 5);
const WITH_GAPS = ROWS.map((row, at) => (at % 4 === 0 ? row.with(at % 5, '') : row));
const countAt = (at) => 1 + ((at * at) % 7);
const fileOf = (rows, weightAt) =>
  csv([[...ITEMS, 'w', 'g'], ...rows.map((row, at) => [...row, weightAt(at), 'ab'[at % 2]])]);
const repeat = (rows, countOf = countAt) => rows.flatMap((row, at) => Array(countOf(at)).fill(row));
const weighed = (rows, weightAt, options) => analyze(fileOf(rows, weightAt), { items: 'q*', weight: 'w', ...options });
const valuesOf = ({ solution, coefficients: { alpha, omega }, total }) => [
  solution.glb,
  alpha.value,
  omega.value,
  total.mean,
];

test.each(['listwise', 'pairwise', 'ml'])('whole weights are repeated rows, under %s', async (missing) => {
  const [report, plain] = [
    await weighed(WITH_GAPS, countAt, { missing }),
    await analyze(csv([ITEMS, ...repeat(WITH_GAPS)]), { missing }),
  ];
  expect(report.coefficients).toEqual(plain.coefficients);
  expect(report.input).toMatchObject({ people: plain.input.people, weight: { column: 'w', kind: 'counts' } });
});

test.each(['listwise', 'ml'])('sampling weights give the values of their multiples, under %s', async (missing) => {
  const [report, whole] = await Promise.all(
    [(at) => countAt(at) / 9, countAt].map((weightAt) => weighed(WITH_GAPS, weightAt, { missing })),
  );
  expect(valuesOf(report)).toEqual(valuesOf(whole).map((value) => near(value, 6)));
  expect(report.input).toMatchObject({ people: missing === 'ml' ? 60 : 45, weight: { kind: 'sampling' } });
});

test.each(['listwise', 'pairwise'])('equal sampling weights change nothing, under %s', async (missing) => {
  const [report, plain] = await Promise.all(
    [() => 0.3, () => 1].map((weightAt) => weighed(WITH_GAPS, weightAt, { missing })),
  );
  const figures = (each) => [
    ...valuesOf(each),
    each.total.sd,
    ...each.coefficients.alpha.interval,
    ...each.coefficients.lambda2.interval,
  ];
  expect(figures(report)).toEqual(figures(plain).map((value) => near(value, 6)));
});

test('a fold takes each person with their weight', async () => {
  const crossValidated = async (rows, weightAt) => (await weighed(rows, weightAt)).coefficients.glbCrossValidated;
  const plain = await crossValidated(ROWS, () => 1);
  expect((await crossValidated(ROWS, () => 0.3)).interval).toEqual(plain.interval.map((end) => near(end, 4)));
  // People of next to no weight count for nothing, whatever they answer.
  const slight = (at) => (at < ROWS.length ? 1 : 1e-9);
  const [one, other] = await Promise.all(
    [2, 3].map((seed) => crossValidated([...ROWS, ...ratings(30, 5, { seed })], slight)),
  );
  expect([one.value, ...one.interval]).toEqual([other.value, ...other.interval].map((end) => near(end, 4)));
});

test("alpha's interval is the jackknife of the people with their weights", async () => {
  const shortfall = (rows) => Math.log(1 - alphaOf(rows));
  const values = ROWS.map((_, out) => shortfall(repeat(ROWS, (at) => (at === out ? 0 : countAt(at)))));
  const error = Math.sqrt((59 / 60) * sum(values.map((value) => (value - sum(values) / 60) ** 2)));
  const ends = [1, -1].map((side) => 1 - Math.exp(shortfall(repeat(ROWS)) + side * tQuantile(0.975, 59) * error));
  const { alpha } = (await weighed(ROWS, (at) => countAt(at) / 9)).coefficients;
  expect(alpha.robustInterval).toEqual(ends.map((end) => near(end)));
});

test.each([1, 1 / 9])('each group keeps its own weights, in units of %f', async (unit) => {
  const { groups } = await weighed(ROWS, (at) => countAt(at) * unit, { by: 'g' });
  expect(groups[1].result.alpha.value).toEqual(near(alphaOf(repeat(ROWS, (at) => (at % 2) * countAt(at)))));
});

test('a part that cannot take sampling weights says so', async () => {
  const { coefficients } = await weighed(WITH_GAPS, (at) => countAt(at) / 9, { missing: 'ml', ordinal: true });
  for (const name of ['alphaOrdinal', 'glbCrossValidated']) expect(coefficients[name].reason).toMatch(/weights/);
});

test('whole weights that stand for a population do not make the sample larger', async () => {
  expect((await weighed(ROWS, (at) => 50_000 * countAt(at))).input.people).toBe(60);
});

test('a row without a weight is left out, and a negative one is refused with its place', async () => {
  const { input } = await weighed(ROWS, (at) => ['', 0][at] ?? 1);
  expect(input.droppedRows).toMatchObject([{ code: 'no-weight', count: 2 }]);
  await expect(weighed(ROWS, (at) => (at === 3 ? -1 : 1))).rejects.toMatchObject({ line: 5, column: 'w' });
});

test('each row has one saved score', async () => {
  const { totals } = await scorePeople(fileOf(ROWS, countAt), { items: 'q*', weight: 'w' });
  expect(totals[0].values).toEqual(ROWS.map(sum));
});

test("a file's own weight is applied and stands in the plan, unless it is turned off", async () => {
  // Simulated.
  const bytes = readFileSync(new URL('../fixtures/statistics-files/weighted.sav', import.meta.url));
  const [report, without] = await Promise.all([{}, { weight: 'none' }].map((options) => analyze(bytes, options)));
  expect([report.plan.weight, report.input.weight.column, without.input.weight]).toEqual(['count', 'count', undefined]);
  expect([report.input.people, without.input.people]).toEqual([311, 120]);
  expect(without.input.items).toEqual(report.input.items);
});
