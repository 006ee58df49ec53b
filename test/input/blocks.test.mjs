// Simulated forms: which blocks of columns are scales, and where they end.
import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/index';
import { readContents } from '../../src/input/read';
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
  work,
} from '../support/forms.mjs';
import { times } from '../support/simulate.mjs';
import { inWords } from '../support/words.mjs';
import { csv, ratings, readInput, refusalOf, sum } from '../support/tables.mjs';
import { writeSav } from './formats/write-sav.mjs';

const changed = ({ names, rows }, change) => block(names, rows.map(change));
const askedOf = (part, isAsked) => changed(part, (row, person) => (isAsked(person) ? row : row.map(() => '')));
const withTops = (names, tops) => drawn(names, 5, (below) => tops.map((top) => 1 + below(top)));
const blocking = async (blocks, options) =>
  (await readInput(fileOf(...blocks), options)).notices.filter((notice) => notice.blocks);

describe('beside the scales, no scale is made of', () => {
  const means = changed(rated(numbered('factor', 4), 7), (row, person) =>
    row.map((score) => Math.min(5, score + (person % 5) / 5)),
  );
  test.each([
    ['background questions with a stem', withTops(numbered('SD1', 4), [5, 6, 3, 4])],
    ['numbered questions with their own answers', withTops(['Q4', 'Q5', 'Q6'], [9, 7, 9])],
    ['numbered means', means],
    ['checks of attention', ticks(numbered('BASE_ATTENTION_', 3), 5)],
    [
      'a long list of tick boxes',
      ticks(
        times(20, (at) => `Did[SQ0${10 + at}]. Which did you do? [thing ${at}]`),
        5,
      ),
    ],
    [
      'a question and its follow-ups',
      changed(withTops(['Q26A', 'Q26B', 'Q26C', 'Q26D'], [4, 4, 2, 4]), (row) =>
        row[0] > 1 ? [row[0], '', '', row[3]] : row,
      ),
    ],
  ])('%s', (_, other) => expectScales([calm, busy, remark('Why'), other], [calm, busy]));
});

test('a short scale that correlates poorly stays, and is in no doubt where it has the answers of the others', async () => {
  const weak = withTops(numbered('W', 3), [5, 5, 5]);
  await expectScales([calm, busy, weak], [calm, busy, weak]);
  expect(await blocking([calm, busy, weak])).toEqual([]);
});

describe('one with answers of its own stays too, but the user is asked', () => {
  const weak = withTops(['1.1 Whale', '1.2 Wolf', '1.3 Wasp'], [3, 3, 3]);
  test('until one step leaves it out', async () => {
    await expectScales([calm, busy, weak], [calm, busy, weak]);
    const [notice, ...others] = await blocking([calm, busy, weak]);
    expect([notice.code, notice.items, others]).toEqual(['doubtful-scale', weak.names, []]);
    const { exclude } = applyChange(NO_CHOICES, notice.fixes[0]);
    expect([exclude, await blocking([calm, busy, weak], { exclude })]).toEqual([weak.names, []]);
  });
  test('unless the items were named', async () =>
    expect(await blocking([calm, busy, weak], { items: 'calm*,busy*,1.*' })).toEqual([]));
});

test('questions on the parents stay in doubt, since only their names speak against them', async () => {
  const parents = rated(['fatherEdu', 'motherEdu', 'FatherOccupation', 'MotherOccupation'], 7, 6);
  expect(await blocking([calm, busy, remark('Why'), parents])).toMatchObject([{ items: parents.names }]);
});

describe('a scale ends', () => {
  test('where other people answer', () => {
    const branch = askedOf(home, (person) => person % 3 === 0);
    return expectScales([...OPENING, calm, work, branch], [calm, work, branch]);
  });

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

  test('before a question of yes or no under its stem', () =>
    expectScales([calm, busy, withTops(['busy5'], [2])], [calm, busy]));

  test('after a rare symptom', () => {
    const rare = column('busy5', (person) => (person % 20 ? 1 : 2));
    return expectScales([calm, busy, rare], [calm, block([...busy.names, 'busy5'])]);
  });
});

