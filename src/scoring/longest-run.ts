// People who gave one answer to many items in a row.
import { answerKey } from '../input/keys/answers';
import { cellAt } from '../input/table/table';
import type { Plan } from '../plan/plan';
import { nameOf, withoutRows, type Item, type ScoredTable } from './items';

/** For each row, before any reversing. An exam's answers count as they were given, and a gap ends a run. */
export function longestRuns(items: readonly Item[]): Uint16Array {
  const rows = items[0].scores.length;
  const [longest, current, last] = [new Uint16Array(rows), new Uint16Array(rows), new Array<number | string>(rows)];
  for (const { scores, key, column } of items) {
    for (let row = 0; row < rows; row++) {
      const score = scores.at(row);
      const answer = key && !Number.isNaN(score) ? answerKey(cellAt(column, row)) : score;
      current[row] = answer === last[row] ? current[row] + 1 : Number(!Number.isNaN(score));
      last[row] = answer;
      if (current[row] > longest[row]) longest[row] = current[row];
    }
  }
  return longest;
}

export function withoutLongRuns(scored: ScoredTable, { longestRun: most, itemOrder = [] }: Plan): ScoredTable {
  if (most === undefined || scored.items.length === 0) return scored;
  const runs = longestRuns(
    scored.items.toSorted((a, b) => itemOrder.indexOf(nameOf(a)) - itemOrder.indexOf(nameOf(b))),
  );
  const reason = `one answer to more than ${most} items in a row`;
  return withoutRows(scored, (row) => runs[row] > most, { code: 'longest-run', reason });
}
