// Simulated forms: which columns stand together, by their answers and their neighbours.
import { describe, expect, test } from 'vitest';
import {
  block,
  busy,
  calm,
  changed,
  column,
  drawn,
  expectScales,
  fileOf,
  home,
  numbered,
  OPENING,
  PEOPLE,
  rated,
  remark,
  statements,
  ticks,
  totalOf,
  withCell,
  work,
} from '../support/forms.mjs';
import { times } from '../support/simulate.mjs';
import { blocking, csv, ratings, readInput, sum } from '../support/tables.mjs';
import { inWords } from '../support/words.mjs';

const withTops = (names, tops) => drawn(names, 5, (below) => tops.map((top) => 1 + below(top)));
const fromZero = (part) => changed(part, (row) => row.map((score) => score - 1));

describe('a block is a scale whatever it holds, and the result waits', () => {
  const later = rated(numbered('later', 5), 6);
  test.each([
    ['background questions with a stem', withTops(numbered('SD', 4), [5, 6, 3, 4])],
    ['items that do not correlate', withTops(numbered('W', 3), [5, 5, 5])],
    ['tick boxes', ticks(['asthma', 'diabetes', 'migraine', 'allergy', 'smoker'], 5)],
    ['a column for each option', drawn(numbered('job_', 4), 5, (below) => [0, 0, 0, 0].with(below(4), 1))],
    ['ranks', drawn(numbered('rank', 3), 5, (below) => [1].toSpliced(below(2), 0, 2).toSpliced(below(3), 0, 3))],
    ['means', drawn(['MF_harm', 'MF_fair', 'MF_pure'], 5, (below) => times(3, () => (6 + below(25)) / 6))],
    [
      'differences',
      changed(block(numbered('gap', 5), later.rows), (row, person) =>
        row.map((score, at) => score - calm.rows[person][at]),
      ),
    ],
    [
      'yes and no under whole questions',
      block(statements('heights', 6), inWords(ratings(PEOPLE, 6, { seed: 8, points: 2 }), ['No', 'Yes'])),
    ],
  ])('%s', async (_, other) => {
    await expectScales([calm, later, other], [calm, later, other]);
    const file = fileOf(calm, later, other);
    expect(blocking(await readInput(file))).toMatchObject([{ code: 'unconfirmed' }]);
    expect(blocking(await readInput(file, { accept: 'unconfirmed' }))).toEqual([]);
    expect(blocking(await readInput(file, { scale: ['Calm=calm*', 'Later=later*'] }))).toEqual([]);
  });
});

describe('the result waits, with a way to mend it,', () => {
  const quiz = fromZero(rated(['algebra', 'angles', 'ratios', 'graphs', 'volume', 'logic', 'primes'], 3, 2));
  const essay = drawn(['Essay'], 4, (below) => [2 + below(19)]);
  const count = column('Agreed', (person) => calm.rows[person].filter((score) => score === 3).length);
  const level = column(
    'level',
    (person) => 1 + Number(sum(calm.rows[person]) > 12) + Number(sum(calm.rows[person]) > 17),
  );
  test.each([
    ['for an essay that was left out', [quiz, essay], 'include', 'Essay'],
    ['for a count of answers', [calm, count], 'include', 'Agreed'],
    ['for a grade', [calm, level], 'include', 'level'],
    [
      'for a question that only its number joins to the rest',
      [withTops(['Q1'], [3]), rated(numbered('Q', 9).slice(1), 3)],
      'exclude',
      'Q1',
    ],
  ])('%s', async (_, parts, action, item) =>
    expect(blocking(await readInput(fileOf(...parts)))).toMatchObject([
      { code: 'unconfirmed', items: [item], fixes: [{ action: 'confirm' }, { action, item }] },
    ]),
  );
});

describe("the file's total", () => {
  const quiz = fromZero(rated(statements('sums', 8), 3, 2));

  test('keeps an essay that it adds up', () => {
    const essay = drawn(['Essay'], 4, (below) => [2 + below(19)]);
    return expectScales(
      [remark('Name'), quiz, essay, totalOf('Total', quiz, essay)],
      [block([...quiz.names, 'Essay'])],
    );
  });

  test('does not bring in a rare flag that it only seems to add up', () =>
    expectScales([quiz, column('late', (person) => (person % 25 === 0 ? 30 : 0)), totalOf('Total', quiz)], [quiz]));

  test('leaves out a neighbour that it does not add up, and asks', async () => {
    const read = await readInput(fileOf(withTops(['children'], [5]), work, totalOf('Total', work)));
    expect([read.summary.items, blocking(read)]).toMatchObject([
      work.names,
      [{ code: 'unconfirmed', items: ['children'] }],
    ]);
  });
});

