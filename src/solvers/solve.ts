import { checkpoint } from '../common/control';
import { GlbError } from '../common/errors';
import { toRows } from '../linalg/rows';
import { withWorkspace, type Workspace } from '../linalg/workspace';
import { auto } from './auto/auto';
import { DEFAULT_SOLVER, DEFAULT_TOLERANCE, SOLVERS, type SolverName } from '../options/solvers';
import { Certifier } from './certificate/certifier';
import { findSlack } from './certificate/slack';
import { checkSquare } from './check-matrix';
import type { Candidate, Method } from './method';
import { checkSolveOptions } from './options';
import { PAPER_METHODS } from './paper';
import { toProblem, totalVarianceOf } from './problem';
import { reduce } from './reduction';
import { SolverRun } from './run';
import type { IndefiniteSolution, Solution, SolveOptions } from './solution';
import { checkWarmStart } from './warm-start';

const METHODS: Record<SolverName, Method> = { auto, ...PAPER_METHODS };

/** The greatest lower bound of a covariance matrix, with a proven bracket. Bad input throws a GlbError. */
export function solve(covariance: number[][], options: SolveOptions = {}): Solution {
  checkSolveOptions(options);
  checkSquare(covariance);
  const size = covariance.length;
  checkWarmStart(options.warmStart, size);
  const solver = options.solver ?? DEFAULT_SOLVER;
  const { itemLimit } = SOLVERS[solver];
  if (size > itemLimit) {
    const message = `The solver ${solver} takes up to ${itemLimit} items, and there are ${size}. Use the solver auto, which takes up to 2,000.`;
    throw new GlbError('solver-limit', message);
  }
  checkpoint(options, { task: 'Solving' });
  return withWorkspace(size * (18 * size + 256), (space) => solveIn(space, covariance, solver, options));
}

function solveIn(space: Workspace, covariance: number[][], solver: SolverName, options: SolveOptions): Solution {
  const problem = toProblem(space, covariance);
  if (!problem) return indefinite(solver);
  const factor = space.take(problem.size ** 2);
  const slack = findSlack(space, problem, factor);
  if (slack === null) return indefinite(solver);

  const totalVariance = totalVarianceOf(space, problem);
  const standard = { slack, totalVariance, tolerance: options.tolerance ?? DEFAULT_TOLERANCE };
  const certifier = new Certifier(space, problem, standard);
  const reduction = reduce(space, problem, standard, factor);
  const run = new SolverRun(space, problem, reduction, certifier, options);
  if (run.size >= 2) METHODS[solver](run);
  else run.certify(allError(run.size));

  const bracket = certifier.bracket;
  const theta: number[] = [];
  for (const value of certifier.theta) theta.push(value * problem.scale);
  const solution: Solution = {
    status: certifier.certified ? 'certified' : 'not-converged',
    solver,
    glb: (bracket[0] + bracket[1]) / 2,
    bracket,
    sumTheta: certifier.sumTheta * problem.scale,
    theta,
    rank: certifier.rank,
    dependentItems: reduction?.dependentItems ?? [],
    counts: run.counts,
    history: run.history.steps,
    notices: run.notices,
  };
  if (options.certificate) {
    const dualFactor = toRows(certifier.dualFactor, problem.size);
    solution.certificate = { covariance: covariance.map((row) => [...row]), theta: [...theta], dualFactor };
  }
  return solution;
}

/** With one free item or none there is nothing to search for: all the variance that is left is error. */
function allError(size: number): Candidate {
  return { theta: new Float64Array(size).fill(1), dualFactor: new Float64Array(size).fill(1), rank: 0 };
}

export const withoutBounds = (solver: SolverName): Omit<IndefiniteSolution, 'status'> => ({
  solver,
  glb: null,
  bracket: null,
  sumTheta: null,
  theta: [],
  rank: null,
  dependentItems: [],
  counts: { outer: 0, inner: 0, qp: 0 },
  history: [],
});

const indefinite = (solver: SolverName): Solution => ({ status: 'indefinite', ...withoutBounds(solver), notices: [] });
