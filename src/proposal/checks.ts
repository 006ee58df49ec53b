// The checks of attention that a file has, each with the answer that passes it.
import { labelAt } from '../input/table/table';
import { isCheck } from './members';
import { numberAt } from './profile';
import type { Judged } from './roles';

export interface Check {
  column: string;
  answer: string;
}

/** The answer that most people gave is taken for the right one. */
export function checksIn(judged: readonly Judged[]): Check[] {
  return judged
    .filter((each) => each.counts && !['item', 'filter', 'excluded'].includes(each.verdict.role) && isCheck(each))
    .map(({ column, counts, profile }) => {
      const [usual] = [...counts!].reduce((a, b) => (b[1] > a[1] ? b : a));
      const row = profile.column.cells.findRow((cell) => numberAt(profile, cell) === usual);
      return { column: column.name, answer: labelAt(column, Math.max(0, row)) };
    });
}
