// Simulated forms: scales among the other things that a survey holds.
import { describe, expect, test } from 'vitest';
import {
  block,
  busy,
  calm,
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
  withCell,
  work,
} from '../support/forms.mjs';
import { times } from '../support/simulate.mjs';
import { inWords } from '../support/words.mjs';
import { csv, ratings, readInput, refusalOf } from '../support/tables.mjs';

describe('beside the scales, no scale is made of', () => {
  const ailments = ticks(['asthma', 'diabetes', 'migraine', 'allergy', 'smoker'], 5);
  test.each([
    ['a column for each option', drawn(numbered('job_', 4), 5, (below) => [0, 0, 0, 0].with(below(4), 1))],
    [
      'ranks',
      drawn(
        numbered('rank', 3),
        5,
        (below) =>
          [
            [1, 2, 3],
            [2, 3, 1],
            [3, 1, 2],
            [2, 1, 3],
          ][below(4)],
      ),
    ],
    ['unrelated questions of yes or no', ailments],
    ['such questions with another answer in one', withCell(ailments, 7, 4, 'It is complicated')],
    [
      'a grid of tick boxes',
      ticks(
        ['cat', 'dog', 'fish', 'bird'].map((pet) => `Which pets? [${pet}]`),
        5,
      ),
    ],
    [
      'means of other questionnaires',
      drawn(['MF_harm', 'MF_fair', 'MF_pure'], 5, (below) => times(3, () => Math.min(5, (6 + below(28)) / 6))),
    ],
    [
      'numbered background questions',
      drawn(numbered('q000', 4), 5, (below) => [5, 4, 6, 3].map((top) => 1 + below(top))),
    ],
  ])('%s', (_, other) => expectScales([other, calm, busy], [calm, busy]));

  test('the progress in two sittings', () => {
    const sliders = drawn(numbered('mood', 4), 6, (below) => times(4, () => below(101)));
    const [first, second] = numbered('Progress_Part', 2).map((name, at) =>
      drawn([name], 7 + at, (below) => [40 + below(61)]),
    );
    return expectScales([first, calm, second, remark('Why'), sliders], [calm, sliders]);
  });
});

