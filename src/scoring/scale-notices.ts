// Doubts about the scales that were guessed.
import { countOf, formatList } from '../common/format';
import type { Notice } from '../common/notice';
import { aside, say, sentences, told } from '../common/phrase';
import type { Candidate, Scored } from '../input/columns/candidates';
import { isJudgedOut } from '../input/columns/non-scales';
import { hasNoName, type ItemSet } from '../input/columns/scales';
import { quote, shorten } from '../input/refusals';
import { placeOf } from '../input/table/table';
import { flagHint, option } from '../options/mention';

/** With so many columns judged out, in all or between the items, public files were often read wrongly. */
const [MANY, MANY_BETWEEN] = [15, 4];

/** `scales` were guessed. One stays in doubt until the user names its items. */
export function doubtfulScaleNotices(scales: readonly ItemSet[], guessed: readonly Scored[]): Notice[] {
  const byName = new Map(guessed.map((item) => [item.column.name, item]));
  const doubtsOf = ({ items }: ItemSet): readonly string[] | undefined => byName.get(items[0])?.scaleDoubts;
  const doubtful = scales.filter((scale) => doubtsOf(scale) && scale.items.every((name) => byName.has(name)));
  if (doubtful.length === 0) return [];
  const listed = doubtful.map(
    (scale) => `${quote(scale.name)} (${doubtsOf(scale)!.join(', and ') || 'little shows that they belong together'})`,
  );
  const words = say`These columns were taken for a scale, but may be separate questions: ${formatList(listed, 3)}. If so, leave them out${flagHint('exclude')}.`;
  return [
    {
      code: 'doubtful-scale',
      severity: 'warning',
      blocks: true,
      ...told(words),
      ...placeOf(byName.get(doubtful[0].items[0])!.column),
      items: doubtful.flatMap(({ items }) => items),
      fixes: doubtful.map(({ name, items }) => ({ action: 'exclude-scale', name, items })),
    },
  ];
}

/** Where the guess had much to decide, it is not trusted until the user has looked. */
export function checkItemsNotices(
  scales: readonly ItemSet[],
  items: readonly Scored[],
  leftOut: readonly Candidate[],
): Notice[] {
  const others = leftOut.filter(isJudgedOut);
  const [first, last] = [items[0], items.at(-1)!].map(({ column }) => column.index);
  const between = others.filter(({ column }) => column.index > first && column.index < last);
  const cause =
    others.length >= MANY || between.length >= MANY_BETWEEN
      ? `The items were picked from among ${countOf(others.length, 'other column')} of answers: ${formatList(
          others.map(({ column }) => shorten(column.name, 24)),
          4,
        )}.`
      : others.length > 0 && scales.filter(hasNoName).length > 1 && 'No names show where the scales of this file end.';
  if (!cause) return [];
  const how = aside(say`, and then use ${option('accept', 'check-items')}, or give the scales with ${option('scale')}`);
  const words = sentences(cause, say`Check the items against your questionnaire${how}.`);
  return [{ code: 'check-items', severity: 'warning', blocks: true, ...told(words) }];
}
