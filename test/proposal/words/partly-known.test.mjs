// Simulated answers whose words are known only in part.
import { describe, expect, test } from 'vitest';
import { applyEdit } from '../../../src/plan/edits';
import { blocking, csv, expectScores, ratings, readInput, refusalOf } from '../../support/tables.mjs';
import { AGREEMENT, inWords, scored } from '../../support/words.mjs';

const NAMES = ['q1', 'q2', 'q3', 'q4', 'q5'];
const table = (rows) => csv([NAMES, ...rows]);
const five = ratings(200, 5);

test.each([
  'I never use it;I have used it occasionally;I use it often;It is always open',
  'Never;Once in a blue moon;Sometimes;Often;Always',
  'Never;Rarely;Often;Frequently;Always',
  'Never;Pebble;Stone;Rock;Always',
  'No growth;Small growth;Moderate growth;Large growth;Very large growth',
  'Disagree (a lot);Disagree (a bit);Neutral (so so);Agree (a bit);Agree (a lot)',
  'nie;ein- oder zweimal;manchmal;oft;sehr oft oder ständig',
  '我从不这样;我偶尔会;我经常如此;我总是这样做',
  '😡;🙁;😐;🙂;😍',
])('%s is asked about, and scored once it is ordered', async (list) => {
  const words = list.split(';');
  const rows = ratings(200, 5, { points: words.length });
  const text = table(inWords(rows, words));
  const { unordered } = await refusalOf(text);
  expect(unordered).toMatchObject([{ columns: NAMES, answers: expect.toBeOneOf([words, words.toReversed()]) }]);
  const ordered = applyEdit({}, { action: 'order-words', sets: [words], missing: [] });
  expect(blocking(await expectScores(text, rows, ordered))).toEqual([]);
});

test('amounts that start above nothing are no ratings', () =>
  expect(scored(inWords(five, ['1-2 kg', '3-4 kg', '5-6 kg', '7-8 kg', '9-10 kg'])).wordings[0]).toBeUndefined());

test('an unknown word that one column lacks is asked about too', async () => {
  const words = ['Never', 'Once in a blue moon', 'Sometimes', 'Often', 'Always'];
  const rows = five.map((row) => row.with(4, row[4] === 2 ? 1 : row[4]));
  const text = table(inWords(rows, words));
  expect((await refusalOf(text)).unordered[0].answers.toSorted()).toEqual(words.toSorted());
  await expectScores(text, rows, { labels: words });
});

describe('beside a whole scale', () => {
  const withWord = (word, isChosen) =>
    inWords(five, AGREEMENT).map((row, person) => row.map((cell, at) => (isChosen(person, at) ? word : cell)));

  test('an unknown option is refused, until the user says that it is no answer', async () => {
    const text = table(withWord('Have yet to try it', (person, at) => person === 10 * at));
    expect((await refusalOf(text)).fixes[0]).toEqual({ action: 'treat-as-missing', value: 'Have yet to try it' });
    const read = await readInput(text, { missingCodes: ['Have yet to try it'] });
    expect([read.summary.people, blocking(read)]).toEqual([195, []]);
  });

  test('a slip is still refused', async () =>
    expect(await refusalOf(table(withWord('Maybe', (person, at) => person === 3 && at === 2)))).toMatchObject({
      code: 'unknown-word',
      line: 5,
    }));

  test('-99 is no answer', async () =>
    expect((await readInput(table(withWord(-99, (person, at) => person === at)))).summary.people).toBe(195));
});

describe('numbers with words at their ends', () => {
  const ends = ['Strongly disagree', 2, 3, 4, 'Strongly agree'];
  test.each([
    [ends, []],
    [['boring', 2, 3, 4, 'gripping'], ['order-guessed']],
    [ends.with(0, ends[4]).with(4, ends[0]), ['order-guessed']],
  ])('%j follow the numbers', async (words, codes) => {
    const read = await readInput(table(inWords(five, words)));
    expect([[...read.columns[0]], blocking(read).map(({ code }) => code)]).toEqual([
      five.map(([first]) => first),
      codes,
    ]);
  });

  test('two words among all five numbers are no ends', async () => {
    const rows = five.map((row, person) =>
      person % 20 < 2 ? row.with(person % 3, ['absent', 'ill'][person % 2]) : row,
    );
    expect((await refusalOf(table(rows))).code).toBe('not-a-number');
  });
});
