// What is ready at once, what waits, and what settles it. All data are simulated.
import { describe, expect, test } from 'vitest';
import { analyze, scorePeople } from '../../src/index';
import { exam } from '../support/exams.mjs';
import { block, busy, calm, column, drawn, fileOf, numbered, PEOPLE, rated } from '../support/forms.mjs';
import { covarianceOf } from '../support/simulate.mjs';
import { csv, itemNames, ratings, readInput, rowsOf, sum } from '../support/tables.mjs';
import { writeSav } from '../input/formats/write-sav.mjs';

const blocking = async (content, options) => (await analyze(content, options)).notices.filter(({ blocks }) => blocks);
const codesOf = async (content, options) => (await blocking(content, options)).map(({ code }) => code);
const changed = ({ names, rows }, change) => block(names, rows.map(change));
const age = drawn(['age'], 5, (below) => [18 + below(50)]);

test.each([
  [
    'items and an identifier',
    fileOf(
      column('id', (person) => person + 1),
      calm,
    ),
  ],
  [
    'items and their total',
    fileOf(
      calm,
      column('all', (person) => sum(calm.rows[person])),
    ),
  ],
  ['a matrix of two scales', csv([[...calm.names, ...busy.names], ...covarianceOf(ratings(PEOPLE, 9))])],
])('%s are ready at once', async (_, text) => expect((await analyze(text)).ready).toBe(true));

describe('a guess waits', () => {
  const means = calm.names.map((_, at) => (sum(calm.rows.map((row) => row[at])) / PEOPLE).toFixed(2));
  const options = exam(80, 8);
  const asNumbers = (row) => row.map((letter) => 'ABCD'.indexOf(letter) + 1);
  const keyed = csv([
    ['Name', ...itemNames(8)],
    ['Key', ...asNumbers(options.key)],
    ...options.answers.map((row, i) => [`Pupil ${i}`, ...asNumbers(row)]),
  ]);
  describe.each([
    ['several scales', fileOf(calm, busy), 'the items form 2 scales (calm and busy)', 'calm*,busy*'],
    ['a column of numbers left out', fileOf(age, calm), 'age is no item', 'calm*'],
    ['rows taken for summaries', `${fileOf(calm)}${means}\n`, '1 row holds statistics', 'calm*'],
    ['a key of numbers', keyed, 'the numbers on line 2 are the right answers', 'q*'],
    ['an item with other answers', fileOf(calm, block(['calm6'], age.rows)), 'calm6 is an item, though', 'calm*'],
  ])('%s', (_, text, said, items) => {
    test('and is named in one line', async () =>
      expect(await blocking(text)).toContainEqual(
        expect.objectContaining({ code: 'unconfirmed', message: expect.stringContaining(said) }),
      ));

    test('until a plan, named items or accept settles it', async () => {
      const guessed = await analyze(text);
      for (const settling of [{ plan: guessed.plan }, { items }, { accept: 'unconfirmed' }]) {
        const { notices, coefficients } = await analyze(text, settling);
        expect([notices.some(({ code }) => code === 'unconfirmed'), coefficients.alpha]).toEqual([
          false,
          guessed.coefficients.alpha,
        ]);
      }
    });
  });
});

describe('these also ask', () => {
  test.each([
    ['numbered options', (letter) => 'ABCD'.indexOf(letter) + 1],
    ['true-or-false questions', (letter, at, key) => ((letter === key[at]) === at % 2 < 1 ? 'True' : 'False')],
  ])('%s with no key', async (_, write) => {
    for (let seed = 1; seed <= 8; seed++) {
      const { key, answers } = exam(80, 12, seed);
      const text = csv([itemNames(12), ...answers.map((row) => row.map((letter, at) => write(letter, at, key)))]);
      const notices = await blocking(text);
      expect([seed, notices[0]?.message, notices[0]?.unkeyed?.length]).toEqual([
        seed,
        expect.stringContaining('key'),
        12,
      ]);
    }
  });

  test('listwise deletion of over a third, which ml settles', async () => {
    const withGaps = (share) =>
      fileOf(changed(calm, (row, person) => (person < share * PEOPLE ? row.with(person % 5, '') : row)));
    expect(await blocking(withGaps(0.4))).toMatchObject([
      { code: 'rows-dropped', fixes: [{ options: { missing: 'ml' } }] },
    ]);
    expect([await codesOf(withGaps(0.3)), await codesOf(withGaps(0.4), { missing: 'ml' })]).toEqual([[], []]);
  });

  test("SPSS's filter, until it is applied", async () => {
    const file = writeSav(
      [...calm.names, 'filter_$'].map((name) => ({ name: name.toUpperCase() })),
      calm.rows.map((row, person) => [...row, person % 2]),
    );
    const [notice, ...others] = await blocking(file);
    expect([notice.code, others]).toEqual(['declared-filter', []]);
    expect(await analyze(file, notice.fixes[0].options)).toMatchObject({ ready: true, input: { people: PEOPLE / 2 } });
  });
});

