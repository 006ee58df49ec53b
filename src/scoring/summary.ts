// What a Report says of the columns: which were left out, and how the items were scored.
import { groupBy } from '../common/collections';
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

export function describeScoring(all: Item[], varying: Item[]): Pick<InputSummary, 'labels' | 'ranges' | 'key'> {
  const sharing = (field: 'labels' | 'reversedOn'): Item[][] =>
    [...groupBy(varying, (item) => JSON.stringify(item[field])).values()].filter(([item]) => item[field]);
  const labels = sharing('labels').map((some) => ({ items: some.map(nameOf), scores: some[0].labels! }));
  const ranges = sharing('reversedOn').map((some) => {
    const [low, high] = some[0].reversedOn!;
    return { low, high, items: some.map(nameOf) };
  });
  const key = all.flatMap((item) => (item.key ? [{ item: nameOf(item), answers: item.key.accepted }] : []));
  return { labels, ...(ranges.length > 0 && { ranges }), ...(key.length > 0 && { key }) };
}
