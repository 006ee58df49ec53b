import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/index';
import { exam } from '../support/exams.mjs';
import { expectAnalysed } from '../support/public.mjs';
import { times } from '../support/simulate.mjs';
import { codesOf, csv, itemNames, ratings, sum } from '../support/tables.mjs';
import { writeDta } from './formats/write-dta.mjs';
import { writeSav } from './formats/write-sav.mjs';

const { key, answers, marks } = exam(60, 6);
const names = itemNames(6);
const scores = ratings(60, 6);
const AGREEMENT = ['Strongly disagree', 'Disagree', 'Neutral', 'Agree', 'Strongly agree'];

describe('a key', () => {
  const pupils = answers.map((row, i) => [`Ann Lee${'e'.repeat(i)}`, ...row]);
  const rows = [['Name', ...names], ['Key', ...key], ...pupils];

  test.each([', ', '; ', ' | '])('is read with "%s" between the cells, and spaces in the names', (delimiter) =>
    expectAnalysed(rows.map((row) => row.join(delimiter)).join('\n'), marks),
  );

  test.each([
    ['first', rows],
    ['last', [rows[0], ...pupils, rows[1]]],
    ['above the header', [rows[1], rows[0], ...pupils]],
  ])('has its label in the last column, and comes %s', (_, table) =>
    expectAnalysed(csv(table.map(([name, ...rest]) => [...rest, name])), marks),
  );

  test('is no header that ends in Correct', async () => {
    const table = [[...'abcdef', 'Correct'], ...marks.map((row) => [...row, sum(row)])];
    expect((await expectAnalysed(csv(table), marks)).input.items).toEqual([...'abcdef']);
  });

  test('is no remark in the last column', () => {
    const remarks = scores.map((row, i) => [...row, i === 0 ? 'Correct' : `Remark ${i}`]);
    return expectAnalysed(csv([[...names, 'Comments'], ...remarks]), scores);
  });

  test.each([
    ['in their column', (version) => ['Key', version]],
    ['in their labels', (version) => [`Key (version ${version})`, '']],
  ])('is found for each of 12 versions, which are named %s', (_, label) => {
    const versions = times(12, (at) => exam(15, 6, at + 1));
    const table = [
      ['Name', 'Version', ...names],
      ...versions.map((version, at) => [...label(at + 1), ...version.key]),
      ...versions.flatMap((version, at) => version.answers.map((row, i) => [`Pupil ${at}-${i}`, at + 1, ...row])),
    ];
    return expectAnalysed(
      csv(table),
      versions.flatMap((version) => version.marks),
    );
  });
});

describe('attempts', () => {
  const later = exam(60, 6, 2).marks;
  const file = (titles, early, late) =>
    csv([
      ['Email', ...titles, ...names],
      ...marks.flatMap((row, i) => {
        const both = [
          [...early, ...row],
          [...late, ...later[i]],
        ].map((cells) => [`p${i}@example.org`, ...cells]);
        return i % 3 === 0 ? both : both.toReversed();
      }),
    ]);

  test.each([
    [['Attempt'], [9], [10]],
    [
      ['Submitted', 'Attempt no.'],
      ['2024-03-02', 1],
      ['2024-03-02', 2],
    ],
    [
      ['Born', 'Submitted'],
      ['2001-05-05', '2024-03-02 09:59:00 UTC'],
      ['2001-05-05', '2024-03-02 10:00:00 UTC'],
    ],
    [['Started'], ['28 February 2025  11:00 AM'], ['3 March 2025  10:00 AM']],
    [['Started'], ['Mar 3, 2025 12:10 AM'], ['Mar 3, 2025 1:00 AM']],
    [['Begonnen'], ['3. März 2025 10:00'], ['1. Mai 2025 09:00']],
    [['When'], ['3/2/2024 11:00:00 AM'], ['3/2/2024 1:00:00 PM']],
    [['When'], ['13/01/2024'], ['01/02/2024']],
    [['When'], ['01/13/2024'], ['02/01/2024']],
    [['Datum'], ['02.01.2024'], ['01.02.2024']],
    [
      ['Date', 'Time'],
      ['2024-03-02', '9:30'],
      ['2024-03-02', '10:15'],
    ],
    [['Date'], [45353.4], [45353.5]],
  ])('are in the order of %j: %j before %j', async (...cells) => {
    await expectAnalysed(file(...cells), marks, { attempts: 'first', items: 'q*' });
    await expectAnalysed(file(...cells), later, { attempts: 'last', items: 'q*' });
  });

  test('whose dates allow two orders are refused', () =>
    expect(analyze(file(['When'], ['02/01/2024'], ['01/02/2024']), { attempts: 'first' })).rejects.toThrow(
      /line 2.*the day or the month first/,
    ));
});

describe("Canvas' student analysis", () => {
  const file = (rows, cellsOf) =>
    csv([
      ['name', 'id', 'attempt', ...names.flatMap((_, at) => [`${700 + at}: Question`, '1.0']), 'score'],
      ...rows.map((row, i) => [`Student ${i}`, 5000 + i, 1, ...row.flatMap(cellsOf), i % 7]),
    ]);

  test.each([
    ['words', (score) => [AGREEMENT[score - 1], score === 5 ? '1.0' : '0.0']],
    ['words, with either end first', (score, at) => [AGREEMENT[score - 1], Number(score === (at % 2 ? 1 : 5))]],
    ['numbers', (score) => [score, Number(score === 1)]],
  ])('of a survey in %s, whose first option earns a point, has the ratings as scores', (_, cellsOf) =>
    expectAnalysed(file(scores, cellsOf), scores),
  );

  test('of a quiz whose options are known words has the points as scores', () => {
    const WORDS = ['Always', 'Sometimes', 'Never'];
    const cellsOf = (mark, at) => [WORDS[(at + (mark ? 0 : 1 + (turn++ % 2))) % 3], mark];
    let turn = 0;
    return expectAnalysed(file(marks, cellsOf), marks);
  });
});

