import { expect, test } from 'vitest';
import { wholeCovariances } from '../../src/linalg/whole-products';
import { near } from '../support/scores.mjs';
import { covarianceOf, createRandom, times } from '../support/simulate.mjs';

test.each([
  [3, 5],
  [4, 1024],
  [7, 2501],
  [8, 513],
  [21, 100],
  [2, 9001],
])('%i items × %i people, weighted, have the covariances of the resample written out', (items, people) => {
  const random = createRandom(items);
  const rows = times(people, () => times(items, () => random.integer(0, 250)));
  const drawn = times(people, () => random.integer(0, people - 1));
  const weights = new Uint32Array(people);
  for (const person of drawn) weights[person]++;
  const columns = times(items, (item) => Float64Array.from(rows, (row) => row[item]));
  const covariance = wholeCovariances(columns, Array(items).fill(125))(weights);
  expect(covariance).toEqual(near(covarianceOf(drawn.map((person) => rows[person]))));
});

test.each([2.5, 131, NaN])('a score of %d beside a mean of 3 is left to the general method', (score) => {
  expect(wholeCovariances([Float64Array.of(1, 130, 3), Float64Array.of(1, 2, 3)], [3, 3])).toBeDefined();
  expect(wholeCovariances([Float64Array.of(1, 130, 3), Float64Array.of(1, 2, score)], [3, 3])).toBeUndefined();
});
