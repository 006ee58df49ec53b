import { spectrumOf } from './factors/spectrum';
import { dot } from './moments';

/** Up to this size the answer is exact. Past it, a whole decomposition would take minutes. */
const MOST_DIMENSIONS = 120;

/** The part of a vector outside an orthonormal basis, with length 1; nothing if the basis holds it all. */
function newDirection(vector: number[], basis: number[][]): number[] | undefined {
  const rest = [...vector];
  // The second pass removes what rounding left of the first.
  for (const known of [...basis, ...basis]) {
    const overlap = dot(rest, known);
    for (let i = 0; i < rest.length; i++) rest[i] -= overlap * known[i];
  }
  const length = Math.sqrt(dot(rest, rest));
  return length > 1e-12 * Math.sqrt(dot(vector, vector)) ? rest.map((entry) => entry / length) : undefined;
}

/** The direction of length 1 in which a symmetric matrix is least, within a Krylov subspace (Lanczos' method). */
export function lowestEigenvector(matrix: number[][], onStep?: () => void): number[] {
  const basis: number[][] = [];
  const images: number[][] = [];
  // A start with no pattern, so that no eigenvector is at right angles to it.
  let direction = newDirection(
    matrix.map((_, i) => Math.sin((i + 1) ** 2)),
    basis,
  );
  while (direction && basis.length < Math.min(matrix.length, MOST_DIMENSIONS)) {
    onStep?.();
    const current = direction;
    const image = matrix.map((row) => dot(row, current));
    basis.push(current);
    images.push(image);
    direction = newDirection(image, basis);
  }
  const projected = basis.map((_, i) => basis.map((_, j) => -dot(basis[Math.min(i, j)], images[Math.max(i, j)])));
  const weights = spectrumOf(projected).vectors(1);
  return matrix.map((_, i) => basis.reduce((total, known, k) => total + weights[k] * known[i], 0));
}
