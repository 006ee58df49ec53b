// What a normal model expects of a person's gaps, given their answers.
//
// Each pattern needs K, the inverse of Σ on its answered items with zeros elsewhere. With P = Σ⁻¹, and C the inverse of
// P on its skipped items, K = P − PCP. So only the smaller of the two blocks is ever inverted.
import { withWorkspace, type Workspace } from '../../linalg/workspace';
import type { Answers, Pattern } from './patterns';

/** Of the standardised scores. The covariance is row-major, with N below the line. */
export interface Model {
  means: Float64Array;
  covariance: Float64Array;
}

/** Room for a `Conditional` and its user, in k × k matrices. */
const MATRICES = 30;
/** People per matrix product. */
export const BLOCK = 128;

export class Conditional {
  readonly size: number;
  readonly means: Float64Array;
  readonly covariance: Float64Array;
  readonly precision: Float64Array;
  /** log |Σ|, or NaN unless Σ is positive definite. */
  readonly logDeterminant: number;
  /** The selected pattern's K on its answered items if `byAnswers`, and otherwise its C on its skipped items. */
  readonly inverse: Float64Array;
  byAnswers = false;
  /** The items that `inverse` is on. */
  block: Int32Array = new Int32Array(0);
  /** `block`, where the kernels can reach it. */
  private readonly picks: Int32Array;
  private readonly scratch: Float64Array;

  constructor(
    readonly space: Workspace,
    { means, covariance }: Model,
  ) {
    this.size = means.length;
    this.means = means;
    this.covariance = space.copy(covariance);
    this.precision = space.copy(covariance);
    this.inverse = this.zeros();
    this.scratch = this.zeros();
    const { buffer, byteOffset } = space.take(this.size);
    this.picks = new Int32Array(buffer, byteOffset, this.size);
    this.logDeterminant = this.space.invert(this.precision, this.size);
  }

  zeros(): Float64Array {
    return this.space.zeros(this.size ** 2);
  }

  /** AB, of two k × k matrices in the workspace. */
  product(a: Float64Array, b: Float64Array, target = this.zeros()): Float64Array {
    this.space.multiply(a, b, target, { rows: this.size, columns: this.size, depth: this.size });
    return target;
  }

  /** AB, where that is symmetric. */
  symmetricProduct(a: Float64Array, b: Float64Array): Float64Array {
    const { space, size } = this;
    const target = space.take(size * size);
    space.multiply(a, b, target, { rows: size, columns: size, depth: size, upperOnly: true });
    return space.mirrorUpper(target, size);
  }

  /** outer · inner · outer, of symmetric matrices. */
  sandwich(outer: Float64Array, inner: Float64Array): Float64Array {
    return this.symmetricProduct(this.product(outer, inner, this.scratch), outer);
  }

  /** Turns to a pattern, and gives log |Σ| on its answered items. */
  select({ answered, skipped }: Pattern): number {
    this.byAnswers = answered.length < skipped.length;
    this.block = this.byAnswers ? answered : skipped;
    this.picks.set(this.block);
    if (skipped.length === 0) return this.logDeterminant;
    this.gather(this.byAnswers ? this.covariance : this.precision, this.inverse);
    return this.space.invert(this.inverse, this.block.length) + (this.byAnswers ? 0 : this.logDeterminant);
  }

  /** Copies the upper triangle of the selected block out of a k × k matrix. */
  gather(matrix: Float64Array, target: Float64Array): void {
    const { space, size, block, picks } = this;
    space.kernels.gatherBlock(size, block.length, picks.byteOffset, matrix.byteOffset, target.byteOffset);
  }

  /** Adds to the upper triangle of the selected block of a k × k matrix. */
  scatter(values: Float64Array, weight: number, matrix: Float64Array): void {
    const { space, size, block, picks } = this;
    space.kernels.scatterBlock(size, block.length, picks.byteOffset, weight, values.byteOffset, matrix.byteOffset);
  }

  /** Writes u = K(x − μ) on the answered items, for a person of a pattern that goes by its answers. Gives uᵀ(x − μ). */
  solveAnswers({ rows }: Answers, person: number, u: Float64Array): number {
    const { space, block, size, means, inverse, scratch } = this;
    for (let i = 0; i < block.length; i++) scratch[i] = rows[person * size + block[i]] - means[block[i]];
    space.kernels.multiplyVector(block.length, block.length, inverse.byteOffset, scratch.byteOffset, u.byteOffset);
    return space.kernels.dot(block.length, scratch.byteOffset, u.byteOffset);
  }

  /** Writes x − μ from `at` on, with what is expected of each gap, for a person of a pattern that goes by its gaps. */
  fillGaps({ rows }: Answers, person: number, target: Float64Array, at: number): void {
    const { space, block, picks, size, means, precision, inverse, scratch } = this;
    const first = person * size;
    for (let item = 0; item < size; item++) target[at + item] = rows[first + item] - means[item];
    if (block.length === 0) return;
    const [p, x] = [precision.byteOffset, target.byteOffset + 8 * at];
    space.kernels.fillBlock(size, block.length, picks.byteOffset, p, inverse.byteOffset, x, scratch.byteOffset);
  }
}

export function withConditional<Result>(model: Model, work: (given: Conditional) => Result): Result {
  const size = model.means.length;
  return withWorkspace(size * (MATRICES * size + 2 * BLOCK + 8), (space) => work(new Conditional(space, model)));
}
