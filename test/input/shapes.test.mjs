import { describe, expect, test } from 'vitest';
import { transposed } from '../support/exams.mjs';
import { csv, expectScores, itemNames, ratings, readInput, refusalOf } from '../support/tables.mjs';

const scores = ratings(30, 5);
const names = itemNames(5);

describe('a long table', () => {
  const answers = scores.flatMap((row, person) => row.map((score, item) => [101 + person, names[item], score]));

  test.each([
    ['Subj', 'Items', 'Scores'],
    ['wer', 'was', 'wieviel'],
  ])('is pivoted under %s, %s, %s', (...header) => expectScores(csv([header, ...answers]), scores));

  test('knows an item that was once typed in another case, but not two that differ only so', async () => {
    const header = ['id', 'item', 'score'];
    await expectScores(csv([header, ...answers.with(6, answers[6].with(1, 'Q2'))]), scores);
    const both = answers.map((row) => (row[1] === 'q2' ? row.with(1, 'Q1') : row));
    const { summary } = await readInput(csv([header, ...both]));
    expect(summary.layout.columns.toSorted()).toEqual(['Q1', 'id', 'q1', 'q3', 'q4', 'q5']);
  });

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
