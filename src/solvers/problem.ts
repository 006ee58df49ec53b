import { GlbError } from '../common/errors';
import type { Workspace } from '../linalg/workspace';
import { cellError } from './check-matrix';

/** Asymmetry up to this, on the correlation scale, is rounding in the last digits, and is averaged away. */
const ASYMMETRY_LIMIT = 1e-10;

/** A covariance matrix F = scale · diag(sd) C diag(sd), with C its correlation matrix and a mean sd² of 1. */
export interface Problem {
  size: number;
  /** C, in the workspace. All proofs are made on this scale, where rounding treats every item alike. */
  correlation: Float64Array;
  sd: Float64Array;
  scale: number;
}

/** Null if a variance is negative, or zero beside a covariance that is not: then F is indefinite. */
export function toProblem(space: Workspace, covariance: readonly (readonly number[])[]): Problem | null {
  const size = covariance.length;
  const sd = space.take(size);
  let scale = 0;
  for (let i = 0; i < size; i++) {
    const variance = covariance[i][i];
    if (!(variance > 0)) {
      if (covariance[i].some((entry) => entry !== 0)) return null;
      throw cellError('constant-item', i, i, 'is 0: an item without variance must be left out');
    }
    sd[i] = Math.sqrt(variance);
    scale += variance / size;
  }
  const correlation = space.take(size * size);
  for (let i = 0; i < size; i++) {
    const row = covariance[i];
    for (let j = 0; j < size; j++) correlation[i * size + j] = row[j] / (sd[i] * sd[j]);
    correlation[i * size + i] = 1;
  }
  symmetrize(correlation, size);
  for (let i = 0; i < size; i++) sd[i] = Math.sqrt(covariance[i][i] / scale);
  return { size, correlation, sd, scale };
}

const asymmetry = (i: number, j: number): GlbError =>
  cellError('not-symmetric', i, j, `differs from row ${j + 1}, column ${i + 1}: the matrix must be symmetric`);

function symmetrize(matrix: Float64Array, size: number): void {
  for (let i = 1; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const below = matrix[i * size + j];
      const above = matrix[j * size + i];
      if (below === above) continue;
      if (Math.abs(below - above) > ASYMMETRY_LIMIT) throw asymmetry(i, j);
      matrix[i * size + j] = matrix[j * size + i] = (below + above) / 2;
    }
  }
}

/** F / scale */
export function covarianceOf({ size, correlation, sd }: Problem): Float64Array {
  const covariance = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) covariance[i * size + j] = correlation[i * size + j] * (sd[i] * sd[j]);
  }
  return covariance;
}

/** Factors C + shift · I − diag(shares) into `factor`. False unless that matrix is positive definite. */
export function factorShifted(
  space: Workspace,
  { size, correlation }: Problem,
  factor: Float64Array,
  shift: number,
  shares?: Float64Array,
): boolean {
  factor.set(correlation);
  for (let i = 0; i < size; i++) factor[i * size + i] = 1 - (shares ? shares[i] : 0) + shift;
  return space.cholesky(factor, size);
}

/** A total whose variance is below this share of the items' summed variances is constant but for rounding. */
const CONSTANT_TOTAL = 1e-12;

/** T / scale. Refuses a constant total, whose reliability is 0 / 0. */
export function totalVarianceOf(space: Workspace, { size, correlation, sd }: Problem): number {
  const withTotal = space.take(size);
  space.multiplyVector(correlation, sd, withTotal);
  const totalVariance = space.dot(sd, withTotal);
  if (totalVariance > CONSTANT_TOTAL * size) return totalVariance;
  throw new GlbError('constant-total', 'The total score is the same for everyone, so it has no reliability.');
}