test('a weak item that is like the rest stays, and is in no doubt', async () => {
  const read = await readInput(fileOf(work, withTops(['I like work in the rain'], [5])));
  expect([read.summary.items.length, blocking(read)]).toEqual([7, []]);
});

test('columns that the file adds up are a scale, whatever their names and marks', () => {
  const screen = drawn([...'ABCDEF'], 5, (below) => [3, 4, 3, 2, 7, 4].map(below));
  return expectScales([screen, totalOf('Screening', screen), calm, busy], [screen, calm, busy]);
});

describe('a scale ends', () => {
  test('where numbers give way to words, also among few people', async () => {
    const worded = block(home.names, inWords(home.rows, ['Never', 'Rarely', 'Sometimes', 'Often', 'Always']));
    const { scales } = await readInput(
      fileOf(...OPENING, work, worded)
        .split('\n')
        .slice(0, 26)
        .join('\n'),
    );
    expect(scales.map(({ items }) => items)).toEqual([work.names, home.names]);
  });

  test('after a rare symptom', () => {
    const rare = column('busy5', (person) => (person % 20 ? 1 : 2));
    return expectScales([calm, busy, rare], [calm, block([...busy.names, 'busy5'])]);
  });
});

describe('in a form whose names are its questions', () => {
  test('a question that background sets apart from the run is no item', () => {
    const person = drawn(['Degree', 'Gender', 'Age'], 5, (below) => [1 + below(4), 1 + below(2), 20 + below(9)]);
    return expectScales([person, remark('Subject'), work], [work]);
  });

  test('yes and no after the run are no items', () =>
    expectScales([...OPENING, work, ticks(['Own a car', 'Have a dog'], 5)], [work]));

  test('an item on which nearly all agree is one of the run', () => {
    const rows = ratings(PEOPLE, 8, { points: 7 }).map((row) => row.with(2, Math.max(5, row[2])));
    const run = block(statements('games', 8), rows);
    return expectScales([...OPENING, run], [run]);
  });

  test('a slip does not take an item out of its run', () => {
    const run = withCell(withCell(work, 3, 0, 34), 9, 5, -100.5);
    return expectScales([...OPENING, run], [run]);
  });

  test.each([
    ['an empty column', column('', () => '')],
    ['an open question', remark('Anything to add')],
  ])('%s ends a scale', (_, between) => expectScales([...OPENING, work, between, home], [work, home]));
});

test('a check of attention is known by its name and its answers together', async () => {
  const rows = ratings(PEOPLE, 8);
  const names = statements('work', 8).with(3, 'Please select 2 here').with(5, 'I pay attention');
  const checked = rows.map((row, person) => row.with(3, person % 12 ? 2 : 5).with(5, person % 11 ? 5 : 3));
  const { summary } = await readInput(fileOf(block(names, checked)));
  expect(summary.excluded).toMatchObject([{ name: names[3], code: 'check', usable: true }]);
});

test('a check under the stem of a scale is no item, and a short scale of checking stays', () => {
  const check = column('calm_check', (person) => (person % 10 === 0 ? 4 : 2));
  const checking = changed(rated(numbered('OCI_check_', 3), 7), (row) => row.map((score) => Math.max(1, score - 2)));
  return expectScales([calm, check, busy, work, checking], [calm, busy, work, checking]);
});

test('a symptom of checking is an item', () => {
  const symptoms = changed(rated(['door_check', 'washing', 'counting', 'hoarding', 'ordering'], 15), (row) =>
    row.map((score) => Math.max(1, score - 2)),
  );
  return expectScales([symptoms], [symptoms]);
});

test('a scale of attention, on which most people give one answer, is no set of checks', () => {
  const { names, rows } = rated(numbered('attention', 3), 5);
  const attention = block(
    names,
    rows.map((row) => row.map((score) => Math.max(1, score - 2))),
  );
  return expectScales([calm, busy, work, attention], [calm, busy, work, attention]);
});

test('items at the ceiling belong to the run that they open', () => {
  const rows = ratings(PEOPLE, 8).map((row, person) =>
    row.map((score, at) => (at === 2 && person % 50 === 0 ? 2 : Math.max(at < 2 ? 4 : 3, Math.min(5, score + 1)))),
  );
  const run = block(statements('class', 8), rows);
  return expectScales([run, ...OPENING], [run]);
});

test('a form with a time stamp has questions on the person', () => {
  const symptoms = changed(work, (row) => row.map((score) => score - 1));
  return expectScales([OPENING[0], remark('Town'), ticks(['Live at home'], 5), symptoms], [symptoms]);
});

test('a coded question that text sets apart from the items, and that is unrelated to them, is no item', () =>
  expectScales([withTops(['profession'], [5]), remark('Shops'), calm], [calm]));

test('subscale scores under the stem of their items are no items', () => {
  const scores = drawn(['calm_worry', 'calm_fear'], 5, (below) => [2 + below(9), 2 + below(9)]);
  const stemmed = rated(numbered('calm_', 12), 1);
  return expectScales([stemmed, busy, scores], [stemmed, busy]);
});

