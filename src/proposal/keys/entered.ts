// A key that is typed into the panel, read at once, so that the plan holds the answers and never the text.
import { GlbError } from '../../common/errors';
import { formatList } from '../../common/format';
import { quote } from '../../common/quote';
import type { DataTable } from '../../input/contents';
import { answersOf, rightAnswers } from '../../input/keys/answers';
import { expand } from '../../plan/expand';
import type { Key, Plan } from '../../plan/plan';
import { labelSetsOf } from '../../plan/reading';
import { candidatesOf } from '../candidates';
import { typedKeys } from './typed';

export function readEnteredKey(table: DataTable, plan: Plan): Key['right'] {
  const candidates = candidatesOf(table, labelSetsOf(plan), {});
  const entries = typedKeys({ plan: expand(plan, table.layout.columns), candidates, table })
    .flatMap(({ entries }) => [...entries])
    .map(([index, entry]) => ({ column: table.columns[index], right: rightAnswers(entry, table.columns[index]) }))
    .filter(({ right }) => right.length > 0);
  if (entries.length === 0) throw new GlbError('bad-key', 'This key has no answers.');
  const unmatched = entries.filter(({ column, right }) => !answersOf(column).some((answer) => right.includes(answer)));
  if (unmatched.length > entries.length / 2) {
    const [{ column, right }] = unmatched;
    const message = `This key has ${quote(right.join('|'))} for ${quote(column.name)}, where the answers are ${formatList(answersOf(column).map(quote), 6)}.`;
    throw new GlbError('bad-key', message);
  }
  return Object.fromEntries(entries.map(({ column, right }) => [column.name, right]));
}
