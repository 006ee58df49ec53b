// From the chosen columns to the scores that are analysed.
import type { Cells } from '../common/cells';
import type { ColumnReason } from '../common/roles';
import { summarise, summariseCells, type Summary } from '../common/summary';
import { mapItems, peopleIn, pickPeople, type View } from '../common/view';
import type { DataTable } from '../input/contents';
import type { MissingPolicy } from '../input/dataset';
import { constantTotal } from '../input/refusals';
import { keptRows, pickRows, sampleRows, type Column, type WhyDropped } from '../input/table/table';
import type { Range } from '../plan/plan';
import { isConstant, requireEnoughPeople, rowsToDrop } from './missing';

/** A total whose variance is below this share of the items' summed variances is constant but for rounding. */
const CONSTANT_TOTAL = 1e-12;
const FEW = 1000;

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

export function withoutRows(
  { table, items }: ScoredTable,
  isDropped: (row: number) => boolean,
  why: WhyDropped,
): ScoredTable {
  const [{ columns, lines }, dropped] = [table, structuredClone(table.dropped)];
  const rows = keptRows({ lines, dropped }, (row) => (isDropped(row) ? why : undefined));
  if (!rows) return { table, items };
  return {
    table: {
      ...table,
      columns: columns.map((column) => pickRows(column, rows)),
      lines: rows.map((row) => lines[row]),
      dropped,
    },
    items: items.map((item) => withRows(item, rows)),
  };
}

/**
 * Leaves out the items that do not vary among the rows that are kept. A row that only such an item had cost comes
 * back, as if the item had never been there.
 */
export function settleItems(
  chosen: readonly Item[],
  rowCount: number,
  policy: MissingPolicy,
): { items: Item[]; drop: Uint8Array; constants: Map<Item, ColumnReason> } {
  const constants = new Map<Item, ColumnReason>();
  for (const item of chosen.filter((item) => isConstant(item, null, policy))) {
    constants.set(item, whyConstant(item));
  }
  for (;;) {
    const items = chosen.filter((item) => !constants.has(item));
    const drop = rowsToDrop(items, rowCount, policy);
    requireEnoughPeople(items, drop);
    const becameConstant = items.filter((item) => isConstant(item, drop, policy));
    if (becameConstant.length === 0) return { items, drop, constants };
    // Without those that cost rows, the others may vary again.
    const costly = becameConstant.filter(({ summary }) => summary.count < rowCount);
    for (const item of costly.length > 0 ? costly : becameConstant) constants.set(item, 'constant-in-use');
  }
}

export function refuseConstantTotal(view: View, items: readonly Item[]): void {
  // A few people settle it, unless their totals agree.
  if (peopleIn(view) > FEW && !hasConstantTotal(pickPeople(view, sampleRows(peopleIn(view), FEW)), items)) return;
  if (hasConstantTotal(view, items)) throw constantTotal();
}

function hasConstantTotal(view: View, items: readonly Item[]): boolean {
  const totals = new Float64Array(peopleIn(view));
  mapItems(view, (scores, item) => {
    const { mean } = items[item].summary;
    for (let row = 0; row < scores.length; row++) totals[row] += scores[row] - mean;
  });
  const { count, variance } = summarise(totals);
  const variances = items.reduce((sum, { summary }) => sum + summary.variance, 0);
  return count > totals.length / 2 && variance <= CONSTANT_TOTAL * variances;
}
