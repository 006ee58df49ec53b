// Columns that are plainly no items: identifiers, dates, text, totals and copies. And items that only look so.
import { describe, expect, test } from 'vitest';
import { writeDta } from '../input/formats/write-dta.mjs';
import { writeSav } from '../input/formats/write-sav.mjs';
import {
  block,
  busy,
  calm,
  column,
  drawn,
  expectScales,
  fileOf,
  numbered,
  PEOPLE,
  rated,
  totalOf,
  withCell,
} from '../support/forms.mjs';
import { times } from '../support/simulate.mjs';
import {
  blocking,
  csv,
  excludedOf,
  expectScores,
  itemNames,
  ratings,
  readInput,
  refusalOf,
  sum,
} from '../support/tables.mjs';
import { AGREEMENT, inWords } from '../support/words.mjs';

const scores = ratings(40, 6);
const names = itemNames(6);
const before = (name, make, rows = scores) =>
  csv([[name, ...itemNames(rows[0].length)], ...rows.map((row, i) => [make(row, i), ...row])]);
const after = (name, make, rows = scores) =>
  csv([[...itemNames(rows[0].length), name], ...rows.map((row, i) => [...row, make(row, i)])]);
const mean = (row) => sum(row) / row.length;

describe.each([
  ['before', before],
  ['after', after],
])('a column %s the items is left out', (_, add) => {
  test.each([
    ['a count', 'lp', (_, i) => i + 1],
    ['a shuffled count', 'lp', (_, i) => ((i * 7) % 40) + 101],
    ['long numbers', 'key', (_, i) => 20_240_000 + ((i * 7919) % 9973)],
    ['an ID with a letter here and there', 'StudentID', (_, i) => (i % 9 ? i * 3 : `${i}b`)],
    ['people with two rows each', 'participant', (_, i) => 1 + (i >> 1)],
    ['a group ID', 'class_id', (_, i) => i % 3],
    ['addresses', 'contact', (_, i) => `p${i}@example.org`],
    ['dates', 'when', (_, i) => `${(i % 28) + 1}.03.2024`],
    ['dates as numbers', 'test date', (_, i) => 45_000 + (i % 3)],
    ['days as numbers, with no telling name', 'submitted', (_, i) => 45_300.4 + i / 7],
    ['dates as eight digits', 'day', (_, i) => 20_240_301 + (i % 5)],
    ['Unix time', 'downloaded', (_, i) => 1_700_000_000 + (i % 2)],
    ['two remarks, of which one is a number', 'why', (_, i) => ({ 3: 42, 9: 'no idea' })[i] ?? ''],
    ['ticked boxes', 'pets', (_, i) => ['1;3', 2, 2, 1][i % 4]],
    ['a pass mark', 'Passed', (row) => (sum(row) > 18 ? 'yes' : 'no')],
    ['a rank', 'Rank', (row) => 1 + scores.filter((other) => sum(other) > sum(row)).length],
    ['remarks', 'Comments', (_, i) => ['', '10', '', 'fine', '5'][i % 5]],
    ['short free answers', 'Anything else?', (_, i) => ['No', 'No', `It was long ${i}`][i % 3]],
    ['F and M', 'g', (_, i) => 'FFM'[i % 3]],
    ['handedness', 'hand', (_, i) => (i % 15 ? 'Right' : 'Left')],
    ['a constant', 'wave', () => 2],
    ['a sum', 'x7', sum],
    ['a sum that is named like an item', 'q7', sum],
    ['a sum with one changed by hand', 'x7', (row, i) => sum(row) + (i === 3 ? 2 : 0)],
    ['a rounded mean', 'x7', (row) => mean(row).toFixed(1)],
    ['a whole mean, by its name', 'Average', (row) => Math.round(mean(row))],
    ['a percentage', 'x7', (row) => `${Math.round((100 * sum(row)) / 30)}%`],
    ['a sum with a reversed item', 'wellbeing', (row) => sum(row) + 6 - 2 * row[1]],
    ['a sum of scattered items', 'stress', (row) => row[0] + row[2] + row[5]],
    ['a weighted sum', 'index7', (row) => sum(row.map((score, i) => score * (1 + (i % 3))))],
    ['a total with bonus points', 'Total', (row, i) => sum(row) + (i % 4)],
  ])('%s', async (_, name, make) => {
    expect(excludedOf(await expectScores(add(name, make), scores))).toEqual([name]);
  });
});