describe('beside ratings, a scale of yes and no stays', () => {
  test('if it has a stem of its own; where it does not correlate, the user is asked', async () => {
    const lie = ticks(numbered('lie', 4), 5);
    await expectScales([calm, lie], [calm, lie]);
    const { notices } = await readInput(fileOf(calm, lie));
    expect(notices.filter(({ blocks }) => blocks).flatMap(({ items }) => items)).toEqual(lie.names);
  });

  test('if it correlates, whatever its names', () => {
    const fears = block(statements('heights', 6), inWords(ratings(PEOPLE, 6, { seed: 8, points: 2 }), ['No', 'Yes']));
    return expectScales([calm, fears], [calm, fears]);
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

  test('a typo in an item is still refused', async () => {
    const { code, column: name } = await refusalOf(fileOf(...OPENING, withCell(work, 3, 2, 'x')));
    expect([code, name]).toEqual(['not-a-number', work.names[2]]);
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
  expect(summary.excluded).toEqual([{ name: names[3], reason: 'a check of attention', usable: true }]);
});

test('a numbered question far from the others, with other answers, is no item and refuses nothing', () => {
  const courses = withCell(
    drawn(['Q2'], 5, (below) => [below(3)]),
    4,
    0,
    'many',
  );
  const run = rated(['Q4', 'Q5', 'Q6', 'Q7', 'Q8', 'Q9'], 6, 7);
  return expectScales([courses, remark('Q3'), run], [run]);
});

test.each([
  ['a stem and a scenario', ['USE#S1', 'EASE#S1', 'USE#S2', 'EASE#S2']],
  ['numbers with counting words', ['의도2차#번', '의도3차#번']],
  ['a code in brackets', ['(DP #) I put it off', '(GP #)I am late']],
])('scales are found by %s', (_, patterns) => {
  const scales = patterns.map((pattern, seed) =>
    rated(
      times(4, (at) => pattern.replace('#', at + 1)),
      seed + 1,
    ),
  );
  return expectScales(scales, scales);
});

test('grids with no title are told apart by their places', () => {
  const [first, second] = [work, home].map(({ names, rows }) =>
    block(
      names.map((name) => `[${name}]`),
      rows,
    ),
  );
  return expectScales([first, calm, second], [first, calm, second]);
});

test('a list of numbers in one cell does not give the delimiter', async () => {
  const order = drawn(['Order'], 5, (below) => [times(9, () => below(9)).join('|')]);
  const { summary } = await readInput(fileOf(...OPENING, ...numbered('Note', 9).map(remark), work, home, order));
  expect([summary.layout.delimiter, summary.items]).toEqual([',', [...work.names, ...home.names]]);
});

test('numbers above unknown words are a header', async () => {
  const lists = block(
    ['2.1', '2.2'],
    times(PEOPLE, (person) => [`subject ${person}`, `reason ${person}`]),
  );
  const agreed = block(
    ['3.1', '3.2', '3.3'],
    inWords(ratings(PEOPLE, 3, { points: 3 }), ['Never', 'Sometimes', 'Often']),
  );
  await expectScales([column('edad', (person) => 18 + (person % 9)), lists, agreed], [agreed]);
});

test('percentages with words at their ends are scores', async () => {
  const rows = ratings(PEOPLE, 4, { points: 11 }).map((row) => row.map((score) => 10 * (score - 1)));
  const ends = { 0: 'Not confident 0%', 100: 'Highly confident 100%' };
  const { columns } = await readInput(
    fileOf(
      block(
        numbered('trust', 4),
        rows.map((row) => row.map((score) => ends[score] ?? score)),
      ),
    ),
  );
  expect([...columns[0]]).toEqual(rows.map(([first]) => first));
});

test('the rows of a question are its scale, not the rows with one letter', () => {
  const scales = numbered('Q', 4).map((stem, seed) =>
    rated(
      [...'abcd'].map((letter) => stem + letter),
      seed + 1,
    ),
  );
  return expectScales(scales, scales);
});

test('the lettered parts of an exam make no scales', () => {
  const names = numbered('Q', 4).flatMap((stem) => [...'abc'].map((letter) => stem + letter));
  const marks = block(
    names,
    ratings(PEOPLE, 12).map((row) => row.map((score) => score - 1)),
  );
  return expectScales([marks], [marks]);
});

test('questions of yes or no, each with its "please describe", are no scale', () => {
  const screening = numbered('MRI_', 5).flatMap((name, at) => [ticks([name], 20 + at), remark(`${name}Y`)]);
  return expectScales([calm, busy, ...screening], [calm, busy]);
});

test('the time and the order of a questionnaire are not its items', () => {
  const sliders = drawn(numbered('IAS_', 8), 6, (below) => times(8, () => below(101) / 100));
  const records = (stem, seed) =>
    drawn([`${stem}_Duration`, `${stem}_Order`], seed, (below) => [below(900) / 70, 1 + below(3)]);
  return expectScales([records('calm', 7), calm, records('IAS', 8), sliders], [calm, sliders]);
});

test('a rare symptom with a filled gap is not the mean of its neighbours', () => {
  const rows = times(PEOPLE, (person) => times(8, (at) => (person % 75 === 10 + at ? 2 + (at % 4) : 1)));
  const symptoms = block(numbered('harm', 8), rows);
  const filled = withCell(symptoms, 3, 4, 1.0349);
  return expectScales([filled], [filled]);
});

test('a second header row may hold a word that is also an answer', async () => {
  const { names, rows } = rated(numbered('Q1_', 30), 1);
  const questions = names.map((_, at) => (at === 7 ? 'Often' : 'Below are a number of statements...'));
  const { summary } = await readInput(
    csv([['id', ...names], ['ID', ...questions], ...rows.map((row, at) => [`R${at}`, ...row])]),
  );
  expect([summary.items, summary.people]).toEqual([names, PEOPLE]);
});

test('a scale with a stem stays whole where some of its items have an extra code', () => {
  const rows = ratings(PEOPLE, 10, { points: 7 }).map((row, person) =>
    row.map((score, at) => (at % 3 === 0 && person % 15 === at ? 8 + at : score)),
  );
  const trust = block(numbered('trust', 10), rows);
  return expectScales([calm, trust], [calm, trust]);
});

test('a first word that a few questions share makes no scale of them', () => {
  const names = [
    'fear.alone',
    'nightmares',
    'tired',
    'fear.theft',
    'wary',
    'anxious',
    'passive',
    'sad',
    'angry',
    'fear.night',
  ];
  const run = rated(names, 1);
  return expectScales([...OPENING, run], [run]);
});

test('the first item may lack its number', () => {
  const trust = rated(['trust', 'trust2', 'trust3'], 5);
  return expectScales([calm, trust], [calm, trust]);
});

test('a question that is repeated over several columns is a grid', async () => {
  const { scales } = await readInput(fileOf(calm, rated(Array(3).fill('The town where I live is…'), 5)));
  expect(scales.map(({ items }) => items.length)).toEqual([5, 3]);
});

test('a third answer to questions of yes or no refuses nothing', () => {
  const asked = drawn(['Own a car', 'Have a dog'], 5, (below) =>
    times(2, () => ['No', 'Yes', 'No', 'Yes', 'It depends'][below(5)]),
  );
  return expectScales([asked, calm, busy], [calm, busy]);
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

test('one word in the "other" of a question refuses nothing', () => {
  const other = withCell(
    drawn(['calm_other'], 5, (below) => [1 + below(5)]),
    3,
    0,
    'gym',
  );
  return expectScales([calm, other, busy], [calm, busy]);
});

test('a scale of attention, on which most people give one answer, is no set of checks', () => {
  const { names, rows } = rated(numbered('attention', 3), 5);
  const attention = block(
    names,
    rows.map((row) => row.map((score) => Math.max(1, score - 2))),
  );
  return expectScales([calm, busy, work, attention], [calm, busy, work, attention]);
});
