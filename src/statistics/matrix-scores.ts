// Normal scores that have exactly a given covariance matrix. With Σ = LLᵀ they are √(N − 1) QLᵀ, where Q is drawn
// uniformly from the centred N × k matrices with orthonormal columns.
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import type { Pace } from '../common/pace';
import { blockProducts } from '../linalg/cross-products';
import { flatten } from '../linalg/rows';
import { withWorkspace } from '../linalg/workspace';
import { argMax, correlationsOf, sum, variancesOf } from './moments';
import type { Random } from './random';

const TASK = 'Drawing scores for the matrix';
const STEPS = 2 ** 32;
/** People per matrix product. */
const BLOCK = 256;
/** What may be left of a correlation, where the matrix is singular, and count as rounding. */
const NEGLIGIBLE = 1e-10;

/** L, by Cholesky's method with pivots, which bears a singular matrix. Nothing for an indefinite one. */
function rootOf(covariance: number[][]): number[][] | undefined {
  const rest = correlationsOf(covariance);
  const root = covariance.map((row) => row.map(() => 0));
  for (let rank = 0; rank < rest.length; rank++) {
    const pivot = argMax(variancesOf(rest));
    if (!(rest[pivot][pivot] > NEGLIGIBLE)) break;
    const column = rest[pivot].map((entry) => entry / Math.sqrt(rest[pivot][pivot]));
    rest.forEach((row, i) => {
      root[i][rank] = column[i] * Math.sqrt(covariance[i][i]);
      for (let j = 0; j < row.length; j++) row[j] -= column[i] * column[j];
    });
  }
  return rest.every((row) => row.every((entry) => Math.abs(entry) <= NEGLIGIBLE)) ? root : undefined;
}

/** Makes the columns centred and uncorrelated with variance 1, and then mixes them by `root`. In place. */
function recolour(columns: Float64Array[], root: number[][], onBlock: () => void): boolean {
  const [items, people] = [columns.length, columns[0].length];
  const means = columns.map((column) => sum(column) / people);
  const load = (item: number, first: number, into: Float64Array): void => {
    for (let p = 0; p < into.length; p++) into[p] = columns[item][first + p] - means[item];
  };
  const products = blockProducts(items, people, load);
  return withWorkspace(2 * items * (items + BLOCK), (space) => {
    const factor = flatten(products, space.take(items * items));
    if (!space.cholesky(factor, items)) return false;
    const mix = flatten(root, space.take(items * items));
    const [block, mixed] = [space.take(items * BLOCK), space.take(items * BLOCK)];
    for (let first = 0; first < people; first += BLOCK) {
      onBlock();
      const count = Math.min(BLOCK, people - first);
      columns.forEach((_, item) => load(item, first, block.subarray(item * count, (item + 1) * count)));
      space.solveForward(factor, items, block, count);
      space.multiply(mix, block, mixed, { rows: items, columns: count, depth: items, scale: Math.sqrt(people - 1) });
      columns.forEach((column, item) => column.set(mixed.subarray(item * count, (item + 1) * count), first));
    }
    return true;
  });
}

/** One array for each item, with mean 0. Nothing unless there are more people than items, and Σ is semidefinite. */
export function scoresWithCovariance(
  covariance: number[][],
  people: number,
  random: Random,
  pace: Pace,
): Float64Array[] | undefined {
  const root = people > covariance.length && rootOf(covariance);
  if (!root) return undefined;
  const columns = covariance.map((_, item) => {
    pace.check(TASK, item / covariance.length);
    return new Float64Array(people).map(() => normalQuantile((random(STEPS) + 0.5) / STEPS, 0, 1));
  });
  // With hardly more people than items, one pass leaves rounding errors that a second removes.
  const identity = root.map((row, i) => row.map((_, j) => (i === j ? 1 : 0)));
  return [identity, root].every((mix) => recolour(columns, mix, () => pace.check(TASK, 1))) ? columns : undefined;
}
