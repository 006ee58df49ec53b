// Alpha's robust interval: the jackknife of log(1 − alpha) over the people.
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { mapItems, peopleIn, type View } from '../common/view';
import type { BlockVisitor } from '../linalg/cross-products';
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

/** For scores without gaps, from each person's sum of squared deviations and the square of their sum. It spoils both. */
function fromTerms(items: number, terms: Float64Array[], weights?: Float64Array): Interval | undefined {
  const people = weights ? sum(weights) : terms[0].length;
  const [trace, total] = terms.map((without): LeftOut => {
    const whole = weights ? dot(without, weights) : sum(without);
    for (let person = 0; person < without.length; person++) {
      const weight = weights ? weights[person] : 1;
      without[person] = whole - (without[person] * weight * people) / (people - weight);
    }
    return { whole, without };
  });
  return jackknifeInterval(items, trace, total);
}

/** `add` takes each block of deviations from the means as the covariances are summed, which saves reading them again. */
export function personSums(view: View): { add: BlockVisitor; alphaInterval: () => Interval | undefined } {
  const terms = [new Float64Array(peopleIn(view)), new Float64Array(peopleIn(view))];
  let interval: Interval | undefined;
  return {
    add(space, block, first, count) {
      const [squares, totals] = [space.take(count), space.take(count)];
      space.squareColumns(block, view.items.length, squares, totals);
      terms[0].set(squares, first);
      terms[1].set(totals, first);
    },
    // The first call uses up the terms, and frees them.
    alphaInterval: () => (terms.length > 0 ? (interval = fromTerms(view.items.length, terms.splice(0))) : interval),
  };
}

export function weightedAlphaInterval(view: View, means: number[], weights: Float64Array): Interval | undefined {
  const [squares, totals] = [new Float64Array(weights.length), new Float64Array(weights.length)];
  mapItems(view, (scores, item) =>
    scores.forEach((score, person) => {
      squares[person] += (score - means[item]) ** 2;
      totals[person] += score - means[item];
    }),
  );
  return fromTerms(means.length, [squares, totals.map((total) => total ** 2)], weights);
}
