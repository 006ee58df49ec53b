import { addProduct } from './tile';

/**
 * row ← scale · (row − Σₚ weights[p] · rows[p]): the step of elimination, substitution and coordinate descent.
 * A pass waits on its sums however few they are, so the last one reads past the width, and keeps only what is wanted.
 */
export function subtractRows(
  row: usize,
  width: i32,
  count: i32,
  weights: usize,
  weightStride: i32,
  rows: usize,
  rowStride: i32,
  scale: f64,
): void {
  const scales = f64x2.splat(scale);
  const zero = f64x2.splat(0);
  // Sixteen go faster as 8 + 8 than as 12 + 4.
  for (; width > 8 && (width <= 12 || width > 16); width -= 12, row += 96, rows += 96) {
    let s0 = zero,
      s1 = zero,
      s2 = zero,
      s3 = zero,
      s4 = zero,
      s5 = zero;
    for (let p = count, at = weights, from = rows; p > 0; p--, at += weightStride, from += rowStride) {
      const weight = v128.load64_splat(at);
      s0 = addProduct(s0, weight, v128.load(from));
      s1 = addProduct(s1, weight, v128.load(from, 16));
      s2 = addProduct(s2, weight, v128.load(from, 32));
      s3 = addProduct(s3, weight, v128.load(from, 48));
      s4 = addProduct(s4, weight, v128.load(from, 64));
      s5 = addProduct(s5, weight, v128.load(from, 80));
    }
    finishFour(row, 4, s0, s1, scales);
    finishFour(row + 32, 4, s2, s3, scales);
    finishFour(row + 64, width - 8, s4, s5, scales);
  }
  for (; width > 0; width -= 8, row += 64, rows += 64) {
    let s0 = zero,
      s1 = zero,
      s2 = zero,
      s3 = zero;
    for (let p = count, at = weights, from = rows; p > 0; p--, at += weightStride, from += rowStride) {
      const weight = v128.load64_splat(at);
      s0 = addProduct(s0, weight, v128.load(from));
      s1 = addProduct(s1, weight, v128.load(from, 16));
      s2 = addProduct(s2, weight, v128.load(from, 32));
      s3 = addProduct(s3, weight, v128.load(from, 48));
    }
    finishFour(row, width, s0, s1, scales);
    finishFour(row + 32, width - 4, s2, s3, scales);
  }
}

function finishFour(at: usize, wanted: i32, left: v128, right: v128, scales: v128): void {
  left = f64x2.mul(scales, f64x2.sub(v128.load(at), left));
  right = f64x2.mul(scales, f64x2.sub(v128.load(at, 16), right));
  if (wanted >= 2) v128.store(at, left);
  if (wanted >= 4) v128.store(at, right, 16);
  else if (wanted == 3) store<f64>(at, f64x2.extract_lane(right, 0), 16);
  else if (wanted == 1) store<f64>(at, f64x2.extract_lane(left, 0));
}
