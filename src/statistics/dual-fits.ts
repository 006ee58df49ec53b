// The dual matrices Y = VVᵀ that a fold fits: two smoothed ones, and the exact one. docs/cross-validation.md has the method.
import { createPace, type Pace } from '../common/pace';
import { invertPositiveDefinite } from '../linalg/inverse';
import { toRows } from '../linalg/rows';
import { withWorkspace, type Workspace } from '../linalg/workspace';
import { certifiedSolve } from './certified-solve';
import { correlationsOf, sum, traceOf } from './moments';

/** Any feasible Y gives a valid bound, so a fit need not be exact. */
export const FIT_TOLERANCE = 1e-5;
/** λ of each smoothed fit, in units of the sampling noise in the small eigenvalues of the correlations. */
const SMOOTHINGS = [1.2, 0.3];
/** For each λ. More steps change the bound in the population by little. */
const STEPS = 3;
/** In units of λ. It keeps M positive definite, and the steps from overshooting. */
const DAMPING = 0.3;

/** V, with a row for each item. */
export type DualFactor = number[][];

/**
 * One step of inverse iteration, V ← M⁻¹ diag(t) V, with the t for which each row moves at right angles to itself.
 * Rows of length 1 then keep Y feasible, however rough the fit. It spoils M.
 */
function iterate(space: Workspace, m: Float64Array, y: Float64Array, v: Float64Array, items: number): boolean {
  const [scratch, t] = [space.take(items * items), space.take(items).fill(1)];
  if (Number.isNaN(space.invert(m, items))) return false;
  space.hadamard(m, y, scratch);
  if (!space.cholesky(scratch, items)) return false;
  space.solveFromFactor(scratch, items, t);
  space.scaleRows(t, v, scratch);
  space.multiply(m, scratch, v, { rows: items, columns: items, depth: items });
  space.rowDots(v, v, t);
  for (let i = 0; i < items; i++) t[i] = 1 / Math.sqrt(t[i]);
  space.scaleRows(t, v, v);
  return true;
}

/**
 * Nears the least ⟨S, Y⟩ + (λ/2) Σ sᵢᵢ sⱼⱼ yᵢⱼ² with Y ⪰ 0 and diag Y = 1, where S is the covariance matrix over its
 * mean variance. At the least, MV = diag(t) V for the gradient M. A change of M's diagonal only moves t, and taking
 * the exact fit's θ from it makes the iteration converge in a few steps.
 */
function smoothedFits(
  covariance: number[][],
  theta: number[],
  people: number,
  onStep: () => void,
): DualFactor[] | undefined {
  const items = covariance.length;
  const unexplained = invertPositiveDefinite(correlationsOf(covariance))?.inverse.map((row, i) => 1 / row[i]);
  if (!unexplained) return undefined;
  const noise = Math.sqrt(items / people) * (sum(unexplained) / items);
  const unit = items / traceOf(covariance);
  const weights = Float64Array.from(covariance, (row, i) => row[i] * unit);
  return withWorkspace(items * (5 * items + 1), (space) => {
    const [m, y, v] = [space.take(items * items), space.take(items * items), space.zeros(items * items)];
    for (let i = 0; i < items; i++) v[i * items + i] = 1;
    const fits: DualFactor[] = [];
    for (const smoothing of SMOOTHINGS) {
      const lambda = smoothing * noise;
      for (let step = 0; step < STEPS; step++) {
        onStep();
        space.multiply(v, v, y, { rows: items, columns: items, depth: items, transposeB: true, upperOnly: true });
        for (let i = 0; i < items; i++) {
          const [row, start, pull] = [covariance[i], i * items, lambda * weights[i]];
          for (let j = i; j < items; j++) m[start + j] = row[j] * unit + pull * weights[j] * y[start + j];
          m[start + i] += DAMPING * pull - theta[i] * unit;
        }
        if (!space.scope(() => iterate(space, m, y, v, items))) return undefined;
      }
      fits.push(toRows(v, items));
    }
    return fits;
  });
}

/** From the smoothest to the exact one, for the covariances of so many people. Nothing unless that one is certified. */
export function dualFits(covariance: number[][], people: number, signal: Pace['signal']): DualFactor[] | undefined {
  // The start is cold: the whole sample's solution has seen the fold, and an inexact fit would keep a trace of it.
  const { certificate } = certifiedSolve(covariance, { tolerance: FIT_TOLERANCE, certificate: true, signal }) ?? {};
  if (!certificate) return undefined;
  const quiet = createPace({ signal });
  const smoothed = smoothedFits(covariance, certificate.theta, people, () => quiet.check('Cross-validating'));
  return smoothed && [...smoothed, certificate.dualFactor];
}