test('subtotals, a total and a mean are all found, with fewer people than items', async () => {
  const rows = ratings(9, 12);
  const letters = [...'abcdefghijkl'];
  const split = (row, first, second) => [...row.slice(0, 5), first, ...row.slice(5), second];
  const text = csv([
    [...split(letters, 'one', 'two'), 'all', 'each'],
    ...rows.map((row) => [...split(row, sum(row.slice(0, 5)), sum(row.slice(5))), sum(row), mean(row).toFixed(2)]),
  ]);
  expect(excludedOf(await expectScores(text, rows))).toEqual(['one', 'two', 'all', 'each']);
});

describe('in a small class', () => {
  const rows = ratings(12, 8, { seed: 4 });
  const everyOther = (row, rest) => row.filter((_, i) => i % 2 === rest);
  test.each([
    ['subscale sums', (row) => [sum(row.slice(0, 3)), sum(row.slice(3))]],
    ['subscale means', (row) => [mean(row.slice(0, 3)).toFixed(2), mean(row.slice(3)).toFixed(2)]],
    ['a sum with reversed items', (row) => [sum(everyOther(row, 0)) + 24 - sum(everyOther(row, 1)), sum(row)]],
  ])('%s after all the items are left out', async (_, make) => {
    const text = csv([[...itemNames(8), 'part1', 'part2'], ...rows.map((row) => [...row, ...make(row)])]);
    expect(excludedOf(await expectScores(text, rows))).toEqual(['part1', 'part2']);
  });

  test.each([
    ['shuffled', (_, i) => 100 + ((i * 337) % 900)],
    ['rising with gaps', (_, i) => 7 + 3 * i],
  ])('%s IDs in the first column are left out, whatever their name', (_, make) =>
    expectScores(before('kood', make, rows), rows),
  );

  test('an item with more marks is not taken for a total or an ID', async () => {
    for (let seed = 1; seed <= 100; seed++) {
      const marks = ratings(8 + (seed % 5), 8, { seed, points: 11 }).map((row) =>
        row.map((score, i) => Math.round(((score - 1) * [1, 2, 5, 10][i % 4]) / 10)),
      );
      const { summary } = await readInput(csv([itemNames(8), ...marks]));
      expect([seed, summary.excluded.filter(({ usable }) => usable)]).toEqual([seed, []]);
    }
  });
});

test('a typo in an item that is named like a remark is refused', async () => {
  const text = after('Teacher feedback', (row, i) => (i === 6 ? '4x' : (i % 5) + 1));
  expect(await refusalOf(text)).toMatchObject({ code: 'not-a-number', line: 8, column: 'Teacher feedback' });
});

test.each([
  ['a repeated item', 'again', (row) => row[0]],
  ['a rating with "total" in its name', 'Total satisfaction', (_, i) => (i % 5) + 1],
  ['a question about an ID', 'I always carry my student ID', (_, i) => (i % 5) + 1],
  ['an item called number', 'number', (_, i) => (i % 5) + 1],
])('%s stays', async (_, name, make) => {
  expect((await readInput(after(name, make))).summary.items).toEqual([...names, name]);
});

test('an essay with more marks stays beside marks', () => {
  const marks = scores.map((row, i) => [...row.map((score) => score - 1), row[0] + row[1] + (i % 3) - 2]);
  return expectScores(csv([[...names, 'essay'], ...marks]), marks);
});

test('rankings of the people are items, although each is a count', async () => {
  const rows = times(11, (i) => [2, 3, 5].map((step) => ((i * step + step) % 11) + 1));
  await expectScores(csv([['ann', 'bo', 'cy'], ...rows]), rows);
});

test('no item of a small simulated table is ever taken for anything else', async () => {
  for (let seed = 1; seed <= 400; seed++) {
    const rows = ratings(6 + (seed % 25), 3 + (seed % 7), { seed, points: [2, 3, 5, 7, 20, 100][seed % 6] });
    const { summary } = await readInput(csv([[...'abcdefghi'].slice(0, rows[0].length), ...rows]));
    expect([seed, summary.people, summary.excluded.filter(({ usable }) => usable)]).toEqual([seed, rows.length, []]);
  }
});

