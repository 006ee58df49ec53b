import { formatCount } from '../common/format';
import { SOLVERS, SOLVER_NAMES, type SolverName } from '../options/solvers';
import { solve } from '../solvers/solve';
import type { Solution, SolveOptions } from '../solvers/solution';
import type { SolverComparison } from '../report/report';
import type { Subject } from './subject';

/** A run shorter than this, in milliseconds, may be mostly the compiling of the solver, so it is timed again. */
const SHORT_RUN = 200;

function timedSolve(covariance: number[][], options: SolveOptions): Solution & { milliseconds: number } {
  const start = performance.now();
  return { ...solve(covariance, options), milliseconds: performance.now() - start };
}

function compareSolver(covariance: number[][], solver: SolverName, options: SolveOptions): SolverComparison {
  const [size, { itemLimit }] = [covariance.length, SOLVERS[solver]];
  if (size > itemLimit) {
    const reason = `It is too slow past ${formatCount(itemLimit)} items, and this test has ${formatCount(size)}.`;
    return { solver, status: 'skipped', reason };
  }
  const first = timedSolve(covariance, { ...options, solver });
  const again = first.milliseconds < SHORT_RUN ? timedSolve(covariance, { ...options, solver }) : first;
  const { status, glb, bracket, rank, counts, history } = first;
  return {
    solver,
    status,
    glb: status === 'certified' ? glb : null,
    bracket,
    firstRank: history.at(0)?.rank ?? null,
    rank,
    counts,
    steps: history.at(-1)?.iteration ?? 0,
    milliseconds: Math.min(first.milliseconds, again.milliseconds),
  };
}

/** The paper's Table 4: every solver on the same matrix, from a cold start and with the caller's settings. */
export async function compareSolvers(
  { sample, solveOptions, pace }: Subject,
  showSoFar: (rows: SolverComparison[]) => void,
): Promise<SolverComparison[]> {
  const rows: SolverComparison[] = [];
  for (const solver of SOLVER_NAMES) {
    showSoFar([...rows]);
    await pace.step(`Comparing solvers: ${solver}`, rows.length / SOLVER_NAMES.length);
    rows.push(compareSolver(sample.covariance, solver, solveOptions));
  }
  return rows;
}
