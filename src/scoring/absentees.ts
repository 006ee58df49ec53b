// Under a key a blank scores 0, but a pupil with no answer at all did not sit the exam.
import { countOf } from '../common/format';
import type { Notice } from '../common/notice';
import type { CompletePlan } from '../plan/plan';
import { withoutRows, type ScoredTable } from './items';
import { findGaps } from './missing';

export const dropsAbsentees = ({ missing, columns }: CompletePlan): boolean =>
  missing === 'zero' && columns.some(({ role, answers }) => role === 'item' && answers === 'key');

export function withoutAbsentees(scored: ScoredTable, plan: CompletePlan): ScoredTable {
  if (!dropsAbsentees(plan)) return scored;
  const { blank } = findGaps(scored.items, scored.table.lines.length, plan.missing);
  return withoutRows(scored, (row) => blank[row] === 1, { code: 'absent', reason: 'no answers at all' });
}

export function absenteeNotices({ table }: ScoredTable): Notice[] {
  return table.dropped.flatMap(({ code, count, lines: [line] }) => {
    const message = `Left out as absent: ${countOf(count, 'row')} with no answers at all, first on line ${line}.`;
    return code === 'absent' ? { code: 'rows-dropped', severity: 'info', message, line } : [];
  });
}
