// From blocks to scales.
import { placesIn } from '../common/collections';
import { spanOf } from '../common/quote';
import { median } from '../common/summary';
import { uniqueNames } from '../input/table/table';
import type { Plan, ScalePlan } from '../plan/plan';
import { unlikeIn, type Block } from './blocks';
import { namesOf } from './candidates';
import { isUsed, type Judged } from './roles';

/** The user's own scales stay as they are. Where only one is found, it has all the items. */
export function proposeScales(plan: Plan, judged: readonly Judged[], blocks: readonly Block[]): ScalePlan[] {
  const { scales: own = [], named } = plan;
  if (named === 'scales') return own;
  const inBlocks = new Set(blocks.flatMap(({ members }) => namesOf(members)));
  const isTickedOut = ({ verdict, entry }: Judged): boolean => verdict.role === 'excluded' && inBlocks.has(entry.name);
  const listed = namesOf(judged.filter((each) => isUsed(each) || isTickedOut(each)));
  const [used, taken] = [new Set(namesOf(judged.filter(isUsed))), new Set(own.flatMap(({ items }) => items))];
  const place = placesIn(listed);
  const isFree = (name: string): boolean => place.has(name) && !taken.has(name);
  const found = blocks
    .map(({ stem, members }) => ({ stem, items: namesOf(members).filter(isFree) }))
    .filter(({ items }) => items.length > 1 && items.some((name) => used.has(name)));
  if (own.length > 0 && found.length === 0) return own;
  if (own.length + found.length < 2) return [{ name: 'Total', items: listed, source: 'guess' }];
  const names = uniqueNames([...own.map(({ name }) => name), ...found.map(({ stem, items }) => stem || spanOf(items))]);
  const proposed = found.map(({ items }, at): ScalePlan => ({ name: names[own.length + at], items, source: 'guess' }));
  return [...own, ...proposed].sort((a, b) => place.get(a.items[0])! - place.get(b.items[0])!);
}

/** Many ratings start at 0 too, but marks are right or wrong, or differ in their top. */
export const holdsMarks = ({ members }: Block): boolean =>
  median(members.map(({ spread }) => spread.low)) === 0 &&
  members.every(({ spread }) => !spread.words) &&
  (members.every(({ spread }) => spread.high <= 1) || unlikeIn(members).length > 0);
