import type { Candidate } from '../certificate/certifier';
import type { Run } from '../run';
import { tabulate } from './dense';

/**
 * Problem (1.2) with each item in a unit of its own: minimise wᵀx with F̄ + diag x ⪰ 0 and x ≤ v.
 * The paper's form has w = e. In any units, wᵀx is the trace of the true-score matrix.
 */
export interface TraceProblem {
  size: number;
  /** F, row-major. */
  matrix: Float64Array;
  /** v, the diagonal of F. */
  variances: Float64Array;
  /** w, the squares of the units. */
  weights: Float64Array;
}

/** A Candidate in the units of a TraceProblem: x, the rank of F̄ + diag x, and the multipliers Y = VVᵀ. */
export interface Estimate {
  x: Float64Array;
  rank: number;
  /** V, row-major, with one row per item. */
  dualFactor: Float64Array;
}

/** uᵢ = 1 / (F⁻¹)ᵢᵢ, the part of each variance that the other items do not predict. No feasible θᵢ is larger. */
export function residualVariances({ size, covariance, space }: Run): Float64Array {
  return space.scope(() => {
    const factor = space.take(size * size);
    // On the edge of singularity, rounding can fail a matrix that is positive definite. A large enough ridge cannot fail.
    for (let ridge = 0; ridge < 1; ridge = Math.max(Number.EPSILON, 10 * ridge)) {
      factor.set(covariance);
      for (let i = 0; i < size; i++) factor[i * size + i] *= 1 + ridge;
      if (space.cholesky(factor, size)) break;
    }
    space.invertFromFactor(factor, size);
    return tabulate(size, (i) => 1 / factor[i * size + i]);
  });
}

export function inUnits({ size, covariance }: Run, weights: Float64Array): TraceProblem {
  const inverseUnits = weights.map((weight) => 1 / Math.sqrt(weight));
  const matrix = scaleRows(covariance, inverseUnits);
  for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) matrix[i * size + j] *= inverseUnits[j];
  return { size, matrix, variances: tabulate(size, (i) => matrix[i * size + i]), weights };
}

export const plainProblem = (run: Run): TraceProblem => inUnits(run, new Float64Array(run.size).fill(1));

/**
 * In these units every vᵢ − xᵢ lies between 0 and 1, and no eigenvalue of F is below 1/n. So one trust region and one
 * test for a small pivot suit all items, even those that are nearly repeated or differ widely in variance.
 */
export const balancedProblem = (run: Run): TraceProblem => inUnits(run, residualVariances(run));

/** F⁽⁰⁾ = F, with no multipliers yet. */
export const initialCandidate = (size: number): Candidate => ({
  theta: new Float64Array(size),
  dualFactor: new Float64Array(0),
  rank: size,
});

export function sumTheta({ size, variances, weights }: TraceProblem, x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < size; i++) sum += weights[i] * (variances[i] - x[i]);
  return sum;
}

export function toCandidate({ size, variances, weights }: TraceProblem, { x, rank, dualFactor }: Estimate): Candidate {
  const inverseUnits = weights.map((weight) => 1 / Math.sqrt(weight));
  const theta = tabulate(size, (i) => weights[i] * Math.max(0, variances[i] - x[i]));
  return { theta, dualFactor: scaleRows(dualFactor, inverseUnits), rank };
}

export function toEstimate(
  { size, variances, weights }: TraceProblem,
  { theta, rank, dualFactor }: Candidate,
): Estimate {
  const x = tabulate(size, (i) => variances[i] - theta[i] / weights[i]);
  return { x, dualFactor: scaleRows(dualFactor, weights.map(Math.sqrt)), rank };
}

function scaleRows(matrix: Float64Array, factors: Float64Array): Float64Array {
  const scaled = new Float64Array(matrix.length);
  const columns = matrix.length / factors.length;
  for (let i = 0, at = 0; i < factors.length; i++) {
    for (let j = 0; j < columns; j++, at++) scaled[at] = matrix[at] * factors[i];
  }
  return scaled;
}
