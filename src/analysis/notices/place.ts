import { formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import type { InputSummary } from '../../input/dataset';

/** The most items that one sentence names. */
const MOST_NAMED = 8;

/** A name may be a whole question, so a sentence sets it in quotes. */
const quoted = (name: string): string => `"${name}"`;

export const listItems = (names: string[]): string => formatList(names.map(quoted), MOST_NAMED);

/** Ties a notice to its items, and places it at the column of the first. */
export function placeOf(input: InputSummary, items: string[]): Pick<Notice, 'items' | 'column' | 'columnIndex'> {
  const columnIndex = input.layout.columns.indexOf(items[0]);
  return columnIndex < 0 || input.layout.shape ? { items } : { items, column: items[0], columnIndex };
}
