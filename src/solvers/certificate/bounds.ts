// The arithmetic of a proof, which finding a certificate and checking one share.
import type { Workspace } from '../../linalg/workspace';
import { factorShifted, type Problem } from '../problem';

/** The most that is ever added to the unit diagonal. A matrix that needs more is indefinite. */
const MAX_SLACK = 1e-9;

/** How far rounding moves an eigenvalue in a Cholesky factorisation of a correlation matrix of this size. */
const roundingLevel = (size: number): number => 2 * Number.EPSILON * Math.sqrt(size);

/**
 * What proofs add to the diagonal before they factor. For a regular matrix it is negative, so that rounding cannot
 * pass a θ that is too large. A singular one gets little more than it needs, and an indefinite one null.
 * Leaves the factor of C + slack · I in `factor`.
 */
export function findSlack(space: Workspace, problem: Problem, factor: Float64Array): number | null {
  const rounding = roundingLevel(problem.size);
  if (factorShifted(space, problem, factor, -rounding)) return -rounding;
  if (!factorShifted(space, problem, factor, MAX_SLACK)) return null;
  for (let needed = rounding; ; needed *= 8) {
    if (needed < MAX_SLACK && !factorShifted(space, problem, factor, needed)) continue;
    // With room to spare, so that the next factorisation does not pass or fail by chance.
    const slack = Math.min(8 * needed, MAX_SLACK);
    if (factorShifted(space, problem, factor, slack)) return slack;
  }
}

/** ⟨F, VVᵀ⟩ / scale, rounded up: a bound on Σθ if every row of V has length 1 or more. */
export function dualBound(space: Workspace, { size, correlation, sd }: Problem, dualFactor: Float64Array): number {
  const width = dualFactor.length / size;
  return space.scope(() => {
    const weighted = space.take(size * width);
    const product = space.take(size * width);
    for (let i = 0; i < size; i++) {
      for (let at = i * width; at < (i + 1) * width; at++) weighted[at] = sd[i] * dualFactor[at];
    }
    space.multiply(correlation, weighted, product, { rows: size, columns: width, depth: size });
    // Near a singular F the rows are long and their terms cancel. Without the allowance, noise could pass for a proof.
    return space.dot(weighted, product) + roundingLevel(size) * space.dot(weighted, weighted);
  });
}

export function squaredRowLength(dualFactor: Float64Array, width: number, row: number): number {
  let sum = 0;
  for (let at = row * width; at < (row + 1) * width; at++) sum += dualFactor[at] * dualFactor[at];
  return sum;
}

/** 1 − ⟨F, Y⟩/T ≤ GLB ≤ 1 − Σθ/T, within 0 and 1. */
export function bracketOf(sumTheta: number, dualValue: number, totalVariance: number): [low: number, high: number] {
  const clamp = (value: number): number => Math.min(1, Math.max(0, value));
  const high = clamp(1 - sumTheta / totalVariance);
  const low = clamp(1 - dualValue / totalVariance);
  // The slack of a singular matrix can make the bounds cross. That counts as a gap too.
  return low <= high ? [low, high] : [high, low];
}
