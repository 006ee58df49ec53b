import { Matrix, QrDecomposition, solve } from 'ml-matrix';
import { dualFactorOf } from './multipliers';
import type { PartialFactors } from './partial-ldl';
import type { TraceProblem } from './problem';

/** Makes the equations for μ regular when some of them repeat others. */
const RIDGE = 1e-12;

/**
 * Below Ledermann's bound there are more constraints than unknowns, so many Λ satisfy (4.2), and the one that the QP
 * returns is seldom semidefinite. The shortest Y with a unit diagonal usually is. With P the projector on the null
 * space of A, it is P diag(μ) P, where (P ∘ P) μ = e. Returns its factor, in the units of a Candidate.
 */
export function shortestDualFactor({ size, weights }: TraceProblem, factors: PartialFactors): Float64Array {
  const nullity = factors.eliminated.length;
  const identity = Float64Array.from(Matrix.eye(nullity).to1DArray());
  const nullVectors = Matrix.from1DArray(size, nullity, dualFactorOf(factors, identity));
  nullVectors.divColumnVector(Array.from(weights, Math.sqrt));
  const basis = new QrDecomposition(nullVectors).orthogonalMatrix;
  const projector = basis.mmul(basis.transpose());
  const equations = Matrix.mul(projector, projector).add(Matrix.eye(size, size, RIDGE));
  const mu = solve(equations, Matrix.ones(size, 1)).to1DArray();
  return Float64Array.from(projector.mulRowVector(mu.map((entry) => Math.sqrt(Math.max(0, entry)))).to1DArray());
}
