import { GlbError } from '../../common/errors';
import { byNaturalOrder, formatList } from '../../common/format';
import { say } from '../../common/phrase';
import { quote } from '../../common/quote';
import { eachOf, splitAssignment } from '../../options/list';
import { option } from '../../options/mention';
import { labelKey } from '../cells/kinds';
import type { ReadOptions } from '../dataset';
import { selectOne } from '../../options/select';
import { cellAt, dropRows, labelAt, placeOf, type Column, type Table } from './table';

/** The first row with each of a column's values. */
function firstRows({ cells }: Column): Map<number, number> {
  const rows = new Map<number, number>();
  cells.toArray().forEach((cell, row) => rows.has(cell) || rows.set(cell, row));
  return rows;
}

/** A value matches as text in any letter case, as a number, or by its label. */
function cellsMatching(column: Column, value: string): number[] {
  const all = [...firstRows(column)];
  const isSame = (text: string): boolean =>
    labelKey(text) === labelKey(value) || (text !== '' && value !== '' && Number(text) === Number(value));
  const matching = all.filter(([, row]) => isSame(String(cellAt(column, row))) || isSame(labelAt(column, row)));
  if (matching.length > 0) return matching.map(([cell]) => cell);
  const values = all
    .slice(0, 200)
    .map(([, row]) => labelAt(column, row))
    .sort(byNaturalOrder);
  const words = say`No row has ${quote(value)} in ${quote(column.name)} (in ${option('where')}). It has ${formatList(values.map(quote), 8)}.`;
  throw new GlbError('unknown-value', words, placeOf(column));
}

/** Keeps the rows that have one of the wanted values in each of the columns, and returns those columns. */
export function keepWhere(table: Table, { where }: ReadOptions): Column[] {
  const names = table.columns.map(({ name }) => name);
  const wanted = new Map<Column, Set<number>>();
  for (const entry of eachOf(where)) {
    const [name, value] = splitAssignment(entry);
    const column = table.columns[selectOne(name, names, option('where'))];
    wanted.set(column, new Set([...(wanted.get(column) ?? []), ...cellsMatching(column, value)]));
  }
  for (const [column, cells] of wanted) {
    const reason = `another value of ${column.name}`;
    dropRows(table, 'filter', (row) => (cells.has(column.cells.at(row)) ? undefined : reason));
  }
  return [...wanted.keys()];
}
