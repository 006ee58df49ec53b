// The estimators under sampling weights. A resample or a fold takes each person with their weight.
import type { Pace } from '../common/pace';
import { columnsOf, type View } from '../common/view';
import { crossProducts } from '../linalg/cross-products';
import { jackknifeInterval, type Interval, type LeftOut } from './alpha-jackknife';
import { dualFits } from './dual-fits';
import { maximumLikelihood, type Estimate } from './estimators';
import { addRidge, termsOf, type HoldOut } from './folds';
import { pairCounts } from './missing/blocks';
import { dot, sum } from './moments';

type Moments = Pick<Estimate, 'means' | 'covariance'>;

/** Kish's: the number of equally weighted people who would be as informative. */
const effectiveSize = (weights: Float64Array): number => sum(weights) ** 2 / dot(weights, weights);

/** R's `cov.wt`, which with equal weights divides by n − 1. */
function completeMoments(scores: Float64Array[], weights: Float64Array): Moments {
  const [total, roots] = [sum(weights), weights.map(Math.sqrt)];
  const means = scores.map((column) => dot(column, weights) / total);
  const deviations = scores.map((column, item) => roots.map((root, person) => root * (column[person] - means[item])));
  const divisor = total * (1 - 1 / effectiveSize(weights));
  const products = crossProducts(deviations, new Float64Array(scores.length));
  return { means, covariance: products.map((row) => row.map((product) => product / divisor)) };
}

/** In a resample, `weights` are a multiple of each person's `own`. */
function pairMoments(
  a: Float64Array,
  b: Float64Array,
  weights: Float64Array,
  own: Float64Array,
): { mean: number; covariance: number } {
  let [total, squares, meanA, meanB, product] = [0, 0, 0, 0, 0];
  for (let person = 0; person < weights.length; person++) {
    const [weight, deviation] = [weights[person], a[person] - meanA];
    if (weight === 0 || Number.isNaN(deviation + b[person])) continue;
    total += weight;
    squares += weight * own[person];
    meanA += (weight / total) * deviation;
    meanB += (weight / total) * (b[person] - meanB);
    product += weight * deviation * (b[person] - meanB);
  }
  return { mean: meanA, covariance: product / (total - squares / total) };
}

function pairwiseMoments(scores: Float64Array[], weights: Float64Array, own = weights): Moments {
  const lower = scores.map((a, i) => scores.slice(0, i + 1).map((b) => pairMoments(a, b, weights, own)));
  return {
    means: lower.map((row, i) => row[i].mean),
    covariance: lower.map((row, i) => lower.map((other, j) => (j <= i ? row[j] : other[i]).covariance)),
  };
}

function alphaInterval(scores: Float64Array[], means: number[], weights: Float64Array): Interval | undefined {
  const total = sum(weights);
  const overItems = (term: (deviation: number) => number): Float64Array =>
    weights.map((_, person) => scores.reduce((all, column, item) => all + term(column[person] - means[item]), 0));
  const leftOut = (terms: Float64Array): LeftOut => {
    const whole = dot(terms, weights);
    return { whole, without: weights.map((weight, at) => whole - (terms[at] * weight * total) / (total - weight)) };
  };
  const [squares, totals] = [overItems((deviation) => deviation ** 2), overItems((deviation) => deviation)];
  return jackknifeInterval(scores.length, leftOut(squares), leftOut(totals.map((each) => each ** 2)));
}

function holdOut(scores: Float64Array[], weights: Float64Array, whole: number[][], { signal }: Pace): HoldOut {
  return (fold) => {
    const rest = weights.slice();
    for (const person of fold) rest[person] = 0;
    const [{ means, covariance }, others] = [completeMoments(scores, rest), effectiveSize(rest)];
    addRidge(covariance, scores.length / others, whole);
    const heldOut = scores.map((column) => Float64Array.from(fold, (person) => column[person]));
    const weighed = (terms: Float64Array): Float64Array => terms.map((term, at) => term * weights[fold[at]]);
    const fits = dualFits(covariance, others, signal);
    return (
      fits &&
      termsOf(heldOut, means, fits).map(({ errors, totals }) => ({ errors: weighed(errors), totals: weighed(totals) }))
    );
  };
}

/** `given` has a positive weight for each person of the view. */
export function weighted(name: Estimate['name'], view: View, given: Float64Array, pace: Pace): Estimate {
  const mean = sum(given) / given.length;
  const weights = given.map((weight) => weight / mean);
  const efficiency = effectiveSize(weights) / weights.length;
  if (name === 'ml') return { ...maximumLikelihood(view, pace, weights), efficiency };
  const scores = columnsOf(view);
  const counts = name === 'pairwise' ? pairCounts(view) : undefined;
  const momentsUnder: typeof pairwiseMoments = counts ? pairwiseMoments : completeMoments;
  const { means, covariance } = momentsUnder(scores, weights);
  return {
    ...{ name, view, means, covariance, efficiency },
    alphaInterval: () => (counts ? undefined : alphaInterval(scores, means, weights)),
    resampler: () => (drawn) =>
      momentsUnder(
        scores,
        weights.map((weight, person) => weight * drawn[person]),
        weights,
      ).covariance,
    holdOut: counts ? undefined : () => holdOut(scores, weights, covariance, pace),
    gaps: counts && { counts, testOneFactor: () => undefined },
  };
}
