// Simulated files in which one cell or row would change the result, and so must not pass as ready.
import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/index';
import { exam } from '../support/exams.mjs';
import { csv, expectScores, itemNames, ratings, readInput } from '../support/tables.mjs';

const named = (rows) => rows.map((row, i) => [`Pupil ${i}x`, ...row]);
const withCell = (rows, value) => rows.with(4, rows[4].with(0, value));
const blocksIn = async (rows, options) => (await readInput(csv(rows), options)).notices.filter(({ blocks }) => blocks);
const guessed = (text) => [{ code: 'unconfirmed', message: expect.stringContaining(text) }];

describe('marks with known tops', () => {
  const tops = [4, 6, 10, 5, 15, 20];
  const marks = ratings(30, 6, { points: 21 }).map((row) => row.map((z, at) => Math.round(((z - 1) * tops[at]) / 20)));

  test('one over its top is asked about, although another question reaches it', async () => {
    const header = ['Name', ...tops.map((top, at) => `Q${at + 1} (/${top})`)];
    expect(await blocksIn([header, ...named(marks)])).toEqual([]);
    expect(await blocksIn([header, ...named(withCell(marks, 14))])).toMatchObject(guessed('14 at line 6, column Q1'));
  });

  test('one that was confirmed lets no higher one pass', async () => {
    const fileWith = (mark) =>
      csv([['Name', ...tops.map((top, at) => `Q${at + 1} (/${top})`)], ...named(withCell(marks, mark))]);
    const { plan } = await analyze(fileWith(14));
    expect((await analyze(fileWith(14), { plan })).ready).toBe(true);
    expect((await analyze(fileWith(19), { plan })).notices[0]).toMatchObject({ code: 'unknown-answer', blocks: true });
    await expect(analyze(fileWith(14), { plan, passMark: '50%' })).rejects.toThrow('no known top');
  });

  test('a row of zeros far below the others is asked about', async () => {
    const passed = marks.filter((row) => row[5] > 6).map((row, i) => (i === 3 ? row.with(0, 0) : row));
    const rows = [['Name', ...itemNames(6)], ...named(passed.toSpliced(8, 0, Array(6).fill(0)))];
    expect(await blocksIn(rows)).toContainEqual(expect.objectContaining({ code: 'odd-row', line: 10 }));
  });

  test('such a slip does not make a pupil of the row of tops', async () => {
    const rows = withCell(marks, 14);
    await expectScores(csv([['Name', ...itemNames(6)], ['Max', ...tops], ...named(rows)]), rows);
  });

  test('each is a question, whatever its name and its lowest mark', async () => {
    const rows = marks.map((row) => row.with(1, Math.max(2, row[1])).with(0, Math.max(1, row[0])));
    const header = ['Name', '1a', '1b', '2', '3a', '3b', '4'];
    await expectScores(csv([header, ['Max points', ...tops], ...named(rows)]), rows);
  });
});

test.each([6, 0])('one %d among ratings of 1 to 5 is asked about where it would set a reversal', async (slip) => {
  const rows = [itemNames(5), ...withCell(ratings(150, 5), slip)];
  expect(await blocksIn(rows, { reverse: 'q1' })).toMatchObject(guessed(`${slip} at line 6, column q1`));
  expect(await blocksIn(rows, { reverse: 'q1', keepValues: true })).toEqual([]);
});

