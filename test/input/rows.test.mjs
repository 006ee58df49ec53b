import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { gapsIn } from '../../src/scoring/missing';
import {
  blocking,
  codesOf,
  csv,
  expectScores,
  itemNames,
  ratings,
  refusalOf,
  rowsOf,
  sum,
  readInput,
} from '../support/tables.mjs';

const scores = ratings(30, 4);
const names = itemNames(4);
const totals = names.map((_, i) => sum(scores.map((row) => row[i])));
const means = totals.map((total) => (total / 30).toFixed(2));
const mediansOf = (rows) =>
  rows[0].map((_, i) => {
    const sorted = rows.map((row) => row[i]).sort((a, b) => a - b);
    return (sorted[(rows.length - 1) >> 1] + sorted[rows.length >> 1]) / 2;
  });
const named = [['name', ...names], ...scores.map((row, i) => [`Pupil ${i}x`, ...row])];
const statisticOf = (rows, statistic) => names.map((_, i) => statistic(rows.map((row) => row[i])));
const sd = (values) => Math.sqrt(sum(values.map((value) => (value - sum(values) / 30) ** 2)) / 29).toFixed(3);
const withGroups = (statistic) => [
  ...named.toSpliced(15, 0, ['7a yhteensä', ...statisticOf(scores.slice(0, 14), statistic)]),
  ['7b yhteensä', ...statisticOf(scores.slice(14), statistic)],
];
const withCell = (value, row = 6, column = 2) => csv([names, ...scores.with(row, scores[row].with(column, value))]);

describe('rows that are not people', () => {
  test.each([
    ['averages', [...named, ['Class average', 3, 3, 2, 3]]],
    ['averages in any language', [...named, ['Keskiarvo', ...means], ['Hajonta', 1.1, 1.2, 1.3, 1.4]]],
    ['averages with no label', [names, ...scores, means]],
    ['sums with no label', [names, ...scores, totals]],
    ['a label in the column of IDs', [['id', ...names], ...scores.map((row, i) => [i, ...row]), ['Mean', ...means]]],
    [
      'several statistics',
      [...named, ['Mean', ...means], ['SD', 1, 1, 1, 1], ['Min', 1, 1, 1, 1], ['Max', 5, 5, 5, 5]],
    ],
    ['the most marks, with no label', named.toSpliced(1, 0, ['', 5, 5, 5, 5])],
    ['the most marks, last and with no label', [...named, ['', 5, 5, 5, 5]]],
    ['the most marks, with no ID', [['id', ...names], ['', 5, 5, 5, 5], ...scores.map((row, i) => [i, ...row])]],
    ['medians with no name', [...named, ['', ...mediansOf(scores)]]],
    ['medians at the top', named.toSpliced(1, 0, ['', ...mediansOf(scores)])],
    ['the most marks, with a vague label', named.toSpliced(1, 0, ['Possible', 5, 5, 5, 5])],
    ['averages at the top', named.toSpliced(1, 0, ['Keskiarvo', ...means])],
    ['averages of groups', [...named.toSpliced(12, 0, ['Average', 3.1, 2.9, 3.3, 3.4]), ['Average', 2.9, 3.1, 3, 2.7]]],
    [
      'percentages of the most marks',
      [...named, ['Facility', ...totals.map((total) => `${Math.round(total / 1.5)}%`)]],
    ],
    ['counts', [...named, ['Answered', 30, 30, 30, 30]]],
    ['standard deviations alone', [...named, ['Hajonta', ...statisticOf(scores, sd)]]],
    ['subtotals', withGroups(sum)],
    ["groups' means in any language", withGroups((values) => (sum(values) / values.length).toFixed(2))],
    ['the most marks in French', named.toSpliced(1, 0, ['Barème', 5, 5, 5, 5])],
    ['only the range', [...named, ['Min', 1, 1, 1, 1], ['Max', 5, 5, 5, 5]]],
    ['the most marks', named.toSpliced(1, 0, ['Max points', 5, 5, 5, 5])],
  ])('%s', async (_, rows) => {
    expect(codesOf(await expectScores(csv(rows), scores))).toEqual(['unconfirmed', 'rows-dropped']);
  });

  test('Max, who gave the middle answer throughout, is a person', async () => {
    await expectScores(csv([...named, ['Max', 3, 3, 3, 3]]), [...scores, [3, 3, 3, 3]]);
  });

  test.each(['Maximilian', 'Maxime'])('%s, with full marks in the first row, is a person', (name) =>
    expectScores(csv(named.toSpliced(1, 0, [name, 5, 5, 5, 5])), [[5, 5, 5, 5], ...scores]),
  );

  test('where nobody has a name, medians show among marks, but not among ratings', async () => {
    const marks = ratings(31, 6, { points: 40 });
    await expectScores(csv([itemNames(6), ...marks, mediansOf(marks)]), marks);
    const rated = ratings(31, 6);
    await expectScores(csv([itemNames(6), ...rated, mediansOf(rated)]), [...rated, mediansOf(rated)]);
  });

  test.each([
    ['', '(5)', '(5)', '(5)', '(5)'],
    ['', '5 points', '5 points', '5 points', '5 points'],
    ['Marks', '5 pts', '5 pts', '5 pts', '5 pts'],
    ['Unit', 'ms', 'ms', 'ms', 'ms'],
    ['Einheit', '-', '-', '-', '-'],
    ['', '-', 'cm', '-', '-'],
  ])('units under the header: %s, %s, %s', async (...units) => {
    const dataset = await expectScores(csv(named.toSpliced(1, 0, units)), scores, { missing: 'zero' });
    expect(dataset.notices).toMatchObject([{ code: 'header-guessed', line: 2 }]);
  });

  test('the best of a table that is sorted by the total are no workings', async () => {
    for (let seed = 1; seed <= 20; seed++) {
      const rows = ratings(40, 1, { seed, points: 11 })
        .map(([level], i) => [0, 1, 2, 3, 4].map((item) => level + (((i + item) % 3) % 2)))
        .sort((a, b) => sum(a) - sum(b));
      await expectScores(csv([itemNames(5), ...rows]), rows, { keepValues: true });
    }
  });

  test('a labelled row above a footer', () =>
    expectScores(csv([...named, ['Max points', 5, 5, 5, 5], ['Marked in May', '', '', '', '']]), scores));

  test('a row of means under only two items', () => {
    const pairs = scores.map((row) => row.slice(0, 2));
    return expectScores(csv([['a', 'b'], ...pairs, means.slice(0, 2)]), pairs);
  });

  test.each([
    ['initials', { 26: 'SD' }],
    ['Max and Min', { 29: 'Max', 30: 'Min' }],
    ['a name like a comment', { 5: '#1 fan' }],
  ])('%s are people', (_, labels) =>
    expectScores(csv(named.map((row, i) => row.with(0, labels[i] ?? row[0]))), scores),
  );

  test('--keep-rows keeps them', async () => {
    await expectScores(csv([names, ...scores, totals]), [...scores, totals], { keepRows: true, keepValues: true });
  });

  test('a number of people that is not the number of rows gets a notice', async () => {
    expect(codesOf(await analyze(csv(named), { people: 300 }))).toContain('unused-option');
    expect(codesOf(await analyze(csv(named), { people: 30 }))).not.toContain('unused-option');
  });

  test('a first row of weights', () => expectScores(csv(named.toSpliced(1, 0, ['Weight', 1, 1, 2, 1])), scores));

  test('a person with two rows gets a notice', async () => {
    const { notices } = await readInput(csv([...named, named[2]]));
    expect(notices).toMatchObject([{ code: 'repeated-people', line: 32, column: 'name' }]);
  });
});

