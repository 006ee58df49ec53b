import type { Candidate } from '../certificate/certifier';
import type { Method, Run } from '../run';
import { balancedProblem, initialCandidate, plainProblem, type TraceProblem } from './problem';
import { gluntSchedule } from './projection';
import { ledermannBound, type Patience, sqpStage } from './sqp-stage';
import { Tau } from './tau';
import { TunedProjections } from './tuned-projections';
import { VonNeumann } from './von-neumann';

/** The paper's s. docs/methods.md has the measurements behind it. */
const STABLE_STEPS = 10;
/** The projections mend a wrong rank more cheaply than more QPs would. */
const PATIENCE: Patience = { maxQps: 15, maxDoubts: 2 };
/** Each projection stage after the first is at least this long, and longer than the last by this factor. */
const LATER_STAGES = { length: 20, growth: 1.5 };
const FAILURES_BEFORE_NEIGHBOURS = 2;

/** Algorithm 5.1: projections estimate the rank, and l1SQP finishes. */
export const projectionSqp: Method = (run) =>
  alternate(run, balancedProblem(run), initialCandidate(run.size), run.settings.rank);

/** Algorithm 5.2: l1SQP at the lowest likely rank, and projections to correct the rank. */
export const sqpProjection: Method = (run) => {
  const [problem, start] = [balancedProblem(run), initialCandidate(run.size)];
  const rank = run.settings.rank ?? ledermannBound(run.size);
  const { theta } = sqpStage(run, problem, { ...start, rank }, PATIENCE); // (i) to (iii)
  alternate(run, problem, { ...start, theta }); // (iv): the multipliers of a wrong rank would only mislead.
};

/**
 * The cycle that both hybrids share: steps (iii) to (viii) of Algorithm 5.1, and (iv) to (ix) of Algorithm 5.2.
 * The projection stages grow, and only a better point interrupts them, so the hybrid converges whenever they do.
 */
function alternate(run: Run, problem: TraceProblem, start: Candidate, firstRank?: number): void {
  const tau = new Tau(run, problem.weights);
  const tried: number[] = [];
  // A τ from the caller means what it does in the paper, so the first stage is then Algorithm 3.2 as printed.
  let projections =
    run.settings.tau === undefined
      ? new TunedProjections(run, problem, start)
      : new VonNeumann(run, plainProblem(run), start, gluntSchedule(tau));
  for (let round = 0; !run.finished; round++) {
    const atLeast = round === 0 ? 0 : LATER_STAGES.length * LATER_STAGES.growth ** (round - 1);
    const projected = untilRankSettles(run, projections, atLeast);
    if (run.finished) break;
    if (projections instanceof VonNeumann) projections = new TunedProjections(run, problem, projected);

    const ranks = round === 0 && firstRank !== undefined ? [firstRank] : ranksToTry(projected.rank, tried, run.size);
    for (const rank of ranks) {
      const gapBefore = run.gap;
      const { theta } = sqpStage(run, problem, { ...projected, rank }, PATIENCE);
      if (run.finished) break;
      if (run.gap < gapBefore / 2) projections.moveTo(theta);
    }
  }
  tau.review();
}

/** Near a singular F the projections can be off by one for long. So a rank that keeps failing brings its neighbours. */
function ranksToTry(rank: number, tried: number[], size: number): number[] {
  const failures = tried.filter((each) => each === rank).length;
  tried.push(rank);
  if (failures < FAILURES_BEFORE_NEIGHBOURS) return [rank];
  return [rank, ...[rank - 1, rank + 1].filter((neighbour) => neighbour >= 0 && neighbour < size)];
}

/** (5.2): the rank has stood still for s inner iterations. One that keeps flickering is taken as it is. */
function untilRankSettles(run: Run, projections: VonNeumann | TunedProjections, atLeast: number): Candidate {
  const stableSteps = run.settings.stableSteps ?? STABLE_STEPS;
  const atMost = 2 * atLeast + 10 * stableSteps;
  let [rank, stable] = [-1, 0];
  for (let done = 0; !run.finished && done < atMost && (done < atLeast || stable < stableSteps); done++) {
    const next = projections.advance();
    stable = next === rank ? stable + 1 : 0;
    rank = next;
  }
  const candidate = projections.candidate();
  run.certify(candidate);
  return candidate;
}
