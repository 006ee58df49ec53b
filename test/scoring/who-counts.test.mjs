import { expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { writePlan } from '../../src/plan/write';
import { near, noticesWith } from '../support/scores.mjs';
import { alphaOf } from '../support/public.mjs';
import { csv, itemNames, ratings } from '../support/tables.mjs';

const ITEMS = itemNames(10);
const CAREFUL = ratings(120, 10).filter((row) => new Set(row).size > 1);
const fileOf = (rows, name, valueOf) => csv([[...ITEMS, name], ...rows.map((row, at) => [...row, valueOf(at)])]);
const alphaIn = (report) => report.coefficients.alpha.value;

test.each([
  ['seconds>=130', (at) => at >= 30],
  ['seconds > 130', (at) => at > 30],
  ['seconds<=130', (at) => at <= 30],
  ['seconds!=130', (at) => at !== 30],
  [['seconds>110', 'seconds<150'], (at) => at > 10 && at < 50],
  [['seconds=101', 'seconds=102', 'seconds=103'], (at) => at >= 1 && at <= 3],
])('the filter %j keeps its rows, and counts the others', async (where, keeps) => {
  const kept = CAREFUL.filter((_, at) => keeps(at));
  const { input } = await analyze(
    fileOf(CAREFUL, 'seconds', (at) => 100 + at),
    { items: 'q*', where },
  );
  expect(input.people).toBe(kept.length);
  expect(input.droppedRows.reduce((sum, { count }) => sum + count, 0)).toBe(CAREFUL.length - kept.length);
});

test('numbers are compared as numbers', async () => {
  const report = await analyze(fileOf(CAREFUL, 'seconds', String), { items: 'q*', where: 'seconds>=9' });
  expect(alphaIn(report)).toEqual(near(alphaOf(CAREFUL.slice(9))));
});

test('the longest run is counted before any item is reversed', async () => {
  const varied = CAREFUL.filter((row) => !/(\d)\1{4}/.test(row.join('')));
  const rows = [...varied, [1, 2, 5, 5, 5, 5, 5, 1, 2, 3], [1, 2, 5, 5, 5, 5, 1, 1, 2, 3]];
  const { input } = await analyze(csv([ITEMS, ...rows]), { longestRun: 4, reverse: 'q5' });
  expect(input.people).toBe(varied.length + 1);
});

test("a run is counted in the file's order, whatever the scales', and a plan keeps that order", async () => {
  const varied = CAREFUL.filter((row) => !/(\d)\1{4}/.test(row.join('')));
  const rows = [ITEMS, ...varied, [5, 1, 5, 1, 5, 1, 5, 1, 5, 1], [1, 2, 5, 5, 5, 5, 5, 1, 2, 3]];
  const scale = ['Odd=q1,q3,q5,q7,q9', 'Even=q2,q4,q6,q8,q10'];
  const { input, plan } = await analyze(csv(rows), { longestRun: 4, scale });
  expect(input.droppedRows).toMatchObject([{ lines: [rows.length] }]);
  const moved = rows.map((row) => [0, 2, 4, 6, 8, 1, 3, 5, 7, 9].map((at) => row[at]));
  const again = await analyze(csv(moved), { plan: JSON.parse(writePlan(plan)) });
  expect(again.input.droppedRows).toEqual(input.droppedRows);
});

test('whoever failed a check is counted and kept, and the fix drops them', async () => {
  const careless = ratings(20, 10, { seed: 2 }).map((row, at) => row.map((_, item) => 1 + ((at * item + item) % 5)));
  const file = fileOf([...CAREFUL, ...careless], 'attention_check', (at) => (at < CAREFUL.length ? 2 : 3 + (at % 3)));
  const report = await analyze(file);
  const [notice] = noticesWith('failed-check', report);
  expect(report.input.people).toBe(CAREFUL.length + 20);
  expect(notice.message).toMatch(/^20 people/);
  expect(notice.message).toContain(`would be ${alphaOf(CAREFUL).toFixed(3)}`);
  const without = await analyze(file, notice.fixes[0].options);
  expect(alphaIn(without)).toEqual(near(alphaOf(CAREFUL)));
  expect(noticesWith('failed-check', without)).toEqual([]);
});

test('whoever gave one answer to everything is counted and kept, and the fix drops them', async () => {
  const file = csv([ITEMS, ...CAREFUL, ...Array.from({ length: 30 }, (_, at) => ITEMS.map(() => (at % 2 ? 1 : 5)))]);
  const [notice] = noticesWith('one-answer', await analyze(file));
  expect(notice.message).toMatch(/^30 people/);
  expect(alphaIn(await analyze(file, notice.fixes[0].options))).toEqual(near(alphaOf(CAREFUL)));
  expect(noticesWith('one-answer', await analyze(csv([ITEMS, ...CAREFUL])))).toEqual([]);
});

test.each([
  [
    ['Male', 'male', 'Female', 'FEMALE'],
    ['Female', 'Male'],
  ],
  [
    ['A', 'a', 'b', 'B'],
    ['A', 'b'],
  ],
  [
    ['AA', 'Aa', 'aa', 'aa'],
    ['AA', 'Aa', 'aa'],
  ],
])('the groups of %j are %j', async (values, names) => {
  const file = fileOf(CAREFUL, 'group', (at) => values[at % 4]);
  const { groups } = await analyze(file, { by: 'group' });
  expect(groups.map(({ name }) => name).sort()).toEqual(names);
  expect(groups.reduce((sum, { result }) => sum + result.people, 0)).toBe(CAREFUL.length);
});
