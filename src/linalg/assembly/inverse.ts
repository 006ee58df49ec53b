import { subtractRows } from './combine-rows';
import { mirrorUpper } from './elementwise';
import { B_IS_LOWER, multiply, UPPER_ONLY } from './product';
import { firstHalf, solveTriangular, UNBLOCKED_SIZE } from './triangular';
import { dot } from './vector';

/** Up to this size, the rows stay in the first-level cache. */
const LARGEST_BY_ROWS: i32 = 72;

/** Writes A⁻¹ = WᵀW, with W = R⁻ᵀ, over the Cholesky factor R of A. */
export function invertFromFactor(size: i32, r: usize, scratch: usize): void {
  const stride = size * 8;
  if (size <= LARGEST_BY_ROWS) return invertByRows(size, r, scratch, stride);
  memory.fill(scratch, 0, size * stride);
  invertTransposed(size, r, scratch, stride);
  multiply(size, size, size, 1, scratch, 8, stride, scratch, stride, 8, r, stride, UPPER_ONLY | B_IS_LOWER);
  mirrorUpper(size, r);
}

/** Takahashi's equations: RA⁻¹ = R⁻ᵀ is lower triangular, so each row of A⁻¹ follows from those below it. */
function invertByRows(size: i32, r: usize, factorRow: usize, stride: i32): void {
  for (let i = size - 1; i >= 0; i--) {
    const diagonal = r + i * (stride + 8);
    const count = size - 1 - i;
    const scale = 1 / load<f64>(diagonal);
    for (let at = 0; at < 8 * count; at += 8) {
      store<f64>(factorRow + at, load<f64>(diagonal + at, 8));
      store<f64>(diagonal + at, 0, 8);
    }
    subtractRows(diagonal + 8, count, count, factorRow, 8, diagonal + stride + 8, stride, scale);
    store<f64>(diagonal, scale * (scale - dot(count, factorRow, diagonal + 8)));
    for (let j = 1; j <= count; j++) store<f64>(diagonal + j * stride, load<f64>(diagonal + 8 * j));
  }
}

/** W ← R⁻ᵀ, where W holds zeros. */
function invertTransposed(size: i32, r: usize, w: usize, stride: i32): void {
  if (size <= UNBLOCKED_SIZE) {
    for (let i = 0; i < size; i++) {
      const column = r + i * 8;
      const row = w + i * stride;
      store<f64>(row + i * 8, 1);
      subtractRows(row, i + 1, i, column, stride, w, stride, 1 / load<f64>(column + i * stride));
    }
    return;
  }
  const half = firstHalf(size);
  const rest = size - half;
  const corner = half * (stride + 8);
  const w21 = w + half * stride;
  invertTransposed(half, r, w, stride);
  invertTransposed(rest, r + corner, w + corner, stride);
  // W₂₁ = −R₂₂⁻ᵀ R₁₂ᵀ W₁₁
  multiply(rest, half, half, -1, r + half * 8, 8, stride, w, stride, 8, w21, stride, B_IS_LOWER);
  solveTriangular(rest, half, r + corner, 8, stride, w21, stride);
}
