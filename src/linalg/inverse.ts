import { flatten, toRows } from './rows';
import { withWorkspace } from './workspace';

/** Null unless the symmetric matrix is positive definite. */
export function invertPositiveDefinite(matrix: number[][]): { inverse: number[][]; logDeterminant: number } | null {
  const size = matrix.length;
  return withWorkspace(2 * size * size, (space) => {
    const inverse = flatten(matrix, space.take(size * size));
    const logDeterminant = space.invert(inverse, size);
    return Number.isNaN(logDeterminant) ? null : { inverse: toRows(inverse, size), logDeterminant };
  });
}
