// What the user says about columns wins over the proposal.
import { describe, expect, test } from 'vitest';
import { codesOf, csv, expectScores, itemNames, ratings, readInput, refusalOf, sum } from '../support/tables.mjs';

const [scores, names] = [ratings(40, 6), itemNames(6)];
const after = (name, make) => csv([[...names, name], ...scores.map((row, i) => [...row, make(row, i)])]);

describe('choosing', () => {
  const text = csv([['id', 'a, b', 'q*', '3', 'q1', 'q2', 'Q:3'], ...scores.map((row, i) => [i + 1, ...row])]);
  test.each([
    ['q1:Q:3', ['q1', 'q2', 'Q:3']],
    ['5-6,2', ['q1', 'q2', 'a, b']],
    ['Q1, q2', ['q1', 'q2']],
    ['q?', ['q*', 'q1', 'q2']],
    ['"a, b",3,#3', ['a, b', '3', 'q*']],
    [
      ['q*', 'a, b', 5],
      ['q*', 'a, b', 'q1'],
    ],
    ['id,q1', ['id', 'q1']],
  ])('--items %s', async (items, expected) => {
    expect((await readInput(text, { items })).summary.items).toEqual(expected);
  });

  test('a misspelt name gets the nearest', async () => {
    expect((await refusalOf(text, { items: 'q1,qq2' })).message).toMatch(/"qq2".*nearest.*"q2"/);
    expect((await refusalOf(text, { reverse: '9' })).message).toMatch(/column 9.*1 to 7/);
  });

  test('include and exclude amend the guess', async () => {
    const { summary } = await readInput(text, { include: ['id'], exclude: '2-4' });
    expect(summary.items).toEqual(['id', 'q1', 'q2', 'Q:3']);
    expect(summary.excluded[0]).toEqual({
      name: 'a, b',
      code: 'excluded',
      reason: 'left out on request',
      usable: true,
    });
  });

  test('a total that is asked for is used, with a warning', async () => {
    const dataset = await readInput(after('q7', sum), { items: 'q*' });
    expect(dataset.summary.items).toHaveLength(7);
    expect(codesOf(dataset)).toContain('total-item');
  });

  test('reversing a column that is no item gets a warning, unless it was left out on request', async () => {
    expect(codesOf(await readInput(text, { items: '5-7', reverse: '2' }))).toEqual(['not-reversed']);
    expect(codesOf(await readInput(text, { exclude: '2', reverse: '2' }))).not.toContain('not-reversed');
  });

  test('reversing mirrors the scale', async () => {
    const dataset = await expectScores(
      csv([names, ...scores]),
      scores.map((row) => row.with(1, 6 - row[1])),
      { reverse: 'q2' },
    );
    expect(dataset.summary.reversed).toEqual(['q2']);
  });
});

test.each([
  ['age', (_, i) => 18 + ((i * 7) % 30)],
  ['gender', (_, i) => 1 + (i % 2)],
  ['time_ms', (_, i) => 20_000 + ((i * 7919) % 9973)],
])('%s is left out, and can be put back', async (name, make) => {
  const { summary } = await readInput(after(name, make));
  expect(summary.excluded).toMatchObject([{ name, usable: true }]);
  expect((await readInput(after(name, make), { include: name })).summary.items).toEqual([...names, name]);
});
