// The interval of the cross-validated GLB. docs/cross-validation.md derives it.
import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import type { Terms } from './folds';
import { dot, sum, TAIL } from './moments';

/** The standard error of log(Σ errors / Σ totals), were the people's terms independent: the delta method. */
export function independentError({ errors, totals }: Terms): number {
  const people = errors.length;
  const [errorSum, totalSum] = [sum(errors), sum(totals)];
  const influences = errors.map((error, person) => error / errorSum - totals[person] / totalSum);
  return Math.sqrt((dot(influences, influences) * people) / (people - 1));
}

/**
 * How many standard errors to add at each end of a range that is `width` standard errors wide (Imbens and Manski, 2004).
 * The truth can be near one end only, so a wide range can spend nearly all of the 5% at each.
 */
export function criticalValue(width: number, degreesOfFreedom: number): number {
  const beyond = (tail: number): number => tQuantile(1 - tail, degreesOfFreedom);
  let [low, high] = [TAIL, 2 * TAIL];
  while (high - low > 1e-6) {
    const nearTail = (low + high) / 2;
    if (beyond(2 * TAIL - nearTail) - beyond(nearTail) < width) low = nearTail;
    else high = nearTail;
  }
  return beyond(low);
}

/** From the share of error that is found in held-out people, and the share that the sample's own GLB claims. */
export function crossValidatedInterval(
  terms: Terms,
  heldOutShare: number,
  ownShare: number,
): [low: number, high: number] {
  // Two people's terms covary, as each helps to fit the other's Y. That can add as much variance again.
  const error = Math.SQRT2 * independentError(terms);
  // A fitted Y is not the best one. What that costs is up to about half of the distance to the sample's own GLB.
  const leastShare = Math.min(heldOutShare, (heldOutShare + ownShare) / 2);
  const reach = Math.exp(error * criticalValue(Math.log(heldOutShare / leastShare) / error, terms.errors.length - 1));
  return [1 - heldOutShare * reach, 1 - leastShare / reach];
}
