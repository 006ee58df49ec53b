// Turns a dual factor of the reduced problem into one of the whole, singular matrix, at no cost to its bound.
import { multiply } from '../linalg/dense';
import type { Workspace } from '../linalg/workspace';
import { squaredRowLength } from './certificate/bounds';
import type { Problem } from './problem';

/** Gives the dependent items the rows of V that cancel their part of the free items. */
export function extendByRegression(
  space: Workspace,
  { size, sd }: Problem,
  dependent: number[],
  free: number[],
  regression: Float64Array,
  dualFactor: Float64Array,
): Float64Array {
  const width = dualFactor.length / free.length || 0;
  const extended = new Float64Array(size * width);
  space.scope(() => {
    const weighted = space.take(dualFactor.length);
    const cancelling = space.take(dependent.length * width);
    free.forEach((item, i) => {
      for (let j = 0; j < width; j++) {
        const entry = dualFactor[i * width + j];
        extended[item * width + j] = entry;
        weighted[i * width + j] = entry * sd[item];
      }
    });
    multiply(space, regression, weighted, cancelling, { rows: dependent.length, columns: width, depth: free.length });
    dependent.forEach((item, i) => {
      for (let j = 0; j < width; j++) extended[item * width + j] = -cancelling[i * width + j] / sd[item];
    });
  });
  return extended;
}

/** Lengthens the dependent items' rows to 1 with null vectors of F, which cost nothing: the columns of G are such. */
export function addNullVectors(
  { size, sd }: Problem,
  dependent: number[],
  inverse: Float64Array,
  dualFactor: Float64Array,
): Float64Array {
  const width = dualFactor.length / size;
  const squaredLengths = Float64Array.from({ length: size }, (_, i) => squaredRowLength(dualFactor, width, i));
  const added: Float64Array[] = [];
  // The item that a null vector touches least needs it longest, and then it serves the others too.
  const cost = (item: number): number => sd[item] ** 2 / inverse[item * size + item];
  for (const item of dependent.toSorted((a, b) => cost(b) - cost(a))) {
    if (squaredLengths[item] >= 1) continue;
    const stretch = ((1 + 1e-12) * sd[item]) / inverse[item * size + item];
    const column = inverse.slice(item * size, (item + 1) * size).map((entry, i) => (entry * stretch) / sd[i]);
    column.forEach((entry, i) => (squaredLengths[i] += entry * entry));
    added.push(column);
  }
  const liftedWidth = width + added.length;
  const lifted = new Float64Array(size * liftedWidth);
  for (let i = 0; i < size; i++) {
    lifted.set(dualFactor.subarray(i * width, (i + 1) * width), i * liftedWidth);
    added.forEach((column, j) => (lifted[i * liftedWidth + width + j] = column[i]));
  }
  return lifted;
}