test('a scale is not cut where few people happen to stay below its top', async () => {
  const rows = ratings(40, 10).map((row) => row.map((score, at) => (at > 5 ? Math.max(1, score - 1) : score)));
  expect((await readInput(csv([numbered('pss', 10), ...rows]))).scales).toEqual([]);
});

test('sliders that start at 0 are no exam', () => {
  const slid = (part) =>
    changed(part, (row, person) => row.map((score) => Math.min(100, 25 * (score - 1) + (person % 9))));
  const scales = [slid(work), slid(rated(numbered('plan', 4), 8))];
  return expectScales(scales, scales);
});

test('an item and its opposite are no first and second choice', () => {
  const pair = changed(rated(['glad1', 'glad2'], 16), (row) => [4 + Number(row[0] > 3), 2 - Number(row[1] > 3)]);
  const wide = changed(pair, (row, person) => (person === 0 ? [1, 5] : row));
  return expectScales([calm, wide, busy], [calm, wide, busy]);
});

test('the time and the order of a questionnaire are not its items', () => {
  const sliders = drawn(numbered('IAS_', 8), 6, (below) => times(8, () => below(101) / 100));
  const records = (stem, seed) =>
    drawn([`${stem}_Duration`, `${stem}_Order`], seed, (below) => [below(900) / 70, 1 + below(3)]);
  return expectScales([records('calm', 7), calm, records('IAS', 8), sliders], [calm, sliders]);
});

test('a scale with a stem stays whole where some of its items have an extra code', () => {
  const rows = ratings(PEOPLE, 10, { points: 7 }).map((row, person) =>
    row.map((score, at) => (at % 3 === 0 && person % 15 === at ? 8 + at : score)),
  );
  const trust = block(numbered('trust', 10), rows);
  return expectScales([calm, trust], [calm, trust]);
});

test('a postcode is no item beside sliders, and a slip in it refuses nothing', () => {
  const sliders = drawn(statements('policy', 6), 6, (below) => times(6, () => below(101)));
  const postcode = withCell(
    drawn(['Postcode'], 7, (below) => [10_000 + 900 * below(90)]),
    3,
    0,
    'L6T4T4',
  );
  return expectScales([...OPENING, sliders, postcode], [sliders]);
});

test.each([[work], [calm]])(
  'a lone column of known words beside numbers is no item, though it goes with them',
  (run) => {
    const levels = ['Very low', 'Low', 'Medium', 'High', 'Very high'];
    const income = column('Income', (person) => levels[run.rows[person][person % 4] - 1]);
    return expectScales([run, income], [run]);
  },
);

test('a verdict behind a scale and its total is no item, though it has the stem', () => {
  const plan = rated(numbered('plan_', 6), 6);
  const verdict = drawn(['plan_stage'], 5, (below) => [1 + below(3)]);
  return expectScales([calm, plan, totalOf('plan_sum', plan), verdict], [calm, plan]);
});

test('a weighted score is no item beside symptoms that have words for names', async () => {
  const names = ['fatigue', 'headache', 'sweating', 'nausea', 'blur', 'vertigo', 'burping'];
  const symptoms = fromZero(rated(names, 6, 4));
  const score = column('Discomfort', (person) =>
    (9.54 * (sum(symptoms.rows[person].slice(2)) + (person % 3))).toFixed(2),
  );
  await expectScales([symptoms, score], [symptoms]);
});

test('a scale from -2 to 2 is no difference of others', () => {
  const { names, rows } = rated(numbered('mood', 5), 6);
  const mood = block(
    names,
    rows.map((row) => row.map((score) => score - 3)),
  );
  return expectScales([calm, busy, mood], [calm, busy, mood]);
});

test('the number of answers from a step upward is no item', () => {
  const count = column('calm_n', (person) => calm.rows[person].filter((answer) => answer >= 3).length);
  return expectScales([calm, count, busy], [calm, busy]);
});

test('three questions that open alike are a scale, however little they correlate', () => {
  const load = drawn(
    ['mind', 'body', 'mood'].map((part) => `How heavy was the load on your ${part}?`),
    5,
    (below) => [10, 10, 10].map((top) => 1 + below(top)),
  );
  return expectScales([...OPENING, work, load], [work, load]);
});

test('a short scale is not judged by a measure that stands behind it', () => {
  const speedOf = (name, seed) => drawn([name], seed, (below) => [Math.round(900 / (1 + below(90)))]);
  const [long, short] = [rated(numbered('trust', 5), 7, 7), rated(numbered('PU', 3), 8, 4)];
  return expectScales([long, speedOf('trust_speed', 2), short, speedOf('PU_speed', 3)], [long, short]);
});
