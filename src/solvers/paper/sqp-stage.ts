import type { Candidate } from '../certificate/certifier';
import type { Run } from '../run';
import { largestMagnitude, sumOf } from './dense';
import { L1Sqp, type StepReport } from './l1sqp';
import { choosePivots } from './partial-ldl';
import { sumTheta, toCandidate, toEstimate, type TraceProblem } from './problem';
import { shortestDualFactor } from './shortest-multipliers';

/** At a pivot this small, A₁₁ has lost a rank and no step can be trusted. */
const VANISHED_PIVOT = 1e-9;
/** The rank that is reported leaves out pivots below this. */
const ZERO_PIVOT = 1e-7;

/** When to give a rank up. */
export interface Patience {
  maxQps: number;
  /** How many steps in a row may suggest that the rank is too low. */
  maxDoubts: number;
}

/** The lowest rank to which a matrix in general position can be brought by changing its diagonal. */
export const ledermannBound = (size: number): number => Math.ceil((2 * size + 1 - Math.sqrt(8 * size + 1)) / 2);

/**
 * Runs l1SQP at the rank of `start`, and returns where it ended. The paper stops at ‖D₂‖ ≤ ε, which can also hold at a
 * point that is not optimal. Here only the certificate ends the run, and the stage ends when the rank looks wrong.
 */
export function sqpStage(run: Run, problem: TraceProblem, start: Candidate, patience: Patience): Candidate {
  const { targetGap } = run;
  const sqp = new L1Sqp(problem, toEstimate(problem, { ...start, rank: Math.min(start.rank, problem.size - 1) }));
  let [doubts, idleSteps] = [0, 0];
  for (let qps = 0; qps < patience.maxQps && !run.finished; qps++) {
    const step = sqp.step();
    if (!step) break;
    const { x, remainder } = sqp.factors;
    const residual = Math.max(step.length, largestMagnitude(remainder));
    run.counts.qp++;
    run.record({ stage: 'sqp', rank: sqp.rank, objective: sumTheta(problem, x), residual });

    // What is left after a second-order step is far less than what it gained, so the proof is tried early.
    const isNear = step.accepted && sqp.charge < 10 * targetGap && step.predictedFall < 1e4 * targetGap;
    if (isNear) run.certify(candidateOf(sqp, problem, targetGap));
    if (step.accepted) doubts = rankLooksTooLow(sqp, step, targetGap) ? doubts + 1 : 0;
    if (step.predictedFall < targetGap / 100) idleSteps++;
    if (doubts >= patience.maxDoubts || idleSteps >= 2 || sqp.smallestPivot < VANISHED_PIVOT) break;
  }

  const candidate = candidateOf(sqp, problem, targetGap);
  const mayHaveOtherMultipliers = sqp.factors.remainder.length > 0 && sqp.charge < 100 * targetGap;
  if (!run.certify(candidate) && mayHaveOtherMultipliers) {
    run.certify({ ...candidate, dualFactor: shortestDualFactor(problem, sqp.factors) });
  }
  return candidate;
}

/** D₂ = 0 is out of reach even to first order, or Λ is indefinite by more than the step can account for. */
function rankLooksTooLow(sqp: L1Sqp, step: StepReport, targetGap: number): boolean {
  const isInconsistent = step.unremovedCharge > Math.max(step.predictedFall, targetGap);
  return isInconsistent || sqp.lowestMultiplier < -Math.max(step.length, 1e-6);
}

/** A bound can be met with no multiplier to show it, so a θᵢ too small to matter to the bracket is handed over as 0. */
function candidateOf(sqp: L1Sqp, problem: TraceProblem, targetGap: number): Candidate {
  const { variances, weights } = problem;
  const { x, dualFactor } = sqp.estimate();
  const negligible = Math.min(1e-6, targetGap / (10 * sumOf(weights)));
  const snapped = x.map((entry, i) => (variances[i] - entry < negligible ? variances[i] : entry));
  const rank = choosePivots(problem, sqp.factors.x, sqp.rank, ZERO_PIVOT).pivots.length;
  return toCandidate(problem, { x: snapped, rank, dualFactor });
}
