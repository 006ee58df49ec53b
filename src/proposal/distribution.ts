// Which scores a column has, and how often.
import { summariseCells } from '../common/summary';
import { sampleRows, TEXT } from '../input/table/table';
import { numberAt, type ColumnProfile } from './profile';

const ROWS_SAMPLED = 2000;

/** The usual codes for no answer, and a key that was hit twice. */
export const CODES = new Set([
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((digit) => -digit),
  ...[7, 8, 9, 11, 22, 33, 44, 55],
  ...[66, 77, 88, 96, 97, 98, 99, 666, 777, 888, 996, 997, 998, 999, 9997, 9998, 9999, 99999].flatMap((code) => [
    code,
    -code,
  ]),
]);

/** By ascending score. */
export type Distribution = ReadonlyMap<number, number>;

export function pooled(distributions: readonly Iterable<[score: number, count: number]>[]): Distribution {
  const counts = new Map<number, number>();
  for (const own of distributions)
    for (const [score, count] of own) counts.set(score, (counts.get(score) ?? 0) + count);
  const sorted = new Map<number, number>();
  for (const score of Float64Array.from(counts.keys()).sort()) sorted.set(score, counts.get(score)!);
  return sorted;
}

export function countIn(counts: Distribution, test: (score: number) => boolean = () => true): number {
  let sum = 0;
  counts.forEach((count, score) => (sum += test(score) ? count : 0));
  return sum;
}

export const without = (counts: Distribution, scores: readonly number[]): Distribution =>
  scores.length === 0 ? counts : new Map([...counts].filter(([score]) => !scores.includes(score)));

function endsAndCodes({ column: { cells }, meanings }: ColumnProfile): number[] {
  const { min, max } = summariseCells(cells);
  // Between two ends that are no codes, there is none.
  if (max < TEXT && !CODES.has(min) && !CODES.has(max)) return [min, max];
  const [values, codes] = [cells.toArray(), new Set<number>()];
  let low = Infinity;
  let high = -Infinity;
  for (let row = 0; row < values.length; row++) {
    const score = values[row] < TEXT ? values[row] : meanings[values[row] - TEXT];
    if (score === (score | 0) && CODES.has(score | 0)) codes.add(score | 0);
    else {
      if (score < low) low = score;
      if (score > high) high = score;
    }
  }
  return [low, high, ...codes];
}

/** A long column of many scores is sampled, but keeps its ends and whatever may be a code. */
export function distributionOf(profile: ColumnProfile): Distribution {
  const { cells } = profile.column;
  if (cells.codes || cells.length <= ROWS_SAMPLED) {
    const found: [number, number][] = [];
    cells.tally((cell, count) => found.push([numberAt(profile, cell), count]));
    return pooled([found.filter(([score]) => Number.isFinite(score))]);
  }
  const sampled = sampleRows(cells.length, ROWS_SAMPLED).map((row) => numberAt(profile, cells.at(row)));
  const counts = new Map<number, number>();
  for (const score of new Float64Array(sampled.concat(endsAndCodes(profile))).sort())
    if (Number.isFinite(score)) counts.set(score, (counts.get(score) ?? 0) + 1);
  return counts;
}
