import { subtractRows } from './combine-rows';
import { ACCUMULATE, multiply, UPPER_ONLY } from './product';
import { firstHalf, solveTriangular } from './triangular';
import { combine } from './vector';

const LARGEST_BY_ROWS: i32 = 48;

/** Overwrites the upper triangle of A with R, where A = RᵀR. False if A is not positive definite, or holds a NaN. */
export function cholesky(size: i32, a: usize, stride: i32): bool {
  if (size <= LARGEST_BY_ROWS) return choleskyByRows(size, a, stride);
  const half = firstHalf(size);
  const rest = size - half;
  const a12 = a + half * 8;
  const a22 = a12 + half * stride;
  if (!cholesky(half, a, stride)) return false;
  solveTriangular(half, rest, a, 8, stride, a12, stride);
  multiply(rest, rest, half, -1, a12, 8, stride, a12, stride, 8, a22, stride, ACCUMULATE | UPPER_ONLY);
  return cholesky(rest, a22, stride);
}

function choleskyByRows(size: i32, a: usize, stride: i32): bool {
  for (let i = 0; i < size; i++) {
    const column = a + i * 8;
    const diagonal = column + i * stride;
    subtractRows(diagonal, size - i, i, column, stride, column, stride, 1);
    const pivot = load<f64>(diagonal);
    if (!(pivot > 0)) return false;
    const scale = 1 / sqrt(pivot);
    combine(size - i, scale, diagonal, 0, diagonal, diagonal);
  }
  return true;
}
