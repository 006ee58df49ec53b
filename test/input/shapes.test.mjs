import { describe, expect, test } from 'vitest';
import { transposed } from '../support/exams.mjs';
import { csv, expectScores, itemNames, ratings, readInput, refusalOf, sum } from '../support/tables.mjs';

const scores = ratings(30, 5);
const names = itemNames(5);

describe('a long table', () => {
  const answers = scores.flatMap((row, person) => row.map((score, item) => [101 + person, names[item], score]));

  test.each([
    ['Subj', 'Items', 'Scores'],
    ['wer', 'was', 'wieviel'],
  ])('is pivoted under %s, %s, %s', (...header) => expectScores(csv([header, ...answers]), scores));

  test('is refused where a person answered an item twice, differently', async () => {
    const { message } = await refusalOf(
      csv([['id', 'item', 'score'], ...answers, [103, 'q2', 6 - (scores[2][1] % 5)]]),
    );
    expect(message).toMatch(/103.*q2|q2.*103/);
  });

  test('asks, where a log has rows that are no answers, and then follows the options', async () => {
    const log = csv([
      ['Participant Private ID', 'Zone Type', 'word', 'Response'],
      ...answers.flatMap(([person, item, score]) => [
        [person, 'fixation', item, ''],
        [person, 'button', item, score],
        [person, 'feedback', item, ''],
      ]),
    ]);
    expect((await refusalOf(log)).code).toBe('long-layout');
    await expectScores(log, scores, { where: ['Zone Type=button'] });
  });
});

test('items in rows are turned where the labels show it, or on request', async () => {
  const turned = (labels) => csv(transposed([['', ...labels], ...scores.map((row, i) => [`N${i}x`, ...row])]));
  await expectScores(turned(names), scores);
  await expectScores(turned(['calm', 'kind', 'tidy', 'bold', 'fair']), scores, { layout: 'transposed' });
});

test('a block of counts under the answers ends the table', () => {
  const counts = [1, 2, 3, 4, 5].map((answer) =>
    transposed(scores).map((column) => (100 * column.filter((score) => score === answer).length) / 30.1),
  );
  return expectScores(csv([names, ...scores, [], ...counts]), scores);
});

test("SurveyMonkey's second row names the statements of a grid", async () => {
  const { summary } = await expectScores(
    csv([
      ['Respondent ID', 'How true is this?', '', '', '', ''],
      ['', 'I plan', 'I tidy', 'I check', 'I finish', 'I focus'],
      ...scores.map((row, i) => [11400000 + 37 * i, ...row]),
    ]),
    scores,
  );
  expect(summary.items.slice(1)).toEqual(['I tidy', 'I check', 'I finish', 'I focus']);
});

describe('beside the items', () => {
  const AGREEMENT = ['Strongly disagree', 'Disagree', 'Neutral', 'Agree', 'Strongly agree'];
  const inWords = (row, words = AGREEMENT) => row.map((score) => words[score - 1]);

  test('a score with their stem is left out, though it is no plain sum', () =>
    expectScores(csv([[...names, 'q_factor'], ...scores.map((row, i) => [...row, 10 + sum(row) + (i % 4)])]), scores));

  test('a question with options of its own refuses nothing', () => {
    const own = (i) => ['Agree', 'Disagree', 'Agree', 'Agree, but only at work'][i % 4];
    const rows = scores.map((row, i) => [...inWords(row), own(i)]);
    return expectScores(csv([[...names, 'Should we go on?'], ...rows]), scores);
  });

  test('an option that was misspelt on the form is read, and one slip of the hand is not', async () => {
    const many = ratings(80, 5);
    const misspelt = many.map((row) => inWords(row, AGREEMENT.with(0, 'Stronlgy disagree')));
    await expectScores(csv([names, ...misspelt]), many);
    const slip = many.map((row) => inWords(row)).with(9, ['Stronlgy disagree', ...inWords(many[9]).slice(1)]);
    expect((await refusalOf(csv([names, ...slip]))).line).toBe(11);
  });

  test('answers in two languages are read, unless one language cannot tell them apart', async () => {
    const table = (words) => csv([names, ...scores.map((row) => inWords(row, words))]);
    await expectScores(table(AGREEMENT.map((word, at) => `${'abcde'[at]}ish / ${word}`)), scores);
    const qualified = ['Disagree (a lot)', 'Disagree (a bit)', 'Neutral (so so)', 'Agree (a bit)', 'Agree (a lot)'];
    const { notices } = await readInput(table(qualified));
    expect(notices.find(({ blocks }) => blocks)).toMatchObject({ code: 'order-guessed' });
  });

  test('times and amounts with a stem are no scale', () =>
    expectScores(
      csv([
        [...names, 'job_age', 'job_hours', 'job_salary'],
        ...scores.map((row, i) => [...row, 20 + ((i * 7) % 41), 12 + ((i * 11) % 29), 900 + 130 * (i % 9)]),
      ]),
      scores,
    ));

  test('a question that stands next to a run of statements does not join it', async () => {
    const [many, years] = [ratings(120, 5), ratings(120, 1, { seed: 9 })];
    const header = [
      'Town',
      'Street',
      'Job',
      'Which year are you in?',
      'I plan',
      'I tidy',
      'I check',
      'I finish',
      'I focus',
    ];
    await expectScores(
      csv([header, ...many.map((row, i) => [`T${i}x`, `S${i}x`, `J${i}x`, ...years[i], ...row])]),
      many,
    );
  });

  test('an item with a slip in its name stays in the scale in which it stands', async () => {
    const [first, second] = [ratings(200, 5), ratings(200, 4, { seed: 2 })];
    const rows = first.map((row, i) => [...row, ...second[i]]);
    const header = ['calm1', 'calm2', 'clam3', 'calm4', 'calm5', 'kind1', 'kind2', 'kind3', 'kind4'];
    expect((await expectScores(csv([header, ...rows]), rows)).scales[0].items).toEqual(header.slice(0, 5));
  });

  test('two spaces after a code change nothing', () => {
    const coded = ['1 - nekad', '2 - reti', '3 - dažreiz', '4  - bieži', '5 - vienmēr'];
    return expectScores(csv([names, ...scores.map((row) => inWords(row, coded))]), scores);
  });
});

test('rows that repeat in step with a sample of them make no item a copy', async () => {
  const rows = Array(400).fill(ratings(25, 5)).flat();
  await expectScores(csv([names, ...rows]), rows);
});
