import { subtractRows } from './combine-rows';
import { combine } from './vector';

/** Undoes plane rotations on the rows of A, the last first. Each is three doubles: its upper row, cosine and sine. */
export function rotateBack(count: i32, rotations: usize, width: i32, a: usize): void {
  const stride: usize = 8 * width;
  for (let left = count - 1; left >= 0; left--) {
    const rotation = rotations + 24 * left;
    const cos = load<f64>(rotation, 8);
    const sin = -load<f64>(rotation, 16);
    const cosines = f64x2.splat(cos);
    const sines = f64x2.splat(sin);
    let at = a + usize(i32(load<f64>(rotation))) * stride;
    const end = at + stride;
    for (; at + 8 < end; at += 16) {
      const upper = v128.load(at);
      const lower = v128.load(at + stride);
      v128.store(at, f64x2.add(f64x2.mul(cosines, upper), f64x2.mul(sines, lower)));
      v128.store(at + stride, f64x2.sub(f64x2.mul(cosines, lower), f64x2.mul(sines, upper)));
    }
    if (at === end) continue;
    const upper = load<f64>(at);
    const lower = load<f64>(at + stride);
    store<f64>(at, cos * upper + sin * lower);
    store<f64>(at + stride, cos * lower - sin * upper);
  }
}

/** Applies Householder reflections I − vvᵀ to the rows of A, from the last to the first. Row k has its v past entry k. */
export function reflectBack(size: i32, reflectors: usize, width: i32, a: usize, product: usize): void {
  const stride = 8 * width;
  for (let first = size - 1; first > 0; first--) {
    const v = reflectors + 8 * (first - 1) * size;
    memory.fill(product, 0, stride);
    subtractRows(product, width, size - first, v + 8 * first, 8, a + first * stride, stride, 1);
    for (let i = first; i < size; i++) combine(width, 1, a + i * stride, load<f64>(v + 8 * i), product, a + i * stride);
  }
}
