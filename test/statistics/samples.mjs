// The simulated samples that R was given, as rows under the name `x`.
import { Cells } from '../../src/common/cells';
import { createPace } from '../../src/common/pace';
import { summarise } from '../../src/common/summary';
import { correlationsOf } from '../../src/statistics/moments';
import { createRandom as createStream } from '../../src/statistics/random';
import { covarianceOf, createRandom, simulateScores, times } from '../support/simulate.mjs';

export const pace = createPace();
export const stream = (seed = 1) => createStream(seed, 'splits');
export const correlationsOfRows = (rows) => correlationsOf(covarianceOf(rows));
export const columnsOf = (rows) => rows[0].map((_, item) => Float64Array.from(rows, (row) => row[item]));
export const meansOf = (rows) => columnsOf(rows).map((column) => summarise(column).mean);
export const viewOf = (rows) => ({
  items: columnsOf(rows).map((column) => ({ name: '', cells: Cells.of(column) })),
  rows: null,
  gap: NaN,
});

/** A general factor, and group factors that take the items in turn. */
export function grouped(items, groups, people, seed = 1) {
  const random = createRandom(seed);
  const loadings = times(items, (item) => {
    const size = random.uniform(0.65, 0.85);
    return [0.6 * size, ...times(groups, (group) => (item % groups === group ? 0.8 * size : 0))];
  });
  return simulateScores(random, loadings, people);
}

/** Five skewed ratings, with 2 to 6 categories. */
export function ratings(people, seed = 1) {
  const random = createRandom(seed);
  const rows = simulateScores(random, [[0.8], [0.7], [0.6], [0.5], [0.75]], people);
  return rows.map((row) => row.map((z, item) => times(item + 1, (c) => 0.5 * c - 0.3).filter((cut) => z > cut).length));
}

export function withGaps(rows, share) {
  const random = createRandom(7);
  return rows.map((row) => row.map((score) => (random.uniform() < share ? NaN : score)));
}

/** The people of a table of counts, as two items. */
export const rowsOfTable = (table) => table.flatMap((row, a) => row.flatMap((count, b) => times(count, () => [a, b])));

/** A pace that is cancelled at its third report. */
export function cancelledPace() {
  const signal = { aborted: false };
  let reports = 0;
  return createPace({ signal, onProgress: () => (signal.aborted = ++reports >= 3) });
}
