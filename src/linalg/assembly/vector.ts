import { log } from './env';
import { addProduct } from './tile';

export function dot(count: i32, x: usize, y: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  for (; count >= 4; count -= 4, x += 32, y += 32) {
    even = addProduct(even, v128.load(x), v128.load(y));
    odd = addProduct(odd, v128.load(x, 16), v128.load(y, 16));
  }
  even = f64x2.add(even, odd);
  let sum = f64x2.extract_lane(even, 0) + f64x2.extract_lane(even, 1);
  for (; count > 0; count--, x += 8, y += 8) sum += load<f64>(x) * load<f64>(y);
  return sum;
}

/** target ← xScale · x + yScale · y */
export function combine(count: i32, xScale: f64, x: usize, yScale: f64, y: usize, target: usize): void {
  const xScales = f64x2.splat(xScale);
  const yScales = f64x2.splat(yScale);
  for (; count >= 2; count -= 2, x += 16, y += 16, target += 16) {
    v128.store(target, addProduct(f64x2.mul(xScales, v128.load(x)), yScales, v128.load(y)));
  }
  if (count > 0) store<f64>(target, xScale * load<f64>(x) + yScale * load<f64>(y));
}

/** The entries share a logarithm for as long as their product is in no danger. NaN if one is negative. */
export function sumOfLogs(count: i32, x: usize, stride: i32): f64 {
  let sum = 0.0;
  let product = 1.0;
  for (; count > 0; count--, x += stride) {
    product *= load<f64>(x);
    if (count > 1 && product > 1e-100 && product < 1e100) continue;
    sum += log(product);
    product = 1;
  }
  return sum;
}

/** y ← Ax */
export function multiplyVector(rows: i32, columns: i32, a: usize, x: usize, y: usize): void {
  for (let i = 0; i < rows; i++) store<f64>(y + i * 8, dot(columns, a + i * columns * 8, x));
}