describe('an exam of letters', () => {
  const { key, answers, marks } = exam(60, 10);
  const [header, pupils] = [['Name', ...itemNames(10)], named(answers)];

  test.each([
    ['blanks', Array(10).fill('')],
    ['a word', ['absent', ...Array(9).fill('')]],
    ['words', Array(10).fill('abs')],
  ])('a pupil with %s for answers is left out as absent', async (_, cells) => {
    const rows = [header, ['Key', ...key], ...pupils.toSpliced(20, 0, ['Pupil 99x', ...cells])];
    const { summary } = await expectScores(csv(rows), marks);
    expect(summary.droppedRows.at(-1)).toMatchObject({ code: 'absent', lines: [23] });
  });

  test('a pupil who skipped only the chosen questions was there', async () => {
    const rows = [header, ['Key', ...key], ...pupils.with(5, pupils[5].toSpliced(1, 3, '', '', ''))];
    const scores = marks.map((row) => row.slice(0, 3)).with(5, [0, 0, 0]);
    await expectScores(csv(rows), scores, { items: 'q1:q3' });
  });

  test('a row of the commonest answers is asked about', async () => {
    const commonest = [...key].map((_, at) => {
      const countOf = (letter) => answers.filter((row) => row[at] === letter).length;
      return answers.map((row) => row[at]).sort((a, b) => countOf(b) - countOf(a))[0];
    });
    const rows = [header, ['Key', ...key], ...pupils, ['Most common answer', ...commonest]];
    expect(await blocksIn(rows)).toMatchObject([{ code: 'odd-row', line: 63 }]);
  });

  test('marks that the key does not follow are named', async () => {
    const rows = [header, ['Key', ...key], ['Max points', ...Array(9).fill(1), 3], ...pupils];
    expect(await blocksIn(rows)).toMatchObject(guessed('counts 1, though the file gives other marks for q10'));
  });
});

describe('a matrix with a total among its variables', () => {
  const matrixWith = (name, r) =>
    csv([
      ['', 'a', 'b', 'c', 'd', name],
      ...['a', 'b', 'c', 'd'].map((label, i) => [label, ...[0.4, 0.4, 0.4, 0.4].with(i, 1), r]),
      [name, r, r, r, r, 1],
    ]);
  const alphaOf = (items) => (items * 0.4) / (1 + (items - 1) * 0.4);

  test.each([
    ['Total score', 0.7],
    ['e', 0.742],
  ])('the total %s is left out, as a guess', async (name, r) => {
    const { ready, input, coefficients } = await analyze(matrixWith(name, r));
    expect([ready, input.items]).toEqual([false, ['a', 'b', 'c', 'd']]);
    expect(coefficients.alpha.value).toBeCloseTo(alphaOf(4), 9);
  });

  test('one that the others do not explain is an item', async () => {
    const { ready, coefficients } = await analyze(matrixWith('Social media', 0.4));
    expect([ready, coefficients.alpha.value]).toEqual([true, expect.closeTo(alphaOf(5), 9)]);
  });
});

test("a tibble's types are no names", async () => {
  const print =
    '# A tibble: 3 × 3\n     N1    N2    N3\n  <dbl> <dbl> <dbl>\n1 1.38  0.509 0.545\n2 0.509 1.21  0.593\n3 0.545 0.593 1.21\n';
  expect((await analyze(print)).input.items).toEqual(['N1', 'N2', 'N3']);
});

test('a heading over two stems does not make them one scale', async () => {
  const heading = ['Details', '', 'Personality', '', '', '', '', ''];
  const names = ['x1', 'x2', 'A1', 'A2', 'A3', 'N1', 'N2', 'N3'];
  const { scales } = await analyze(csv([heading, names, ...ratings(40, 8)]));
  expect(scales.map(({ name }) => name)).toEqual(['Details', 'A', 'N']);
});

test('one negative mark is asked about, and widens no other range', async () => {
  const rows = withCell(
    ratings(30, 5, { points: 11 }).map((row) => row.map((z) => z - 1)),
    -7,
  );
  const { notices, plan } = await analyze(csv([itemNames(5), ...rows]));
  expect(notices.filter(({ blocks }) => blocks)).toMatchObject(guessed('-7 at line 6, column q1'));
  expect(plan.columns.map(({ answers }) => answers.range[0])).toEqual([-7, 0, 0, 0, 0]);
});

test('trial runs among the people are asked about', async () => {
  const people = named(ratings(30, 4)).toSpliced(12, 0, ['Test Student', 3, 4, 3, 2]);
  expect(await blocksIn([['Name', ...itemNames(4)], ...people])).toMatchObject([{ code: 'odd-row', line: 14 }]);
});