test('a number that stands for a condition makes no scale', async () => {
  const conditions = times(3, (at) =>
    askedOf(
      rated(
        ['Wrong', 'Improper', 'Poor', 'Unfair'].map((name) => name + (at + 1)),
        at + 5,
      ),
      (person) => person % 3 === at,
    ),
  );
  const { scales } = selectTest(await readContents(fileOf(calm, ...conditions)), {});
  expect(scales.map(({ items }) => items)).toEqual([calm, ...conditions].map(({ names }) => names));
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

test('names that were cut to one length are one stem', () => {
  const run = rated(
    times(14, (at) => (at < 9 ? 'QUESTION' : 'QUESTIO') + (at + 1)),
    5,
  );
  return expectScales([run], [run]);
});

test('a misnamed row of a grid is known by its question', async () => {
  const trust = rated([...numbered('S4_RATE_', 4), 'S1_RATE_9'], 5);
  const [names, ...rows] = fileOf(calm, trust)
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const questions = names.map((name, at) =>
    at < 5 ? `On ${name}` : `Please rate the robot on each of these - trait ${'abcdefghij'[at]}`,
  );
  const { scales } = await readInput(
    csv([['ResponseId', ...names], ['Response ID', ...questions], ...rows.map((row, at) => [`R_${at}`, ...row])]),
  );
  expect(scales.map(({ items }) => items)).toEqual([calm.names, trust.names]);
});

test('words for some and a code for "not asked" are text, and refuse nothing', () => {
  const degree = column('busy9', (person) => (person % 5 ? -2 : ['college', 'master'][person % 2]));
  return expectScales([calm, busy, degree], [calm, busy]);
});

describe('the user is asked to check the items', () => {
  const codesFor = async (blocks, options) => (await blocking(blocks, options)).map(({ code }) => code);
  const person = drawn(['Year of birth', 'Height', 'Siblings', 'Commute'], 5, (below) => [
    1950 + below(50),
    150 + below(50),
    below(9),
    below(90),
  ]);

  test('where many other answers stand between them, and not where a few stand before them', async () =>
    expect([await codesFor([calm, person, busy]), await codesFor([person, calm, busy])]).toEqual([
      ['check-items'],
      [],
    ]));

  test('where no names show the scales of a form', async () =>
    expect(await codesFor([...OPENING, person, work, remark('Why'), home])).toEqual(['check-items']));

  test('once', async () => {
    const { ready, notices } = await analyze(fileOf(calm, person, busy), { accept: 'check-items' });
    expect([ready, notices.some(({ code }) => code === 'check-items')]).toEqual([true, false]);
  });

  test('unless the scales were given', async () =>
    expect(await codesFor([calm, person, busy], { scale: ['Calm=calm*', 'Busy=busy*'] })).toEqual([]));
});

test('an ending that stands for an occasion is the scale', () => {
  const [first, second] = ['t1', 't2'].map((time, at) =>
    rated(
      ['calm', 'busy', 'sad'].map((name) => `${name}_${time}`),
      at + 1,
    ),
  );
  return expectScales([first, second], [first, second]);
});

test('questions that R wrote with dots are not grouped by their first word', () => {
  const run = rated(
    times(8, (at) => `${['Do', 'How'][at % 2]}.you.feel.about.topic.${'abcdefgh'[at]}`),
    5,
  );
  return expectScales([run], [run]);
});

test('a questionnaire that is stored twice counts once', () =>
  expectScales([calm, busy, block(numbered('model_a', 5), calm.rows)], [calm, busy]));

test('subscale scores under the stem of their items are no items', () => {
  const scores = drawn(['calm_worry', 'calm_fear'], 5, (below) => [2 + below(9), 2 + below(9)]);
  const stemmed = rated(numbered('calm_', 12), 1);
  return expectScales([stemmed, busy, scores], [stemmed, busy]);
});

test('a scale is not cut where few people happen to stay below its top', async () => {
  const rows = ratings(40, 10).map((row) => row.map((score, at) => (at > 5 ? Math.max(1, score - 1) : score)));
  expect((await readInput(csv([numbered('pss', 10), ...rows]))).scales).toEqual([]);
});

test('a grid that was put again to other people is no copy, and a scale of its own', async () => {
  const rows = work.names.map((name) => `[${name}]`);
  const [first, second] = [1, 2].map((seed) => askedOf(rated(rows, seed), (person) => person % 2 === seed - 1));
  const { scales } = selectTest(await readContents(fileOf(first, remark('Why'), second)), {});
  expect(scales.map(({ items }) => items)).toEqual([rows, rows.map((name) => `${name} (2)`)]);
});

test.each([
  ['all its cells', ['2,5', '3,5', '4,5', '1,5', '3,5']],
  ['all but one whole number', ['2,5', '3,5', '4,5', 4, 4]],
])('an item with another decimal mark in %s is refused, and not left out as text', async (_, cells) => {
  const rows = cells.map((cell, at) => [1.5 + at, 2.5 + (at % 3), 4.5 - (at % 2), cell].join(';'));
  expect(await refusalOf(['q1;q2;q3;q4', ...rows].join('\n'))).toMatchObject({ code: 'not-a-number', column: 'q4' });
});

test('a first and a second choice are no scale', () => {
  const choices = drawn(['wish_1', 'wish_2'], 5, (below) => {
    const first = below(5);
    return [first + 1, ((first + 1 + below(4)) % 5) + 1];
  });
  return expectScales([choices, calm, busy], [calm, busy]);
});

test('one question at three times is no scale', () => {
  const moods = rated(['mood_T1', 'mood_T2', 'mood_T3'], 6);
  const moodAt = (time) => column(moods.names[time], (person) => moods.rows[person][time]);
  const waves = [1, 2, 3].map((time) =>
    rated(
      [1, 2, 3, 4].map((item) => `calm${item}_T${time}`),
      10 + time,
    ),
  );
  return expectScales(
    waves.flatMap((wave, time) => [moodAt(time), wave]),
    waves,
  );
});

test('a check under the stem of a scale is no item, and a short scale of checking stays', () => {
  const check = column('calm_check', (person) => (person % 10 === 0 ? 4 : 2));
  const checking = changed(rated(numbered('OCI_check_', 3), 7), (row) => row.map((score) => Math.max(1, score - 2)));
  return expectScales([calm, check, busy, work, checking], [calm, busy, work, checking]);
});

test('sliders that start at 0 are no exam', () => {
  const slid = (part) =>
    changed(part, (row, person) => row.map((score) => Math.min(100, 25 * (score - 1) + (person % 9))));
  const scales = [slid(work), slid(rated(numbered('plan', 4), 8))];
  return expectScales(scales, scales);
});

test('a sound scale has its result beside more columns of unknown words, but is not ready', async () => {
  const worded = changed(rated(statements('stone', 7), 9, 3), (row) =>
    row.map((score) => ['pebble', 'rock', 'cliff'][score - 1]),
  );
  const { summary, notices } = await readInput(fileOf(worded, home));
  expect([summary.items, notices.filter(({ blocks }) => blocks)]).toMatchObject([
    home.names,
    [{ code: 'column-left-out' }],
  ]);
});

test.each([
  [['plan1', 'plan2', 'plan3', 'plans4']],
  [['plan', 'plan.1', 'plan.2', 'plan.3']],
  [['My plans', 'My plans 2', 'My plans 3', 'My plans 4']],
])('%j are one scale', (names) => {
  const scales = [calm, rated(names, 12), busy];
  return expectScales(scales, scales);
});

test.each([
  [(task, part) => `Q${task}${part}: Solve it`],
  [(task, part) => `${part}) Solve task ${'xyz'[task - 1]} now`],
])('the lettered parts of an exam are one test', (nameOf) => {
  const names = [1, 2, 3].flatMap((task) => [...'abc'].map((part) => nameOf(task, part)));
  const exam = changed(rated(names, 13, 3), (row) => row.map((score) => score - 1));
  return expectScales([exam], [exam]);
});

describe('coded questions on the person are no items', () => {
  const tops = [2, 5, 4, 6, 3, 5, 2];
  test('under a stem of their own', () => expectScales([withTops(numbered('D', 7), tops), calm, busy], [calm, busy]));

  test('under the numbers of the items', () => {
    const names = numbered('Q', 17);
    const items = rated(names.slice(7), 14);
    return expectScales([withTops(names.slice(0, 7), tops), items], [items]);
  });
});

test.each([
  ['level', (answers) => 1 + Number(sum(answers) > 12) + Number(sum(answers) > 17), 'a grade for the total of calm'],
  ['typical', (answers) => answers.toSorted()[2], 'the median of calm'],
])('the %s of a scale is no item', async (name, valueOf, reason) => {
  const { summary } = await readInput(
    fileOf(
      calm,
      column(name, (person) => valueOf(calm.rows[person])),
    ),
  );
  expect(summary.excluded).toMatchObject([{ name, reason }]);
});

test('questions in numbered rows under the names do not replace the names', async () => {
  const names = [...calm.names, ...busy.names];
  const rows = [
    ...['Do you agree? - ', 'Code '].map((text) => names.map((_, at) => text + 'abcdefghi'[at])),
    ...calm.rows.map((row, at) => [...row, ...busy.rows[at]]),
  ];
  const { summary } = await readInput(csv([['', ...names], ...rows.map((row, at) => [at + 1, ...row])]));
  expect(summary.items).toEqual(names);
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

test('a symptom of checking is an item', () => {
  const symptoms = changed(rated(['door_check', 'washing', 'counting', 'hoarding', 'ordering'], 15), (row) =>
    row.map((score) => Math.max(1, score - 2)),
  );
  return expectScales([symptoms], [symptoms]);
});

test('an item and its opposite are no first and second choice', () => {
  const pair = changed(rated(['glad1', 'glad2'], 16), (row) => [4 + Number(row[0] > 3), 2 - Number(row[1] > 3)]);
  const wide = changed(pair, (row, person) => (person === 0 ? [1, 5] : row));
  return expectScales([calm, wide, busy], [calm, wide, busy]);
});
