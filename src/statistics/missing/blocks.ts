// Which items were answered together.
import { mapItems, type View } from '../../common/view';
import { indices, sum } from '../moments';

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** How many people answered both items, for each pair. The diagonal has each item's own count. */
export function pairCounts(view: View): number[][] {
  const given = mapItems(view, (scores) => {
    const bits = new Int32Array(Math.ceil(scores.length / 32));
    for (let person = 0; person < scores.length; person++) {
      if (!Number.isNaN(scores[person])) bits[person >> 5] |= 1 << (person & 31);
    }
    return bits;
  });
  const counts = given.map(() => given.map(() => 0));
  given.forEach((a, i) => {
    for (let j = 0; j <= i; j++) {
      let count = 0;
      for (let word = 0; word < a.length; word++) count += countBits(a[word] & given[j][word]);
      counts[i][j] = counts[j][i] = count;
    }
  });
  return counts;
}

/** The harmonic mean of the number of people who answered a pair of items. */
export function peoplePerPair(counts: number[][]): number {
  const shares = counts.flatMap((row, i) => row.slice(0, i).map((count) => 1 / count));
  return shares.length / sum(shares);
}

export interface Block {
  /** Items that lack the same partners. */
  items: number[];
  /** Those partners. */
  apartFrom: number[];
  /** The block, and as many other items as can join it with every pair answered together: a scale that works. */
  form: number[];
}

/** The blocks of items that fewer than `fewest` people answered together with some other item. Usually none. */
export function separateBlocks(counts: number[][], fewest: number): Block[] {
  const all = indices(counts.length);
  const together = (i: number, j: number): boolean => i === j || counts[i][j] >= fewest;
  const blocks = new Map<string, Block>();
  for (const item of all) {
    const apartFrom = all.filter((other) => !together(item, other));
    if (apartFrom.length === 0) continue;
    const block = blocks.get(apartFrom.join()) ?? { items: [], apartFrom, form: [] };
    blocks.set(apartFrom.join(), block);
    block.items.push(item);
  }
  return [...blocks.values()].map((block) => {
    const form = new Set(block.items);
    for (const item of all) if ([...form].every((member) => together(item, member))) form.add(item);
    return { ...block, form: all.filter((item) => form.has(item)) };
  });
}
