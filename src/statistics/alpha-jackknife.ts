// Alpha's robust interval: the jackknife of log(1 − alpha) over the people.
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { peopleIn, type View } from '../common/view';
import type { BlockVisitor } from '../linalg/cross-products';
import { squareColumns } from '../linalg/dense';
import { dot, sum, TAIL, varies } from './moments';

export type Interval = [low: number, high: number];

/** A sum of covariances, and what it is without each person in turn. Only the ratio of two such sums is used. */
export interface LeftOut {
  whole: number;
  without: Float64Array;
}

/** The 95% interval. Nothing if, with or without some person, the total is constant or alpha reaches 1. It spoils `trace`. */
export function jackknifeInterval(items: number, trace: LeftOut, total: LeftOut): Interval | undefined {
  const people = trace.without.length;
  const logShortfall = (variances: number, variance: number): number =>
    varies(variance, trace.whole) && varies(items * variances - variance, items * trace.whole)
      ? Math.log(((items * variances) / variance - 1) / (items - 1))
      : NaN;
  const values = trace.without;
  for (let person = 0; person < people; person++)
    values[person] = logShortfall(trace.without[person], total.without[person]);
  const mean = sum(values) / people;
  for (let person = 0; person < people; person++) values[person] -= mean;
  const error = Math.sqrt((dot(values, values) * (people - 1)) / people);
  const estimate = logShortfall(trace.whole, total.whole);
  if (people < 3 || !Number.isFinite(estimate + error)) return undefined;
  const reach = tQuantile(1 - TAIL, people - 1) * error;
  return [1 - Math.exp(estimate + reach), 1 - Math.exp(estimate - reach)];
}

/** For scores without gaps. `add` takes each block of deviations from the means as the covariances are summed. */
export function personSums(view: View): { add: BlockVisitor; alphaInterval(): Interval | undefined } {
  const [items, people] = [view.items.length, peopleIn(view)];
  const [squares, totals] = [new Float64Array(people), new Float64Array(people)];
  const leftOut = (terms: Float64Array): LeftOut => {
    const whole = sum(terms);
    for (let person = 0; person < people; person++) terms[person] = whole - (terms[person] * people) / (people - 1);
    return { whole, without: terms };
  };
  return {
    add(space, block, first, count) {
      const [ofSquares, ofTotals] = [space.take(count), space.take(count)];
      squareColumns(space, block, items, ofSquares, ofTotals);
      squares.set(ofSquares, first);
      totals.set(ofTotals, first);
    },
    alphaInterval: () => jackknifeInterval(items, leftOut(squares), leftOut(totals)),
  };
}
