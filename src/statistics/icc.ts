// Shrout and Fleiss's intraclass correlations, with the intervals of psych::ICC(x, lmer = FALSE).
import fQuantile from '@stdlib/stats-base-dists-f-quantile';
import { lengthened } from './alpha';
import type { Interval } from './alpha-jackknife';
import { sum, TAIL, totalOf, traceOf, varies } from './moments';

/** Null where the formula has no meaning, as where the people do not differ. */
export interface Icc {
  value: number | null;
  interval?: Interval;
}

export type Iccs = Record<`icc${1 | 2 | 3}${'' | 'k'}`, Icc>;

/** From the moments of complete rows, with a column for each rater or time. */
export function intraclassCorrelations(means: number[], covariance: number[][], people: number): Iccs {
  const [n, k, trace] = [people, means.length, traceOf(covariance)];
  // The mean squares of the two-way analysis of variance.
  const between = totalOf(covariance) / k;
  const residual = varies(trace - between, trace) ? (trace - between) / (k - 1) : 0;
  const raters = (n * sum(means.map((mean) => (mean - sum(means) / k) ** 2))) / (k - 1);
  const within = (raters + (n - 1) * residual) / n;

  /** `bias` is the variance between the raters, times their number. */
  function withMean(error: number, bias: number, freedomAt: (value: number) => number): [Icc, Icc] {
    const at = (ratio: number): number => (between - ratio * error) / (between + ratio * ((k - 1) * error + bias));
    const ends = [1 - TAIL, TAIL].map((share) => at(fQuantile(share, n - 1, freedomAt(at(1)))));
    const ofMean = (single: number): number => (varies(1 + (k - 1) * single, 1) ? lengthened(single, k) : NaN);
    const toIcc = ([value, low, high]: number[]): Icc =>
      Number.isFinite(value) ? { value, ...(low <= high && { interval: [low, high] }) } : { value: null };
    return [toIcc([at(1), ...ends]), toIcc([at(1), ...ends].map(ofMean))];
  }
  const satterthwaite = (icc: number): number => {
    const [ofRaters, ofResidual] = [k * icc * raters, (n * (1 + (k - 1) * icc) - k * icc) * residual];
    return ((k - 1) * (ofRaters + ofResidual) ** 2) / (ofRaters ** 2 + ofResidual ** 2 / (n - 1));
  };
  const [icc1, icc1k] = withMean(within, 0, () => n * (k - 1));
  const [icc2, icc2k] = withMean(residual, (k * (raters - residual)) / n, satterthwaite);
  const [icc3, icc3k] = withMean(residual, 0, () => (n - 1) * (k - 1));
  return { icc1, icc2, icc3, icc1k, icc2k, icc3k };
}
