import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { withWorkspace } from '../linalg/workspace';

/** Draws a whole number from 0 to `count` − 1. */
export type Random = (count: number) => number;

/** Each use has its own stream, so that leaving one part out of a report changes no other. Never reorder them. */
const STREAMS = ['folds', 'bootstrap', 'splits', 'matrix', 'parallel', 'factors'] as const;
type Stream = (typeof STREAMS)[number];

function generatorOf(seed: number, stream: Stream): ReturnType<typeof xoroshiro128plus> {
  const generator = xoroshiro128plus(seed);
  for (let jumps = 0; jumps <= STREAMS.indexOf(stream); jumps++) generator.jump();
  return generator;
}

export function createRandom(seed: number, stream: Stream): Random {
  const generator = generatorOf(seed, stream);
  // The draws of pure-rand's uniformInt, without its slow remainder of two doubles.
  return (count) => {
    for (;;) {
      const drawn = generator.next() + 2 ** 31;
      const below = Math.floor(drawn / count) * count;
      if (below <= 2 ** 32 - count) return (drawn - below) >>> 0;
    }
  };
}

/** Each call draws the people with replacement, and gives how often each was drawn, in the same array. */
export function resampleCounts(seed: number, people: number): () => Uint32Array {
  const [firstHigh, firstLow, secondHigh, secondLow] = generatorOf(seed, 'bootstrap').getState();
  const kept = new Uint32Array(4 + people);
  const [state, counts] = [kept.subarray(0, 4), kept.subarray(4)];
  state.set([firstLow, firstHigh, secondLow, secondHigh]);
  return () =>
    withWorkspace(kept.length, (space) => {
      const { buffer, byteOffset } = space.take(kept.length);
      const inKernel = new Uint32Array(buffer, byteOffset, kept.length);
      inKernel.set(state);
      space.kernels.countDraws(byteOffset, people, byteOffset + state.byteLength);
      kept.set(inKernel);
      return counts;
    });
}

/** Deals `count` things at random into groups of equal size, give or take one, and gives the group of each. */
export function deal(count: number, groups: number, random: Random): Uint8Array {
  const groupOf = new Uint8Array(count);
  for (let index = 0; index < count; index++) groupOf[index] = index % groups;
  for (let last = count - 1; last > 0; last--) {
    const other = random(last + 1);
    const group = groupOf[last];
    groupOf[last] = groupOf[other];
    groupOf[other] = group;
  }
  return groupOf;
}
