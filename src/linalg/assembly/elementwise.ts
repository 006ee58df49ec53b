import { addProduct } from './tile';
import { combine, dot } from './vector';

/** target ← x ∘ y */
export function hadamard(count: i32, x: usize, y: usize, target: usize): void {
  for (; count >= 2; count -= 2, x += 16, y += 16, target += 16) {
    v128.store(target, f64x2.mul(v128.load(x), v128.load(y)));
  }
  if (count > 0) store<f64>(target, load<f64>(x) * load<f64>(y));
}

/** target ← diag(scales) A */
export function scaleRows(rows: i32, columns: i32, scales: usize, a: usize, target: usize): void {
  for (let i = 0; i < rows; i++) {
    const row = i * columns * 8;
    combine(columns, load<f64>(scales + i * 8), a + row, 0, a + row, target + row);
  }
}

/** target ← diag(ABᵀ) */
export function rowDots(rows: i32, columns: i32, a: usize, b: usize, target: usize): void {
  for (let i = 0; i < rows; i++) store<f64>(target + i * 8, dot(columns, a + i * columns * 8, b + i * columns * 8));
}

/** For each column of A, the sum of its squares and the square of its sum. An odd last column spills into the padding. */
export function squareColumns(rows: i32, columns: i32, a: usize, squares: usize, totals: usize): void {
  for (let j = 0; j < columns; j += 2) {
    let sum = f64x2.splat(0);
    let ofSquares = sum;
    for (let i = 0; i < rows; i++) {
      const entries = v128.load(a + 8 * (i * columns + j));
      sum = f64x2.add(sum, entries);
      ofSquares = addProduct(ofSquares, entries, entries);
    }
    v128.store(squares + 8 * j, ofSquares);
    v128.store(totals + 8 * j, f64x2.mul(sum, sum));
  }
}

/** Mirroring in bands reads whole cache lines. */
const BAND: i32 = 16;

export function mirrorUpper(size: i32, a: usize): void {
  const stride = size * 8;
  for (let left = 0; left < size; left += BAND) {
    for (let i = left + 1; i < size; i++) {
      const right = min(left + BAND, i);
      for (let j = left; j < right; j++) store<f64>(a + i * stride + j * 8, load<f64>(a + j * stride + i * 8));
    }
  }
}

/** Fixed values between −1 and 1 that no structured matrix is orthogonal to: a start for an iteration, not a sample. */
export function fillWithNoise(count: i32, seed: i32, target: usize): void {
  for (let i = 0; i < count; i++) {
    seed = seed * 1664525 + 1013904223;
    store<f64>(target + 8 * i, f64(seed) / 2147483648.0);
  }
}
