// Who answered a column. The items of a scale are put to the same people.
import type { Scored } from './candidates';
import { cutWhere, sampleOf, SHORTEST_RUN } from './runs';
import { isPresent } from './summary';

const FEWEST_PEOPLE = 20;

/** Of those who answered either, the share who answered both. */
function overlap(a: Scored, b: Scored): number {
  const { length } = a.column.cells;
  if (length < FEWEST_PEOPLE || Math.min(a.summary.count, b.summary.count) > 0.9 * length) return 1;
  const [own, other] = [a, b].map((item) => sampleOf(item).map(isPresent));
  return own.filter((is, row) => is && other[row]).length / (own.filter((is, row) => is || other[row]).length || 1);
}

/** Cuts a run where a branch of the form starts or ends. A few people who drop out make no branch, nor does a pool of items. */
export function splitByRespondents(items: readonly Scored[]): Scored[][] {
  const branches = cutWhere(items, (item, before) => overlap(item, before) < 0.6);
  return branches.every(({ length }) => length >= SHORTEST_RUN) ? branches : [[...items]];
}

/** One question that was put again: at other times, as age_T1 and age_T2, or to other people, as Fair1 and Fair2. */
export const areRepeats = (group: readonly Scored[]): boolean =>
  group
    .slice(1)
    .every(
      (item, at) =>
        item.column.index > group[at].column.index + 1 &&
        (/^\D+[._](?:t|w|time|wave)\d+$/i.test(item.column.title) || overlap(item, group[at]) < 0.1),
    );
