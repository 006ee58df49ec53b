import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { indices } from './moments';

/** Draws a whole number from 0 to `count` − 1. */
export type Random = (count: number) => number;

/** Each use has its own stream, so that leaving one part out of a report changes no other. Never reorder them. */
const STREAMS = ['folds', 'bootstrap', 'splits', 'matrix', 'parallel', 'factors'] as const;

export function createRandom(seed: number, stream: (typeof STREAMS)[number]): Random {
  const generator = xoroshiro128plus(seed);
  for (let jumps = 0; jumps <= STREAMS.indexOf(stream); jumps++) generator.jump();
  // The draws of pure-rand's uniformInt, without its remainder, which took a quarter of a report's time.
  return (count) => {
    for (;;) {
      const drawn = generator.next() + 2 ** 31;
      const below = Math.floor(drawn / count) * count;
      if (below <= 2 ** 32 - count) return (drawn - below) >>> 0;
    }
  };
}

/** Deals `count` things at random into groups of equal size, give or take one, and gives the group of each. */
export function deal(count: number, groups: number, random: Random): Uint8Array {
  const groupOf = Uint8Array.from(indices(count), (index) => index % groups);
  for (let last = count - 1; last > 0; last--) {
    const other = random(last + 1);
    [groupOf[last], groupOf[other]] = [groupOf[other], groupOf[last]];
  }
  return groupOf;
}