test('an item that is constant once rows are dropped goes, and the rows that only it cost return', async () => {
  const rows = scores.map((row, i) => (i === 0 ? row.with(0, 'NA') : row));
  const text = after('extra', (_, i) => (i === 0 ? 1 : i === 5 ? '' : 3), rows);
  expect(excludedOf(await expectScores(text, scores.slice(1)))).toEqual(['extra']);
});

test('a score with their stem is left out, though it is no plain sum', () =>
  expectScores(csv([[...names, 'q_factor'], ...scores.map((row, i) => [...row, 10 + sum(row) + (i % 4)])]), scores));

test('rows that repeat in step with a sample of them make no item a copy', async () => {
  const rows = Array(400).fill(ratings(25, 5)).flat();
  await expectScores(csv([names, ...rows]), rows);
});

test('a questionnaire that is stored twice counts once', () =>
  expectScales([calm, busy, block(numbered('model_a', 5), calm.rows)], [calm, busy]));

test('a rare symptom with a filled gap is not the mean of its neighbours', () => {
  const rows = times(PEOPLE, (person) => times(8, (at) => (person % 75 === 10 + at ? 2 + (at % 4) : 1)));
  const symptoms = block(numbered('harm', 8), rows);
  const filled = withCell(symptoms, 3, 4, 1.0349);
  return expectScales([filled], [filled]);
});

test('steps that each imply the last stay, although their total tells them all', () => {
  const steps = drawn(['tried', 'repeated', 'kept'], 5, (below) =>
    [below(4)].flatMap((level) => [0, 1, 2].map((step) => Number(level > step))),
  );
  return expectScales([steps, totalOf('Total', steps)], [steps]);
});

test('a copy that was cut in two is found where few people are above the cut', async () => {
  const top = column('calm2_bin', (person) => Number(calm.rows[person][1] === 5));
  const few = fileOf(calm, top).split('\n').slice(0, 25).join('\n');
  expect((await readInput(few)).summary.excluded).toMatchObject([{ reason: 'a recoded copy of calm2' }]);
});

test('a recoded copy that was edited is left out with the others, and asked about', async () => {
  const items = rated(numbered('Q', 6), 6);
  const copies = withCell(block(numbered('NQ', 6), items.rows), 0, 5, 1 + (items.rows[0][5] % 5));
  const read = await readInput(fileOf(block(items.names, inWords(items.rows, AGREEMENT)), copies));
  expect([read.summary.items, blocking(read)]).toMatchObject([items.names, [{ code: 'unconfirmed', items: ['NQ6'] }]]);
});

test('items are no copies of a factor score that has their stem for its name', () => {
  const items = rated(['calm_sleep', 'calm_breath', 'calm_hands', 'calm_voice'], 8);
  const score = column('calm', (person) => (sum(items.rows[person]) / 4 + Math.sin(person) / 9).toFixed(6));
  return expectScales([items, busy, score], [items, busy]);
});

test("an SPSS file's weight and filter are no items, though they have the items' answers", async () => {
  const variables = [...names, 'Q7', 'FILTER_$'].map((name) => ({ name: name.toUpperCase() }));
  const rows = scores.map((row, i) => [...row.map((score) => Number(score > 2)), 1 + Number(i % 9 === 0), i % 2]);
  const read = await readInput(writeSav(variables, rows, { weight: 7 }));
  expect(read.summary.excluded).toMatchObject([
    { name: 'Q7', code: 'weight' },
    { name: 'FILTER_$', code: 'platform' },
  ]);
  expect(blocking(read)).toMatchObject([{ code: 'declared-filter' }]);
});

test("a Stata file's weight is no item, though it has their stem and their answers", async () => {
  const variables = itemNames(7).map((name) => ({ name, type: 'double' }));
  const rows = scores.map((row, i) => [...row, 1 + (i % 5)]);
  expect(excludedOf(await expectScores(writeDta(variables, rows, { weight: 'q7' }), scores))).toEqual(['q7']);
});
