// Dense algebra on row-major arrays. Every array must come from the workspace that is passed with it.
import type { Workspace } from './workspace';

// The flags of assembly/product.ts.
const ACCUMULATE = 1;
const UPPER_ONLY = 2;

export interface ProductShape {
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

/** C ← AB */
export function multiply(
  space: Workspace,
  a: Float64Array,
  b: Float64Array,
  c: Float64Array,
  shape: ProductShape,
): void {
  const { rows, columns, depth, transposeA = false, transposeB = false } = shape;
  space.kernels.multiply(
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
export function cholesky(space: Workspace, a: Float64Array, size: number): boolean {
  return space.kernels.cholesky(size, a.byteOffset, 8 * size) === 1;
}

/** B ← R⁻ᵀB */
export function solveForward(space: Workspace, r: Float64Array, size: number, b: Float64Array, columns: number): void {
  if (columns === 1) space.kernels.solveVector(size, r.byteOffset, b.byteOffset, 1);
  else space.kernels.solveTriangular(size, columns, r.byteOffset, 8, 8 * size, b.byteOffset, 8 * columns);
}

/** B ← R⁻¹B */
export function solveBackward(space: Workspace, r: Float64Array, size: number, b: Float64Array, columns: number): void {
  if (columns === 1) return space.kernels.solveVector(size, r.byteOffset, b.byteOffset, 0);
  // Read from its last entry to its first, an upper triangle is a lower one.
  const lastOfR = r.byteOffset + 8 * (size * size - 1);
  const lastRowOfB = b.byteOffset + 8 * columns * (size - 1);
  space.kernels.solveTriangular(size, columns, lastOfR, -8 * size, -8, lastRowOfB, -8 * columns);
}

/** B ← A⁻¹B, from the Cholesky factor R of A. */
export function solveFromFactor(space: Workspace, r: Float64Array, size: number, b: Float64Array, columns = 1): void {
  solveForward(space, r, size, b, columns);
  solveBackward(space, r, size, b, columns);
}

/** Overwrites the Cholesky factor R of A with all of A⁻¹. */
export function invertFromFactor(space: Workspace, r: Float64Array, size: number, scratch: Float64Array): void {
  space.kernels.invertFromFactor(size, r.byteOffset, scratch.byteOffset);
}

export function mirrorUpper(space: Workspace, a: Float64Array, size: number): void {
  space.kernels.mirrorUpper(size, a.byteOffset);
}

/** y ← Ax */
export function multiplyVector(space: Workspace, a: Float64Array, x: Float64Array, y: Float64Array): void {
  space.kernels.multiplyVector(y.length, x.length, a.byteOffset, x.byteOffset, y.byteOffset);
}

export function dot(space: Workspace, x: Float64Array, y: Float64Array): number {
  return space.kernels.dot(x.length, x.byteOffset, y.byteOffset);
}

/** y ← y + scale · x */
export function addScaled(space: Workspace, y: Float64Array, scale: number, x: Float64Array): void {
  space.kernels.combine(y.length, 1, y.byteOffset, scale, x.byteOffset, y.byteOffset);
}

/** target ← x ∘ y */
export function hadamard(space: Workspace, x: Float64Array, y: Float64Array, target: Float64Array): void {
  space.kernels.hadamard(x.length, x.byteOffset, y.byteOffset, target.byteOffset);
}

/** target ← diag(scales) A */
export function scaleRows(space: Workspace, scales: Float64Array, a: Float64Array, target: Float64Array): void {
  space.kernels.scaleRows(scales.length, a.length / scales.length, scales.byteOffset, a.byteOffset, target.byteOffset);
}

/** target ← diag(ABᵀ) */
export function rowDots(space: Workspace, a: Float64Array, b: Float64Array, target: Float64Array): void {
  space.kernels.rowDots(target.length, a.length / target.length, a.byteOffset, b.byteOffset, target.byteOffset);
}

/** For each column of A, the sum of its squares and the square of its sum. */
export function squareColumns(
  space: Workspace,
  a: Float64Array,
  rows: number,
  squares: Float64Array,
  ofSums: Float64Array,
): void {
  space.kernels.squareColumns(rows, squares.length, a.byteOffset, squares.byteOffset, ofSums.byteOffset);
}

export function fillWithNoise(space: Workspace, target: Float64Array, seed: number): void {
  space.kernels.fillWithNoise(target.length, seed, target.byteOffset);
}
