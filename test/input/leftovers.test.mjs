// Simulated forms: single columns beside the scales, and what the file's own totals show.
import { describe, expect, test } from 'vitest';
import {
  block,
  busy,
  calm,
  column,
  drawn,
  expectScales,
  fileOf,
  numbered,
  OPENING,
  rated,
  remark,
  withCell,
  work,
} from '../support/forms.mjs';
import { times } from '../support/simulate.mjs';
import { inWords } from '../support/words.mjs';
import { readInput, refusalOf, sum } from '../support/tables.mjs';

const AGREEMENT = ['Strongly disagree', 'Disagree', 'Neutral', 'Agree', 'Strongly agree'];
const totalOf = (name, { rows }) => column(name, (person) => sum(rows[person]));
const fromZero = ({ names, rows }) =>
  block(
    names,
    rows.map((row) => row.map((score) => score - 1)),
  );
const worded = ({ names, rows }) => block(names, inWords(rows, AGREEMENT));

const questions = rated(['Q1', 'Q2', 'Q3', 'Q5', 'Q6', 'Q7'], 6);
const halvesOf = ({ names, rows }) =>
  [0, 3].map((from) =>
    block(
      names.slice(from, from + 3),
      rows.map((row) => row.slice(from, from + 3)),
    ),
  );
