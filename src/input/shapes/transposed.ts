// A table with a row for each item.
import type { Control } from '../../common/control';
import type { Notice } from '../../common/notice';
import { say, told } from '../../common/phrase';
import { splitList } from '../../options/list';
import { option } from '../../options/mention';
import { isItemColumnName, isNumberedItem, isNumberedPerson, isSummaryLabel, mayLabelMostMarks } from '../cells/names';
import type { ReadOptions } from '../dataset';
import { keyLabelIn } from '../keys/key-rows';
import { headOf, isFilled, modeOf, sourceOf, transposed, type Cell, type Row, type Source } from '../rows/source';
import { openTable, type OpenTable } from '../table/open-table';

const [FEWEST_ITEMS, FEWEST_PEOPLE] = [3, 10];

/** From the first full row on. A title may stand above, and so may the names of its first few columns. */
function withoutTitles(rows: readonly Row[]): readonly Row[] {
  const filled = rows.map(({ cells }) => cells.filter(isFilled).length);
  const usual = modeOf(filled);
  const at = filled.findIndex((count) => count >= 0.6 * usual);
  const upper = rows.slice(0, at).findLast((_, index) => filled[index] > 2)?.cells ?? [];
  const cells = rows[at].cells.map((cell, index) => (isFilled(cell) ? cell : (upper[index] ?? '')));
  return [{ ...rows[at], cells }, ...rows.slice(at + 1)];
}

/** A column named as the key, whose cell is what most of its row chose. */
function hasKeyColumn([header, ...body]: readonly Row[]): boolean {
  const at = keyLabelIn(header.cells);
  if (at < 0 || header.cells.length < FEWEST_PEOPLE + at) return false;
  const isChosen = ({ cells }: Row): boolean =>
    cells.slice(at + 1).filter((cell) => cell === cells[at]).length >= 0.3 * (cells.length - at);
  const keys = new Set(body.map(({ cells }) => cells[at]));
  return keys.size > 2 && body.filter(isChosen).length >= 0.7 * body.length;
}

/** Whether the labels say that the rows are items, or that the columns are people. */
function hasItemsInRows(head: readonly Row[]): boolean {
  const rows = withoutTitles(head);
  const [[corner, ...names], body] = [rows[0].cells, rows.slice(1)];
  const labels = body.map(({ cells }) => cells[0]);
  const mostly = (cells: Cell[], test: (name: string) => boolean): boolean => {
    const some = cells.slice(0, 50);
    return some.filter((cell) => test(String(cell))).length >= 0.7 * some.length;
  };
  if (Math.min(labels.length, names.length) < FEWEST_ITEMS) return false;
  if (mostly(names, isNumberedItem) || mostly(labels, isNumberedPerson)) return false;
  if (hasKeyColumn(rows)) return true;
  if (new Set(labels).size < labels.length) return false;
  return (
    mostly(labels, isNumberedItem) ||
    mostly(names, isNumberedPerson) ||
    (isItemColumnName(String(corner)) && names.length > labels.length)
  );
}

export function isTurned(source: Source, head: readonly Row[], { layout, long, items }: ReadOptions): boolean {
  if (layout !== undefined) return layout === 'transposed';
  // Whoever names the columns as the items means them so.
  const namesColumns = splitList(items ?? []).some((entry) => head[0].cells.includes(String(entry).split(':')[0]));
  return long === undefined && !source.declarations && !namesColumns && hasItemsInRows(head);
}

/** The lines of the turned table are the columns of the file. */
export function openTurned(source: Source, options: ReadOptions, control: Control): OpenTable {
  const rows = withoutTitles([...source.rows()]);
  const turned = transposed(rows).map(({ cells }, index) => ({ line: index + 1, cells }));
  // What stands between the questions' names and their key describes them, as does a weight after it.
  const key = hasKeyColumn(rows) ? keyLabelIn(rows[0].cells) : -1;
  const describes = ({ cells }: Row, index: number): boolean =>
    index > 0 &&
    (index < key || (index === key + 1 && [mayLabelMostMarks, isSummaryLabel].some((is) => is(String(cells[0])))));
  const people = turned.filter((row, index) => !describes(row, index));
  const words = say`The labels show a row for each item, so the table was turned. If the rows are people, use ${option('layout', 'wide')}.`;
  const notices: Notice[] = options.layout ? [] : [{ code: 'reshaped', severity: 'info', ...told(words) }];
  const byPerson: Source = {
    ...sourceOf(people, ''),
    layout: { ...source.layout, description: `${source.layout.description}, items in rows`, shape: 'transposed' },
    notices: [...source.notices, ...notices],
  };
  const header = options.header === 'none' ? 'none' : undefined;
  const opened = openTable(byPerson, headOf(byPerson.rows()), { ...options, header }, control);
  for (const column of opened.table.columns)
    column.locate = (at = 1) => ({ line: rows[column.index].line, column: String(at), columnIndex: at - 1 });
  return { ...opened, layout: { ...opened.layout, headerLine: null } };
}
