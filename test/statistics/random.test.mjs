import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { expect, test } from 'vitest';
import { createRandom } from '../../src/statistics/random';
import { times } from '../support/simulate.mjs';

test.each([1, 2, 3, 2709, 1_500_000_000, 2 ** 32])("draws below %i are those of pure-rand's uniformInt", (count) => {
  const [random, generator] = [createRandom(7, 'folds'), xoroshiro128plus(7)];
  generator.jump();
  expect(times(500, () => random(count))).toEqual(times(500, () => uniformInt(generator, 0, count - 1)));
});