const [firstHalf, secondHalf] = halvesOf(questions);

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

  test('in an amount that people typed in', () => {
    const visits = drawn(['Q4'], 5, (below) => [below(30)]);
    return expectScales([firstHalf, withCell(visits, 2, 0, 'two or three'), secondHalf], [questions]);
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

test('columns that the file adds up are a scale, whatever their names and marks', () => {
  const screen = drawn([...'ABCDEF'], 5, (below) => [3, 4, 3, 2, 7, 4].map(below));
  return expectScales([screen, totalOf('Screening', screen), calm, busy], [screen, calm, busy]);
});

test('three questions that open alike are a scale, however little they correlate', () => {
  const load = drawn(
    ['mind', 'body', 'mood'].map((part) => `How heavy was the load on your ${part}?`),
    5,
    (below) => [10, 10, 10].map((top) => 1 + below(top)),
  );
  return expectScales([...OPENING, work, load], [work, load]);
});

test('a verdict behind a scale and its total is no item, though it has the stem', () => {
  const plan = rated(numbered('plan_', 6), 6);
  const verdict = drawn(['plan_stage'], 5, (below) => [1 + below(3)]);
  return expectScales([calm, plan, totalOf('plan_sum', plan), verdict], [calm, plan]);
});

test('a recoded copy that was edited is left out with the others, and asked about', async () => {
  const items = rated(numbered('Q', 6), 6);
  const copies = withCell(block(numbered('NQ', 6), items.rows), 0, 5, 1 + (items.rows[0][5] % 5));
  const { summary, notices } = await readInput(fileOf(worded(items), copies));
  expect(summary.items).toEqual(items.names);
  expect(notices.filter(({ blocks }) => blocks)).toMatchObject([{ code: 'column-left-out', column: 'NQ6' }]);
});

test('a yes or no between numbered statements is not one of them', () => {
  const [before, after] = [firstHalf, secondHalf].map(worded);
  const filter = drawn(['Q4'], 5, (below) => [['No', 'Yes'][below(2)]]);
  return expectScales([before, filter, after, calm], [questions, calm]);
});

test('a stem that is cut short goes on where its numbers do', () => {
  const trust = rated(['trust1', 'trust2', 'trust3', 'tru4', 'tru5', 'tru6'], 6);
  return expectScales([trust, calm], [trust, calm]);
});

test('the time that each item took is no second scale', () => {
  const elapsed = drawn(numbered('E', 16), 5, (below) =>
    numbered('E', 16).map(() => Math.round(9e5 / (1 + below(400)))),
  );
  const scales = [calm, busy].map(fromZero);
  return expectScales([scales[0], elapsed, scales[1]], scales);
});

test('a weighted score is no item beside symptoms that have words for names', async () => {
  const names = ['fatigue', 'headache', 'sweating', 'nausea', 'blur', 'vertigo', 'burping'];
  const symptoms = fromZero(rated(names, 6, 4));
  const score = column('Discomfort', (person) =>
    (9.54 * (sum(symptoms.rows[person].slice(2)) + (person % 3))).toFixed(2),
  );
  await expectScales([symptoms, score], [symptoms]);
});

describe('no third scale is made of', () => {
  const after = rated(numbered('later', 5), 6);

  test('the differences between two', () => {
    const gaps = block(
      numbered('gap', 5),
      after.rows.map((row, person) => row.map((score, at) => score - calm.rows[person][at])),
    );
    return expectScales([calm, after, gaps], [calm, after]);
  });

  test('copies with their gaps filled', () => {
    const withGaps = (filler) =>
      calm.rows.map((row, person) => (person % 9 < 5 && person < 40 ? row.with(person % 9, filler) : row));
    const filled = block(
      calm.names.map((name) => `${name}_1`),
      withGaps(3.1),
    );
    return expectScales([block(calm.names, withGaps('')), after, filled], [calm, after]);
  });
});

test('a scale from -2 to 2 is no difference of others', () => {
  const { names, rows } = rated(numbered('mood', 5), 6);
  const mood = block(
    names,
    rows.map((row) => row.map((score) => score - 3)),
  );
  return expectScales([calm, busy, mood], [calm, busy, mood]);
});

test('a question right behind a scale, with its stem and no number, stays and is asked about', async () => {
  const low = rated([...numbered('low_', 5), 'low_impact'], 6);
  const { summary, notices } = await readInput(fileOf(calm, low));
  expect(summary.items).toEqual([...calm.names, ...low.names]);
  expect(notices.filter(({ blocks }) => blocks)).toMatchObject([{ code: 'background-item', column: 'low_impact' }]);
});

test.each([
  ['the highest of', (row) => Math.max(...row)],
  ['the lowest of', (row) => Math.min(...row)],
  ['a count of answers to', (row) => row.filter((score) => score === 3).length],
])('%s a scale is no item', async (kind, valueOf) => {
  const { summary } = await readInput(
    fileOf(
      calm,
      column('Other', (person) => valueOf(calm.rows[person])),
    ),
  );
  expect(summary.excluded).toMatchObject([{ name: 'Other', reason: `${kind} calm` }]);
});

test('levels that were cut from subscale totals are no scale', () => {
  const inventory = rated(numbered('inv', 12), 6);
  const scores = ['low', 'tense', 'worn'].flatMap((name, part) => {
    const total = (person) => sum(inventory.rows[person].filter((_, at) => at % 3 === part));
    return [column(`${name}_sum`, total), column(`${name}_level`, (person) => Math.ceil(total(person) / 4))];
  });
  return expectScales([inventory, ...scores], [inventory]);
});

test('steps that each imply the last stay, although their total tells them all', () => {
  const steps = drawn(['tried', 'repeated', 'kept'], 5, (below) =>
    [below(4)].flatMap((level) => [0, 1, 2].map((step) => Number(level > step))),
  );
  return expectScales([steps, totalOf('Total', steps)], [steps]);
});

test('a column of 0 and 1 for each region but one is no scale', () => {
  const regions = drawn(numbered('region', 4), 5, (below) =>
    [below(5)].flatMap((own) => [0, 1, 2, 3].map((at) => Number(at === own))),
  );
  return expectScales([regions, calm, busy], [calm, busy]);
});

test('three questions on the person are left out, though their numbers go on', () => {
  const items = rated(numbered('Q', 8), 6);
  return expectScales(
    [items, drawn(['Q9', 'Q10', 'Q11'], 5, (below) => [2, 6, 4].map((top) => 1 + below(top)))],
    [items],
  );
});

describe('a lone question is left out of a study', () => {
  const others = drawn(['pets', 'car', 'garden', 'lodger', 'debts'], 5, (below) => times(5, () => below(2)));
  const spaced = others.names.flatMap((name, at) => [
    column(name, (person) => others.rows[person][at]),
    remark(`Why ${name}`),
  ]);
  const naps = column('naps', (person) => Math.max(0, calm.rows[person][0] + calm.rows[person][1] - 3 - (person % 3)));

  test('whose scales start at 0', () => {
    const scales = [calm, busy].map(fromZero);
    return expectScales([...spaced, ...scales, remark('Why'), naps], scales);
  });

  test('whose gaps were filled with means', () => {
    const filled = [calm, busy].map(({ names, rows }) =>
      block(
        names,
        rows.map((row, person) => (person % 10 === 0 ? row.map(() => 3.07) : row)),
      ),
    );
    return expectScales([...filled, remark('Why'), naps], filled);
  });
});

test('a stem holds its items together across other questions', async () => {
  const named = (stem, words, seed) =>
    rated(
      words.split(' ').map((word) => `${stem}_${word}`),
      seed,
    );
  const [price, promo] = [named('price', 'low fair clear', 6), named('promo', 'gift sale code star show post', 7)];
  const [early, late] = halvesOf(promo);
  await expectScales([price, early, remark('Why'), late], [price, promo]);
});
