// Simulated answers whose words are known only in part.
import { describe, expect, test } from 'vitest';
import { inWords, scored } from '../support/words.mjs';
import { csv, ratings, readInput, refusalOf } from '../support/tables.mjs';

const NAMES = ['q1', 'q2', 'q3', 'q4', 'q5'];
const AGREEMENT = ['Strongly disagree', 'Disagree', 'Neutral', 'Agree', 'Strongly agree'];
const table = (rows) => csv([NAMES, ...rows]);
const blocking = ({ notices }) => notices.filter(({ blocks }) => blocks);
const five = ratings(200, 5);

test.each([
  'I never use it;I have used it occasionally;I use it often;It is always open',
  'Never;Once in a blue moon;Sometimes;Often;Always',
  'Never;Rarely;Often;Frequently;Always',
  'nie;ein- oder zweimal;manchmal;oft;sehr oft oder ständig',
  'Nunca pienso eso;Algunas veces lo pienso;Bastantes veces lo pienso;Con mucha frecuencia lo pienso',
  '我从不这样;我偶尔会;我经常如此;我总是这样做',
  'boring;2;3;4;gripping',
  'No growth;Small growth;Moderate growth;Large growth;Very large growth',
  'Not anxious;Mildly, it did not matter;Moderately;Severely, I could not go on',
  'Not at all sold;Not very sold;Kind of sold;Sold;Totally sold',
  'Très peu;Peu;Modérément;Fort;Très fort',
  'Sehr unrund;Etwas unrund;Weder noch;Etwas rund;Besonders rund',
  'noch nie;einmal;2-3 mal;mehr als 3 mal',
  'Not this year;1-2 days a month;1-2 days a week;3-5 days a week',
  'Hiç önem vermem;Az önem veririm;Orta düzeyde önem veririm;Çok önem veririm',
  'Нет влияния;Слабое или мало;Умеренно влияет;Сильно влияет;Очень сильно влияет',
  '没有帮助;帮助小;有一些帮助;帮助大;帮助非常大',
  '전혀 쓰지 않는다;조금 쓴다;가끔 쓴다;많이 쓴다;매우 많이 쓴다',
])('%s is scored, and blocks until the order is confirmed', async (list) => {
  const words = list.split(';');
  const rows = ratings(200, 5, { points: words.length });
  const text = table(inWords(rows, words));
  const read = await readInput(text);
  expect([...read.columns[0]]).toEqual(rows.map(([first]) => first));
  expect(blocking(read)).toMatchObject([{ code: 'order-guessed', unordered: [{ columns: NAMES, answers: words }] }]);
  const confirmed = applyChange(NO_CHOICES, { action: 'order-words', sets: [words], missing: [] });
  const again = await readInput(text, toOptions(confirmed, {}));
  expect([[...again.columns[0]], blocking(again)]).toEqual([[...read.columns[0]], []]);
});

test('of two unknown opposites, the one that people lean to is the high one', () => {
  const words = ['Very shaky', 'Somewhat shaky', 'Neutral', 'Somewhat steady', 'Very steady'];
  const rows = five.map((row, person) => (person % 4 === 0 ? row.map((score) => Math.min(5, score + 1)) : row));
  expect(scored(inWords(rows, words)).scores).toEqual(rows);
});

test('amounts that start above nothing are no ratings', () =>
  expect(scored(inWords(five, ['1-2 kg', '3-4 kg', '5-6 kg', '7-8 kg', '9-10 kg'])).wordings[0]).toBeUndefined());

test('a column in which nobody chose the unknown word has the scores of the others', () => {
  const rows = five.map((row) => row.with(4, row[4] === 2 ? 1 : row[4]));
  expect(scored(inWords(rows, ['Never', 'Once in a blue moon', 'Sometimes', 'Often', 'Always'])).scores).toEqual(rows);
});

test('known words that the data contradict are left for the user to order', async () => {
  const words = ['It is always so', 'It is rarely so', 'It is sometimes so', 'It is often so', 'It is never so'];
  expect((await refusalOf(table(inWords(five, words)))).unordered).toHaveLength(1);
});

test('so are options of which few are known', async () => {
  const words = ['Never', 'Pebble', 'Stone', 'Rock', 'Always'];
  expect((await refusalOf(table(inWords(five, words)))).unordered).toMatchObject([{ answers: words }]);
});

test('so are single words of which one is no known degree', async () =>
  expect(
    (await refusalOf(table(inWords(five, ['Nil', 'Minor', 'Middling', 'Major', 'Extreme'])))).unordered,
  ).toHaveLength(1));

test('so are faces', async () =>
  expect((await refusalOf(table(inWords(five, ['😡', '🙁', '😐', '🙂', '😍'])))).unordered[0].answers).toHaveLength(5));

describe('beside a whole scale', () => {
  const withWord = (word, isChosen) =>
    inWords(five, AGREEMENT).map((row, person) => row.map((cell, at) => (isChosen(person, at) ? word : cell)));

  test('an unknown option is taken for no answer, until the user says so', async () => {
    const text = table(withWord('Have yet to try it', (person, at) => person === 10 * at));
    const read = await readInput(text);
    expect([read.summary.people, blocking(read)[0].unordered[0].noAnswer]).toEqual([195, ['Have yet to try it']]);
    expect(blocking(await readInput(text, { missingCodes: ['Have yet to try it'] }))).toEqual([]);
  });

  test('a slip is still refused', async () =>
    expect(await refusalOf(table(withWord('Maybe', (person, at) => person === 3 && at === 2)))).toMatchObject({
      code: 'unknown-word',
      line: 5,
    }));

  test('-99 is no answer', async () =>
    expect((await readInput(table(withWord(-99, (person, at) => person === at)))).summary.people).toBe(195));
});

describe('numbers with known words at their ends', () => {
  const ends = ['Strongly disagree', 2, 3, 4, 'Strongly agree'];
  test.each([
    [ends, []],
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

test('a scale by the calendar has a step for each answer that was offered', () => {
  const words = ['Never', 'Once a month', 'A few times a month', 'Once a week', 'Every day'];
  expect(scored(inWords(five, words)).scores).toEqual(five);
});
