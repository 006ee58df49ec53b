import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze';
import { findOpposed } from '../../src/statistics/directions';
import { covarianceOf, createRandom, simulateScores, times } from '../support/simulate.mjs';
import { csv, expectScores, itemNames, ratings, sum } from '../support/tables.mjs';

function suggestions(loadings, people, samples) {
  const random = createRandom(7);
  const onFactors = loadings.map((loading) => [loading].flat());
  return times(samples, () => {
    const covariance = covarianceOf(simulateScores(random, onFactors, people));
    const correlations = covariance.map((row, i) =>
      row.map((entry, j) => entry / Math.sqrt(covariance[i][i] * covariance[j][j])),
    );
    return findOpposed(itemNames(loadings.length), correlations, people);
  });
}

test.each([
  [6, 50],
  [10, 30],
  [20, 100],
])('at most 5 in 100 tables of noise, %i items × %i people, get advice to reverse', (items, people) => {
  const advised = suggestions(Array(items).fill(0), people, 400).filter(({ length }) => length > 0);
  expect(advised.length).toBeLessThanOrEqual(20);
});

test('a loading of −.6 among six is found from 50 people in 85 of 100', () => {
  const found = suggestions([0.6, 0.6, -0.6, 0.6, 0.6, 0.6], 50, 400).filter((names) => names.join() === 'q3');
  expect(found.length).toBeGreaterThanOrEqual(340);
});

test.each([6, 10, 20])('one half of a balanced scale of %i items, with a factor for its wording, is found', (items) => {
  const loadings = times(items, (i) => (i % 2 === 0 ? [0.6, 0.45, 0] : [-0.6, 0, 0.45]));
  const half = itemNames(items).filter((_, i) => i % 2 === 1);
  const found = suggestions(loadings, 200, 50).filter((names) => names.toSorted().join() === half.toSorted().join());
  expect(found).toHaveLength(50);
});

test('two clusters that have nothing to do with each other get advice at most 5 times in 100', () => {
  const loadings = times(10, (i) => (i < 5 ? [0.7, 0] : [0, 0.7]));
  expect(suggestions(loadings, 60, 400).filter(({ length }) => length > 0).length).toBeLessThanOrEqual(20);
});

describe('the same items at two times', () => {
  // The last item is weak: it runs with the first half at one time, and with the second at the other.
  const directions = [1, 1, 1, -1, -1, -1];
  const loadingsAt = (time, weak) =>
    [...directions.map((sign) => 0.7 * sign), weak].map((l) => (time === 0 ? [l, 0] : [0.7 * l, 0.71 * l]));
  const scores = simulateScores(createRandom(3), [...loadingsAt(0, 0.1), ...loadingsAt(1, -0.1)], 300).map((row) =>
    row.map((score) => score.toFixed(2)),
  );
  const study = async (nameOf, options, names = ['First', 'Second']) => {
    const items = [0, 1].map((time) => times(7, (item) => nameOf(item + 1, time)));
    const scale = names.map((name, time) => `${name}=${items[time]}`);
    const report = await analyze(csv([items.flat(), ...scores]), { scale, range: '-5,5', ...options });
    const positions = (list) => items.map((own) => own.flatMap((name, at) => (list.includes(name) ? at + 1 : [])));
    const advised = report.notices.find(({ code }) => code === 'negative-item')?.items ?? [];
    return {
      reversed: positions(report.input.reversed),
      advised: positions(advised),
      retest: report.scalePairs[0].correlation,
    };
  };
  const suffixed = (item, time) => `s${item}_t${time + 1}`;

  test.each([
    ['s1_t1', suffixed],
    ['preQ1', (item, time) => `${['pre', 'post'][time]}Q${item}`],
    ['s1.x', (item, time) => `s${item}.${'xy'[time]}`],
    ['a1, in the scale Pre', (item, time) => `${'ab'[time]}${item}`, ['Pre', 'Post']],
  ])('are advised and reversed alike: %s', async (_, nameOf, names) => {
    const { advised } = await study(nameOf, {}, names);
    const { reversed, retest } = await study(nameOf, { reverseSuggested: true }, names);
    expect(['1,2,3', '4,5,6']).toContain(advised[0].join());
    expect([advised[1], ...reversed]).toEqual([advised[0], advised[0], advised[0]]);
    const totalOf = (items) => sum(items.map((score, at) => (advised[0].includes(at + 1) ? -1 : 1) * score));
    const [[a, ab], [, b]] = covarianceOf(scores.map((row) => [totalOf(row.slice(0, 7)), totalOf(row.slice(7))]));
    expect(retest).toBeCloseTo(ab / Math.sqrt(a * b), 10);
  });

  test.each([[[1, 2, 3]], [[4, 5, 6]]])('follow a reversal of items %j at one time', async (half) => {
    const { reversed } = await study(suffixed, {
      reverse: half.map((item) => suffixed(item, 0)),
      reverseSuggested: true,
    });
    expect(reversed.map((items) => items.filter((item) => item < 7))).toEqual([half, half]);
  });

  test('are told from two scales of one length, which are each judged alone', async () => {
    const { reversed } = await study((item, time) => `bfi_${'AC'[time]}${item}`, { reverseSuggested: true });
    expect(reversed.map((items) => items.filter((item) => item < 7))).toEqual([
      [4, 5, 6],
      [1, 2, 3],
    ]);
  });
});

test('an item that got only 1 and 2 is reversed on the range of its scale, or on the one that is given', async () => {
  const rows = ratings(60, 5).map((row) => row.with(0, row[0] > 3 ? 2 : 1));
  const file = csv([itemNames(5), ...rows]);
  const reversedOn = (ends) => rows.map((row) => row.with(0, ends - row[0]));
  const { summary } = await expectScores(file, reversedOn(6), { reverse: 'q1' });
  expect(summary.ranges).toEqual([{ low: 1, high: 5, items: ['q1'] }]);
  await expectScores(file, reversedOn(7), { reverse: 'q1', range: '0,7' });
});

test('a report is ready once the suggestion is taken, or accepted', async () => {
  const rows = ratings(200, 5);
  const file = csv([itemNames(5), ...rows.map((row) => row.with(1, 6 - row[1]))]);
  const [before, taken, accepted, right] = await Promise.all([
    analyze(file),
    analyze(file, { reverseSuggested: true }),
    analyze(file, { accept: 'negative-item' }),
    analyze(csv([itemNames(5), ...rows])),
  ]);
  expect([before, taken, accepted].map(({ ready, input }) => [ready, input.reversed])).toEqual([
    [false, []],
    [true, ['q2']],
    [true, []],
  ]);
  expect(taken.coefficients.alpha.value).toBeCloseTo(right.coefficients.alpha.value, 12);
});

test('a suggested item is reversed on the range that is given', async () => {
  const rows = ratings(200, 5);
  const file = csv([itemNames(5), ...rows.map((row) => row.with(1, 6 - row[1]))]);
  const { input, total } = await analyze(file, { reverseSuggested: true, range: '1,7' });
  expect(input.ranges).toEqual([{ low: 1, high: 7, items: ['q2'] }]);
  expect(total.mean).toBeCloseTo(sum(rows.flat()) / 200 + 2, 10);
});

test('where a gap scores 0, an item that is 0 once it is reversed does not vary', async () => {
  const rows = ratings(60, 4).map((row) => row.map((score) => score - 1));
  const file = csv([itemNames(5), ...rows.map((row, at) => [...row, at % 2 ? 4 : ''])]);
  await expectScores(file, rows, { items: 'q*', reverse: 'q5', range: '0,4', missing: 'zero' });
});
