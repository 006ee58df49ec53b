// Columns beside the items that have the items' answers: each row's median or the like, and background questions.
import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { csv, ratings, sum } from '../support/tables.mjs';

const NUMBERED = ['q1', 'q2', 'q3', 'q4', 'q5', 'q6'];
const NAMED = ['calm', 'happy', 'rested', 'alert', 'keen', 'proud'];
const ROWS = ratings(60, 6);
const sorted = (row) => row.toSorted((a, b) => a - b);
const SUMMARIES = {
  median: (row) => (sorted(row)[2] + sorted(row)[3]) / 2,
  maximum: (row) => Math.max(...row),
  minimum: (row) => Math.min(...row),
  'rounded mean': (row) => Math.round(sum(row) / 6),
  grade: (row) => 1 + [12, 16, 20, 24].filter((bound) => sum(row) > bound).length,
  'points lost': (row) => 30 - sum(row),
};

async function expectItems(rows, items) {
  const { input, ready } = await analyze(csv(rows));
  expect({ items: input.items, ready }).toEqual({ items, ready: false });
}

describe.each([[NUMBERED], [NAMED]])('beside %j', (items) => {
  test.each(Object.entries(SUMMARIES))("each row's %s is left out, and asked about", async (_, of) => {
    await expectItems([[...items, 'level'], ...ROWS.map((row) => [...row, of(row)])], items);
    await expectItems([['level', ...items], ...ROWS.map((row) => [of(row), ...row])], items);
  });

  test('so are three of them', async () => {
    const three = [SUMMARIES.median, SUMMARIES.minimum, SUMMARIES.maximum];
    const rows = ROWS.map((row) => [...row, ...three.map((of) => of(row))]);
    await expectItems([[...items, 'typical', 'worst', 'best'], ...rows], items);
  });
});

test('raters who nearly always agree are all items', async () => {
  const rows = ROWS.map(([score], person) => NAMED.map((_, at) => (at < 5 && person % 12 === at ? 3 : score)));
  expect((await analyze(csv([NAMED, ...rows]))).input.items).toEqual(NAMED);
});

test('a column with another name is ready as an item only if it goes with the rest', async () => {
  const header = [...NUMBERED, 'income'];
  const unrelated = await analyze(csv([header, ...ROWS.flatMap((row) => [1, 5].map((income) => [...row, income]))]));
  expect(unrelated.notices.find(({ code }) => code === 'unconfirmed').items).toEqual(['income']);
  expect(await analyze(csv([header, ...ratings(60, 7)]))).toMatchObject({ ready: true, input: { items: header } });
});
