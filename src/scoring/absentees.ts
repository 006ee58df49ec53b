// Under a key a blank scores 0, but a pupil with no answer at all did not sit the exam.
import { countOf } from '../common/format';
import type { Notice } from '../common/notice';
import { isItem, type CompletePlan } from '../plan/plan';
import { scoreByKey, type Versions } from './by-key';
import { withoutRows, type ScoredTable } from './items';
import { findGaps } from './missing';

export const dropsAbsentees = ({ missing, columns }: CompletePlan): boolean =>
  missing === 'zero' && columns.some((column) => isItem(column) && column.answers === 'key');

/** An answer to any question of the key shows that a pupil was there, also to one that is no item. */
export function withoutAbsentees(scored: ScoredTable, plan: CompletePlan, versions: Versions): ScoredTable {
  const { columns, lines } = scored.table;
  const blank = dropsAbsentees(plan) && findGaps(scored.items, lines.length, plan.missing).blank;
  if (!blank || !blank.includes(1)) return scored;
  const questions = columns
    .filter(({ name }) => versions.keys.some((key) => key.has(name)))
    .map((column) => scoreByKey(column, { ...versions, keyOfRow: new Int32Array(lines.length) }).scores);
  const isAbsent = (row: number): boolean =>
    blank[row] === 1 && questions.every((scores) => Number.isNaN(scores.at(row)));
  return withoutRows(scored, isAbsent, { code: 'absent', reason: 'no answers at all' });
}

export function absenteeNotices({ table }: ScoredTable): Notice[] {
  return table.dropped.flatMap(({ code, count, lines: [line] }) => {
    const message = `Left out as absent: ${countOf(count, 'row')} with no answers at all, first on line ${line}.`;
    return code === 'absent' ? { code: 'rows-dropped', severity: 'info', message, line } : [];
  });
}
