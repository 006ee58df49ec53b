// Columns beside the items that sum up each row in the items' own steps: a median, a maximum, a rounded mean or a grade.
import { sampleRows } from '../input/table/table';
import type { Range } from '../plan/plan';
import type { Candidate, Scored } from './candidates';
import { groupByName } from './stems';

const [ROWS, FEWEST_PARTS] = [60, 3];
/** How many such columns may stand on each side of the items. */
const REACH = 3;
/** The most that the chance may be that one more item like the others fits as well. */
const CHANCE = 1e-4;

type Row = readonly number[];

const sumOf = (row: Row): number => row.reduce((sum, value) => sum + value, 0);

/** Where each statistic of the sorted answers lies, however it was rounded. */
const STATISTICS: ((sorted: Row) => Range)[] = [
  (row) => [row[0], row[0]],
  (row) => [row.at(-1)!, row.at(-1)!],
  (row) => [row[(row.length - 1) >> 1], row[row.length >> 1]],
  (row) => [sumOf(row) / row.length - 0.5, sumOf(row) / row.length + 0.5],
];

/** Items that agree closely fit each other's statistics too, so the chance of a fit is taken from them. */
const shareOf = (row: Row, fits: (value: number, at: number) => boolean): number =>
  (row.filter(fits).length + 1) / (row.length + 1);

function isStatistic(values: Row, ranges: readonly Range[], rows: readonly Row[]): boolean {
  let chance = 1;
  for (const [at, [low, high]] of ranges.entries()) {
    if (Number.isNaN(values[at]) || rows[at].length === 0) continue;
    const fits = (value: number): boolean => value >= low && value <= high;
    if (!fits(values[at])) return false;
    chance *= Math.max(shareOf(rows[at], fits), shareOf(values.filter(Number.isFinite), fits));
  }
  return chance < CHANCE;
}

/** Whether people with the same total always have the same value, as with a grade. */
function followsTotal(values: Row, rows: readonly Row[], totals: Row, steps: number): boolean {
  // Parts with fewer steps repeat themselves more easily, and say nothing of its chances.
  const isLikeParts = new Set(values.filter(Number.isFinite)).size <= steps;
  const firstWith = new Map<number, number>();
  let chance = 1;
  for (const [at, total] of totals.entries()) {
    if (Number.isNaN(total + values[at])) continue;
    const first = firstWith.get(total) ?? firstWith.set(total, at).get(total)!;
    if (first === at) continue;
    if (values[first] !== values[at]) return false;
    chance *= Math.max(
      isLikeParts ? shareOf(rows[at], (value, part) => value === rows[first][part]) : 0,
      shareOf(values.filter(Number.isFinite), (value) => value === values[at]),
    );
  }
  return chance < CHANCE;
}

function testFor(parts: readonly Row[]): (values: Row) => boolean {
  const rows = parts[0].map((_, row) => parts.map((part) => part[row]));
  const sorted = rows.map((row) => row.filter(Number.isFinite).sort((a, b) => a - b));
  const [ranges, totals] = [STATISTICS.map((rangeOf) => sorted.map(rangeOf)), rows.map(sumOf)];
  const steps = Math.max(...parts.map((part) => new Set(part).size));
  // With the number of wrong answers among the parts, their total would give away the item that they lack.
  const isTotal = new Set(totals).size > steps;
  return (values) =>
    ranges.some((each) => isStatistic(values, each, sorted)) || (isTotal && followsTotal(values, rows, totals, steps));
}

/** Tries the columns that no name puts in a block, against the block next to them, and at the ends against all the rest. */
export function findComputed(columns: readonly Scored[]): Set<Candidate> {
  const rows = sampleRows(columns[0]?.sample.length ?? 0, ROWS);
  const series = columns.map(({ sample }) => rows.map((row) => sample[row]));
  const blocks = groupByName(columns.map(({ column }) => column)).map(({ places }) => places);
  const [named, steps] = [new Set(blocks.flat()), [...Array(REACH + 1).keys()]];
  const middles = steps.flatMap((start) => steps.map((end) => [...columns.keys()].slice(start, -end || undefined)));
  const found = new Set<Candidate>();
  for (const places of [...blocks, ...middles].filter(({ length }) => length >= FEWEST_PARTS)) {
    const tried = steps
      .slice(1)
      .flatMap((step) => [places[0] - step, places.at(-1)! + step])
      .filter((at) => columns[at] && !named.has(at));
    if (tried.length === 0 || places.some((at) => found.has(columns[at]))) continue;
    const isComputed = testFor(places.map((at) => series[at]));
    for (const at of tried) if (isComputed(series[at])) found.add(columns[at]);
  }
  return found;
}
