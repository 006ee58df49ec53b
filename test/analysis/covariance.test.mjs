import { expect, test } from 'vitest';
import { momentsOf, momentsUnder } from '../../src/statistics/covariance';
import { covarianceOf as textbook } from '../support/simulate.mjs';
import { csv, itemNames, ratings, rowsOf, readInput } from '../support/tables.mjs';

const scores = ratings(700, 5);
const withGaps = scores.map((row, person) => row.map((score, item) => (person % (item + 3) === 1 ? NaN : score)));
const read = (rows, options) => readInput(csv([itemNames(rows[0].length), ...rows]), options);

const covarianceOf = ({ view }) => momentsOf(view).covariance;

function expectClose(actual, expected) {
  expected.forEach((row, i) => row.forEach((entry, j) => expect(actual[i][j]).toBeCloseTo(entry, 12)));
}

test.each([0, 1e9])('listwise, with %d added to each score', async (offset) => {
  expectClose(covarianceOf(await read(scores.map((row) => row.map((score) => score + offset)))), textbook(scores));
});

test.each([0, 1e9])('pairwise, with %d added to each score, leaves the gaps in place', async (offset) => {
  const rows = withGaps.map((row) => row.map((score) => score + offset));
  const dataset = await read(rows, { missing: 'pairwise' });
  const ofPair = (i, j) =>
    textbook(withGaps.map((row) => [row[i], row[j]]).filter(([a, b]) => !Number.isNaN(a + b)))[0][1];
  expectClose(
    covarianceOf(dataset),
    scores[0].map((_, i) => scores[0].map((_, j) => ofPair(i, j))),
  );
  expect(rowsOf(dataset)).toEqual(rows.filter((row) => !row.every(Number.isNaN)));
});

test('pairwise agrees with R', async () => {
  // cov(cbind(c(1, 2, NA, 4, 7), c(2, NA, 3, 5, 4)), use = "pairwise.complete.obs")
  const dataset = await read(
    [
      [1, 2],
      [2, NaN],
      [NaN, 3],
      [4, 5],
      [7, 4],
    ],
    { missing: 'pairwise' },
  );
  expectClose(covarianceOf(dataset), [
    [7, 3],
    [3, 5 / 3],
  ]);
});

test('two items that nobody answered both of are named', async () => {
  const dataset = await read(
    scores.map((row, person) => row.with(person % 2, NaN)),
    { missing: 'pairwise' },
  );
  expect(() => covarianceOf(dataset)).toThrow(/"q1" and "q2"/);
});

test('so are two that only one person answered both of, under sampling weights', async () => {
  const rows = scores.map((row, person) => (person === 0 ? row : row.with(person % 2, NaN)));
  const { view } = await read(rows, { missing: 'pairwise' });
  const weights = Float64Array.from(rows, (_, person) => 0.3 + (person % 7) / 5);
  expect(momentsUnder(view, weights)).toThrow(/"q1" and "q2"/);
});