describe('a row at an end that may be no person', () => {
  const marks = ratings(30, 4, { points: 20 });
  const pupils = [['name', ...names], ...marks.map((row, i) => [`Pupil ${i}x`, ...row])];
  const byFirstName = pupils.map((row, i) => (i > 0 ? row.with(0, `A${'n'.repeat(i)}a`) : row));
  const oddRowsIn = async (rows, options) =>
    (await readInput(csv(rows), options)).notices.filter(({ code }) => code === 'odd-row');

  test.each([
    ['the highest marks', [...pupils, ['Highest', 20, 20, 20, 20]], 32],
    ['the lowest marks', [...pupils, ['Lowest', 1, 1, 1, 1]], 32],
    ['topics', pupils.toSpliced(1, 0, ['Topic', 1, 1, 2, 3]), 2],
    ['correlations', [...byFirstName, ['Discrimination', 0.41, 0.52, 0.33, 0.61]], 32],
    ['the most marks, among first names', byFirstName.toSpliced(1, 0, ['Puan', 20, 20, 20, 21]), 2],
  ])('blocks until it is dropped: %s', async (_, rows, line) => {
    expect(await oddRowsIn(rows)).toMatchObject([{ blocks: true, line }]);
    const where = `name!=${rows[line - 1][0]}`;
    expect(blocking(await expectScores(csv(rows), marks, { where }))).toEqual([]);
    expect(await oddRowsIn(rows, { keepRows: true })).toEqual([]);
  });

  test('is not the best pupil, whose marks equal the number of the others', async () => {
    const rows = [...marks.slice(0, 20), [20, 20, 20, 20]];
    await expectScores(csv([names, ...rows]), rows);
  });

  test('is not the best pupil of a sorted table, or one with a single name', async () => {
    const sorted = byFirstName.slice(1).toSorted((a, b) => sum(b.slice(1)) - sum(a.slice(1)));
    expect(await oddRowsIn([pupils[0], ['Ada', 20, 20, 20, 21], ...sorted])).toEqual([]);
    expect(await oddRowsIn([...pupils, ['Ada', 12, 9, 14, 11]])).toEqual([]);
  });
});

