// Small dense routines for l1SQP, whose matrices change size at every step. All are row-major.

export function dot(a: Float64Array, b: Float64Array, length = a.length, aStart = 0, bStart = 0): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += a[aStart + i] * b[bStart + i];
  return sum;
}

/** target ← target + factor × (one row of `matrix`, as long as the target). */
export function addRow(target: Float64Array, factor: number, matrix: Float64Array, row = 0): void {
  const start = row * target.length;
  for (let i = 0; i < target.length; i++) target[i] += factor * matrix[start + i];
}

/** Applies a plane rotation to rows `row` and `row + 1`. */
export function rotateRows(matrix: Float64Array, width: number, row: number, cos: number, sin: number): void {
  for (let at = row * width, end = at + width; at < end; at++) {
    const upper = matrix[at];
    const lower = matrix[at + width];
    matrix[at] = cos * upper + sin * lower;
    matrix[at + width] = cos * lower - sin * upper;
  }
}

export function sumOf(values: Float64Array): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

export function tabulate(length: number, entry: (index: number) => number): Float64Array {
  const values = new Float64Array(length);
  for (let i = 0; i < length; i++) values[i] = entry(i);
  return values;
}

/** Overwrites the lower triangle with L, where LLᵀ is the matrix. False if that is not positive definite. */
export function factorInPlace(matrix: Float64Array, size: number): boolean {
  for (let i = 0; i < size; i++) {
    const row = i * size;
    for (let j = 0; j < i; j++) {
      matrix[row + j] = (matrix[row + j] - dot(matrix, matrix, j, row, j * size)) / matrix[j * size + j];
    }
    const pivot = matrix[row + i] - dot(matrix, matrix, i, row, row);
    if (!(pivot > 0)) return false;
    matrix[row + i] = Math.sqrt(pivot);
  }
  return true;
}

/** L⁻¹, from the lower triangle of L. */
export function invertFactor(factor: Float64Array, size: number): Float64Array {
  const inverse = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    const row = i * size;
    const reciprocal = 1 / factor[row + i];
    for (let j = 0; j < i; j++) {
      const multiple = factor[row + j] * reciprocal;
      for (let k = 0; k <= j; k++) inverse[row + k] -= multiple * inverse[j * size + k];
    }
    inverse[row + i] = reciprocal;
  }
  return inverse;
}

/** The lower triangle of (LLᵀ)⁻¹, from the lower triangle of L. */
export function inverseFromFactor(factor: Float64Array, size: number): Float64Array {
  const inverted = invertFactor(factor, size);
  const inverse = new Float64Array(size * size);
  for (let k = 0; k < size; k++) {
    for (let i = 0; i <= k; i++) {
      const entry = inverted[k * size + i];
      for (let j = 0; j <= i; j++) inverse[i * size + j] += entry * inverted[k * size + j];
    }
  }
  return inverse;
}
