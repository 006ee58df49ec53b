// An item's scores.
import type { Cells } from '../common/cells';
import type { ColumnReason } from '../common/roles';
import { summariseCells, type Summary } from '../common/summary';
import type { View } from '../common/view';
import type { DataTable } from '../input/contents';
import { keptRows, pickRows, type Column, type WhyDropped } from '../input/table/table';
import type { Range } from '../plan/plan';

export interface Item {
  /** The answers as they were given. */
  column: Column;
  /** Before any reversing, with NaN for no answer. */
  scores: Cells;
  summary: Summary;
  labels?: { label: string; score: number }[];
  /** The lowest and the highest possible score. An end that is not known is infinite. */
  ends: Range;
  /** The ends of the scale on which it is reversed. */
  reversedOn?: Range;
  /** For a question that was scored by a key: the answers that count as right. */
  key?: { accepted: string[]; hasVersions: boolean };
  /** The first row with each answer that the plan does not know. */
  unknown?: number[];
}

export const nameOf = ({ column }: Item): string => column.name;

/** As it counts in a total. */
export const scoreAt = ({ scores, reversedOn }: Item, row: number): number =>
  reversedOn ? reversedOn[0] + reversedOn[1] - scores.at(row) : scores.at(row);

export const viewOf = (items: readonly Item[], rows: View['rows'], gap: number): View => ({
  items: items.map(({ column: { name }, scores: cells, reversedOn }) => ({
    name,
    cells,
    ends: reversedOn && reversedOn[0] + reversedOn[1],
  })),
  rows,
  gap,
});

export function whyConstant({ summary, key }: Item): ColumnReason {
  if (summary.count === 0) return 'empty';
  if (!key) return 'constant';
  return summary.max > 0 ? 'everyone-right' : 'nobody-right';
}

/** A copy with only these rows. */
export function withRows(item: Item, rows: Uint32Array): Item {
  const scores = item.scores.pick(rows);
  return { ...item, column: pickRows(item.column, rows), scores, summary: summariseCells(scores) };
}

export interface ScoredTable {
  table: DataTable;
  items: Item[];
}

export function withoutRows(scored: ScoredTable, isDropped: (row: number) => boolean, why: WhyDropped): ScoredTable {
  const { table, items } = scored;
  const [{ columns, lines }, dropped] = [table, structuredClone(table.dropped)];
  const rows = keptRows({ lines, dropped }, (row) => (isDropped(row) ? why : undefined));
  if (!rows) return { table, items };
  const kept = { columns: columns.map((column) => pickRows(column, rows)), lines: rows.map((row) => lines[row]) };
  return { table: { ...table, ...kept, dropped }, items: items.map((item) => withRows(item, rows)) };
}
