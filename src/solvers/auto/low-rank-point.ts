import type { Workspace } from '../../linalg/workspace';
import type { Candidate } from '../certificate/certifier';
import { factorShifted, type Problem } from '../problem';

/** How much noise a warm start gets, so that V can gain a rank that the old matrix did not need. */
const WARM_NOISE = 0.03;

type Operand = 'c' | 'sd' | 'v' | 'shares' | 'squaredLengths' | 'scratch' | 'rowScales' | 'gram';

/**
 * A dual feasible Y = VVᵀ on the correlation scale, with few columns: row i of V is at least sdᵢ long.
 * Its multipliers t, the shares of error, estimate the primal optimum, at which (C − diag t) V = 0.
 */
export class LowRankPoint {
  readonly size: number;
  readonly v: Float64Array;
  readonly shares: Float64Array;
  readonly squaredLengths: Float64Array;
  /** ⟨C, Y⟩, as of the last `measure`. */
  value = Infinity;
  /** The size of (C − diag t) V per unit of V. C − diag t is indefinite by about this much. */
  residual = Infinity;

  /** Free for anyone to use between calls. */
  readonly scratch: Float64Array;
  private readonly rowScales: Float64Array;
  /** For the kernels. Until it is compiled, code pays for each look at `byteOffset`. */
  private readonly at: Record<Operand, number>;

  constructor(
    private readonly space: Workspace,
    private readonly problem: Problem,
    readonly width: number,
  ) {
    const size = (this.size = problem.size);
    this.v = space.take(size * width);
    this.scratch = space.take(size * width);
    this.shares = space.take(size);
    this.squaredLengths = space.take(size);
    this.rowScales = space.take(size);
    this.at = {
      c: problem.correlation.byteOffset,
      sd: problem.sd.byteOffset,
      v: this.v.byteOffset,
      shares: this.shares.byteOffset,
      squaredLengths: this.squaredLengths.byteOffset,
      scratch: this.scratch.byteOffset,
      rowScales: this.rowScales.byteOffset,
      gram: space.take(width * width).byteOffset,
    };
  }

  start(warm?: Omit<Candidate, 'rank'>): void {
    const { size, width, v, shares } = this;
    const { sd } = this.problem;
    this.space.fillWithNoise(v, 1);
    shares.fill(0);
    if (warm) {
      const warmWidth = warm.dualFactor.length / size;
      for (let i = 0; i < size; i++) {
        shares[i] = Math.max(0, Math.min(1, warm.theta[i] / sd[i] ** 2));
        for (let j = 0; j < width; j++) v[i * width + j] *= WARM_NOISE;
        for (let j = 0; j < warmWidth; j++) v[i * width + (j % width)] += warm.dualFactor[i * warmWidth + j];
      }
    }
    this.normalize();
  }

  /** Scales each row to its least length; one that `mayBeLonger` marks is only ever lengthened. */
  normalize(mayBeLonger?: Uint8Array): void {
    const { space, size, v, rowScales } = this;
    space.rowDots(v, v, rowScales);
    for (let i = 0; i < size; i++) {
      const toLeast = this.problem.sd[i] / Math.sqrt(rowScales[i]);
      rowScales[i] = mayBeLonger?.[i] ? Math.max(1, toLeast) : toLeast;
    }
    space.scaleRows(rowScales, v, v);
  }

  /** One pass of coordinate descent on ⟨matrix, VVᵀ⟩. Returns the decrease. */
  sweep(matrix: Float64Array, relaxation: number): number {
    const { size, width, at } = this;
    return -this.space.kernels.sweep(size, width, matrix.byteOffset, at.sd, at.v, relaxation, at.shares, at.scratch);
  }

  /** Updates the value, the least-squares multipliers and their residual. */
  measure(): void {
    const { size, width, at } = this;
    const { kernels } = this.space;
    this.residual = kernels.measurePoint(size, width, at.c, at.sd, at.v, at.shares, at.squaredLengths, at.scratch);
    this.value = this.scratch[0];
  }

  /** Σθ with `cut` taken off each share. What is left of them goes to `target`. */
  sumTheta(cut = 0, target?: Float64Array): number {
    const { at } = this;
    return this.space.kernels.cutShares(this.size, at.shares, cut, at.sd, target?.byteOffset ?? at.rowScales);
  }

  /** How many directions of V, with its rows at length 1, have a mean square above `noise`: the nullity of C − diag t. */
  usedWidth(noise: number): number {
    const { size, width, at } = this;
    const floor = Math.max(noise, 1e-11);
    return Math.max(1, this.space.kernels.usedWidth(size, width, at.v, floor, at.rowScales, at.scratch, at.gram));
  }

  /** The nullity of C − diag t itself, for when V is too narrow to show it. `shift` must be far above the residual. */
  nullity(shift: number): number {
    const { space, size } = this;
    return space.scope(() => {
      const inverse = space.take(size * size);
      if (!factorShifted(space, this.problem, inverse, shift, this.shares)) return 0;
      space.invertFromFactor(inverse, size);
      // Σ shift / (λ + shift) has a 1 for each null direction, and next to nothing for the others.
      let count = 0;
      for (let i = 0; i < size; i++) count += shift * inverse[i * size + i];
      return Math.round(count);
    });
  }

  candidate(cut: number, rank: number): Candidate {
    const { size, width, v } = this;
    const { sd } = this.problem;
    const theta = new Float64Array(size);
    const dualFactor = new Float64Array(size * width);
    for (let i = 0; i < size; i++) {
      theta[i] = Math.max(0, this.shares[i] - cut) * sd[i] * sd[i];
      for (let at = i * width; at < (i + 1) * width; at++) dualFactor[at] = v[at] / sd[i];
    }
    return { theta, dualFactor, rank };
  }
}
