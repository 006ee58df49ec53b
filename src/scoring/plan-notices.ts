// Where the file and its plan do not meet.
import { groupBy, unique } from '../common/collections';
import type { Fix } from '../common/errors';
import { formatCount, formatList } from '../common/format';
import type { Notice } from '../common/notice';
import { aside, say, sentences, told } from '../common/phrase';
import { describePlace, listNames, quote } from '../common/quote';
import { describeReason } from '../common/roles';
import { cellAt, placeOf, writtenAt } from '../input/table/table';
import { option } from '../options/mention';
import { isItem, type CompletePlan } from '../plan/plan';
import { nameOf, whyConstant, type Item } from './items';

const MOST_NAMED = 4;

export function unknownAnswerNotices(items: readonly Item[], lines: Uint32Array): Notice[] {
  const found = items.flatMap(({ column, unknown = [] }) =>
    unknown.map((row) => ({ column, row, text: writtenAt(column, row) })),
  );
  if (found.length === 0) return [];
  const texts = unique(found.slice(0, 1000).map(({ text }) => text));
  const holders = (some: typeof found): string[] => unique(some.map(({ column }) => column.name));
  const fixes = texts.slice(0, MOST_NAMED).flatMap((text): Fix[] => {
    const some = found.filter((each) => each.text === text);
    const cell = cellAt(some[0].column, some[0].row);
    const fix = { action: 'treat-as-missing' as const, value: String(cell), items: holders(some) };
    return typeof cell === 'number' ? [fix, { ...fix, action: 'count-as-score' }] : [fix];
  });
  const [place, names] = [placeOf(found[0].column, lines[found[0].row]), holders(found)];
  const words = sentences(
    `${quote(texts[0])} at ${describePlace(place)} is not among the answers in the plan, and was taken for no answer.`,
    found.length > 1 &&
      `In all, the plan does not know ${formatList(texts.map(quote), MOST_NAMED)}, in ${listNames(names, MOST_NAMED)}.`,
    aside(say`Correct the file or the plan, or name it in ${option('missingCodes')}.`),
  );
  return [{ code: 'unknown-answer', severity: 'warning', blocks: true, ...told(words), ...place, items: names, fixes }];
}

export function columnNotices({ columns }: CompletePlan): Notice[] {
  const added = columns.filter(({ role }) => role === 'new').map(({ name }) => name);
  const idle = columns
    .filter((column) => column.reversed && !isItem(column) && column.role !== 'excluded')
    .map(({ name }) => quote(name));
  const notReversed = sentences(
    say`${aside(option('reverse'), 'The choice of items to reverse')} names ${formatList(idle, MOST_NAMED)},`,
    `which ${idle.length > 1 ? 'are' : 'is'} not among the items.`,
    aside(say`A number counts all the columns of the file, not only the items.`),
  );
  const message = `Not in the plan, and left alone: ${listNames(added, 12)}.`;
  return [
    ...(added.length > 0 ? [{ code: 'new-columns', severity: 'info', message, items: added } as const] : []),
    ...(idle.length > 0 ? [{ code: 'not-reversed', severity: 'warning', ...told(notReversed) } as const] : []),
  ];
}

export function constantNotices(constants: readonly Item[]): Notice[] {
  return [...groupBy(constants, whyConstant)].map(([reason, some]): Notice => {
    const [items, place] = [some.map(nameOf), placeOf(some[0].column)];
    const notice = { code: 'constant-item' as const, ...place, items };
    if (reason === 'empty') {
      const message = `Nobody answered ${listNames(items, 6)}, so the results and the totals are those of a shorter test.`;
      return { ...notice, message, severity: 'warning', blocks: true };
    }
    const cause = reason === 'constant' ? 'the score does not differ between people' : describeReason(reason);
    const counts = some.some(({ summary }) => summary.max > 0) ? ', and still counts in each total' : '';
    const message = `Left out of the coefficients, because ${cause}: ${listNames(items, 6)}. This does not change the GLB${counts}.`;
    return reason === 'nobody-right'
      ? { ...notice, message: `${message} Check the key.`, severity: 'warning', blocks: true }
      : { ...notice, message, severity: 'info' };
  });
}

/** Whoever gives the number of people may have meant the file as a matrix. */
export function unusedPeopleNotices(given: number | undefined, counted: number): Notice[] {
  if (given === undefined || given === counted) return [];
  const words = sentences(
    say`${option('people')} is for a matrix, and was not used: this was read as the scores of ${formatCount(counted)} people.`,
    say`If it is a matrix, use ${option('kind', 'matrix')}.`,
  );
  return [{ code: 'unused-option', severity: 'warning', ...told(words) }];
}

export function unusedRangeNotices(given: unknown, reversed: readonly string[]): Notice[] {
  if (given === undefined || reversed.length > 0) return [];
  const words = say`${option('range')} is for reversing, and no item is reversed. To leave values out, use ${option('missingCodes')}.`;
  return [{ code: 'unused-option', severity: 'warning', ...told(words) }];
}
