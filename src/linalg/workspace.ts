import { KernelMemory } from './kernel-memory';

/** A workspace up to this many entries (8 MB) is kept for the next solve, which saves most of a small solve's time. */
const KEPT_ENTRIES = 1 << 20;
// The flags of assembly/product.ts.
const ACCUMULATE = 1;
const UPPER_ONLY = 2;

interface ProductShape {
  rows: number;
  columns: number;
  depth: number;
  /** A is stored depth × rows. */
  transposeA?: boolean;
  /** B is stored columns × depth. */
  transposeB?: boolean;
  scale?: number;
  /** Adds to C. */
  accumulate?: boolean;
  /** Leaves the lower triangle of C undefined, at half the cost. */
  upperOnly?: boolean;
}

/** Dense algebra on row-major arrays, each of which must come from this workspace. */
export class Workspace extends KernelMemory {
  /** C ← AB */
  multiply(a: Float64Array, b: Float64Array, c: Float64Array, shape: ProductShape): void {
    const { rows, columns, depth, transposeA = false, transposeB = false } = shape;
    this.kernels.multiply(
      rows,
      columns,
      depth,
      shape.scale ?? 1,
      a.byteOffset,
      transposeA ? 8 : 8 * depth,
      transposeA ? 8 * rows : 8,
      b.byteOffset,
      transposeB ? 8 : 8 * columns,
      transposeB ? 8 * depth : 8,
      c.byteOffset,
      8 * columns,
      (shape.accumulate ? ACCUMULATE : 0) | (shape.upperOnly ? UPPER_ONLY : 0),
    );
  }

  /** Overwrites the upper triangle of A with R, where A = RᵀR, and spoils the lower. False unless A ≻ 0. */
  cholesky(a: Float64Array, size: number): boolean {
    return this.kernels.cholesky(size, a.byteOffset, 8 * size) === 1;
  }

  /** B ← R⁻ᵀB */
  solveForward(r: Float64Array, size: number, b: Float64Array, columns = 1): void {
    if (columns === 1) this.kernels.solveVector(size, r.byteOffset, b.byteOffset, 1);
    else this.kernels.solveTriangular(size, columns, r.byteOffset, 8, 8 * size, b.byteOffset, 8 * columns);
  }

  /** B ← R⁻¹B */
  solveBackward(r: Float64Array, size: number, b: Float64Array, columns = 1): void {
    if (columns === 1) return this.kernels.solveVector(size, r.byteOffset, b.byteOffset, 0);
    // Read from its last entry to its first, an upper triangle is a lower one.
    const lastOfR = r.byteOffset + 8 * (size * size - 1);
    const lastRowOfB = b.byteOffset + 8 * columns * (size - 1);
    this.kernels.solveTriangular(size, columns, lastOfR, -8 * size, -8, lastRowOfB, -8 * columns);
  }

  /** B ← A⁻¹B, from the Cholesky factor R of A. */
  solveFromFactor(r: Float64Array, size: number, b: Float64Array, columns = 1): void {
    this.solveForward(r, size, b, columns);
    this.solveBackward(r, size, b, columns);
  }

  /** Overwrites the Cholesky factor R of A with all of A⁻¹. It needs room for another such matrix. */
  invertFromFactor(r: Float64Array, size: number): void {
    this.kernels.invertFromFactor(size, r.byteOffset, this.top);
  }

  /** A ← A⁻¹, from its upper triangle. Gives log |A|, or NaN unless A ≻ 0. */
  invert(a: Float64Array, size: number): number {
    if (!this.cholesky(a, size)) return NaN;
    const logDeterminant = 2 * this.kernels.sumOfLogs(size, a.byteOffset, 8 * (size + 1));
    this.invertFromFactor(a, size);
    return logDeterminant;
  }

  mirrorUpper(a: Float64Array, size: number): Float64Array {
    this.kernels.mirrorUpper(size, a.byteOffset);
    return a;
  }

  /** y ← Ax */
  multiplyVector(a: Float64Array, x: Float64Array, y: Float64Array): Float64Array {
    this.kernels.multiplyVector(y.length, x.length, a.byteOffset, x.byteOffset, y.byteOffset);
    return y;
  }

  dot(x: Float64Array, y: Float64Array): number {
    return this.kernels.dot(x.length, x.byteOffset, y.byteOffset);
  }

  /** target ← y + scale · x */
  addScaled(y: Float64Array, scale: number, x: Float64Array, target = y): Float64Array {
    this.kernels.combine(y.length, 1, y.byteOffset, scale, x.byteOffset, target.byteOffset);
    return target;
  }

  /** target ← x ∘ y */
  hadamard(x: Float64Array, y: Float64Array, target: Float64Array): Float64Array {
    this.kernels.hadamard(x.length, x.byteOffset, y.byteOffset, target.byteOffset);
    return target;
  }

  /** target ← diag(scales) A */
  scaleRows(scales: Float64Array, a: Float64Array, target: Float64Array): void {
    this.kernels.scaleRows(scales.length, a.length / scales.length, scales.byteOffset, a.byteOffset, target.byteOffset);
  }

  /** target ← diag(ABᵀ) */
  rowDots(a: Float64Array, b: Float64Array, target: Float64Array): void {
    this.kernels.rowDots(target.length, a.length / target.length, a.byteOffset, b.byteOffset, target.byteOffset);
  }

  /** For each column of A, the sum of its squares and the square of its sum. */
  squareColumns(a: Float64Array, rows: number, squares: Float64Array, ofSums: Float64Array): void {
    this.kernels.squareColumns(rows, squares.length, a.byteOffset, squares.byteOffset, ofSums.byteOffset);
  }

  fillWithNoise(target: Float64Array, seed: number): void {
    this.kernels.fillWithNoise(target.length, seed, target.byteOffset);
  }
}

const idleSmall: Workspace[] = [];
/** Held weakly: a run of large solves shares one workspace, and the garbage collector takes it back afterwards. */
let idleLarge: WeakRef<Workspace> | undefined;

/** Lends `work` room for `entries` numbers. Pages that are never touched cost no memory. */
export function withWorkspace<Result>(entries: number, work: (workspace: Workspace) => Result): Result {
  const isSmall = entries <= KEPT_ENTRIES;
  const workspace = isSmall ? (idleSmall.pop() ?? new Workspace(KEPT_ENTRIES)) : takeLarge(entries);
  try {
    return workspace.scope(() => work(workspace));
  } finally {
    if (isSmall) idleSmall.push(workspace);
    else idleLarge = new WeakRef(workspace);
  }
}

function takeLarge(entries: number): Workspace {
  const idle = idleLarge?.deref();
  idleLarge = undefined;
  return idle && idle.capacity >= entries ? idle : new Workspace(entries);
}
