import type { Candidate } from '../certificate/certifier';
import type { Method, Run } from '../run';
import { choosePivots } from './partial-ldl';
import { balancedProblem, initialCandidate, toEstimate, type TraceProblem } from './problem';
import { ledermannBound, type Patience, sqpStage } from './sqp-stage';

/** With no projections to put it right, a rank that is given up too soon costs a whole climb. */
const PATIENCE: Patience = { maxQps: 50, maxDoubts: 6 };
/** How far below Ledermann's bound each further climb begins. */
const LATER_CLIMBS = [2, 4];
/** The share of θ that is kept from one rank to the next. The rest makes room for the new pivot. */
const KEPT_SHARE = 0.8;
/** A pivot below this at the end of a stage may be on its way to 0. */
const FADING_PIVOT = 0.01;

/** Section 4 alone: l1SQP from Ledermann's bound, raising the rank by one at a time. */
export const sqp: Method = (run) => {
  const problem = balancedProblem(run);
  const bound = ledermannBound(run.size);
  const firstRanks = [run.settings.rank ?? bound, ...LATER_CLIMBS.map((below) => Math.max(0, bound - below))];
  let latest = initialCandidate(run.size);
  for (const first of firstRanks) {
    for (let rank = Math.min(first, run.size - 1); rank < run.size && !run.finished; rank++) {
      latest = tryRank(run, problem, latest, rank);
    }
  }
};

/** The true rank can be below Ledermann's bound. Pivots then fade, and the rank without them is tried as well. */
function tryRank(run: Run, problem: TraceProblem, latest: Candidate, rank: number): Candidate {
  const start = { theta: latest.theta.map((entry) => KEPT_SHARE * entry), dualFactor: new Float64Array(0), rank };
  const end = sqpStage(run, problem, start, PATIENCE);
  const clearRank = choosePivots(problem, toEstimate(problem, end).x, rank, FADING_PIVOT).pivots.length;
  if (run.finished || clearRank === rank) return end;
  return sqpStage(run, problem, { ...end, rank: clearRank }, PATIENCE);
}
