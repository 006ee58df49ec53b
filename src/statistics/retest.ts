// How the totals of one test agree between two times.
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { summarise } from '../common/summary';
import type { Interval } from './alpha-jackknife';
import { intraclassCorrelations, type Icc } from './icc';
import { TAIL, Z_95 } from './moments';

/** Beyond so many different points, they are moved to a grid with this many steps on each side. */
const [MOST_POINTS, GRID] = [1000, 40];

export interface Retest {
  /** ICC(2,1), for absolute agreement. */
  icc: Icc;
  /** The second total less the first. */
  meanChange: { value: number; interval: Interval };
  /** Error alone moves 95% of people by less than this from the mean change. */
  smallestChange: number;
  /** Sorted, so that their order tells nothing of who is who. */
  points: { mean: number; change: number; people: number }[];
}

function pointsOf(means: number[], changes: number[]): Retest['points'] {
  const points = new Map<string, Retest['points'][number]>();
  means.forEach((mean, person) => {
    const [change, key] = [changes[person], `${mean} ${changes[person]}`];
    points.set(key, { mean, change, people: (points.get(key)?.people ?? 0) + 1 });
  });
  return [...points.values()].sort((a, b) => a.mean - b.mean || a.change - b.change);
}

function onGrid(values: number[]): number[] {
  const { min, max } = summarise(values);
  const step = (max - min) / GRID || 1;
  return values.map((value) => min + step * Math.round((value - min) / step));
}

/** The totals of the same people, in the same order. */
export function retestOf(first: number[], second: number[]): Retest {
  const changes = second.map((total, person) => total - first[person]);
  const means = second.map((total, person) => (total + first[person]) / 2);
  const [a, b, change] = [first, second, changes].map(summarise);
  const shared = (a.variance + b.variance - change.variance) / 2;
  const covariance = [a.variance, b.variance].map((variance, time) => [shared, shared].with(time, variance));
  const reach = tQuantile(1 - TAIL, change.count - 1) * Math.sqrt(change.variance / change.count);
  const points = pointsOf(means, changes);
  return {
    icc: intraclassCorrelations([a.mean, b.mean], covariance, change.count).icc2,
    meanChange: { value: change.mean, interval: [change.mean - reach, change.mean + reach] },
    smallestChange: Z_95 * Math.sqrt(change.variance),
    points: points.length > MOST_POINTS ? pointsOf(onGrid(means), onGrid(changes)) : points,
  };
}
