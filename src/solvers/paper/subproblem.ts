// The derivatives of the reduced problem (4.6), and its QP subproblem (4.7). The QP's constraints are those of
// `constraintValues`, followed by the two sides of each δₛ.
import { dot, inverseFromFactor, tabulate } from './dense';
import type { L1Qp } from './l1-qp';
import type { Multipliers } from './multipliers';
import { pairCount, type PartialFactors } from './partial-ldl';
import { constraintValues } from './penalty';
import type { TraceProblem } from './problem';

/** W is only semidefinite. Its diagonal grows by this share, too little to slow the convergence. */
const RIDGE = 1e-8;

/** The gradients of the nonlinear constraints, one row each: ∂dᵢⱼ/∂xₛ = UₛᵢUₛⱼ and −∂xᵢ/∂xₛ = Uₛᵢ². */
export function constraintNormals({ pivots, eliminated, regressions }: PartialFactors, spareRows = 0): Float64Array {
  const [rank, pairs] = [pivots.length, pairCount(eliminated.length)];
  const normals = new Float64Array((pairs + eliminated.length + spareRows) * rank);
  for (let i = 0; i < eliminated.length; i++) {
    for (let j = 0; j <= i; j++) {
      const row = (j < i ? pairCount(i) + j : pairs + i) * rank;
      for (let s = 0; s < rank; s++) normals[row + s] = regressions[i * rank + s] * regressions[j * rank + s];
    }
  }
  return normals;
}

/** ∂f/∂xₛ = wₛ − Σᵢ wᵢUₛᵢ². */
export function objectiveGradient(
  { weights }: TraceProblem,
  { pivots, eliminated, regressions }: PartialFactors,
): Float64Array {
  const rank = pivots.length;
  return tabulate(rank, (s) =>
    eliminated.reduce((slope, item, i) => slope - weights[item] * regressions[i * rank + s] ** 2, weights[pivots[s]]),
  );
}

/**
 * The lower triangle of W = 2 (UΛUᵀ) ∘ A₁₁⁻¹, where UΛUᵀ is the pivots' block of Y = VVᵀ. To it is added `damping` times
 * A₁₁⁻¹ ∘ A₁₁⁻¹, which measures how much a step changes A₁₁, so that steps bend away from where A₁₁ is singular.
 */
export function lagrangianHessian(
  { weights }: TraceProblem,
  { pivots, eliminated, leading }: PartialFactors,
  dualFactor: Float64Array,
  damping: number,
): Float64Array {
  const [rank, columns] = [pivots.length, eliminated.length];
  const hessian = inverseFromFactor(leading, rank);
  pivots.forEach((item, s) => {
    for (let t = 0; t <= s; t++) {
      const inverse = hessian[s * rank + t];
      const product = dot(dualFactor, dualFactor, columns, item * columns, pivots[t] * columns);
      const ridge = t === s ? RIDGE * Math.max(product, weights[item]) : 0;
      const damped = damping * inverse * Math.sqrt(weights[item] * weights[pivots[t]]);
      hessian[s * rank + t] = inverse * (2 * (product + ridge) + damped);
    }
  });
  return hessian;
}

interface Linearisation {
  factors: PartialFactors;
  multipliers: Multipliers;
  hessian: Float64Array;
  prices: Float64Array;
  radius: number;
}

/** (4.7) in Fletcher's l1 form, within the trust region ‖δ‖∞ ≤ radius. It is feasible whatever the rank. */
export function buildSubproblem(
  problem: TraceProblem,
  { factors, multipliers, hessian, prices, radius }: Linearisation,
): L1Qp {
  const { pivots, eliminated, x, remainder } = factors;
  const rank = pivots.length;
  const count = prices.length + 2 * rank;
  const [constants, lower, guess] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
  const upper = new Float64Array(count).fill(Infinity);
  const normals = constraintNormals(factors, 2 * rank);
  constants.set(constraintValues(problem, factors));
  upper.set(prices);
  multipliers.offDiagonal.forEach((entry, j) => {
    lower[j] = -prices[j];
    guess[j] = Math.min(upper[j], Math.max(lower[j], 2 * entry));
  });
  eliminated.forEach((item, i) => {
    const j = remainder.length + i;
    guess[j] = Math.min(upper[j], multipliers.diagonal[i] - problem.weights[item]);
  });
  pivots.forEach((item, s) => {
    const [up, down] = [ceilingRow(factors, s), ceilingRow(factors, s) + 1];
    constants[up] = Math.min(radius, problem.variances[item] - x[item]);
    normals[up * rank + s] = -1;
    constants[down] = radius;
    normals[down * rank + s] = 1;
  });
  return { gradient: objectiveGradient(problem, factors), hessian, normals, constants, lower, upper, guess };
}

/** The constraint of the QP that holds δₛ from above. */
export const ceilingRow = ({ remainder, eliminated }: PartialFactors, s: number): number =>
  remainder.length + eliminated.length + 2 * s;

/** Λ from the multipliers of a QP. Each dᵢⱼ stands for two entries of D₂. */
export function readMultipliers({ weights }: TraceProblem, factors: PartialFactors, ofQp: Float64Array): Multipliers {
  const pairs = factors.remainder.length;
  return {
    diagonal: tabulate(factors.eliminated.length, (i) => weights[factors.eliminated[i]] + Math.max(0, ofQp[pairs + i])),
    offDiagonal: tabulate(pairs, (j) => ofQp[j] / 2),
  };
}