test('a person who gave the sums of the three before is no subtotal', () => {
  const rows = [[1, 1, 2, 1], [1, 2, 1, 1], [2, 1, 2, 2], [4, 4, 5, 4], ...scores];
  return expectScores(csv([names, ...rows]), rows);
});

test('a sorted table of 1 and 2 is no matrix', () => {
  const rows = ratings(100, 8, { points: 2 }).sort((a, b) => sum(b) - sum(a));
  return expectScores(csv([['id', ...itemNames(8)], ...rows.map((row, i) => [`S${i}`, ...row])]), rows);
});

describe('a block of rows that comes twice', () => {
  test.each([
    ['the whole table', [...scores, ...scores], 'Lines 32 to 61 repeat those from line 2 on'],
    ['a part', scores.toSpliced(20, 0, ...scores.slice(3, 13)), 'Lines 22 to 31 repeat those from line 5 on'],
    ['four rows', [...scores, ...scores.slice(3, 7)], 'Lines 32 to 35 repeat those from line 5 on'],
  ])('blocks: %s', async (_, rows, words) => {
    expect(blocking(await readInput(csv([names, ...rows])))).toMatchObject([
      { code: 'repeated-rows', message: expect.stringContaining(words) },
    ]);
  });

  test('is settled by one attempt of each person', async () => {
    const text = csv([...named, ...named.slice(1)]);
    expect(codesOf(await readInput(text))).toContain('repeated-rows');
    expect(codesOf(await expectScores(text, scores, { attempts: 'first' }))).toEqual([]);
  });

  test('is not found by chance among few patterns, in any order', async () => {
    for (let seed = 1; seed <= 10; seed++) {
      const rows = ratings(1000, 5, { seed, points: 2 });
      for (const order of [rows, rows.toSorted(), rows.toSorted((a, b) => sum(a) - sum(b))])
        expect(codesOf(await readInput(csv([itemNames(5), ...order])))).not.toContain('repeated-rows');
    }
  });
});

describe('a row for each answer', () => {
  const long = (nameOf) =>
    scores.flatMap((row, person) =>
      row.map((score, item) => [person + 1, nameOf(item), score, 300 + ((person * 37 + item * 101) % 900)]),
    );

  test.each([
    [['id', 'item', 'resp', 'rt'], (item) => item + 1],
    [['Student', 'Question', 'Score', 'Seconds'], (item) => names[item]],
  ])('%j is reshaped', async (header, nameOf) => {
    expect(codesOf(await expectScores(csv([header, ...long(nameOf)]), scores))).toEqual(['reshaped']);
  });

  test('is not a table of raters, with a question and a total on each row', () => {
    const rows = scores.map((row, i) => [['Poem', 'Essay'][i % 2], ...row, sum(row)]);
    return expectScores(csv([['Question', 'Ann', 'Bo', 'Cy', 'Di', 'Score'], ...rows]), scores);
  });
});

