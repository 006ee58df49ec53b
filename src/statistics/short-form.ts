// What a short form keeps in people who had no part in choosing it: the whole choice is repeated in each fold.
import type { Pace } from '../common/pace';
import { peopleIn } from '../common/view';
import { alphaFrom } from './alpha';
import { bestSubsets, type Choice } from './best-subset';
import { certifiedSolve } from './certified-solve';
import { FIT_TOLERANCE } from './dual-fits';
import { addRidge, dealFolds, FOLDS, foldTaker, type Whole } from './folds';
import { blockSum, indices, sum, varies } from './moments';
import { createRandom } from './random';

/** Every length up to this one is tried, and about as many again of the longer ones. */
const EVERY_LENGTH = 20;

export interface HeldOutForm {
  length: number;
  /** Of its total with the whole test's, which holds the same items and so shares their error. */
  correlation: number | null;
  /** With the total of the dropped items alone. */
  droppedCorrelation: number | null;
  alpha: number | null;
}

/** The lengths that the choice allows, thinned where they are many, and always with the one that was asked for. */
export function lengthsToTry({ pinned, free }: Choice, items: number, wanted: number): number[] {
  const step = Math.ceil(items / EVERY_LENGTH);
  return indices(Math.min(items, pinned.length + free.length + 1)).filter(
    (length) =>
      length >= Math.max(2, pinned.length) &&
      (length <= EVERY_LENGTH || length % (items > 2 * EVERY_LENGTH ? step : 1) === 0 || length === wanted),
  );
}

/** `chosen` has each length's share of the folds for each item. */
export async function holdOutShortForms(
  whole: Whole,
  { lengths, ...choice }: Choice & { lengths: number[] },
  seed: number,
  pace: Pace,
): Promise<{ forms: HeldOutForm[]; chosen: number[][] } | undefined> {
  const take = foldTaker(whole);
  // Sums of the held-out people's products, about everyone's means: a set that every fold chooses gets its own figures.
  const sums = lengths.map(() => ({ short: 0, trace: 0, withWhole: 0, folds: whole.means.map(() => 0) }));
  let total = 0;
  for (const [index, fold] of dealFolds(peopleIn(whole.view), createRandom(seed, 'folds')).entries()) {
    const { covariance, products } = take(fold);
    addRidge(covariance, 0, whole.covariance);
    const solution = certifiedSolve(covariance, { tolerance: FIT_TOLERANCE, signal: pace.signal });
    if (!solution) return undefined;
    const best = bestSubsets(covariance, solution.theta, choice);
    const rowSums = products.map(sum);
    total += sum(rowSums);
    for (const [at, own] of sums.entries()) {
      await pace.step('Choosing a short form', (index + at / lengths.length) / FOLDS);
      const items = best(lengths[at]);
      own.short += blockSum(products, items, items);
      for (const item of items) {
        own.trace += products[item][item];
        own.withWhole += rowSums[item];
        own.folds[item]++;
      }
    }
  }
  const correlation = (product: number, a: number, b: number): number | null =>
    varies(a, total) && varies(b, total) ? product / Math.sqrt(a * b) : null;
  return {
    forms: sums.map(({ short, trace, withWhole }, at) => ({
      length: lengths[at],
      correlation: correlation(withWhole, short, total),
      droppedCorrelation: correlation(withWhole - short, short, total - 2 * withWhole + short),
      alpha: varies(short, trace) ? alphaFrom(lengths[at], trace, short) : null,
    })),
    chosen: sums.map(({ folds }) => folds.map((count) => count / FOLDS)),
  };
}
