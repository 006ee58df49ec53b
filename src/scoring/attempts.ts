// People with more than one row. Nobody is named: reports get shared.
import { GlbError } from '../common/errors';
import { countOf, formatList } from '../common/format';
import type { Notice } from '../common/notice';
import { say, sentences, told } from '../common/phrase';
import type { ReadOptions } from '../input/dataset';
import { shorten } from '../input/refusals';
import type { Responses } from '../input/responses';
import { attemptSorter } from '../input/table/attempt-order';
import { keptRows, placeOf, type Column } from '../input/table/table';
import { option } from '../options/mention';
import type { Choice } from './choose';
import { withRows } from './items';
import { findPersons } from './persons';

/** Enough to find repeats, if there are any worth a notice. */
const MOST_ROWS = 200_000;
const WAYS = ['first', 'last', 'best'] as const;

export function keepAttempts(
  responses: Responses,
  choice: Choice,
  { attempts = 'all' }: ReadOptions,
): { responses: Responses; notices: Notice[] } {
  const { columns, lines } = responses;
  const persons = findPersons(responses, choice, attempts === 'all' ? Math.min(MOST_ROWS, lines.length) : lines.length);
  if (!persons && attempts !== 'all') {
    const words = say`${option('attempts', attempts)} needs a column that tells people apart, such as a name, an ID or an email address, and none was found.`;
    throw new GlbError('no-identifier', words);
  }
  const repeated = persons?.rowsOf.filter((rows) => rows.length > 1) ?? [];
  if (repeated.length === 0) return { responses, notices: [] };
  if (attempts === 'all') return { responses, notices: [repeatedNotice(persons!.key, repeated, lines)] };

  const sign = (index: number): number => (choice.reversed.has(index) ? -1 : 1);
  const totalOf = (row: number): number =>
    choice.items.reduce((total, index) => total + sign(index) * (columns[index].column.cells.at(row) || 0), 0);
  const beside = columns.map(({ column }) => column).filter(({ index }) => choice.reasonFor(index));
  const inOrder = attemptSorter({ columns: beside, lines });
  const pick = (rows: number[]): number =>
    attempts === 'best'
      ? rows.reduce((best, row) => (totalOf(row) > totalOf(best) + 1e-9 ? row : best))
      : inOrder(rows).at(attempts === 'first' ? 0 : -1)!;
  const others = new Set(repeated.flatMap((rows) => rows.toSpliced(rows.indexOf(pick(rows)), 1)));
  const dropped = structuredClone([...responses.dropped]);
  const rows = keptRows({ lines, dropped }, (row) =>
    others.has(row) ? `not a person's ${attempts} attempt` : undefined,
  )!;
  const kept = {
    columns: columns.map((column) => withRows(column, rows)),
    lines: rows.map((row) => lines[row]),
    dropped,
  };
  return { responses: { ...responses, ...kept }, notices: [] };
}

function repeatedNotice(key: readonly Column[], repeated: readonly number[][], lines: Uint32Array): Notice {
  const rows = repeated.reduce((sum, { length }) => sum + length, 0);
  const [first, second] = repeated[0].map((row) => lines[row]);
  const words = sentences(
    `By ${formatList(key.map(({ name }) => shorten(name)))}, ${countOf(repeated.length, 'person appears', 'people appear')}`,
    `more than once, in ${countOf(rows, 'row')} (first at lines ${first} and ${second}). Each row was counted as a person.`,
    say`To count everyone once, use ${option('attempts', 'first')}, or their last or best.`,
  );
  return {
    code: 'repeated-people',
    severity: 'warning',
    ...told(words),
    ...placeOf(key[0], second),
    fixes: WAYS.map((way) => ({ action: 'set-options', title: `Keep the ${way}`, options: { attempts: way } })),
  };
}
