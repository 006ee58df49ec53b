// Answers in words that are known, or that the user lists.
import { expect, test } from 'vitest';
import { writeSav } from '../../input/formats/write-sav.mjs';
import { block, fileOf, numbered, PEOPLE } from '../../support/forms.mjs';
import { expectAnalysed } from '../../support/public.mjs';
import { codesOf, csv, expectScores, itemNames, ratings, readInput, refusalOf } from '../../support/tables.mjs';
import { AGREEMENT, inWords } from '../../support/words.mjs';

const names = itemNames(4);
const table = (rows) => csv([itemNames(rows[0].length), ...rows]);
const scores = ratings(40, 4);

test.each([
  AGREEMENT.join(),
  'STRONGLY DISAGREE,disagree,Agree,Strongly Agree',
  'Strongly disagree,Disagree,Somewhat disagree,Neither agree nor disagree,Somewhat agree,Agree,Strongly agree',
  'Disagree strongly,Disagree a little,Undecided,Agree a little,Agree strongly',
  'Very dissatisfied,Dissatisfied,Neutral,Satisfied,Very satisfied',
  'Never,Rarely,Sometimes,Often,Always',
  'Never,Sometimes,Often,Always',
  'Never,Almost never,Sometimes,Fairly often,Very often',
  'Never,Sometimes,About half the time,Most of the time,Always',
  'Not at all,Several days,More than half the days,Nearly every day',
  'Poor,Average,Good,Very good,Excellent',
  'Stimme überhaupt nicht zu,Stimme nicht zu,Teils/teils,Stimme zu,Stimme voll zu',
  'Totalmente en desacuerdo,En desacuerdo,De acuerdo,Totalmente de acuerdo',
  '1 - Hate it,2 - Dislike it,3,4 - Like it,5 - Love it',
  '1 - Strongly disagree,2 - Disagree,3 - Neutral,4 - Agree,5 - Strongly agree',
  '1. Never,2. Rarely,3. Often',
  'Strongly disagree 1,2,3,4,Strongly agree 5',
  '1\nNot like me,2,3\nLike me',
  'StronglyDisagree,Disagree,Neither agree/disagree,<b>Agree</b>,StronglyAgree',
  'Not at all important,Slightly important,Moderately important,Very important,Extremely important',
  'Never,Occasionally,Sometimes,Often,Always',
  'Never,Less than monthly,Monthly,Weekly,Daily',
  'Low (1),Middling (2),High (3)',
])('%s', async (list) => {
  const words = list.split(',');
  const rows = ratings(40, 4, { points: words.length });
  const { summary, notices } = await expectScores(table(inWords(rows, words)), rows);
  expect(summary.labels).toHaveLength(1);
  expect(summary.labels[0]).toMatchObject({
    items: names,
    scores: expect.arrayContaining([{ label: words[0], score: 1 }]),
  });
  expect(notices).toEqual([]);
});

test.each(['No,Yes', 'FALSE,TRUE', 'N,Y', 'Incorrect,Correct', 'nein,ja'])('%s is 0 and 1', async (list) => {
  const rows = ratings(40, 4, { points: 2 });
  await expectScores(
    table(inWords(rows, list.split(','))),
    rows.map((row) => row.map((score) => score - 1)),
  );
});

test('an answer that nobody gave keeps its place, with a notice', async () => {
  const rows = scores.map((row) => row.map((score) => (score === 2 ? 1 : score)));
  expect(codesOf(await expectScores(table(inWords(rows, AGREEMENT)), rows))).toEqual(['scale-guessed']);
});

test('two questionnaires with similar words keep their own scales', async () => {
  const other = AGREEMENT.with(1, 'Somewhat disagree').with(3, 'Somewhat agree');
  const rows = scores.map((row) => row.map((score, i) => (i < 2 ? AGREEMENT : other)[score - 1]));
  expect((await expectScores(table(rows), scores)).summary.labels).toHaveLength(2);
});

test('"Prefer not to say" is no answer', async () => {
  const rows = inWords(scores, AGREEMENT);
  await expectScores(table(rows.with(3, rows[3].with(1, 'Prefer not to say'))), scores.toSpliced(3, 1));
});

test.each(['Agre', 'Banana', 4])('%s among the words is refused', async (cell) => {
  const rows = inWords(scores, AGREEMENT);
  expect(await refusalOf(table(rows.with(3, rows[3].with(1, cell))))).toMatchObject({
    code: 'unknown-word',
    line: 5,
    column: 'q2',
  });
});

test.each(['None,Mild,Moderate,Severe,Extreme', 'Never,1,2,3,4+', '-,B-,B,A-,A'])('--labels %s', async (labels) => {
  const text = table(inWords(scores, labels.split(',')));
  await expectScores(text, scores, { labels: labels.toLowerCase() });
});

test('an unknown scale asks for --labels, with or without other items', async () => {
  const words = inWords(scores, ['Icy', 'Cold', 'Mild', 'Warm', 'Hot']);
  expect((await refusalOf(table(words))).message).toMatch(/"Mild".*--labels/);
  const { notices } = await readInput(table(words.map((row, i) => [...row, ...scores.at(i - 1)])));
  expect(notices).toMatchObject([{ code: 'column-left-out', message: expect.stringContaining('--labels') }]);
});

test.each([',', '\t'])('spaces in the answers do not outweigh the delimiter %j', (delimiter) => {
  const labels = ['1 star', '2 stars', '3 stars', '4 stars', '5 stars'];
  return expectScores(csv([names, ...inWords(scores, labels)], delimiter), scores, { labels });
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

test.each([
  ['12634', true],
  ['12345', false],
  ['abecd', false],
])("the labels of SPSS's strings %s give the scores", async (codes, isTold) => {
  const labelled = ratings(60, 6);
  const labels = [...codes].map((code, at) => [code, AGREEMENT[at]]);
  const file = writeSav(
    itemNames(6).map((name) => ({ name, width: 1, labels })),
    labelled.map((row) => row.map((score) => codes[score - 1])),
  );
  expect(codesOf(await expectAnalysed(file, labelled)).includes('codes-out-of-order')).toBe(isTold);
});

test('a question with options of its own refuses nothing', () => {
  const own = (i) => ['Agree', 'Disagree', 'Agree', 'Agree, but only at work'][i % 4];
  const rows = scores.map((row, i) => [...inWords([row], AGREEMENT)[0], own(i)]);
  return expectScores(csv([[...names, 'Should we go on?'], ...rows]), scores);
});

test('an option that was misspelt on the form is read, and one slip of the hand is not', async () => {
  const many = ratings(80, 5);
  await expectScores(table(inWords(many, AGREEMENT.with(0, 'Stronlgy disagree'))), many);
  const rows = inWords(many, AGREEMENT);
  expect((await refusalOf(table(rows.with(9, rows[9].with(0, 'Stronlgy disagree'))))).line).toBe(11);
});

test.each([
  ['answers in two languages', AGREEMENT.map((word, at) => `${'abcde'[at]}ish / ${word}`)],
  ['two spaces after a code', ['1 - nekad', '2 - reti', '3 - dažreiz', '4  - bieži', '5 - vienmēr']],
  ['steps by the calendar', ['Never', 'Once a month', 'A few times a month', 'Once a week', 'Every day']],
])('%s are read', (_, words) => expectScores(table(inWords(scores, words)), scores));
