import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { expect, test } from 'vitest';
import { createRandom, resampleCounts } from '../../src/statistics/random';
import { times } from '../support/simulate.mjs';

test.each([1, 2, 3, 2709, 1_500_000_000, 2 ** 32])("draws below %i are those of pure-rand's uniformInt", (count) => {
  const [random, generator] = [createRandom(7, 'folds'), xoroshiro128plus(7)];
  generator.jump();
  expect(times(500, () => random(count))).toEqual(times(500, () => uniformInt(generator, 0, count - 1)));
});

// A number is refused about once in 4,400 draws among a million people, and never among few.
test.each([1, 7, 1_000_000])("a resample of %i people counts the draws of pure-rand's uniformInt", (people) => {
  const [draw, generator] = [resampleCounts(7, people), xoroshiro128plus(7)];
  times(2, () => generator.jump());
  for (let round = 0; round < 2; round++) {
    const expected = new Uint32Array(people);
    for (let left = people; left > 0; left--) expected[uniformInt(generator, 0, people - 1)]++;
    expect(draw().findIndex((count, person) => count !== expected[person])).toBe(-1);
  }
});
