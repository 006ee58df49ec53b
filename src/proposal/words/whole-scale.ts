// From the answers that were given to the scale that was offered, so that an answer which nobody gave keeps its place.
import { ascending, cutWhere } from '../../common/collections';
import { middleOf, type Family } from '../../input/words/families';
import { countIn, pooled, type Distribution } from '../distribution';
import { byPlace, type ColumnProfile } from '../profile';
import { rankIn } from './wording';

/** With this many answers next to it, a step that nobody chose was hardly on offer. */
const MANY_BESIDE = 40;
/** With this many people, a column on a longer scale would show it. */
const ENOUGH_ANSWERS = 20;
/** A step was not on offer if this many answers were due on it, none came, and this many lie on either side of it. */
const [DUE, ON_EITHER_SIDE] = [20, 10];

/** How often each rank was chosen. */
export function tally(family: Family, profiles: readonly ColumnProfile[]): Distribution {
  const ranked = profiles.flatMap(({ words }) => words).filter((word) => rankIn(family, word) !== undefined);
  return pooled([ranked.map((word) => [rankIn(family, word)!, word.count])]);
}

/** The shortest symmetric or usual scale that has all these ranks. */
function usualScale(family: Family, seen: readonly number[]): number[] | undefined {
  if (!family.scales) return ascending(seen.flatMap((rank) => [rank, family.ladder.length - 1 - rank]));
  return family.scales.find((ranks) => seen.every((rank) => ranks.includes(rank)));
}

/** It is doubtful where the distances between the answers are a guess. */
export function wholeScale(family: Family, counts: Distribution): { ranks: number[]; isDoubtful: boolean } {
  const seen = [...counts.keys()];
  const ranks = usualScale(family, seen);
  if (!ranks) return { ranks: seen, isDoubtful: true };
  const gaps = ranks.filter((rank) => !counts.has(rank) && rank > seen[0] && rank < seen[seen.length - 1]);
  const usual = { ranks, isDoubtful: gaps.length > 0 };
  const middle = middleOf(family);
  const beside = gaps.flatMap((gap) => [seen.findLast((rank) => rank < gap), seen.find((rank) => rank > gap)]);
  if (middle === undefined || countIn(counts, (rank) => beside.includes(rank)) < MANY_BESIDE) return usual;

  // The sides need not be worded alike: "Strongly disagree, Disagree, Somewhat agree, Completely agree".
  const [low, high] = [seen.filter((rank) => rank < middle), seen.filter((rank) => rank > middle)];
  if (low.length === high.length && low.length > 1) return { ranks: seen, isDoubtful: false };
  // A weak degree on one side alone stands in for the middle: "Disagree, Partly agree, Agree".
  const innermost = ranks.length % 2 === 0 ? ranks.slice(ranks.length / 2 - 1, ranks.length / 2 + 1) : [];
  const isStandIn = gaps.length === 1 && ranks.length > 4 && innermost.includes(gaps[0]);
  return isStandIn ? { ranks: ranks.filter((rank) => rank !== gaps[0]), isDoubtful: true } : usual;
}

/** Tells apart the questionnaires of one file whose answers are of the same family. */
export const byScale = (family: Family, profiles: readonly ColumnProfile[]): ColumnProfile[][] =>
  profiles.length === 0 ? [] : byOwnWords(family, profiles).flatMap((group) => byLength(family, group));

/** One scale for all, unless no column comes near to using it: then there are two questionnaires with similar words. */
function byOwnWords(family: Family, profiles: readonly ColumnProfile[]): ColumnProfile[][] {
  if (family.scales?.length === 0 || profiles.some(({ wordCount }) => wordCount < ENOUGH_ANSWERS))
    return [[...profiles]];
  const columns = profiles.map((profile) => {
    const seen = [...tally(family, [profile]).keys()];
    return { profile, seen, scale: usualScale(family, seen) ?? seen };
  });
  const groups: (typeof columns)[] = [];
  for (const column of columns.toSorted((a, b) => b.seen.length - a.seen.length)) {
    const group = groups.find(([fullest]) => {
      // Each of two different scales has a word that the other lacks; lacking only the ends or the middle is chance.
      const extra = (family.scales ? column.seen : column.scale).filter((rank) => !fullest.scale.includes(rank));
      return extra.length === 0 || fullest.seen.length < 4 || (!family.scales && extra.length === 1);
    });
    if (group) group.push(column);
    else groups.push([column]);
  }
  return groups.map((group) => group.map(({ profile }) => profile).sort(byPlace));
}

/** Five steps of agreement are all among the seven, but a run of such columns steps over the other two. */
function byLength(family: Family, group: readonly ColumnProfile[]): ColumnProfile[][] {
  const all = tally(family, group);
  for (const rank of all.keys()) {
    const step = family.scales ? [rank] : [rank, family.ladder.length - 1 - rank];
    const uses = (profile: ColumnProfile): boolean => step.some((own) => tally(family, [profile]).has(own));
    const users = tally(family, group.filter(uses));
    const share = countIn(users, (own) => step.includes(own)) / countIn(users);
    const runs = cutWhere(group, uses).map((run) => run.filter((profile) => !uses(profile)));
    const stepsOver = (run: ColumnProfile[]): boolean => {
      const counts = tally(family, run);
      const [below, above] = [countIn(counts, (own) => own < rank), countIn(counts, (own) => own > rank)];
      return run.length > 1 && Math.min(below, above) >= ON_EITHER_SIDE && share * (below + above) >= DUE;
    };
    const shorter = new Set(runs.filter(stepsOver).flat());
    if (shorter.size > 0)
      return [group.filter((profile) => !shorter.has(profile)), [...shorter]].flatMap((part) => byLength(family, part));
  }
  return [[...group]];
}
