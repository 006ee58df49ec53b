// Turns a dual factor of the reduced problem into one of the whole, singular matrix, at no cost to its bound.
import type { Workspace } from '../linalg/workspace';
import type { Problem } from './problem';

interface Dependency {
  dependent: number[];
  free: number[];
  /** Of the free items on the dependent ones, on the correlation scale, with a row for each of the latter. */
  regression: Float64Array;
  /** G, the inverse of the whole matrix with a ridge. */
  inverse: Float64Array;
}

export function liftDualFactor(
  space: Workspace,
  { size, sd }: Problem,
  { dependent, free, regression, inverse }: Dependency,
  dualFactor: Float64Array,
): Float64Array {
  const [columns, squaredLengths] = [[] as Float64Array[], new Float64Array(size)];
  const add = (column: Float64Array): void => {
    for (let i = 0; i < size; i++) squaredLengths[i] += column[i] * column[i];
    columns.push(column);
  };

  // The dependent items get the rows of V that cancel their part of the free items.
  const [weighted, cancelling] = [space.take(free.length), space.take(dependent.length)];
  for (let j = 0, width = dualFactor.length / free.length; j < width; j++) {
    const column = new Float64Array(size);
    free.forEach((item, i) => (weighted[i] = (column[item] = dualFactor[i * width + j]) * sd[item]));
    space.multiplyVector(regression, weighted, cancelling);
    dependent.forEach((item, i) => (column[item] = -cancelling[i] / sd[item]));
    add(column);
  }

  // Null vectors of F cost nothing, and lengthen those rows to 1. The columns of G are such.
  // The item that a null vector touches least needs it longest, and then it serves the others too.
  const cost = (item: number): number => sd[item] ** 2 / inverse[item * size + item];
  for (const item of dependent.toSorted((a, b) => cost(b) - cost(a))) {
    if (squaredLengths[item] >= 1) continue;
    const stretch = ((1 + 1e-12) * sd[item]) / inverse[item * size + item];
    add(inverse.subarray(item * size, (item + 1) * size).map((entry, i) => (entry * stretch) / sd[i]));
  }

  const lifted = new Float64Array(size * columns.length);
  columns.forEach((column, j) => column.forEach((entry, i) => (lifted[i * columns.length + j] = entry)));
  return lifted;
}
