import { flatten } from './rows';
import { spectrumOf } from './symmetric-eigen';
import { withWorkspace, type Workspace } from './workspace';

/** Up to this size, `lowestEigenvector` is exact. Past it, a whole decomposition would take minutes. */
const MOST_DIMENSIONS = 120;

/** Writes a symmetric matrix times one vector into another. */
export type Operator = (from: Float64Array, to: Float64Array) => void;

/**
 * Lanczos' method: an orthonormal basis of a Krylov subspace, taken from the workspace, and the upper triangle of the
 * operator within it. The extreme eigenvalues of that near the operator's own, from inside.
 */
export function lanczos(
  space: Workspace,
  size: number,
  mostSteps: number,
  apply: Operator,
): { basis: Float64Array[]; projected: number[][] } {
  const [basis, diagonal, lengths]: [Float64Array[], number[], number[]] = [[], [], []];
  const lengthOf = (vector: Float64Array): number => Math.sqrt(space.dot(vector, vector));
  let next = space.take(size);
  space.fillWithNoise(next, 1);
  for (let rounding = 0; basis.length < Math.min(size, mostSteps);) {
    const [current, length] = [next, lengthOf(next)];
    if (basis.length > 0 && !(length > rounding)) break;
    for (let i = 0; i < size; i++) current[i] /= length;
    apply(current, (next = space.take(size)));
    basis.push(current);
    lengths.push(length);
    diagonal.push(space.dot(next, current));
    rounding = 1e-12 * lengthOf(next);
    // Only the last two overlap with it. The second pass removes what rounding left of any.
    for (const known of [...basis.slice(-2), ...basis]) space.addScaled(next, -space.dot(next, known), known);
  }
  const projected = diagonal.map((entry, i) =>
    lengths.map((length, j) => (j === i ? entry : j === i + 1 ? length : 0)),
  );
  return { basis, projected };
}

/** The direction of length 1 in which a symmetric matrix is least. */
export function lowestEigenvector(matrix: number[][], onStep?: () => void): number[] {
  const size = matrix.length;
  return withWorkspace((size + 8) * (size + MOST_DIMENSIONS + 2), (space) => {
    const flat = flatten(matrix, space.take(size * size));
    const { basis, projected } = lanczos(space, size, MOST_DIMENSIONS, (from, to) => {
      onStep?.();
      space.multiplyVector(flat, from, to);
    });
    const weights = spectrumOf(projected.map((row) => row.map((entry) => -entry))).vectors(1);
    return matrix.map((_, i) => basis.reduce((total, known, k) => total + weights[k] * known[i], 0));
  });
}