describe('a few values apart from the run of answers', () => {
  const withCodes = (points, shift, codes) =>
    ratings(PEOPLE, 6, { points }).map((row, person) =>
      row.map((score, at) => (person % 25 === at ? codes[at % codes.length] : score + shift)),
    );

  test.each([
    [5, 0, [8]],
    [5, 0, [8, 9]],
    [7, 0, [9]],
    [4, 0, [6]],
    [4, -1, [-1]],
    [4, -1, [-1, 9]],
    [2, -1, [9]],
    [7, -4, [-9]],
    [101, -1, [-99, 999]],
  ])('of %d steps shifted by %d, %j are missing until the user says otherwise', async (points, shift, codes) => {
    const rows = withCodes(points, shift, codes);
    const text = csv([itemNames(6), ...rows]);
    const dataset = await readInput(text, { items: 'q*' });
    expect(rowsOf(dataset)).toEqual(rows.filter((_, person) => person % 25 >= 6));
    expect(dataset.notices[0]).toMatchObject({ code: 'unconfirmed', blocks: true });
    expect(rowsOf(await readInput(text, dataset.notices[0].fixes[1].options))).toEqual(rows);
  });

  test.each([[[0, 2, 5, 10]], [[1, 3, 5, 7]], [[1, 2, 4, 5]], [[0, 1, 2, 5]], [[-2, -1, 1, 2]], [[-1, 0, 1, 1]]])(
    'marks of %j are not',
    async (marks) => {
      const rows = ratings(PEOPLE, 6, { points: 4 }).map((row) => row.map((score) => marks[score - 1]));
      expect(rowsOf(await readInput(csv([itemNames(6), ...rows])))).toEqual(rows);
    },
  );
});

describe('the totals', () => {
  const totalsOf = async (text, options) =>
    Object.fromEntries((await scorePeople(text, options)).totals.map(({ name, values }) => [name, values]));

  test('start from 1 where nobody chose it', async () => {
    const high = changed(calm, (row) => row.map((score) => Math.max(2, score)));
    expect(await totalsOf(fileOf(high), { reverse: 'calm1' })).toEqual({
      Total: high.rows.map((row) => sum(row) + 6 - 2 * row[0]),
    });
  });

  test('lack a constant among ratings', async () =>
    expect(
      await totalsOf(
        fileOf(
          column('calm0', () => 1),
          calm,
        ),
      ),
    ).toEqual({ Total: calm.rows.map(sum) }));

  const { key, answers, marks } = exam(60, 8);
  const allRight = (rows, cell) => rows.map((row) => row.with(2, cell));
  const TOPICS = ['sums', 'angles', 'ratios', 'graphs', 'roots', 'areas', 'odds', 'units'];
  const CITIES = { A: 'Oslo', B: 'Lima', C: 'Rome', D: 'Bern' };
  const inCities = (row) => row.map((letter) => CITIES[letter]);
  test.each([
    ['marks under texts', csv([TOPICS, ...allRight(marks, 1)]), {}],
    [
      'words for marks',
      csv([itemNames(8), ...allRight(marks, 1).map((row) => row.map((mark) => ['Incorrect', 'Correct'][mark]))]),
      {},
    ],
    ['words under texts', csv([TOPICS, ...allRight(answers, key[2]).map(inCities)]), { key: inCities(key) }],
  ])('count what everyone got right, in %s', async (_, text, options) =>
    expect(await totalsOf(text, options)).toEqual({ Total: allRight(marks, 1).map(sum) }),
  );

  test.each([
    ['letters', allRight(answers, key[2]), { key }],
    ['marks', allRight(marks, 1), {}],
  ])('of an exam in parts, in %s, are those of each part and of all', async (_, rows, options) => {
    const text = csv([[...numbered('A', 4), ...numbered('B', 4)], ...rows]);
    const part = (from, to) => allRight(marks, 1).map((row) => sum(row.slice(from, to)));
    expect(await totalsOf(text, options)).toEqual({ A: part(0, 4), B: part(4, 8), Total: part(0, 8) });
  });
});

test.each([
  ['yes or no', changed(rated(['dogs', 'heights', 'crowds', 'storms'], 8, 2), (row) => row.map((score) => score - 1))],
  ['sliders', rated(['warm', 'keen', 'safe', 'free'], 8, 100)],
  ['measures', changed(rated(['span', 'speed', 'reach'], 8, 100), (row) => row.map((score) => (score / 7).toFixed(3)))],
])('%s beside ratings are a scale of their own', async (_, other) =>
  expect((await readInput(fileOf(calm, other))).scales.map(({ items }) => items)).toEqual([calm.names, other.names]),
);
