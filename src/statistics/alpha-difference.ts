// Wald's test that independent groups have the same log(1 − alpha), with each group's jackknife variance.
import chiSquareCdf from '@stdlib/stats-base-dists-chisquare-cdf';
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import type { Interval } from './alpha-jackknife';
import { dot, sum, TAIL } from './moments';

export interface AlphaDifference {
  chiSquare: number;
  df: number;
  p: number;
}

/** The variances are read off alpha's robust intervals, so that the test and the intervals share their estimator. */
export function alphaDifference(groups: { robustInterval: Interval; people: number }[]): AlphaDifference | undefined {
  const ends = groups.map(({ robustInterval }) => robustInterval.map((alpha) => Math.log(1 - alpha)));
  const estimates = ends.map((both) => sum(both) / 2);
  const weights = ends.map(([high, low], at) => ((2 * tQuantile(1 - TAIL, groups[at].people - 1)) / (high - low)) ** 2);
  const pooled = dot(weights, estimates) / sum(weights);
  const chiSquare = sum(estimates.map((estimate, at) => weights[at] * (estimate - pooled) ** 2));
  const df = groups.length - 1;
  return df > 0 && Number.isFinite(chiSquare) ? { chiSquare, df, p: 1 - chiSquareCdf(chiSquare, df) } : undefined;
}
