import { byNaturalOrder } from '../../src/common/format';
import { inEditorWords } from '../../src/options/mention';
import type { ItemStatistics, Report } from '../../src/report/report';
import { labelsOf, type ItemColumn } from '../../src/report/tabulate-items';
import type { Plan } from '../../src/plan/plan';

export interface ItemRow {
  name: string;
  /** The question, where the file has it beside the name. */
  label?: string;
  used: boolean;
  reversed: boolean;
  isKeyed: boolean;
  /** Absent for an item that the Report does not hold. */
  statistics?: ItemStatistics;
  /** The first warning that offers to reverse the item or to leave it out. */
  warning?: string;
}

export interface Sort {
  key: ItemColumn['key'];
  direction: 'ascending' | 'descending';
}

function warningsByItem({ notices }: Report): Map<string, string> {
  const entries = notices
    .filter(({ severity }) => severity !== 'info')
    .flatMap(({ fixes = [], ...message }) =>
      fixes.flatMap((fix) => ('item' in fix ? [[fix.item, inEditorWords(message)] as const] : [])),
    );
  return new Map(entries.reverse());
}

/** The items in the order of the file. One that was ticked out keeps its row, so that it can be ticked in again. */
export function itemRows(report: Report, plan: Plan, chosen?: string): ItemRow[] {
  const statistics = new Map(report.items.map((item) => [item.name, item]));
  // A tick shows at once, before the Report that follows from it.
  const [own, shown] = [plan, report.plan].map(
    ({ columns = [] }) => new Map(columns.map((column) => [column.name, column])),
  );
  const [warnings, labels] = [warningsByItem(report), labelsOf(report)];
  const keyed = new Set(report.input.key?.map(({ item }) => item));
  const scale = report.plan.scales.find(({ name }) => name === chosen);
  const hasRow = (name: string): boolean =>
    statistics.has(name) || (scale?.items.includes(name) ?? shown.get(name)?.role === 'excluded');
  return report.input.layout.columns.filter(hasRow).map((name) => ({
    name,
    label: labels.get(name),
    used: (own.get(name)?.role ?? shown.get(name)?.role) !== 'excluded',
    reversed: own.get(name)?.reversed ?? shown.get(name)?.reversed ?? false,
    isKeyed: keyed.has(name),
    statistics: statistics.get(name),
    warning: warnings.get(name),
  }));
}

/** Rows without the value come last in either direction. */
export function sortRows(rows: ItemRow[], sort: Sort | undefined): ItemRow[] {
  if (!sort) return rows;
  const { key } = sort;
  const sign = sort.direction === 'ascending' ? 1 : -1;
  if (key === 'name') return rows.toSorted((a, b) => sign * byNaturalOrder(a.name, b.name));
  return rows.toSorted((a, b) => {
    const [first, second] = [a.statistics?.[key] ?? null, b.statistics?.[key] ?? null];
    return first === null || second === null
      ? Number(first === null) - Number(second === null)
      : sign * (first - second);
  });
}

/** Ascending, then descending, then as in the file. */
export function nextSort(sort: Sort | undefined, key: Sort['key']): Sort | undefined {
  if (sort?.key !== key) return { key, direction: 'ascending' };
  return sort.direction === 'ascending' ? { key, direction: 'descending' } : undefined;
}