describe("Moodle's responses", () => {
  const file = (most, gradeOf) =>
    csv([
      ['Last name', `Grade/${most}`, ...names.flatMap((_, at) => [`Response ${at + 1}`, `Right answer ${at + 1}`])],
      ...answers.map((row, i) => [
        `Pupil ${i}`,
        gradeOf(marks[i]),
        ...row.flatMap((answer, at) => [`P(${answer}|${at})`, `P(${key[at]}|${at})`]),
      ]),
    ]);

  test.each([0, 1, 2])('give the grades to %i decimals', async (decimals) => {
    const content = file((10).toFixed(decimals), (row) => ((10 * sum(row)) / 6).toFixed(decimals));
    expect(codesOf(await expectAnalysed(content, marks))).not.toContain('grades-differ');
  });

  test('with unequal marks are scored by their key, with a notice', async () => {
    const content = file('8.00', (row) => (sum(row) + 2 * row[0]).toFixed(2));
    const { notices } = await expectAnalysed(content, marks);
    const differing = marks.filter((row) => sum(row) % 6 > 0).length;
    expect(notices.find(({ code }) => code === 'grades-differ').message).toContain(`${differing} attempts`);
  });
});

describe('REDCap', () => {
  const boxes = times(6, (at) => `symptoms___${at + 1}`);
  const ticked = marks.with(
    0,
    times(6, () => 0),
  );
  const unticked = times(20, () => times(6, () => 0));

  test('a form that nobody filled in is missing, and one that was saved with no tick is not', () => {
    const statusOf = (row, i) => (i >= ticked.length || (sum(row) > 0 && i % 4 === 1) ? 0 : 2);
    const rows = [...ticked, ...unticked].map((row, i) => [i + 1, 20 + i, 2, ...row, statusOf(row, i)]);
    return expectAnalysed(csv([['record_id', 'age', 'intake_complete', ...boxes, 'list_complete'], ...rows]), ticked);
  });

  test('a checkbox field with a code for missing data is missing', () => {
    const rows = [...ticked, ...unticked].map((row, i) => [i + 1, ...row, Number(i >= ticked.length), 2]);
    return expectAnalysed(csv([['record_id', ...boxes, 'symptoms___unk', 'list_complete'], ...rows]), ticked);
  });

  test('its codes for missing data are missing', () => {
    const codes = ['UNK', 'NASK', 'ASKU', 'NI', 'INV', 'MSK', 'NAV', 'NAVU', 'OTH'];
    const rows = scores.map((row, i) => [i + 1, ...(codes[i] ? row.with(i % 6, codes[i]) : row), 2]);
    return expectAnalysed(csv([['record_id', ...names, 'mood_complete'], ...rows]), scores.slice(codes.length));
  });
});

describe.each([
  ['SPSS', writeSav],
  ['Stata', writeDta],
])("%s's value labels", (_, write) => {
  const file = (codes) => {
    const labels = codes.map((code, at) => [code, AGREEMENT[at]]).sort(([a], [b]) => a - b);
    return write(
      names.map((name) => ({ name, type: 'byte', labels })),
      scores.map((row) => row.map((score) => codes[score - 1])),
    );
  };
  const turned = scores.map((row) => row.map((score) => 6 - score));

  test.each([[[1, 2, 6, 3, 4]], [[2, 1, 3, 4, 5]], [[1, 2, 3, 4, 8]]])('win over the codes %j', async (codes) => {
    expect(codesOf(await expectAnalysed(file(codes), scores))).toContain('codes-out-of-order');
  });

  test('win also where an item is reversed on a given range', async () => {
    const [labelled, plain] = [file([2, 1, 3, 4, 5]), csv([names, ...scores])].map((content) =>
      analyze(content, { reverse: names[0], range: '1,5' }),
    );
    expect((await labelled).total).toEqual((await plain).total);
  });

  test('give way to codes that fall all the way', async () => {
    expect(codesOf(await expectAnalysed(file([5, 4, 3, 2, 1]), turned))).not.toContain('codes-out-of-order');
  });

  test("give way to the user's order, of words or of codes", async () => {
    await expectAnalysed(file([1, 2, 6, 3, 4]), turned, { labels: AGREEMENT.toReversed() });
    await expectAnalysed(file([1, 2, 6, 3, 4]), turned, { labels: '4,3,6,2,1' });
  });
});

describe('under a header of numbers', () => {
  const content = csv([['id', 2, 3, 4, 25, 26, 27], ...scores.map((row, i) => [`P${i}`, ...row])]);
  const reversed = async (reverse) => (await analyze(content, { header: 1, reverse })).input.reversed;

  test.each(['25-26,5-6', '25,7'])('the list %s, of names and positions, is refused', (list) =>
    expect(reversed(list)).rejects.toThrow(/position with #/),
  );

  test.each([
    ['2-3,25-26', ['2', '3', '25', '26']],
    ['2,#5-6', ['2', '25', '26']],
    ['5-6', ['25', '26']],
  ])('%s is clear', async (list, items) => expect(await reversed(list)).toEqual(items));
});