describe('missing answers', () => {
  test.each(['', 'NA', 'n/a', 'NaN', '.', '-', '#N/A', '#NULL!'])('%j', async (mark) => {
    for (const column of [0, 3]) {
      const dataset = await expectScores(withCell(mark, 6, column), scores.toSpliced(6, 1));
      expect(dataset.summary.droppedRows).toEqual([
        { code: 'missing-answer', reason: 'a missing answer', count: 1, lines: [8] },
      ]);
      expect(gapsIn(dataset.items[column])).toBe(1);
    }
  });

  test.each([
    ['-99.0', '-99'],
    ['−99', [-99]],
    ['1o.5', ['1o.5']],
    ['Absent', '7,absent'],
  ])('%s as a code', (cell, missingCodes) => expectScores(withCell(cell), scores.toSpliced(6, 1), { missingCodes }));

  test('zero comes after reversing, and pairwise keeps the gap', async () => {
    expect(rowsOf(await readInput(withCell(''), { missing: 'zero', reverse: 'q3' }))[6][2]).toBe(0);
    expect(rowsOf(await readInput(withCell(''), { missing: 'pairwise' }))[6][2]).toBeNaN();
  });

  test('the items that cost the most are named', async () => {
    const answeredBy = (count) => csv([names, ...scores.map((row, i) => (i < count ? row : row.with(1, '')))]);
    const fixes = [{ options: { missing: 'ml' } }, { action: 'exclude', item: 'q2' }];
    expect((await readInput(answeredBy(12))).notices).toMatchObject([
      { code: 'rows-dropped', severity: 'warning', fixes },
    ]);
    expect(await refusalOf(answeredBy(2))).toMatchObject({
      code: 'too-few-people',
      message: expect.stringContaining('q2 (28)'),
      fixes,
    });
  });

  describe('rows with no answers at all', () => {
    const gaps = named.map((row, line) => (line === 2 ? row.with(3, '') : row));
    const text = csv([...gaps, ...Array.from({ length: 10 }, (_, i) => [`Absent ${i}x`, '', '', '', ''])]);

    test('are held against no item', async () => {
      const { summary, notices } = await expectScores(text, scores.toSpliced(1, 1));
      expect(summary.droppedRows).toMatchObject([
        { reason: 'a missing answer', count: 1 },
        { reason: 'no answers at all', count: 10 },
      ]);
      expect(notices).toMatchObject([
        { severity: 'warning', line: 32, message: '10 of 40 rows (25%) had no answers at all, and were dropped.' },
        { severity: 'info', line: 3, items: ['q3'], message: expect.stringMatching(/^1 of 30 other rows .+ q3 \(1\)/) },
      ]);
    });

    test('are scored as 0 only with a warning', async () => {
      const { summary, notices } = await readInput(text, { missing: 'zero' });
      expect(summary.people).toBe(40);
      expect(notices[0]).toMatchObject({ code: 'blank-rows', severity: 'warning', line: 32 });
    });
  });

  test('a cell beyond the last name is doubted', async () => {
    const text = csv([[...names, ''], ...scores.map((row, i) => [...row, i === 6 ? 3 : ''])]);
    expect((await expectScores(text, scores)).notices).toMatchObject([{ code: 'stray-cells', line: 8, column: '5' }]);
  });

  test('a short row is doubted', async () => {
    expect(codesOf(await expectScores(csv([names, ...scores, [1, 2, 3]]), scores))).toContain('short-rows');
  });
});

describe('bad input is refused with its place', () => {
  test.each([
    ['1o.5', 6, 2],
    ['O', 0, 0],
    ['3..', 29, 3],
    ['4 5', 6, 0],
    ['Inf', 6, 1],
    ['12-Mar', 6, 1],
    ['3/4', 6, 1],
    ['1e999', 6, 1],
  ])('%s', async (text, row, column) => {
    const error = await refusalOf(withCell(text, row, column));
    expect(error).toMatchObject({ code: 'not-a-number', line: row + 2, column: names[column], columnIndex: column });
    expect(error.message).toContain(`"${text}" at line ${row + 2}, column ${names[column]}`);
    expect(error.fixes).toContainEqual({ action: 'treat-as-missing', value: text });
  });

  test('a row with another delimiter is no note', async () => {
    const text = `${csv([names, ...scores.slice(0, 6)])}1;2;3;4\n${csv(scores.slice(6))}`;
    expect(await refusalOf(text)).toMatchObject({ line: 8, column: 'q1' });
  });

  test('an absent first person is no header', async () => {
    expect(await refusalOf(csv(named.with(1, ['Ann', 'abs', 'abs', 'abs', 'abs'])))).toMatchObject({
      line: 2,
      column: 'q1',
    });
  });

  test('a typo in the first row does not make it a header', async () => {
    expect(await refusalOf(csv(scores.with(0, [3, 'l', 2, 2])))).toMatchObject({ line: 1, column: '2' });
  });

  test.each([
    ['row-too-long', `${csv([names, ...scores])}1,2,3,4,5\n`, 32],
    ['row-too-short', `${csv([names, ...scores], ' ')}11 22 33\n`, 32],
    ['unclosed-quote', `${csv([names, ...scores])}"1,2,3,4\n1,2,3,4\n`, 32],
    ['empty', ' \n,,\n'],
    ['too-few-items', 'q1\n1\n2\n4\n'],
    ['too-few-items', 'q1\n1,5\n2,5\n4\n'],
    ['too-few-people', 'q1,q2\n'],
    ['too-few-people', 'q1,q2\n1,2\n'],
    ['constant-total', csv([names, ...scores.map((row) => row.with(3, 20 - sum(row.slice(0, 3))))])],
  ])('%s', async (code, text, line) => {
    const error = await refusalOf(text);
    expect([error.code, error.line]).toEqual([code, line]);
  });
});
