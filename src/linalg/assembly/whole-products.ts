// Sums of products of 16-bit whole numbers: eight to an instruction, and exact. People are taken in pairs.

function addDots(sum: v128, a: v128, b: v128): v128 {
  return i32x4.add(sum, i32x4.dot_i16x8_s(a, b));
}

function addTo(entries: usize, sums: v128): void {
  const high = i32x4.shuffle(sums, sums, 2, 3, 2, 3);
  v128.store(entries, f64x2.add(v128.load(entries), f64x2.convert_low_i32x4_s(sums)));
  v128.store(entries, f64x2.add(v128.load(entries, 16), f64x2.convert_low_i32x4_s(high)), 16);
}

/** Four items of A with eight of B. A strip has 32 bytes for each pair of people: eight items, the two side by side. */
export function wholeTile(pairs: i32, a: usize, b: usize, c: usize, cStride: i32): void {
  let s0 = i32x4.splat(0);
  let s1 = s0,
    s2 = s0,
    s3 = s0,
    t0 = s0,
    t1 = s0,
    t2 = s0,
    t3 = s0;
  for (const end = a + 32 * pairs; a < end; a += 32, b += 32) {
    const left = v128.load(b);
    const right = v128.load(b, 16);
    let item = v128.load32_splat(a);
    s0 = addDots(s0, item, left);
    t0 = addDots(t0, item, right);
    item = v128.load32_splat(a, 4);
    s1 = addDots(s1, item, left);
    t1 = addDots(t1, item, right);
    item = v128.load32_splat(a, 8);
    s2 = addDots(s2, item, left);
    t2 = addDots(t2, item, right);
    item = v128.load32_splat(a, 12);
    s3 = addDots(s3, item, left);
    t3 = addDots(t3, item, right);
  }
  addTo(c, s0);
  addTo(c + 32, t0);
  addTo(c + cStride, s1);
  addTo(c + cStride + 32, t1);
  addTo(c + 2 * cStride, s2);
  addTo(c + 2 * cStride + 32, t2);
  addTo(c + 3 * cStride, s3);
  addTo(c + 3 * cStride + 32, t3);
}

/**
 * Adds Σ weight · xxᵀ to the upper triangle of C, which holds doubles. Each person has a row x of `size` entries, a
 * multiple of 8, and a 32-bit weight. `scratch` has room for two more copies of the rows and of the weights.
 */
export function addWholeProducts(size: i32, people: i32, x: usize, weights: usize, scratch: usize, c: usize): void {
  // Over a third of the people are not in a resample. A branch to skip them would often be guessed wrong.
  let end = scratch;
  for (let person = 0; person < people; person++) {
    const weight = load<i32>(weights + 4 * person);
    store<u32>(end, x + 2 * size * person);
    store<i32>(end, weight, 4);
    end += 8 * usize(weight != 0);
  }
  store<u64>(end, u64(x));
  const pairs = i32(end - scratch + 8) >> 4;
  const plain = scratch + 16 * (pairs + 1);
  const weighted = plain + 4 * size * pairs;
  for (let item = 0, to: usize = 0; item < size; item += 8) {
    for (let pair = scratch; pair < end; pair += 16, to += 32) {
      const first = v128.load(load<u32>(pair) + 2 * item);
      const second = v128.load(load<u32>(pair, 8) + 2 * item);
      const both = i32x4.splat(load<i32>(pair, 4) | (load<i32>(pair, 12) << 16));
      const left = i16x8.shuffle(first, second, 0, 8, 1, 9, 2, 10, 3, 11);
      const right = i16x8.shuffle(first, second, 4, 12, 5, 13, 6, 14, 7, 15);
      v128.store(plain + to, left);
      v128.store(plain + to, right, 16);
      v128.store(weighted + to, i16x8.mul(left, both));
      v128.store(weighted + to, i16x8.mul(right, both), 16);
    }
  }
  for (let j = 0; j < size; j += 8) {
    for (let i = 0; i < j + 8; i += 4) {
      const strip = weighted + 4 * (i & ~7) * pairs + 4 * (i & 7);
      wholeTile(pairs, strip, plain + 4 * j * pairs, c + 8 * (i * size + j), 8 * size);
    }
  }
}
