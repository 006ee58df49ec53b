import type { Workspace } from '../../linalg/workspace';
import { factorShifted, type Problem } from '../problem';
import { bracketOf, dualBound, squaredRowLength } from './bounds';

/** Repairs of θ are powers of two, down to this one. */
const SMALLEST_EXPONENT = -52;
/** A row this little too long is not worth a second evaluation. */
const NEGLIGIBLE_EXCESS = 1e-12;

/** A guess at both optima. It need not be feasible: the certificate routine repairs it, and changes neither array. */
export interface Candidate {
  theta: Float64Array;
  /** V, row-major, with one row per item. It may have no columns. */
  dualFactor: Float64Array;
  /** The rank of F − diag θ that the method believes in. */
  rank: number;
}

export interface Standard {
  /** From `findSlack`. */
  slack: number;
  /** T / scale */
  totalVariance: number;
  tolerance: number;
}

/**
 * The one routine that proves a bracket. It makes each candidate's θ and V feasible, and keeps the best of each.
 * It trusts nothing that a method says, and improves nothing: a repair only ever widens a candidate's gap.
 */
export class Certifier {
  /** Feasible, in units of the problem's scale. */
  theta: Float64Array;
  sumTheta = 0;
  /** Feasible. It starts as a column of ones, which proves that the GLB is not negative. */
  dualFactor: Float64Array;
  dualValue: number;
  /** The rank claimed by the candidate that gave `theta`. */
  rank: number;

  constructor(
    private readonly space: Workspace,
    private readonly problem: Problem,
    readonly standard: Standard,
  ) {
    this.theta = new Float64Array(problem.size);
    this.dualFactor = new Float64Array(problem.size).fill(1);
    this.dualValue = standard.totalVariance;
    this.rank = problem.size;
  }

  get bracket(): [low: number, high: number] {
    return bracketOf(this.sumTheta, this.dualValue, this.standard.totalVariance);
  }

  get certified(): boolean {
    const [low, high] = this.bracket;
    return high - low <= this.standard.tolerance;
  }

  submit({ theta, dualFactor, rank }: Candidate): void {
    const wasOpen = this.sumTheta === 0;
    const improved = this.space.scope(() => this.submitTheta(theta));
    this.submitDualFactor(dualFactor, theta);
    if (improved || wasOpen || this.certified) this.rank = rank;
  }

  /** Takes the least power of two off θ that lets F − diag θ be factored. */
  private submitTheta(theta: Float64Array): boolean {
    const { size, sd } = this.problem;
    const factor = this.space.take(size * size);
    const shares = this.space.take(size);
    const best = this.sumTheta;
    const mayStopAt = (cut: number): boolean => {
      let sum = 0;
      for (let i = 0; i < size; i++) {
        // A method's error is relative to each variance, or to their mean; the cut covers both.
        const variance = sd[i] * sd[i];
        const lowered = Math.min(theta[i], variance) - cut * Math.max(variance, 1);
        shares[i] = lowered > 0 ? lowered / variance : 0;
        sum += shares[i] * variance;
      }
      if (sum <= this.sumTheta) return true;
      if (!factorShifted(this.space, this.problem, factor, this.standard.slack, shares)) return false;
      for (let i = 0; i < size; i++) this.theta[i] = shares[i] * sd[i] * sd[i];
      this.sumTheta = sum;
      return true;
    };

    if (!mayStopAt(0)) {
      let [tooSmall, enough] = [SMALLEST_EXPONENT - 1, 0];
      while (enough - tooSmall > 1) {
        const exponent = (tooSmall + enough) >> 1;
        if (mayStopAt(2 ** exponent)) enough = exponent;
        else tooSmall = exponent;
      }
    }
    return this.sumTheta > best;
  }

  /** Scales V's rows to length 1 or more. At the optimum it is exactly 1 where θᵢ > 0, so that is tried too. */
  private submitDualFactor(candidate: Float64Array, theta: Float64Array): void {
    const { size } = this.problem;
    const width = candidate.length / size;
    if (width === 0) return;
    for (const shorten of [false, true]) {
      const dualFactor = candidate.slice();
      let hasLongRow = false;
      for (let i = 0; i < size; i++) {
        let squared = squaredRowLength(dualFactor, width, i);
        if (!(squared > 1e-200 && squared < Infinity)) {
          dualFactor.fill(0, i * width, (i + 1) * width)[i * width] = squared = 1;
        }
        hasLongRow ||= theta[i] > 0 && squared > 1 + NEGLIGIBLE_EXCESS;
        if (squared >= 1 && !(shorten && theta[i] > 0)) continue;
        const stretch = (1 + Number.EPSILON) / Math.sqrt(squared);
        for (let at = i * width; at < (i + 1) * width; at++) dualFactor[at] *= stretch;
      }
      const value = dualBound(this.space, this.problem, dualFactor);
      if (value < this.dualValue) [this.dualValue, this.dualFactor] = [value, dualFactor];
      if (!hasLongRow) return;
    }
  }
}
