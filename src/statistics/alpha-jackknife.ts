// Alpha's robust interval: the jackknife of log(1 − alpha) over the people.
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { peopleIn, readerOf, type View } from '../common/view';
import { dot, sum, varies } from './moments';

const UPPER_END = 0.975;
/** People whose sums stay in the processor's cache. */
const BLOCK = 2048;

export type Interval = [low: number, high: number];

/** A sum of covariances, and what it is without each person in turn. Only the ratio of two such sums is used. */
export interface LeftOut {
  whole: number;
  without: Float64Array;
}

/** The 95% interval. Nothing if, with or without some person, the total is constant or alpha reaches 1. */
export function jackknifeInterval(items: number, trace: LeftOut, total: LeftOut): Interval | undefined {
  const people = trace.without.length;
  const logShortfall = (variances: number, variance: number): number =>
    varies(variance, trace.whole) && varies(items * variances - variance, items * trace.whole)
      ? Math.log(((items * variances) / variance - 1) / (items - 1))
      : NaN;
  const values = new Float64Array(people);
  for (let person = 0; person < people; person++)
    values[person] = logShortfall(trace.without[person], total.without[person]);
  const mean = sum(values) / people;
  for (let person = 0; person < people; person++) values[person] -= mean;
  const error = Math.sqrt((dot(values, values) * (people - 1)) / people);
  const estimate = logShortfall(trace.whole, total.whole);
  if (people < 3 || !Number.isFinite(estimate + error)) return undefined;
  const reach = tQuantile(UPPER_END, people - 1) * error;
  return [1 - Math.exp(estimate + reach), 1 - Math.exp(estimate - reach)];
}

function addDeviations(deviations: Float64Array, squares: Float64Array, totals: Float64Array, first: number): void {
  for (let at = 0; at < deviations.length; at++) {
    squares[first + at] += deviations[at] * deviations[at];
    totals[first + at] += deviations[at];
  }
}

/** For scores without gaps, in one pass. */
export function robustAlphaInterval(view: View, means: number[]): Interval | undefined {
  const people = peopleIn(view);
  const [squares, totals] = [new Float64Array(people), new Float64Array(people)];
  const readers = means.map((mean, item) => readerOf(view, item, mean));
  const block = new Float64Array(BLOCK);
  for (let first = 0; first < people; first += BLOCK) {
    const count = Math.min(BLOCK, people - first);
    for (const read of readers) addDeviations(read(block.subarray(0, count), first), squares, totals, first);
  }
  for (let person = 0; person < people; person++) totals[person] *= totals[person];
  const leftOut = (terms: Float64Array): LeftOut => {
    const whole = sum(terms);
    for (let person = 0; person < people; person++) terms[person] = whole - (terms[person] * people) / (people - 1);
    return { whole, without: terms };
  };
  return jackknifeInterval(view.items.length, leftOut(squares), leftOut(totals));
}
