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
class Summer {
  private count = 0;
  private min = Infinity;
  private max = -Infinity;
  private origin = NaN;
  private sum = 0;
  private squares = 0;

  /** Without `times`, each value counts once. */
  add(values: Float64Array, times?: Float64Array): this {
    let { count, min, max, origin, sum, squares } = this;
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (Number.isNaN(value)) continue;
      if (count === 0) origin = value;
      const weight = times === undefined ? 1 : times[at];
      count += weight;
      if (value < min) min = value;
      if (value > max) max = value;
      sum += weight * (value - origin);
      squares += weight * (value - origin) * (value - origin);
    }
    return Object.assign(this, { count, min, max, origin, sum, squares });
  }

  summary(): Summary {
    const { count, min, max, origin, sum, squares } = this;
    const variance = count < 2 ? 0 : Math.max(0, squares - sum * (sum / count)) / (count - 1);
    return { count, min, max, mean: origin + sum / count, variance };
  }
}

export const summarise = (values: ArrayLike<number>): Summary =>
  new Summer().add(values instanceof Float64Array ? values : new Float64Array(values)).summary();

const block = new Float64Array(4096);

/** Of all the rows, which is kept, or of some. */
export function summariseCells(cells: Cells, rows: Uint32Array | null = null): Summary {
  if (!rows && cells.summary) return cells.summary;
  const [summer, { length }] = [new Summer(), rows ?? cells];
  if (cells.codes) {
    const [values, times]: number[][] = [[], []];
    (rows ? cells.pick(rows) : cells).tally((value, count) => values.push(value) + times.push(count));
    summer.add(new Float64Array(values), new Float64Array(times));
  } else {
    for (let first = 0; first < length; first += block.length)
      summer.add(cells.read(block.subarray(0, length - first), first, rows));
  }
  return rows ? summer.summary() : (cells.summary = summer.summary());
}

/** The lower of two middle values. */
export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];

export const isPresent = (value: number): boolean => !Number.isNaN(value);
