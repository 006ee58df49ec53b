// One fold of cross-validation: fit dual matrices Y = VVᵀ to everyone else, and score the fold's people with each.
import type { Pace } from '../common/pace';
import { mapItems, peopleIn, pickPeople, type View } from '../common/view';
import { crossProducts } from '../linalg/cross-products';
import { multiply } from '../linalg/dense';
import { withWorkspace } from '../linalg/workspace';
import { dualFits, type DualFactor } from './dual-fits';
import { CONSTANT, indices, meanAnswer, sum } from './moments';

/** People per matrix product. */
const BLOCK = 256;

/** Each person's two terms, with d their scores less the means of the people that Y was fitted to. */
export interface Terms {
  /** dᵀYd */
  errors: Float64Array;
  /** (eᵀd)² */
  totals: Float64Array;
}

/** The positions of the people in each fold. */
export function membersOf(foldOfPerson: Uint8Array, folds: number): number[][] {
  const members = indices(folds).map((): number[] => []);
  foldOfPerson.forEach((fold, person) => members[fold].push(person));
  return members;
}

/** Takes a fold away from the whole sample. Its scores, and the means that are given back, are less the whole's means. */
export function momentsWithout(
  heldOut: Float64Array[],
  whole: number[][],
  people: number,
): { means: number[]; covariance: number[][] } {
  const kept = people - heldOut[0].length;
  const sums = heldOut.map(sum);
  const products = crossProducts(heldOut, new Float64Array(heldOut.length));
  return {
    means: sums.map((total) => -total / kept),
    covariance: whole.map((row, i) =>
      row.map((entry, j) => (entry * (people - 1) - products[i][j] - (sums[i] * sums[j]) / kept) / (kept - 1)),
    ),
  };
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

/** One product gives Vᵀd for a block of people, with eᵀd as an extra row. */
export function termsOf(heldOut: Float64Array[], means: number[], dualFactor: DualFactor): Terms {
  const [items, people, width] = [heldOut.length, heldOut[0].length, dualFactor[0].length];
  const errors = new Float64Array(people);
  const totals = new Float64Array(people);
  withWorkspace((items + BLOCK) * (width + 1) + items * BLOCK, (space) => {
    const weights = space.take(items * (width + 1)).fill(1);
    dualFactor.forEach((row, item) => weights.set(row, item * (width + 1)));
    const deviations = space.take(items * BLOCK);
    const sums = space.take((width + 1) * BLOCK);
    for (let first = 0; first < people; first += BLOCK) {
      const count = Math.min(BLOCK, people - first);
      heldOut.forEach((column, item) => {
        for (let p = 0; p < count; p++) deviations[item * count + p] = column[first + p] - means[item];
      });
      multiply(space, weights, deviations, sums, { rows: width + 1, columns: count, depth: items, transposeA: true });
      for (let k = 0; k < width; k++) {
        for (let p = 0; p < count; p++) errors[first + p] += sums[k * count + p] ** 2;
      }
      for (let p = 0; p < count; p++) totals[first + p] = sums[width * count + p] ** 2;
    }
  });
  return { errors, totals };
}

export function centred(scores: Float64Array, centre: number): Float64Array {
  const deviations = scores.slice();
  for (let person = 0; person < deviations.length; person++) deviations[person] -= centre;
  return deviations;
}

/** The terms of the people in a fold, in its order, under each of `dualFits`; nothing if a fit fails. */
export type HoldOut = (fold: number[]) => Terms[] | undefined;

/** For complete scores, whose covariance matrix is `whole`. */
export function holdOutComplete(view: View, whole: number[][], { signal }: Pace): HoldOut {
  const [people, centres] = [peopleIn(view), mapItems(view, meanAnswer)];
  return (fold) => {
    const heldOut = mapItems(pickPeople(view, fold), (scores, item) => centred(scores, centres[item]));
    const { means, covariance } = momentsWithout(heldOut, whole, people);
    const others = people - fold.length;
    addRidge(covariance, heldOut.length / others, whole);
    return dualFits(covariance, others, signal)?.map((factor) => termsOf(heldOut, means, factor));
  };
}
