// People with more than one row. Nobody is named: reports get shared.
import { GlbError, setOptions } from '../common/errors';
import { countOf } from '../common/format';
import type { Notice } from '../common/notice';
import { say, sentences, told } from '../common/phrase';
import { listNames } from '../common/quote';
import { rowsOfPersons } from '../input/table/persons';
import { placeOf, type Column } from '../input/table/table';
import { option } from '../options/mention';
import type { CompletePlan } from '../plan/plan';
import { attemptSorter } from './attempt-order';
import { scoreAt, withoutRows, type ScoredTable } from './items';

/** Enough to find repeats, if there are any worth a notice. */
const MOST_ROWS = 200_000;
const WAYS = ['first', 'last', 'best'] as const;

export function keepAttempts(
  { table, items }: ScoredTable,
  { attempts = 'all', person, attemptOrder = [] }: CompletePlan,
  columnOf: (name: string) => Column,
): ScoredTable & { notices: Notice[] } {
  const { lines } = table;
  if (!person && attempts !== 'all') {
    const words = say`${option('attempts', attempts)} needs a column that tells people apart, such as a name, an ID or an email address, and none was found.`;
    throw new GlbError('no-identifier', words);
  }
  const key = (person ?? []).map(columnOf);
  const rowCount = attempts === 'all' ? Math.min(MOST_ROWS, lines.length) : lines.length;
  const repeated = person ? rowsOfPersons(key, rowCount).filter((rows) => rows.length > 1) : [];
  if (repeated.length === 0) return { table, items, notices: [] };
  if (attempts === 'all') return { table, items, notices: [repeatedNotice(key, repeated, lines)] };

  const totalOf = (row: number): number => items.reduce((total, item) => total + (scoreAt(item, row) || 0), 0);
  const inOrder = attemptSorter(table, attemptOrder.map(columnOf));
  const pick = (rows: number[]): number =>
    attempts === 'best'
      ? rows.reduce((best, row) => (totalOf(row) > totalOf(best) + 1e-9 ? row : best))
      : inOrder(rows).at(attempts === 'first' ? 0 : -1)!;
  const others = new Set(repeated.flatMap((rows) => rows.toSpliced(rows.indexOf(pick(rows)), 1)));
  const why = { code: 'attempt', reason: `not a person's ${attempts} attempt` } as const;
  return { ...withoutRows({ table, items }, (row) => others.has(row), why), notices: [] };
}

function repeatedNotice(key: readonly Column[], repeated: readonly number[][], lines: Uint32Array): Notice {
  const rows = repeated.reduce((sum, { length }) => sum + length, 0);
  const [first, second] = repeated[0].map((row) => lines[row]);
  const words = sentences(
    `By ${listNames(key.map(({ name }) => name))}, ${countOf(repeated.length, 'person appears', 'people appear')}`,
    `more than once, in ${countOf(rows, 'row')} (first at lines ${first} and ${second}). Each row was counted as a person.`,
    say`To count everyone once, use ${option('attempts', 'first')}, or their last or best.`,
  );
  const fixes = WAYS.map((way) => setOptions(`Keep the ${way}`, { attempts: way }));
  return { code: 'repeated-people', severity: 'warning', ...told(words), ...placeOf(key[0], second), fixes };
}
