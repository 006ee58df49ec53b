// One fold of cross-validation: fit dual matrices Y = VVᵀ to everyone else, and score the fold's people with each.
import type { Pace } from '../common/pace';
import { columnsOf, peopleIn, pickPeople, type View } from '../common/view';
import { crossProducts } from '../linalg/cross-products';
import { flatten } from '../linalg/rows';
import { withWorkspace } from '../linalg/workspace';
import type { Moments } from './covariance';
import { dualFits, type DualFactor } from './dual-fits';
import { CONSTANT, dot, indices, sum } from './moments';
import { deal, type Random } from './random';

export const FOLDS = 10;

/** Each person's two terms, with d their scores less the means of the people that Y was fitted to. */
export interface Terms {
  /** dᵀYd */
  errors: Float64Array;
  /** (eᵀd)² */
  totals: Float64Array;
}

/** The terms of the people in a fold, in its order, under each of `dualFits`; nothing if a fit fails. */
export type HoldOut = (fold: number[]) => Terms[] | undefined;

/** Scores without gaps. */
export type Whole = Moments & { view: View; weights?: Float64Array };

/** The `Moments` are those of everyone else. Their means, like the fold's scores, are less the whole sample's. */
interface Fold extends Moments {
  scores: Float64Array[];
  weights: Float64Array;
  products: number[][];
  /** The effective number of the other people. */
  others: number;
}

/** The positions of the people in each fold. */
export function dealFolds(people: number, random: Random): number[][] {
  const [foldOf, members] = [deal(people, FOLDS, random), indices(FOLDS).map((): number[] => [])];
  for (let person = 0; person < people; person++) members[foldOf[person]].push(person);
  return members;
}

/** Gives a function that takes some people away from the whole sample. */
export function foldTaker(whole: Whole): (members: number[]) => Fold {
  const all = whole.weights ?? new Float64Array(peopleIn(whole.view)).fill(1);
  const [total, squares] = [sum(all), dot(all, all)];
  return (members) => {
    const [scores, weights] = [columnsOf(pickPeople(whole.view, members)), new Float64Array(members.length)];
    for (let at = 0; at < members.length; at++) weights[at] = all[members[at]];
    scores.forEach((column, item) => centre(column, whole.means[item]));
    const [sums, products] = [scores.map((column) => dot(column, weights)), crossProducts(scores, weights)];
    const [kept, keptSquares] = [total - sum(weights), squares - dot(weights, weights)];
    const [before, after] = [total - squares / total, kept - keptSquares / kept];
    const covariance = whole.covariance.map((row, i) =>
      row.map((entry, j) => (entry * before - products[i][j] - (sums[i] * sums[j]) / kept) / after),
    );
    const means = sums.map((ofItem) => -ofItem / kept);
    return { scores, weights, products, means, covariance, others: kept ** 2 / keptSquares };
  };
}

function centre(scores: Float64Array, mean: number, into = scores, at = 0): void {
  for (let person = 0; person < scores.length; person++) into[at + person] = scores[person] - mean;
}

/** Raises each variance by a share, so that the matrix is never singular and Y has no rows of vast length. */
export function addRidge(covariance: number[][], share: number, whole: number[][]): void {
  covariance.forEach((row, i) => {
    const constant = row[i] < CONSTANT * whole[i][i];
    // An item that nobody here varies on is unrelated to the others, whatever variance it is given.
    if (constant) row.forEach((_, j) => (row[j] = covariance[j][i] = 0));
    row[i] = constant ? whole[i][i] : row[i] * (1 + share);
  });
}

/** Under each factor V, and times each person's weight. One product gives everyone's Vᵀd. */
function termsOf({ scores, means, weights }: Fold, dualFactors: DualFactor[]): Terms[] {
  const [items, people] = [scores.length, weights.length];
  const widest = Math.max(...dualFactors.map(([row]) => row.length));
  return withWorkspace(items * widest + (items + widest + 3) * people, (space) => {
    const [deviations, products] = [space.take(items * people), space.take(widest * people)];
    const [v, squares, ofSums] = [space.take(items * widest), space.take(people), space.take(people)];
    const ownWeights = space.copy(weights);
    const weighed = (terms: Float64Array): Float64Array => space.hadamard(terms, ownWeights, terms).slice();
    scores.forEach((column, item) => centre(column, means[item], deviations, item * people));
    space.squareColumns(deviations, items, squares, ofSums);
    const totals = weighed(ofSums);
    return dualFactors.map((factor) => {
      const rows = factor[0].length;
      space.multiply(flatten(factor, v), deviations, products, {
        rows,
        columns: people,
        depth: items,
        transposeA: true,
      });
      space.squareColumns(products, rows, squares, ofSums);
      return { errors: weighed(squares), totals };
    });
  });
}

export function holdOutComplete(whole: Whole, { signal }: Pace): HoldOut {
  const take = foldTaker(whole);
  return (members) => {
    const fold = take(members);
    addRidge(fold.covariance, fold.scores.length / fold.others, whole.covariance);
    const fits = dualFits(fold.covariance, fold.others, signal);
    return fits && termsOf(fold, fits);
  };
}
