// How often a typing slip is suspected in simulated tables. docs/studies.md gives the figures.
import { expect, test } from 'vitest';
import { findSlips } from '../../src/proposal/slips';
import { pooled } from '../../src/proposal/distribution';
import { createRandom, randomLoadings, simulateScores, times } from '../support/simulate.mjs';

const TABLES = 1000;
let random;
const oneOf = (...values) => values[random.integer(0, values.length - 1)];

function steps(low, high) {
  const middle = random.uniform(0.2, 0.8);
  return (z) => Math.min(high, Math.max(low, Math.round(low + (high - low) * (middle + z / 4))));
}

function poisson(mean) {
  let count = 0;
  for (let product = random.uniform(); product > Math.exp(-mean); product *= random.uniform()) count++;
  return count;
}

// Each gives the items of one table, as functions of a normal score.
const alike = (items, scoreOf) => times(items, () => scoreOf);
const rated = (items) => alike(items, steps(oneOf(0, 1), oneOf(4, 5, 7, 10)));
const marked = (items) => times(items, () => steps(0, 20));
const unequal = (items) => times(items, () => steps(0, oneOf(1, 2, 3, 5, 10, 15, 20, 25)));
const counted = (items, mean = oneOf(0.3, 1, 3, 10), skew = oneOf(0.3, 0.6)) =>
  alike(items, (z) => poisson(mean * Math.exp(skew * z)));
const timed = (items, skew = oneOf(0.25, 0.5, 0.75, 1)) => alike(items, (z) => Math.round(600 * Math.exp(skew * z)));

function shareSuspected(itemsOf, slip) {
  random = createRandom(1);
  const suspected = times(TABLES, () => {
    const items = itemsOf(oneOf(4, 6, 10, 20));
    const rows = simulateScores(random, randomLoadings(random, items.length), oneOf(15, 30, 100, 300));
    const columns = items.map((scoreOf, item) => rows.map((row) => [scoreOf(row[item]), 1]));
    if (slip) columns[0][0] = [slip, 1];
    return findSlips(columns.map((column) => pooled([column]))).flat().length > 0;
  });
  return suspected.filter(Boolean).length / TABLES;
}

test.for([
  ['ratings', rated, 0.002],
  ['marks with unequal tops', unequal, 0.005],
  ['counts', counted, 0.02],
  ['skewed times', timed, 0.04],
])('clean %s seldom have one', async ([, itemsOf, most], { annotate }) => {
  const share = shareSuspected(itemsOf);
  await annotate(`${share}`);
  expect(share).toBeLessThanOrEqual(most);
});

test.for([
  [33, 'marks of 0 to 20', marked, 0.9],
  [45, 'marks of 0 to 20', marked, 0.97],
  [55, 'ratings', rated, 0.97],
])('%d among %s is found', async ([slip, , itemsOf, least], { annotate }) => {
  const share = shareSuspected(itemsOf, slip);
  await annotate(`${share}`);
  expect(share).toBeGreaterThanOrEqual(least);
});
