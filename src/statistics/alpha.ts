import fQuantile from '@stdlib/stats-base-dists-f-quantile';
import { tallyItem, type View } from '../common/view';
import { TAIL, totalOf, traceOf, varies } from './moments';
import type { Sample } from './sample';

/** Cronbach's alpha, from the sum of the items' variances and the variance of their total. */
export function alphaFrom(items: number, trace: number, total: number): number {
  return (items / (items - 1)) * (1 - trace / total);
}

/** Above 1 only for an indefinite matrix, and not by the rounding that identical items can leave. */
export function rawAlpha({ covariance, total }: Sample): number {
  const alpha = alphaFrom(covariance.length, traceOf(covariance), total);
  return alpha > 1 + 1e-12 ? alpha : Math.min(1, alpha);
}

/** Nothing if the total of the standardised items does not vary. Of polychoric correlations, it is ordinal alpha. */
export function standardisedAlpha(correlations: number[][]): number | undefined {
  const [items, total] = [correlations.length, totalOf(correlations)];
  return varies(total, items) ? alphaFrom(items, items, total) : undefined;
}

/** Feldt (1965): the ratio of 1 − alpha in the population to that in the sample follows an F distribution. */
export function feldtInterval(value: number, items: number, people: number): [low: number, high: number] {
  const end = (probability: number): number =>
    1 - (1 - value) * fQuantile(probability, people - 1, (people - 1) * (items - 1));
  return [end(1 - TAIL), end(TAIL)];
}

/** The distance between the two scores of an item, or NaN where it has more. */
function stepOf(view: View, item: number): number {
  const seen = new Set<number>();
  tallyItem(view, item, (score) => void (!Number.isNaN(score) && seen.size < 3 && seen.add(score)));
  return seen.size > 2 ? NaN : Math.max(...seen) - Math.min(...seen);
}

export function isRightOrWrong(view: View): boolean {
  const first = stepOf(view, 0);
  return !Number.isNaN(first) && view.items.every((_, item) => stepOf(view, item) === first);
}

/** The reliability of a test that is `times` as long, by Spearman and Brown. */
export const lengthened = (reliability: number, times: number): number =>
  (times * reliability) / (1 + (times - 1) * reliability);

/** The correlation of the odd items' total with the even items'. NaN where one of them does not vary. */
export function oddEvenCorrelation(covariance: number[][]): number {
  const sums = [0, 0, 0];
  covariance.forEach((row, i) => row.forEach((entry, j) => (sums[(i % 2) + (j % 2)] += entry)));
  const [odd, between, even] = sums;
  const trace = traceOf(covariance);
  return varies(odd, trace) && varies(even, trace) ? between / 2 / Math.sqrt(odd * even) : NaN;
}
