// Columns that are, to their last digit, the sum or the mean of others. A total among the items would make the GLB 1.
import { isTotalName } from '../../input/cells/names';
import { unitOf } from '../../input/cells/numbers';
import { sampleRows } from '../../input/table/table';
import { median, summarise } from '../../common/summary';
import type { Scored } from '../candidates';
import { groupByName } from '../stems';

const [ROWS, MOST_TRIED] = [60, 100];
/** The runs of columns grow with the square of their number. Past this, only runs from the first one are tried. */
const MOST_SEARCHED = 250;
/** A few totals may have been changed by hand. */
const SLIPS = 0.05;
/** The most that the chance may be that an item fits any of the sums that are tried. */
const CHANCE = 1e-3;

interface Total {
  role: 'sum' | 'mean';
  parts: Scored[];
}

interface Series {
  candidate: Scored;
  values: number[];
  top: number;
  /** The step in which its values are written. */
  unit: number;
}

/** For each row, the sum and the number of the answers in the first 0, 1, 2 and more columns. */
interface RunningSums {
  pool: readonly Series[];
  sums: Float64Array[];
  counts: Uint16Array[];
}

function runningSums(pool: readonly Series[]): RunningSums {
  const rows = pool[0]?.values ?? [];
  const sums = rows.map(() => new Float64Array(pool.length + 1));
  const counts = rows.map(() => new Uint16Array(pool.length + 1));
  pool.forEach(({ values }, at) =>
    values.forEach((value, row) => {
      sums[row][at + 1] = sums[row][at] + (value || 0);
      counts[row][at + 1] = counts[row][at] + Number(!Number.isNaN(value));
    }),
  );
  return { pool, sums, counts };
}

function findRun({ values, unit }: Series, { pool, sums, counts }: RunningSums): Total | undefined {
  const rows = [...values.keys()].filter((row) => !Number.isNaN(values[row]));
  const sd = Math.sqrt(summarise(values).variance);
  // Rounding excuses half a unit, but only where that is small beside the differences between people.
  const tolerance = (unit <= sd / 3 ? unit / 2 : 0) + 1e-6 * sd;
  const shareLike = (row: number): number => rows.filter((other) => values[other] === values[row]).length / rows.length;
  const chances = values.map((_, row) => Math.max(shareLike(row), Math.min(1, tolerance / sd)));
  const fits = (role: Total['role'], start: number, end: number): boolean => {
    let [misses, chance, withGaps] = [0, end - start === pool.length ? 1 : pool.length ** 2, 1];
    for (const row of rows) {
      const [sum, count] = [sums[row][end] - sums[row][start], counts[row][end] - counts[row][start]];
      const isEqual = Math.abs(values[row] - (role === 'sum' ? sum : sum / count)) <= tolerance;
      // How a total treats gaps is not known, so the rows with gaps speak for it only if they all do.
      if (count < end - start) withGaps = isEqual && withGaps < Infinity ? withGaps * chances[row] : Infinity;
      else if (isEqual) chance *= chances[row];
      else if (++misses > SLIPS * rows.length) return false;
    }
    return chance * Math.min(1, withGaps) < CHANCE;
  };
  for (let start = 0; start < (pool.length > MOST_SEARCHED ? 1 : pool.length); start++) {
    for (let end = pool.length; end >= start + 2; end--) {
      const role = fits('sum', start, end) ? 'sum' : fits('mean', start, end) && 'mean';
      const parts = role ? pool.slice(start, end) : [];
      // A repeated item is the mean of its copies, and the sum of itself and a rare symptom.
      const isOneOfThem = parts.some(
        (part) => rows.filter((row) => part.values[row] !== values[row]).length < rows.length / 4,
      );
      if (role && !isOneOfThem) return { role, parts: parts.map(({ candidate }) => candidate) };
    }
  }
  return undefined;
}

/** Tries the columns that stand out or stand at an end, against each run of the others and each block of names. */
export function findTotals(columns: readonly Scored[]): Map<Scored, Total> {
  const rows = sampleRows(columns[0]?.sample.length ?? 0, ROWS);
  const all = columns.map((candidate): Series => {
    const values = rows.map((row) => candidate.sample[row]);
    const top = [...candidate.counts.keys()].at(-1)!;
    return { candidate, values, top, unit: unitOf(values.filter(Number.isFinite)) };
  });
  const [usualTop, usualUnit] = [median(all.map(({ top }) => top)), -median(all.map(({ unit }) => -unit))];
  const standsOut = ({ candidate: { column }, top, unit }: Series): boolean =>
    top > 1.4 * usualTop || unit < usualUnit || isTotalName(column.title);
  const tried = all.filter((series, at) => standsOut(series) || at === 0 || at === all.length - 1).slice(-MOST_TRIED);
  const usual = runningSums(all.filter((series) => !standsOut(series)));
  const scattered = groupByName(columns.map(({ column }) => column))
    .filter(({ places }) => places.at(-1)! - places[0] >= places.length)
    .map(({ places }) => runningSums(places.map((at) => all[at])));
  const totals = new Map<Scored, Total>();
  const tryOn = (target: Series, pools: readonly RunningSums[]): void => {
    for (const sums of pools.filter(({ pool }) => !pool.includes(target))) {
      const total = totals.has(target.candidate) ? undefined : findRun(target, sums);
      if (total) totals.set(target.candidate, total);
    }
  };
  for (const target of tried) tryOn(target, [usual, ...scattered]);
  // An essay stands out too, but is part of the total.
  for (const target of tried.filter(({ candidate }) => !totals.has(candidate)).sort((a, b) => b.top - a.top)) {
    const others = all.filter((other) => other !== target && !totals.has(other.candidate));
    if (others.length !== usual.pool.length) tryOn(target, [runningSums(others)]);
  }
  return totals;
}
