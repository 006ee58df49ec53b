// The rows and columns of a size × size matrix that are listed at `picks`, as `count` integers.
import { dot } from './vector';

/** On and above the diagonal. */
export function gatherBlock(size: i32, count: i32, picks: usize, matrix: usize, target: usize): void {
  for (let i = 0; i < count; i++, target += 8 * count) {
    const row = matrix + 8 * size * load<i32>(picks + 4 * i);
    for (let j = i; j < count; j++) store<f64>(target + 8 * j, load<f64>(row + 8 * load<i32>(picks + 4 * j)));
  }
}

/** block ← block + weight · values, on and above the diagonal. The picks ascend. */
export function scatterBlock(size: i32, count: i32, picks: usize, weight: f64, values: usize, matrix: usize): void {
  for (let i = 0; i < count; i++, values += 8 * count) {
    const row = matrix + 8 * size * load<i32>(picks + 4 * i);
    for (let j = i; j < count; j++) {
      const entry = row + 8 * load<i32>(picks + 4 * j);
      store<f64>(entry, load<f64>(entry) + weight * load<f64>(values + 8 * j));
    }
  }
}

/** Sets the picked entries of x so that those of Px are 0. `inverse` is that of P's block. */
export function fillBlock(
  size: i32,
  count: i32,
  picks: usize,
  p: usize,
  inverse: usize,
  x: usize,
  scratch: usize,
): void {
  for (let i = 0; i < count; i++) store<f64>(x + 8 * load<i32>(picks + 4 * i), 0);
  for (let i = 0; i < count; i++) store<f64>(scratch + 8 * i, -dot(size, p + 8 * size * load<i32>(picks + 4 * i), x));
  for (let i = 0; i < count; i++)
    store<f64>(x + 8 * load<i32>(picks + 4 * i), dot(count, inverse + 8 * count * i, scratch));
}
