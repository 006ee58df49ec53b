// Tells apart the questionnaires of one file whose answers are of the same family.
import type { ColumnProfile } from '../profile';
import type { Family } from '../../input/words/families';
import { tally, usualScale, type Tally } from './whole-scale';

/** With this many people, a column on a longer scale would show it. */
const ENOUGH_ANSWERS = 20;
/** A step was not on offer if this many answers were due on it, none came, and this many lie on either side of it. */
const [DUE, ON_EITHER_SIDE] = [20, 10];

export const byScale = (family: Family, profiles: readonly ColumnProfile[]): ColumnProfile[][] =>
  byOwnWords(family, profiles).flatMap((group) => byLength(family, group));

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
  return groups.map((group) => group.map(({ profile }) => profile).sort((a, b) => a.column.index - b.column.index));
}

const countOf = (counts: Tally, test: (rank: number) => boolean): number =>
  [...counts].reduce((sum, [rank, count]) => sum + (test(rank) ? count : 0), 0);

/** Five steps of agreement are all among the seven, but a run of such columns steps over the other two. */
function byLength(family: Family, group: readonly ColumnProfile[]): ColumnProfile[][] {
  const all = tally(family, group);
  for (const rank of all.keys()) {
    const step = family.scales ? [rank] : [rank, family.ladder.length - 1 - rank];
    const uses = group.map((profile) => step.some((own) => tally(family, [profile]).has(own)));
    const users = tally(
      family,
      group.filter((_, index) => uses[index]),
    );
    const share = countOf(users, (own) => step.includes(own)) / countOf(users, () => true);
    const runs: ColumnProfile[][] = [[]];
    group.forEach((profile, index) => (uses[index] ? runs.push([]) : runs[runs.length - 1].push(profile)));
    const stepsOver = (run: ColumnProfile[]): boolean => {
      const counts = tally(family, run);
      const [below, above] = [countOf(counts, (own) => own < rank), countOf(counts, (own) => own > rank)];
      return run.length > 1 && Math.min(below, above) >= ON_EITHER_SIDE && share * (below + above) >= DUE;
    };
    const shorter = new Set(runs.filter(stepsOver).flat());
    if (shorter.size > 0) {
      return [group.filter((profile) => !shorter.has(profile)), [...shorter]].flatMap((part) => byLength(family, part));
    }
  }
  return [[...group]];
}
