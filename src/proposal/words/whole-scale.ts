// From the answers that were given to the scale that was offered, so that an answer which nobody gave keeps its place.
import type { ColumnProfile } from '../profile';
import { middleOf, type Family } from '../../input/words/families';
import { rankIn } from './wording';

/** How often each rank was chosen. */
export type Tally = ReadonlyMap<number, number>;

export interface WholeScale {
  ranks: number[];
  /** Whether the distances between the answers are a guess. */
  isDoubtful: boolean;
}

/** With this many answers next to it, a step that nobody chose was hardly on offer. */
const MANY_BESIDE = 40;

export function tally(family: Family, profiles: readonly ColumnProfile[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const word of profiles.flatMap(({ words }) => words)) {
    const rank = rankIn(family, word);
    if (rank !== undefined) counts.set(rank, (counts.get(rank) ?? 0) + word.count);
  }
  return counts;
}

const ascending = (ranks: Iterable<number>): number[] => [...new Set(ranks)].sort((a, b) => a - b);

/** The shortest symmetric or usual scale that has all these ranks. */
export function usualScale(family: Family, seen: readonly number[]): number[] | undefined {
  if (!family.scales) return ascending(seen.flatMap((rank) => [rank, family.ladder.length - 1 - rank]));
  return family.scales.find((ranks) => seen.every((rank) => ranks.includes(rank)));
}

export function wholeScale(family: Family, counts: Tally): WholeScale {
  const seen = ascending(counts.keys());
  const ranks = usualScale(family, seen);
  if (!ranks) return { ranks: seen, isDoubtful: true };
  const gaps = ranks.filter((rank) => !counts.has(rank) && rank > seen[0] && rank < seen[seen.length - 1]);
  const usual = { ranks, isDoubtful: gaps.length > 0 };
  const middle = middleOf(family);
  if (middle === undefined || countBeside(gaps, seen, counts) < MANY_BESIDE) return usual;

  // The sides need not be worded alike: "Strongly disagree, Disagree, Somewhat agree, Completely agree".
  const [low, high] = [seen.filter((rank) => rank < middle), seen.filter((rank) => rank > middle)];
  if (low.length === high.length && low.length > 1) return { ranks: seen, isDoubtful: false };
  // A weak degree on one side alone stands in for the middle: "Disagree, Partly agree, Agree".
  const innermost = ranks.length % 2 === 0 ? ranks.slice(ranks.length / 2 - 1, ranks.length / 2 + 1) : [];
  const isStandIn = gaps.length === 1 && ranks.length > 4 && innermost.includes(gaps[0]);
  return isStandIn ? { ranks: ranks.filter((rank) => rank !== gaps[0]), isDoubtful: true } : usual;
}

function countBeside(gaps: readonly number[], seen: readonly number[], counts: Tally): number {
  const beside = gaps.flatMap((gap) => [seen.findLast((rank) => rank < gap)!, seen.find((rank) => rank > gap)!]);
  return ascending(beside).reduce((sum, rank) => sum + counts.get(rank)!, 0);
}
