import { checkpoint } from '../common/control';
import { GlbError } from '../common/errors';
import { toRows } from '../linalg/rows';
import { withWorkspace, type Workspace } from '../linalg/workspace';
import { badOption, checkOptions } from '../options/check';
import { DEFAULT_SOLVER, DEFAULT_TOLERANCE, SOLVERS, type SolverName } from '../options/solvers';
import { OPTION_NAMES, OPTIONS } from '../options/table';
import { auto } from './auto/auto';
import { findSlack } from './certificate/bounds';
import { Certifier } from './certificate/certifier';
import { checkSquare } from './check-matrix';
import { projectionSqp, sqpProjection } from './paper/hybrids';
import { projection } from './paper/projection';
import { sqp } from './paper/sqp';
import { toProblem, totalVarianceOf } from './problem';
import { reduce } from './reduction';
import { Run, type Method } from './run';
import type { IndefiniteSolution, Solution, SolveOptions } from './solution';
import { hasShape } from './warm-start';

/** All but `auto` are from Al-Homidan (1998). docs/methods.md lists each departure from the paper. */
const METHODS: Record<SolverName, { method: Method; maxSteps: number }> = {
  auto: { method: auto, maxSteps: Infinity },
  projection: { method: projection, maxSteps: 100_000 },
  sqp: { method: sqp, maxSteps: 2000 },
  'projection-sqp': { method: projectionSqp, maxSteps: 10_000 },
  'sqp-projection': { method: sqpProjection, maxSteps: 10_000 },
};

const SOLVE_OPTIONS = OPTION_NAMES.filter((name) => OPTIONS[name].group === 'solving' || name === 'certificate');

/** Throws a GlbError for the first option that makes no sense, whatever the matrix. */
export const checkSolveOptions = (options: SolveOptions): void =>
  checkOptions(options, SOLVE_OPTIONS, { warmStart: null, signal: 'object', onProgress: 'function' });

/** The greatest lower bound of a covariance matrix, with a proven bracket. Bad input throws a GlbError. */
export function solve(covariance: number[][], options: SolveOptions = {}): Solution {
  checkSolveOptions(options);
  checkSquare(covariance);
  const size = covariance.length;
  if (options.warmStart !== undefined && !hasShape(options.warmStart, size))
    throw badOption(`A warm start needs a theta and a row of dualFactor for each of the ${size} items.`);
  const solver = options.solver ?? DEFAULT_SOLVER;
  const { itemLimit } = SOLVERS[solver];
  if (size > itemLimit) {
    const message = `The solver ${solver} takes up to ${itemLimit} items, and there are ${size}. Use the solver auto, which takes up to 2,000.`;
    throw new GlbError('solver-limit', message);
  }
  return solveChecked(covariance, solver, options);
}

/** For a matrix and options of our own making, which need no checks. */
export function solveChecked(covariance: number[][], solver: SolverName, options: SolveOptions): Solution {
  const size = covariance.length;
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
  const { method, maxSteps } = METHODS[solver];
  const run = new Run(space, problem, reduction, certifier, options, maxSteps);
  if (run.size >= 2) method(run);
  // With one free item or none there is nothing to search for: all the variance that is left is error.
  else
    run.certify({ theta: new Float64Array(run.size).fill(1), dualFactor: new Float64Array(run.size).fill(1), rank: 0 });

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
