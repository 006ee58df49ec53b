import type { Method } from '../run';
import { initialCandidate, plainProblem, residualVariances } from './problem';
import { Tau } from './tau';
import { type Schedule, VonNeumann } from './von-neumann';

/** A long inner loop may be within the tolerance well before it ends. */
const CERTIFY_EVERY = 200;
/** An inner loop ends when its last change is this share of the outer step. */
const INNER_ACCURACY = 1e-3;
/** Changes smaller than this are noise, as the mean variance is 1. */
const ROUNDING = 1e-14;

/** Algorithm 3.2: Glunt's alternating projections, with Dykstra's iteration inside. */
export const projection: Method = (run) => {
  const tau = new Tau(run, residualVariances(run));
  const loops = new VonNeumann(run, plainProblem(run), initialCandidate(run.size), gluntSchedule(tau));
  while (!run.finished) {
    loops.advance();
    if (loops.innerIterations % CERTIFY_EVERY === 0 || run.finished) run.certify(loops.candidate());
  }
  tau.review();
};

/** A fixed τ, and inner loops that start afresh, as printed. Each is more exact than the last, so the errors die out. */
export function gluntSchedule(tau: Tau): Schedule {
  let lastResidual = Infinity;
  return {
    tauAt: (trace) => tau.at(trace),
    isProjected({ residual, travel }) {
      const tolerance = Math.min(INNER_ACCURACY * travel, lastResidual / 2);
      if (residual > Math.max(tolerance, ROUNDING)) return false;
      lastResidual = Math.max(residual, tolerance);
      return true;
    },
    keepsCorrections: false,
  };
}
