import type { Run } from '../run';
import { sumOf } from './dense';

/** The default τ is tr F less this many times Σu. It keeps (3.6) strict even when the optimal Σθ is Σu. */
const DEFAULT_MARGIN = 1.1;
/** A τ that the trace comes this close to, as a share of Σu, is too high: the projections no longer move. */
const TOO_CLOSE = 1e-4;
/** Per item. Below this, the shift onto L_τ would wipe out the digits of F. */
const LOWEST = -1e9;

/** The τ of (3.5): the caller's for as long as it keeps to (3.6), and otherwise one that is sure to. */
export class Tau {
  private value: number;
  private readonly sumOfResiduals: number;
  /** Σθ ≤ Σu, which is Guttman's λ6, so the optimal trace is at least tr F − Σu. And tr F is n. */
  private readonly safeValue: number;

  constructor(
    private readonly run: Run,
    residualVariances: Float64Array,
  ) {
    this.sumOfResiduals = sumOf(residualVariances);
    this.safeValue = run.size - DEFAULT_MARGIN * this.sumOfResiduals;
    this.value = Math.max(run.settings.tau ?? this.safeValue, LOWEST * run.size);
  }

  /** The τ for an outer iteration that begins at this trace. */
  at(trace: number): number {
    this.lowerIfReached(trace);
    // Far from converged, or in rounding error, an iterate's trace can be below even a valid τ.
    return Math.min(
      this.value,
      trace - Math.max(TOO_CLOSE * this.sumOfResiduals, 4 * Number.EPSILON * Math.abs(trace)),
    );
  }

  /** Checks (3.6) against the best θ that is proven feasible. */
  review(): void {
    this.lowerIfReached(this.run.size - this.run.provenSumTheta);
  }

  private lowerIfReached(trace: number): void {
    if (this.value <= this.safeValue || trace - this.value > TOO_CLOSE * this.sumOfResiduals) return;
    const { run } = this;
    const drop = Number(((this.value - this.safeValue) * run.problem.scale).toPrecision(4));
    this.value = this.safeValue;
    run.notices.push({
      code: 'tau-lowered',
      severity: 'info',
      message: `Tau was too high, so it was lowered by ${drop}. It must lie below the sum of the items' true-score variances. Leave it out to have it chosen for you.`,
    });
  }
}
