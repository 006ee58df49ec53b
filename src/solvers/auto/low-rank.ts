import type { Bounds, Run } from '../run';
import { deflater } from './deflation';
import { LowRankPoint } from './low-rank-point';
import { newtonStepper } from './newton-step';

const SWEEPS_PER_STEP = 4;
const RELAXATION = 1.7;
/** Before these steps the deflation is made anew, from better multipliers. */
const DEFLATE_AT = [0, 1, 4];
const MAX_NEWTON_STEPS = 24;
/** Past this, a shift would blur small eigenvalues with zero ones. */
const LARGEST_RANK_SHIFT = 1e-3;
const SHORT_TEST = 40;

type Outcome = 'finished' | 'too-narrow' | 'stalled';

/** Looks for the optimum among the V with `width` columns. */
export function solveLowRank(run: Run, width: number): Outcome {
  return run.space.scope(() => {
    const point = new LowRankPoint(run.space, run.problem, width);
    point.start(run.settings.warmStart);
    run.space.scope(() => descend(run, point));
    return finish(run, point);
  });
}

/** The global stage. */
function descend(run: Run, point: LowRankPoint): void {
  const deflated = run.space.take(run.size ** 2);
  const deflate = deflater(run.space, run.problem, deflated);
  // More sweeps would cost more than the Newton steps that they save.
  const sweeps = (10 + 1.2 * Math.sqrt(run.size)) / (run.settings.warmStart ? 2 : 1);
  for (let step = 0; step < Math.round(sweeps / SWEEPS_PER_STEP) && run.stepsLeft > 1; step++) {
    if (DEFLATE_AT.includes(step)) deflate(point.shares);
    let decrease = 0;
    for (let sweep = 0; sweep < SWEEPS_PER_STEP; sweep++) {
      decrease = point.sweep(deflated, step === 0 && sweep < 2 ? 1 : RELAXATION);
    }
    const residual = Math.sqrt(Math.abs(decrease) / run.size);
    if (!Number.isFinite(residual)) return;
    record(run, 'coordinate', point, point.usedWidth(residual), residual);
  }
}

/** The second-order stage. */
function finish(run: Run, point: LowRankPoint): Outcome {
  const newton = newtonStepper(run.space, run.problem, point);
  const affordableCut = (0.9 * run.targetGap) / run.size;
  for (let step = 0; ; step++) {
    // The last move has disturbed V along the common factors, which one plain sweep mends.
    point.sweep(run.problem.correlation, 1);
    point.measure();
    const { residual } = point;
    if (!Number.isFinite(residual)) return 'stalled';
    const isClose = residual < affordableCut;
    const nullity = isClose ? finalNullity(point) : point.usedWidth(residual);
    const bounds = { sumThetaAtLeast: newton.feasibleSum, sumThetaAtMost: point.value };
    record(run, step === 0 ? 'coordinate' : 'newton', point, nullity, residual, bounds);

    const certify = (cut: number): boolean => run.certify(point.candidate(cut, run.size - nullity));
    if (isClose && certify(Math.min(affordableCut, 4 * residual + 1e-14))) return 'finished';
    if (run.stepsLeft > 0 && step < MAX_NEWTON_STEPS && newton.take()) continue;
    if (certify(0) || run.finished) return 'finished';
    return nullity === point.width ? 'too-narrow' : 'stalled';
  }
}

/** V need not span the whole null space, as with an exact factor model. Look at S itself if that is likely, or cheap. */
function finalNullity(point: LowRankPoint): number {
  const usedWidth = point.usedWidth(point.residual);
  const shift = 100 * point.residual + 1e-10;
  const isWorthIt = usedWidth === point.width || point.size <= SHORT_TEST;
  return isWorthIt && shift <= LARGEST_RANK_SHIFT ? Math.max(usedWidth, point.nullity(shift)) : usedWidth;
}

function record(
  run: Run,
  stage: 'coordinate' | 'newton',
  point: LowRankPoint,
  nullity: number,
  residual: number,
  bounds?: Bounds,
): void {
  // Cutting each share by about the residual would make θ feasible, at this cost to the bracket.
  const estimatedGap = (residual * run.size) / run.totalVariance;
  run.record({ stage, rank: run.size - nullity, objective: point.sumTheta(), residual: estimatedGap }, bounds);
}
