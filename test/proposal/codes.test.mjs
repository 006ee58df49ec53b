// Values apart from the run of answers.
import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { applyEdit } from '../../src/plan/edits';
import { writeSav } from '../input/formats/write-sav.mjs';
import { calm } from '../support/forms.mjs';
import { alphaOf } from '../support/public.mjs';
import { blocking, codesOf, csv, expectScores, itemNames, ratings, readInput } from '../support/tables.mjs';

const table = (rows) => csv([itemNames(rows[0].length), ...rows]);
const scores = ratings(30, 4);

test.each([-99, -1, 9, 34, 55, 999])(
  '%d among 1 to 5 is missing and asked about, unless values are kept',
  async (value) => {
    const rows = scores.with(6, scores[6].with(2, value));
    expect(blocking(await expectScores(table(rows), scores.toSpliced(6, 1)))).toMatchObject([
      { code: 'unconfirmed', items: ['q3'] },
    ]);
    await expectScores(table(rows), rows, { keepValues: true });
  },
);

test.each([
  [-6, 5],
  [-4, 5],
  [-6, 9],
  [-5, 11],
  [-2, 9],
])('a run from %d with %d steps has no codes', async (low, points) => {
  const rows = ratings(80, 4, { points }).map((row) => row.map((score) => score - 1 + low));
  expect(codesOf(await expectScores(table(rows), rows))).toEqual([]);
});

test('ordinary scores are never codes', async () => {
  for (let seed = 1; seed <= 200; seed++) {
    const rows = ratings(12 + (seed % 40), 5, { seed, points: [2, 5, 10, 20, 100][seed % 5] });
    expect([seed, codesOf(await readInput(csv([itemNames(5), ...rows])))]).toEqual([seed, []]);
  }
});

test('a labelled 88 is no step of a scale', async () => {
  const labels = [
    ...['Never', 'Seldom', 'Usually', 'Often', 'Mostly'].map((word, at) => [at + 1, word]),
    [88, 'DK/RF'],
  ];
  const file = writeSav(
    calm.names.map((name) => ({ name: name.toUpperCase(), labels })),
    calm.rows,
  );
  const { columns } = await readInput(file, { reverse: ['CALM1'] });
  expect([...columns[0]]).toEqual(calm.rows.map(([first]) => 6 - first));
});

test('zeros that only fill whole rows of ratings are no answers, and are asked about', async () => {
  const [names, rows, zeros] = [itemNames(6), ratings(60, 6), [0, 0, 0, 0, 0, 0]];
  const [report, clean] = await Promise.all(
    [[zeros, ...rows, zeros], rows].map((all) => analyze(csv([names, ...all]))),
  );
  expect(report.coefficients.alpha).toEqual(clean.coefficients.alpha);
  expect(report.ready).toBe(false);
  const fromZero = await analyze(csv([names, zeros, ...rows.map((row) => row.map((score) => score - 1))]));
  expect([fromZero.input.people, fromZero.ready]).toEqual([61, true]);
});

const measures = (low, high) =>
  ratings(120, 4, { points: 10 }).map((row, person) =>
    row.map((step, item) => Math.round(low + ((high - low) * (step - 1 + ((person * 7 + item) % 10) / 10)) / 10)),
  );

test.each([
  [-99, -50, 50],
  [99, 0, 57],
  [9999, 120, 4000],
])('%d, repeated beside a measure from %d to %d, is missing and asked about', async (code, low, high) => {
  const clean = measures(low, high);
  const rows = clean.map((row, person) => (person < 12 ? row.with(person % 4, code) : row));
  expect(blocking(await expectScores(table(rows), clean.slice(12)))).toMatchObject([{ code: 'unconfirmed' }]);
});

test('99 at the top of a measure that comes near it is an answer', async () => {
  const rows = measures(0, 92).map((row, person) => (person < 12 ? row.with(person % 4, 99) : row));
  await expectScores(table(rows), rows);
});

test('a range with nothing to reverse is said to be unused', async () => {
  expect(codesOf(await analyze(table(scores), { range: [1, 5] }))).toContain('unused-option');
});

test('keeping the values wins over the codes of a plan', async () => {
  const rows = scores.with(0, scores[0].with(0, 99));
  const { plan } = await analyze(table(rows));
  await expectScores(table(rows), rows.slice(1), { plan });
  await expectScores(table(rows), rows, { plan, keepValues: true });
});

describe('a typing slip', () => {
  const marks = ratings(40, 5, { points: 21 }).map((row) => row.map((score) => score - 1));
  const withSlip = (rows, slip, person = 6) => rows.with(person, rows[person].with(2, slip));
  const fromZero = ratings(40, 5).map((row) => row.map((score) => score - 1));
  const halves = ratings(40, 5, { points: 9 }).map((row) => row.map((score) => (score + 1) / 2));

  test.each([
    [45, 'marks', marks],
    [33, 'marks', marks],
    [-45, 'marks', marks],
    [34, 'ratings from 0', fromZero],
    [55, 'half steps', halves],
    [10, 'right and wrong', fromZero.map((row) => row.map((score) => Number(score > 1)))],
  ])('%d among %s is asked about by its cell, and the fix makes it missing', async (slip, _, clean) => {
    const rows = withSlip(clean, slip);
    const report = await analyze(table(rows));
    const [{ message, fixes }] = blocking(report);
    expect([report.ready, report.input.people]).toEqual([false, 40]);
    expect(message).toContain(`${slip} at line 8, column q3`);
    const fix = fixes.find(({ action }) => action === 'treat-as-missing');
    const plan = applyEdit({}, fix, { plan: report.plan });
    const mended = await analyze(table(rows), { plan: { planVersion: 2, ...plan } });
    expect(mended.ready).toBe(true);
    expect(mended.coefficients.alpha.value).toBeCloseTo(alphaOf(clean.toSpliced(6, 1)), 12);
  });

  test('is found beside another, and beside a code', async () => {
    const rows = withSlip(withSlip(withSlip(marks, 45), 133, 9), 999, 12);
    const [{ message }] = blocking(await expectScores(table(rows), rows.toSpliced(12, 1)));
    expect(message).toMatch(/999 means no answer.*45 at line 8.*133 at line 11/);
  });

  test('is settled by a plan, by keeping the values, or as a missing code', async () => {
    const content = table(withSlip(marks, 45));
    const { plan } = await analyze(content);
    for (const options of [{ plan }, { keepValues: true }, { missingCodes: [45] }])
      expect(blocking(await readInput(content, options))).toEqual([]);
  });

  test('does not widen the range on which another item is reversed', async () => {
    const { columns } = await readInput(table(withSlip(marks, 33)), { reverse: 'q1' });
    expect([...columns[0]]).toEqual(marks.map(([first]) => 20 - first));
  });

  test('is none within the most marks that the file gives', async () => {
    const names = itemNames(5).map((name, at) => `${name} (max ${at === 2 ? 50 : 20})`);
    expect(blocking(await readInput(csv([names, ...withSlip(marks, 45)])))).toEqual([]);
  });
});
