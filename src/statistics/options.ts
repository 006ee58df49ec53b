// Who gave which answer: the weak or the strong.
import { mapItems, peopleIn, type View } from '../common/view';
import { sum } from './moments';

/** Kelley's share of the people at each end, which tells them apart best. */
export const END_SHARE = 0.27;

/** Each person's total, with a gap counted as the item's mean. */
export function totalsOf(view: View, means: readonly number[]): Float64Array {
  const totals = new Float64Array(peopleIn(view));
  mapItems(view, (scores, item) => {
    for (let person = 0; person < totals.length; person++) {
      totals[person] += Number.isNaN(scores[person]) ? means[item] : scores[person];
    }
  });
  return totals;
}

/** Overwrites an item's scores with the totals of the other items. */
export function restOf(totals: Float64Array, scores: Float64Array, mean: number): Float64Array {
  for (let person = 0; person < totals.length; person++)
    scores[person] = totals[person] - (Number.isNaN(scores[person]) ? mean : scores[person]);
  return scores;
}

/**
 * How far each person belongs to those between two shares of the ranking. People who tie share their places, so that
 * the order of the rows decides nothing.
 */
export function membershipOf(totals: Float64Array, bands: readonly [from: number, to: number][]): Float64Array[] {
  const sorted = totals.toSorted();
  const places = new Map<number, [first: number, end: number]>();
  sorted.forEach((total, at) => places.set(total, [places.get(total)?.[0] ?? at, at + 1]));
  return bands.map(([from, to]) =>
    totals.map((total) => {
      const [first, end] = places.get(total)!;
      return Math.max(0, Math.min(end, to * totals.length) - Math.max(first, from * totals.length)) / (end - first);
    }),
  );
}

interface OptionFigures {
  count: number;
  /** Of choosing it with the total of the other items. Null where either does not vary. */
  restCorrelation: number | null;
  /** The share of each band that chose it. */
  byBand: number[];
}

/** `chosen` has each person's option, below `options`, or −1 for none. */
export function optionFigures(
  chosen: Int32Array,
  options: number,
  rest: Float64Array,
  bands: readonly Float64Array[],
): OptionFigures[] {
  const people = chosen.length;
  const mean = sum(rest) / people;
  const [counts, sums] = [new Float64Array(options), new Float64Array(options)];
  let squares = 0;
  for (let person = 0; person < people; person++) {
    squares += (rest[person] - mean) ** 2;
    if (chosen[person] < 0) continue;
    counts[chosen[person]]++;
    sums[chosen[person]] += rest[person] - mean;
  }
  const shares = bands.map((weights) => {
    const within = new Float64Array(options);
    let size = 0;
    for (let person = 0; person < people; person++) {
      size += weights[person];
      if (chosen[person] >= 0) within[chosen[person]] += weights[person];
    }
    return within.map((weight) => weight / size);
  });
  return Array.from(counts, (count, option) => {
    const spread = Math.sqrt(squares * count * (1 - count / people));
    const restCorrelation = spread > 1e-9 ? sums[option] / spread : null;
    return { count, restCorrelation, byBand: shares.map((band) => band[option]) };
  });
}
