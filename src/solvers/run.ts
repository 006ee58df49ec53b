import { checkpoint } from '../common/control';
import type { Notice } from '../common/notice';
import type { Workspace } from '../linalg/workspace';
import type { Candidate, Certifier } from './certificate/certifier';
import { History } from './history';
import { covarianceOf, type Problem } from './problem';
import type { Reduction } from './reduction';
import type { Counts, HistoryStep, SolveOptions, WarmStart } from './solution';

/** Returns once the run is certified, or when it is out of steps and has handed over its best candidate. */
export type Method = (run: Run) => void;

/** Bounds on the optimal Σθ, in the units of `Run.covariance`. */
export interface Bounds {
  sumThetaAtLeast: number;
  sumThetaAtMost: number;
}

/** One solve, as a method sees it: reduced to a regular matrix, and scaled so that the mean variance is 1. */
export class Run {
  /** The matrix on the correlation scale. */
  readonly problem: Problem;
  readonly size: number;
  /** T of the whole test, in the units of `covariance`: a gap in Σθ over this is a gap in the GLB. */
  readonly totalVariance: number;
  /** The gap in Σθ that is narrow enough to be certified. */
  readonly targetGap: number;
  /** The caller's choices, in the units of `covariance`. */
  readonly settings: Pick<SolveOptions, 'tau' | 'rank' | 'stableSteps'> & {
    maxSteps: number;
    warmStart?: Omit<Candidate, 'rank'>;
  };
  /** The method keeps these up to date. */
  readonly counts: Counts = { outer: 0, inner: 0, qp: 0 };
  readonly notices: Notice[] = [];
  readonly history = new History();
  certified = false;

  /** One unit of the whole problem, in the units of `covariance`. */
  private readonly wholeUnit: number;
  private readonly rankSetAside: number;
  private cachedCovariance?: Float64Array;

  /** `space` has room for a dozen matrices of this size. */
  constructor(
    readonly space: Workspace,
    whole: Problem,
    private readonly reduction: Reduction | null,
    private readonly certifier: Certifier,
    private readonly options: SolveOptions,
    defaultMaxSteps: number,
  ) {
    const { size, scale } = (this.problem = reduction?.problem ?? whole);
    this.size = size;
    this.wholeUnit = whole.scale / scale;
    this.rankSetAside = reduction?.dependentRank ?? 0;
    this.totalVariance = certifier.standard.totalVariance * this.wholeUnit;
    this.targetGap = certifier.standard.tolerance * this.totalVariance;
    const { tau, rank, stableSteps, maxSteps = defaultMaxSteps, warmStart } = options;
    const traceSetAside = whole.size * this.wholeUnit - size;
    this.settings = {
      tau: tau === undefined ? undefined : tau / scale - traceSetAside,
      rank: rank === undefined ? undefined : Math.max(0, Math.min(rank, whole.size - 1) - this.rankSetAside),
      stableSteps,
      maxSteps,
      warmStart: warmStart && this.reduced(warmStart),
    };
  }

  /** F, row-major and positive definite. */
  get covariance(): Float64Array {
    return (this.cachedCovariance ??= covarianceOf(this.problem));
  }

  get stepsLeft(): number {
    return this.settings.maxSteps - this.history.length;
  }

  get finished(): boolean {
    return this.certified || this.stepsLeft <= 0;
  }

  /** Σθ of the best θ that is proven feasible. */
  get provenSumTheta(): number {
    return this.certifier.sumTheta * this.wholeUnit;
  }

  /** The width of the proven bracket, in Σθ. */
  get gap(): number {
    return this.certifier.dualValue * this.wholeUnit - this.provenSumTheta;
  }

  /**
   * Adds a step to the history and reports progress. Throws when the caller has cancelled.
   * A method whose iterates are feasible can pass their bounds, which only the progress display uses.
   */
  record({ stage, rank, objective, residual }: Omit<HistoryStep, 'iteration'>, bounds?: Bounds): void {
    this.history.add({ stage, rank: rank + this.rankSetAside, objective: objective * this.problem.scale, residual });
    if (!this.options.onProgress && !this.options.signal) return;
    const bracket = this.certifier.bracket;
    if (bounds) {
      bracket[1] = Math.min(bracket[1], 1 - bounds.sumThetaAtLeast / this.totalVariance);
      bracket[0] = Math.min(bracket[1], Math.max(bracket[0], 1 - bounds.sumThetaAtMost / this.totalVariance));
    }
    checkpoint(this.options, { task: 'Solving', bracket });
  }

  /** Hands a candidate to the certificate routine, at the cost of a few Cholesky factorisations. True once certified. */
  certify(candidate: Candidate): boolean {
    if (this.certified) return true;
    this.certifier.submit(this.reduction ? this.reduction.lift(candidate) : candidate);
    return (this.certified = this.certifier.certified);
  }

  private reduced(start: WarmStart): Omit<Candidate, 'rank'> {
    const width = start.dualFactor[0].length;
    const theta = new Float64Array(this.size);
    const dualFactor = new Float64Array(this.size * width);
    for (let i = 0; i < this.size; i++) {
      const item = this.reduction?.freeItems[i] ?? i;
      theta[i] = start.theta[item] / this.problem.scale;
      dualFactor.set(start.dualFactor[item], i * width);
    }
    return { theta, dualFactor };
  }
}
