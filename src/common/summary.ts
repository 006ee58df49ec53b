import type { Cells } from './cells';

export interface Summary {
  /** Of the answers that are not missing. */
  count: number;
  min: number;
  max: number;
  mean: number;
  variance: number;
}

/** Skips NaN. Summing distances from the first answer keeps the variance accurate under a large mean. */
export function summarise(values: ArrayLike<number>): Summary {
  let first = 0;
  while (first < values.length && Number.isNaN(values[first])) first++;
  const origin = values[first];
  let count = 0;
  let min = Infinity;
  let max = -Infinity;
  let sum = 0;
  let squares = 0;
  for (let row = first; row < values.length; row++) {
    const value = values[row];
    if (Number.isNaN(value)) continue;
    count++;
    if (value < min) min = value;
    if (value > max) max = value;
    sum += value - origin;
    squares += (value - origin) * (value - origin);
  }
  return summaryOf(count, min, max, origin, sum, squares);
}

export const summariseCells = (cells: Cells): Summary => (cells.summary ??= summariseAnew(cells));

function summariseAnew(cells: Cells): Summary {
  if (!cells.codes) return summarise(cells.toArray());
  let [count, min, max, sum, squares] = [0, Infinity, -Infinity, 0, 0];
  let origin = NaN;
  cells.tally((value, times) => {
    if (Number.isNaN(value)) return;
    if (count === 0) origin = value;
    count += times;
    min = Math.min(min, value);
    max = Math.max(max, value);
    sum += times * (value - origin);
    squares += times * (value - origin) * (value - origin);
  });
  return summaryOf(count, min, max, origin, sum, squares);
}

function summaryOf(count: number, min: number, max: number, origin: number, sum: number, squares: number): Summary {
  const variance = count < 2 ? 0 : Math.max(0, squares - sum * (sum / count)) / (count - 1);
  return { count, min, max, mean: origin + sum / count, variance };
}

/** The lower of two middle values. */
export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];

export const isPresent = (value: number): boolean => !Number.isNaN(value);
