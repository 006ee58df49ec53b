// Simulated inventories in which each item has answers of its own.
import { expect, test } from 'vitest';
import { block, busy, calm, drawn, fileOf, numbered, rated } from '../../support/forms.mjs';
import { blocking, readInput, refusalOf, rowsOf } from '../../support/tables.mjs';

const TOPICS = ['sleep', 'appetite', 'work', 'friends', 'hobbies', 'reading'];
const STATEMENTS = TOPICS.map((topic) =>
  ['is as it was', 'has begun to trouble me', 'weighs on my mind', 'is beyond my strength'].map(
    (state) => `These days the matter of ${topic} ${state}`,
  ),
);
const OPPOSITES = ['dull/lively', 'slow/brisk', 'drab/vivid', 'clumsy/nimble', 'murky/lucid', 'stale/fresh'].map(
  (pair) => {
    const [low, high] = pair.split('/');
    return [`very ${low}`, `slightly ${low}`, `slightly ${high}`, `very ${high}`];
  },
);
const labelSet = STATEMENTS.map((words) => words.join());
const scores = rated(numbered('Q', 6), 5, 4);
const written = (sets) =>
  block(
    scores.names,
    scores.rows.map((row) => row.map((score, at) => sets[at][score - 1])),
  );
const eitherWay = (words) => [words, words.toReversed()];

test('each item gets a list to put in order, all of them turned the same way', async () => {
  const { unordered, unkeyed } = await refusalOf(fileOf(written(STATEMENTS)));
  expect([unordered, unkeyed].map((sets) => sets.flatMap(({ columns }) => columns))).toEqual([
    scores.names,
    scores.names,
  ]);
  expect([STATEMENTS, STATEMENTS.map((words) => words.toReversed())]).toContainEqual(
    unordered.map(({ answers }) => answers),
  );
});

test('words of degree order the steps between two opposites', async () => {
  const { unordered } = await refusalOf(fileOf(written(OPPOSITES)));
  expect(unordered).toHaveLength(OPPOSITES.length);
  unordered.forEach(({ answers }, at) => expect(eitherWay(OPPOSITES[at])).toContainEqual(answers));
});

test('once ordered, they are scored', async () => {
  expect(rowsOf(await readInput(fileOf(written(STATEMENTS)), { labelSet }))).toEqual(scores.rows);
});

test('beside other scales, they block the result until they are a scale too', async () => {
  const file = fileOf(calm, busy, written(STATEMENTS));
  expect(blocking(await readInput(file))).toMatchObject([
    { code: 'unconfirmed' },
    { code: 'column-left-out', unordered: { length: 6 } },
  ]);
  const ordered = await readInput(file, { labelSet });
  expect(ordered.scales.map(({ items }) => items)).toEqual([calm.names, busy.names, scores.names]);
  expect(blocking(ordered)).toMatchObject([{ code: 'unconfirmed' }]);
});

test('a scale that the user ordered stays, even if its items do not go together', async () => {
  const unrelated = drawn(scores.names, 3, (below) => STATEMENTS.map((words) => words[below(4)]));
  const { scales } = await readInput(fileOf(calm, busy, unrelated), { labelSet });
  expect(scales.at(-1).items).toEqual(scores.names);
});

test('questions on the person can look the same, and hold up the result only until it is confirmed', async () => {
  const options = [
    'f;m',
    'north;east;south;west',
    'own;rent;other',
    'car;bus;bike;foot;train',
    'cat;dog;fish',
    'tea;coffee',
  ];
  const person = drawn(['Sex', 'Region', 'Home', 'Travel', 'Pet', 'Drink'], 3, (below) =>
    options.map((list) => list.split(';')).map((words) => words[below(words.length)]),
  );
  const read = await readInput(fileOf(person, calm), { accept: 'unconfirmed' });
  expect([read.summary.items, blocking(read)]).toEqual([calm.names, []]);
});
