import { expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import * as describe from '../../src/report/describe';
import { coefficientTable, comparisonTable } from '../../src/report/tabulate';
import { itemTable } from '../../src/report/tabulate-items';
import { exam } from '../support/exams.mjs';
import { reports } from '../support/reports.mjs';
import { csvOf, scoresOf } from '../support/scores.mjs';
import { createRandom, times } from '../support/simulate.mjs';

const ordinary = await reports.ordinary();
const withSolution = (changes) => ({ ...ordinary, solution: { ...ordinary.solution, ...changes } });

test('a certified GLB is a number, and is not stated as a share of true score', () => {
  const report = withSolution({ glb: 0.8496, bracket: [0.8496, 0.8496] });
  expect(describe.headline(report)).toEqual({ label: 'Greatest lower bound', value: '0.850', text: '0.850' });
  expect(describe.describeMeaning(report)).toBeNull();
});

test('0.9996 is not shown as perfect', () => {
  const report = withSolution({ glb: 0.9996, bracket: [0.9996, 0.9996] });
  expect(describe.describeBriefly(report)).toMatch(/^GLB 0\.9996 · alpha/);
});

test('a loose tolerance shows its bracket', () => {
  expect(describe.headline(withSolution({ glb: 0.845, bracket: [0.8405, 0.8495] })).text).toBe(
    'about 0.845 (between 0.8405 and 0.8495)',
  );
});

test('a solution that did not converge shows its bracket, and its middle nowhere', async () => {
  expect(describe.describeAdvice(await reports.notConverged())).toBeNull();
  const report = withSolution({ status: 'not-converged', glb: 0.123, bracket: [0.023, 0.223] });
  expect(describe.headline(report)).toMatchObject({ value: null, text: 'not converged, between 0.023 and 0.223' });
  const shown = [describe.describeBriefly, describe.describeMeaning, describe.describeProof, coefficientTable];
  expect(JSON.stringify(shown.map((show) => show(report)))).not.toContain('0.123');
});

test('an indefinite matrix shows no GLB', async () => {
  const report = await reports.indefinite();
  expect(describe.headline(report).value).toBeNull();
  expect(describe.headline(report).text + describe.describeMeaning(report)).not.toMatch(/\d/);
  expect(describe.describeProof(report)).toBeNull();
});

test('a GLB of 1 that is forced says that it means nothing', async () => {
  const report = await reports.singular();
  expect(describe.describeMeaning(report)).toContain('says nothing');
  expect(describe.describeBriefly(report)).toContain('GLB 1.000 (forced by a singular matrix)');
  expect(itemTable(report).notes.join()).toContain('at the bound 0');
});

test('the advice names the cross-validated GLB as our own, or else warns of the bias', async () => {
  expect(describe.describeAdvice(ordinary)).toMatch(
    /^Report alpha or omega.*with the cross-validated GLB, and never.*own method/,
  );
  expect(describe.describeAdvice(await reports.matrix())).toContain('runs high');
  expect(describe.describeAdvice({ ...ordinary, pending: ['glbCrossValidated'] })).toBeNull();
});

test('what was read', async () => {
  const table = 'name,a,b,c\nAl,1,2,5\nBo,2,,4\nCy,3,5,1\nDi,4,3,3\nEd,5,4,2\nFay,1,1,4\n';
  expect(describe.describeInput(await analyze(table, { reverse: 'c' }))).toMatch(
    /^Read 5 people × 3 items \(.+\)\. Dropped 1 row\. Left out 1 column\. Reversed c, on 1 to 5\.$/,
  );
  expect(describe.describeInput(await reports.matrix())).toMatch(/^Read a matrix of 3 items \([^()]+\)\.$/);
});

test("a key's row is no dropped row, and a key that no strong pupil followed is not said to have 0%", async () => {
  const { key, answers, marks } = exam(70, 12);
  const isWeak = (pupil) => marks[pupil].filter(Boolean).length < 6;
  const rows = answers.map((row, pupil) => [`Pupil ${pupil}`, ...row.with(0, isWeak(pupil) ? 'A' : 'B')]);
  const lines = [['Pupil', ...key.map((_, at) => `Q${at + 1}`)], ['Key', ...key.with(0, 'A')], ...rows];
  const report = await analyze(lines.join('\n'));
  expect(describe.describeInput(report)).toMatch(/^Read 70 people × 12 items \([^()]+\)\. Scored 12/);
  expect(report.notices.find(({ code }) => code === 'suspect-key').message).toContain('and none of them followed');
});

test('the item table has no column that is empty throughout', async () => {
  const labels = (report) => itemTable(report).columns.map(({ label }) => label);
  expect(labels(ordinary)).toContain('Mean');
  expect(labels(await reports.matrix())).not.toContain('Mean');
});

test('a comparison gives no GLB for a solver that did not converge or run', () => {
  const counts = { outer: 1, inner: 2, qp: 0 };
  const effort = { firstRank: 1, rank: 2, counts, steps: 2, milliseconds: 1 };
  const { rows, columns, notes } = comparisonTable({
    ...ordinary,
    comparison: [
      { solver: 'projection', status: 'not-converged', glb: 0.5, bracket: [0.25, 0.75], ...effort },
      { solver: 'sqp', status: 'skipped', reason: 'Too many items.' },
    ],
  });
  expect(rows.map((row) => [row[2], row.length])).toEqual(Array(2).fill(['—', columns.length]));
  expect(notes.join()).toMatch(/0\.250 and 0\.750.*Too many items/);
});

test('the high GLB of pure noise among few people is not stated as a fact', async () => {
  const random = createRandom(1);
  const report = await analyze(csvOf(times(35, () => times(20, () => random.normal()))));
  expect(report.solution.glb).toBeGreaterThan(0.6);
  expect(describe.describeMeaning(report)).toBeNull();
  expect(report.notices.find(({ code }) => code === 'few-people')).toEqual({
    code: 'few-people',
    severity: 'info',
    message: '35 people are few for 20 items, so the sample GLB runs high.',
  });
});

test('dropping an item gives no GLB where that would be forced to 1, and the table says why', async () => {
  const report = await analyze(csvOf(scoresOf(2, 50).map(([a, b]) => [a, a, b])), { items: '1-3' });
  expect(report.items.map(({ glbIfDropped }) => glbIfDropped === null)).toEqual([false, false, true]);
  expect(itemTable(report).notes.join()).toContain('forces a GLB of 1');
  expect(itemTable(ordinary).notes.join()).not.toContain('No answer');
});

test('one factor is not said to fit poorly for residuals that chance explains', async () => {
  const { fit } = (await analyze(csvOf(scoresOf(24, 20)))).coefficients.omega;
  expect([fit.srmr > 0.08, fit.test, fit.poor]).toEqual([true, undefined, false]);
});
