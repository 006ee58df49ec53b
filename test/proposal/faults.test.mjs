// A cell that cannot be scored refuses the file only if its column is an item.
import { describe, expect, test } from 'vitest';
import { applyEdit } from '../../src/plan/edits';
import { busy, calm, column, drawn, expectScales, fileOf, OPENING, remark, withCell, work } from '../support/forms.mjs';
import { times } from '../support/simulate.mjs';
import { readInput, refusalOf } from '../support/tables.mjs';

describe('a stray word refuses nothing', () => {
  test('in a column of zeros, apart from the items', () =>
    expectScales(
      [
        withCell(
          column('Contact', () => 0),
          3,
          0,
          'by post',
        ),
        remark('Why'),
        calm,
        busy,
      ],
      [calm, busy],
    ));

  test('in a box for "other", right before the items', () =>
    expectScales(
      [
        withCell(
          column('Else', () => 0),
          3,
          0,
          'by post',
        ),
        calm,
        busy,
      ],
      [calm, busy],
    ));

  test('in tick boxes that hold 0, the option or -99', () => {
    const box = (name, option, every) =>
      column(name, (person) => (person % 40 === 7 ? -99 : person % every === 1 ? option : 0));
    const boxes = [box('pet_1', 'Dog', 3), box('pet_2', 'Cat', 4), box('pet_3', 'Tortoise', 200), box('pet_4', '', -1)];
    return expectScales([calm, busy, remark('Why'), ...boxes], [calm, busy]);
  });

  test('but it does in an item that is otherwise the same for everyone', async () => {
    const item = withCell(
      column('calm6', () => 5),
      3,
      0,
      'x5',
    );
    expect(await refusalOf(fileOf(calm, item, remark('Why'), busy))).toMatchObject({
      code: 'not-a-number',
      column: 'calm6',
    });
  });
});

test('a typo in an item is still refused', async () => {
  const { code, column: name } = await refusalOf(fileOf(...OPENING, withCell(work, 3, 2, 'x')));
  expect([code, name]).toEqual(['not-a-number', work.names[2]]);
});

test.each([
  ['all its cells', ['2,5', '3,5', '4,5', '1,5', '3,5']],
  ['all but one whole number', ['2,5', '3,5', '4,5', 4, 4]],
])('an item with another decimal mark in %s is refused, and not left out as text', async (_, cells) => {
  const rows = cells.map((cell, at) => [1.5 + at, 2.5 + (at % 3), 4.5 - (at % 2), cell].join(';'));
  expect(await refusalOf(['q1;q2;q3;q4', ...rows].join('\n'))).toMatchObject({ code: 'not-a-number', column: 'q4' });
});

test('a third answer to questions of yes or no refuses nothing', () => {
  const asked = drawn(['Own a car', 'Have a dog'], 5, (below) =>
    times(2, () => ['No', 'Yes', 'No', 'Yes', 'It depends'][below(5)]),
  );
  return expectScales([asked, calm, busy], [calm, busy]);
});

test('a word under the stem of a scale is refused, until one step leaves its column out', async () => {
  const file = fileOf(
    calm,
    withCell(
      drawn(['calm_other'], 5, (below) => [1 + below(5)]),
      3,
      0,
      'gym',
    ),
    busy,
  );
  const { fixes, ...refusal } = await refusalOf(file);
  expect(refusal).toMatchObject({ code: 'not-a-number', line: 5, column: 'calm_other' });
  const { scales } = await readInput(file, { plan: { planVersion: 2, ...applyEdit({}, fixes.at(-1)) } });
  expect(scales.map(({ items }) => items)).toEqual([calm.names, busy.names]);
});
