import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { exam, transposed } from '../support/exams.mjs';
import { noticesWith } from '../support/scores.mjs';
import { times } from '../support/simulate.mjs';
import { codesOf, csv, expectScores, itemNames, refusalOf, sum } from '../support/tables.mjs';

const { key, answers, marks } = exam(40, 8);
const names = itemNames(8);
const header = ['name', ...names];
const pupils = answers.map((row, i) => [`Pupil ${i + 1}`, ...row]);
const plain = csv([header, ...pupils]);
const numbered = (rows) => rows.map((row) => row.map((cell) => 'ABCD'.indexOf(cell) + 1 || cell));

test.each([
  ['above the header', [['KEY', ...key], header, ...pupils]],
  ['in the first row', [header, ['Lösung', ...key], ...pupils]],
  ['in the last row, in small letters', [header, ...pupils, ['Gabarito', ...key.map((each) => each.toLowerCase())]]],
  ['among numbered options', numbered([header, ['Answer key', ...key], ...pupils])],
  ['in a column', transposed([['Question', ...names], ['Key', ...key], ...pupils])],
  ['in a column of questions with no names', transposed([['correct', ...key], ...pupils])],
  [
    'in a column among others that describe the questions',
    [
      ['Question', 'Type', 'Correct response', 'Weight', 'Answers'],
      ...transposed([
        ['Pupils', ...names.map((name) => `QUIZ_${name}`)],
        ['', ...names.map(() => 'choice')],
        ['', ...numbered([key])[0]],
        ['', ...names.map(() => 1)],
        ...numbered(answers).map((row, i) => [5000 + 7 * i, ...row]),
      ]),
    ],
  ],
])('a key is found %s', (_, rows) => expectScores(csv(rows), marks));

test.each([
  ['a list', { key: key.join(',') }],
  ['one word', { key: key.join('') }],
  ['names', { key: names.map((name, at) => `${name}=${key[at]}`).toReversed() }],
])('a key is given as %s', (_, options) => expectScores(plain, marks, options));

test('a question may accept several answers; a blank and a double mark score 0', () => {
  const given = answers.with(0, answers[0].with(1, '').with(2, `${key[2]}${key[3]}`));
  const expected = marks.with(0, marks[0].with(1, 0).with(2, 0));
  return expectScores(
    csv([names, ...given]),
    expected.map((row, i) => row.with(0, Number('AB'.includes(given[i][0])))),
    { key: key.with(0, 'A|B') },
  );
});

test.each([
  [{}, /Give the key/],
  [{ key: key.slice(1).join('') }, /7.*8|8.*7/],
  [{ key: 'q9=A' }, /q9/],
])('%j is refused', async (options, message) => expect((await refusalOf(plain, options)).message).toMatch(message));

describe('versions', () => {
  const other = exam(40, 8, 2);
  const both = [...marks, ...other.marks];
  const sheets = [
    ...answers.map((row) => ({ version: 'A', key, row })),
    ...other.answers.map((row) => ({ version: 'B', key: other.key, row })),
  ];
  const exportOf = (titles, cellsOf) =>
    csv([
      ['Student ID', 'Version', ...names.flatMap((_, at) => titles.map((title) => title.replace('#', at + 1)))],
      ...sheets.map(({ version, key, row }, i) => [
        900 + i,
        version,
        ...row.flatMap((answer, at) => cellsOf(answer, key[at], Number(answer === key[at]))),
      ]),
    ]);
  const files = {
    'rows of keys': csv([
      ['name', 'Version', ...names],
      ['KEY', 'A', ...key],
      ['KEY', 'B', ...other.key],
      ...sheets.map(({ version, row }, i) => [`Pupil ${i}`, version, ...row]),
    ]),
    ZipGrade: exportOf(['Stu#', 'PriKey#', 'Points#'], (...cells) => cells),
    Gradescope: exportOf(
      ['Score', 'Weight', 'Student Response(s)', 'Correct Response'].map((title) => `Question # ${title}`),
      (answer, right, points) => [points, 1, answer, right],
    ),
  };

  test.each(Object.keys(files))('%s: each pupil has their own key, and each version its result', async (name) => {
    expect(codesOf(await expectScores(files[name], both))).toContain('exam-versions');
    const [all, alone] = [await analyze(files[name]), await analyze(csv([names, ...other.marks]))];
    expect(all.ready).toBe(false);
    expect(all.groups[1].result.alpha.value).toBeCloseTo(alone.coefficients.alpha.value, 12);
    const { summary } = await expectScores(files[name], other.marks, { where: ['Version=B'] });
    expect(summary.key.flatMap((entry) => entry.answers)).toEqual(other.key);
  });
});

test("Gradescope's scores, where a missing pupil's row ends early", async () => {
  const rows = [
    ['Name', 'Status', 'View Count', ...names.map((_, at) => `${at + 1}: Question ${at + 1} (1.0 pts)`)],
    ...marks.map((row, i) => [`Pupil ${i}`, 'Graded', i % 2, ...row]),
    ['Pupil 99', 'Missing', 0],
  ];
  expect(codesOf(await expectScores(csv(rows), marks))).toEqual(['rows-dropped']);
});

test.each([
  ['first', (a) => a],
  ['last', (_, b) => b],
  ['best', (a, b) => (sum(b) > sum(a) ? b : a)],
])("a person's %s attempt", async (attempts, pick) => {
  const { marks } = exam(120, 8);
  const rows = marks.map((row, i) => [`p${i % 60}@example.org`, ...row]);
  const kept = new Set(times(60, (i) => pick(marks[i], marks[i + 60])));
  await expectScores(
    csv([['email', ...names], ...rows]),
    marks.filter((row) => kept.has(row)),
    { attempts },
  );
});

describe('a suspect key', () => {
  const suspectsOf = async (rows, given) =>
    noticesWith('suspect-key', await analyze(csv([itemNames(given.length), ...rows]), { key: given }));

  test('blocks, and offers the option of the strong pupils', async () => {
    const large = exam(150, 12);
    const [notice] = await suspectsOf(large.answers, large.key.with(2, 'A'));
    expect(notice).toMatchObject({
      blocks: true,
      fixes: [
        { action: 'set-key', item: 'q3', answers: [large.key[2]] },
        { action: 'set-key', item: 'q3', answers: ['A', large.key[2]] },
        { action: 'exclude', item: 'q3' },
      ],
    });
  });

  test('is known before any report calls the result ready', async () => {
    const [large, seen] = [exam(150, 12), []];
    const options = { key: large.key.with(2, 'A'), onPartialReport: (report) => seen.push(report) };
    await analyze(csv([itemNames(12), ...large.answers]), options);
    expect(noticesWith('suspect-key', seen[0])).toHaveLength(1);
  });

  test('is found in at most 1 of 20 exams whose key is right', async () => {
    let alarms = 0;
    for (let seed = 1; seed <= 60; seed++) {
      const each = exam(seed % 2 ? 25 : 60, 12, seed);
      alarms += (await suspectsOf(each.answers, each.key)).length;
    }
    expect(alarms).toBeLessThanOrEqual(3);
  }, 120_000);
});
