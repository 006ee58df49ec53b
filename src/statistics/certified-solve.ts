import { solveChecked } from '../solvers/solve';
import type { BoundedSolution, Solution, SolveOptions } from '../solvers/solution';
import { totalOf, traceOf, varies } from './moments';

/** Solves a matrix other than the user's own, with `auto`. Gives nothing unless the answer is certified. */
export function certifiedSolve(
  covariance: number[][],
  options: Pick<SolveOptions, 'signal' | 'warmStart' | 'tolerance' | 'certificate'>,
): (Solution & BoundedSolution) | undefined {
  if (covariance.length < 2 || !varies(totalOf(covariance), traceOf(covariance))) return undefined;
  const solution = solveChecked(covariance, 'auto', options);
  return solution.status === 'certified' ? solution : undefined;
}
