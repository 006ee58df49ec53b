// One fold of cross-validation: fit dual matrices Y = VVᵀ to everyone else, and score the fold's people with each.
import type { Pace } from '../common/pace';
import { columnsOf, mapItems, peopleIn, pickPeople, type View } from '../common/view';
import { crossProducts } from '../linalg/cross-products';
import { multiply, squareColumns } from '../linalg/dense';
import { flatten } from '../linalg/rows';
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
  for (let person = 0; person < foldOfPerson.length; person++) members[foldOfPerson[person]].push(person);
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

/** Under each factor V. One product gives Vᵀd for a block of people. */
export function termsOf(heldOut: Float64Array[], means: number[], dualFactors: DualFactor[]): Terms[] {
  const [items, people] = [heldOut.length, heldOut[0].length];
  const totals = new Float64Array(people);
  const terms = dualFactors.map(() => ({ errors: new Float64Array(people), totals }));
  const widest = Math.max(...dualFactors.map(([row]) => row.length));
  withWorkspace((dualFactors.length * items + BLOCK) * widest + (items + 3) * BLOCK, (space) => {
    const factors = dualFactors.map((factor) => flatten(factor, space.take(items * factor[0].length)));
    const [deviations, products] = [space.take(items * BLOCK), space.take(widest * BLOCK)];
    for (let first = 0; first < people; first += BLOCK) {
      const count = Math.min(BLOCK, people - first);
      for (let item = 0; item < items; item++)
        centre(heldOut[item], first, count, means[item], deviations, item * count);
      space.scope(() => {
        const squares = space.take(count);
        const ofSums = space.take(count);
        squareColumns(space, deviations, items, squares, ofSums);
        totals.set(ofSums, first);
        factors.forEach((factor, fit) => {
          const rows = factor.length / items;
          multiply(space, factor, deviations, products, { rows, columns: count, depth: items, transposeA: true });
          squareColumns(space, products, rows, squares, ofSums);
          terms[fit].errors.set(squares, first);
        });
      });
    }
  });
  return terms;
}

function centre(from: Float64Array, first: number, count: number, mean: number, into: Float64Array, at: number): void {
  for (let person = 0; person < count; person++) into[at + person] = from[first + person] - mean;
}

/** Gives the scores of a fold's people, less everyone's means. */
export function foldReader(view: View): (fold: number[]) => Float64Array[] {
  const means = mapItems(view, meanAnswer);
  return (fold) => {
    const columns = columnsOf(pickPeople(view, fold));
    columns.forEach((column, item) => centre(column, 0, column.length, means[item], column, 0));
    return columns;
  };
}

/** The terms of the people in a fold, in its order, under each of `dualFits`; nothing if a fit fails. */
export type HoldOut = (fold: number[]) => Terms[] | undefined;

/** For complete scores, whose covariance matrix is `whole`. */
export function holdOutComplete(view: View, whole: number[][], { signal }: Pace): HoldOut {
  const [people, read] = [peopleIn(view), foldReader(view)];
  return (fold) => {
    const heldOut = read(fold);
    const { means, covariance } = momentsWithout(heldOut, whole, people);
    const others = people - fold.length;
    addRidge(covariance, heldOut.length / others, whole);
    const fits = dualFits(covariance, others, signal);
    return fits && termsOf(heldOut, means, fits);
  };
}
