import { countOf, formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import { say, told } from '../../common/phrase';
import { option } from '../../options/mention';
import type { OpenTable } from './open-table';
import { findSummaryRows } from './summary-rows';
import { dropRows } from './table';
import { findWorkings } from './workings';

/** Drops the rows that are not people's answers. */
export function keepPeople({ table, platform, decimal, isDeclared }: OpenTable): Notice[] {
  const before = table.dropped.length;
  if (platform) dropRows(table, 'platform', (row) => platform.whyNotPerson?.(row));
  const summaries = isDeclared ? new Set() : findSummaryRows(table, decimal);
  const workings = (isDeclared ? undefined : findWorkings(table)) ?? Infinity;
  const reasonFor = (row: number): string | undefined =>
    summaries.has(row)
      ? 'a row of statistics or of the most marks'
      : row >= workings
        ? 'counts or workings under the answers'
        : undefined;
  if (summaries.size > 0 || workings < Infinity) dropRows(table, 'summary', reasonFor);
  const dropped = table.dropped.slice(before);
  if (dropped.length === 0) return [];
  const counts = dropped.map(({ count, reason }) => `${countOf(count, 'row')} (${reason})`);
  const words = say`Left out, as not being a person's answers: ${formatList(counts)}. To keep them, use ${option('keepRows')}.`;
  return [{ code: 'rows-dropped', severity: 'info', ...told(words), line: dropped[0].lines[0] }];
}
