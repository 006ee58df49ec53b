// Where one set of answers gives way to another.
import type { Scored } from './candidates';
import {
  answersOf,
  areSliders,
  cutWhere,
  isRating,
  isWorded,
  labelsOf,
  mayBeSlider,
  SHORTEST_RUN,
  SLIPS,
} from './runs';
import { median } from './summary';

/** With so many answers at the top, and such a share, a higher answer would have been chosen too. */
const [AT_TOP, SHARE_AT_TOP] = [50, 0.05];

const keyOf = (item: Scored): string =>
  item.scale ? labelsOf(item).sort().join() : mayBeSlider(item) ? 'slider' : `${answersOf(item).high}`;
const topOf = ([first]: readonly Scored[]): number => answersOf(first).high;

const shareAtTop = (segment: readonly Scored[]): number => median(segment.map((item) => answersOf(item).atTop));

function showsItsTop(segment: readonly Scored[], gap: number): boolean {
  if (segment[0].scale) return true;
  const atTop = segment.reduce((sum, item) => sum + answersOf(item).atTop * item.summary.count, 0);
  return segment.every(isRating) && atTop * gap >= AT_TOP && shareAtTop(segment) >= SHARE_AT_TOP;
}

function differ(a: readonly Scored[], b: readonly Scored[]): boolean {
  if (keyOf(a[0]) === keyOf(b[0])) return false;
  if ((a[0].scale && b[0].scale) || isWorded(a[0]) !== isWorded(b[0])) return true;
  const [lower, higher] = topOf(a) < topOf(b) ? [a, b] : [b, a];
  if (areSliders(higher)) return lower.every(isRating);
  const gap = topOf(higher) - topOf(lower);
  const goesBeyond = gap > (shareAtTop(higher) < SLIPS ? 1 : 0);
  return goesBeyond && showsItsTop(lower, gap) && higher.every(isRating);
}

export function splitByAnswers(items: readonly Scored[]): Scored[][] {
  // Marks in an exam start at 0, and differ in their top.
  if (items.every((item) => !item.scale && answersOf(item).low === 0)) return [[...items]];
  const runs: Scored[][] = [[]];
  let current: Scored[] | undefined;
  for (const segment of cutWhere(items, (item, before) => keyOf(item) !== keyOf(before))) {
    if (segment.length >= SHORTEST_RUN) {
      const before = runs.at(-1)!;
      const followsNumbers = before.length > SHORTEST_RUN && isWorded(segment[0]) && !before.some(({ scale }) => scale);
      const isNew = current ? differ(current, segment) : followsNumbers;
      if (isNew) runs.push([]);
      if (isNew || !current || topOf(segment) >= topOf(current)) current = segment;
    }
    runs[runs.length - 1] = runs.at(-1)!.concat(segment);
  }
  return runs;
}
