// What a Report says of the columns: which were left out, and how the items were scored.
import { describeReason, type ColumnReason } from '../common/roles';
import type { ExcludedColumn, InputSummary } from '../input/dataset';
import type { ColumnPlan } from '../plan/plan';
import { nameOf, type Item } from './items';

export const toExcluded = (name: string, code: ColumnReason, usable = false, evidence?: string[]): ExcludedColumn => ({
  name,
  code,
  reason: describeReason(code, evidence),
  usable,
});

/** In the order of the file. `constants` are items, but have no part in the coefficients. */
export function listExcluded(
  names: readonly string[],
  columns: readonly ColumnPlan[],
  constants: ReadonlyMap<string, ColumnReason>,
  hasScores: (column: ColumnPlan) => boolean,
): ExcludedColumn[] {
  const byName = new Map(columns.map((column) => [column.name, column]));
  return names.flatMap((name) => {
    const column = byName.get(name)!;
    if (column.role === 'item') return constants.has(name) ? toExcluded(name, constants.get(name)!) : [];
    const isUsable = hasScores(column) && !['constant', 'groups', 'filter'].includes(column.role!);
    return toExcluded(name, column.role!, isUsable, column.evidence);
  });
}

/** The items with the same value, under that value. */
function grouped<T>(items: readonly Item[], valueOf: (item: Item) => T | undefined): { value: T; items: string[] }[] {
  const groups = new Map<string, { value: T; items: string[] }>();
  for (const item of items) {
    const value = valueOf(item);
    if (value === undefined) continue;
    const key = JSON.stringify(value);
    (groups.get(key) ?? groups.set(key, { value, items: [] }).get(key)!).items.push(nameOf(item));
  }
  return [...groups.values()];
}

export function describeScoring(
  items: readonly Item[],
  varying: readonly Item[],
): Pick<InputSummary, 'labels' | 'ranges' | 'key'> {
  const ranges = grouped(varying, ({ reversedOn }) => reversedOn).map(({ value: [low, high], items }) => ({
    low,
    high,
    items,
  }));
  const key = items.flatMap((item) => (item.key ? [{ item: nameOf(item), answers: item.key.accepted }] : []));
  return {
    labels: grouped(varying, ({ labels }) => labels).map(({ value, items }) => ({ items, scores: value })),
    ...(ranges.length > 0 && { ranges }),
    ...(key.length > 0 && { key }),
  };
}
