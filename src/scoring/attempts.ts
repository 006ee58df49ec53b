// People with more than one row. Nobody is named: reports get shared.
import { isMonotone } from '../common/collections';
import { GlbError, setOptions } from '../common/errors';
import { countOf } from '../common/format';
import type { Notice } from '../common/notice';
import { say, sentences, told } from '../common/phrase';
import { describePlace, listNames, quote } from '../common/quote';
import { isDate } from '../input/cells/kinds';
import { isAttemptName } from '../input/cells/names';
import { parseTime } from '../input/cells/times';
import { mostly, textAt } from '../input/platforms/platform';
import { rowsOfPersons } from '../input/table/persons';
import { placeOf, sampleRows, type Column, type Table } from '../input/table/table';
import { option } from '../options/mention';
import type { CompletePlan } from '../plan/plan';
import { scoreAt, withoutRows, type ScoredTable } from './items';

/** Enough to find repeats, if there are any worth a notice. */
const MOST_ROWS = 200_000;
const ROWS_SAMPLED = 2000;
const WAYS = ['first', 'last', 'best'] as const;

export function keepAttempts(
  { table, items }: ScoredTable,
  { attempts = 'all', person, attemptOrder = [], by }: CompletePlan,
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
  if (attempts === 'all') return { table, items, notices: [repeatedNotice(key, repeated, lines, by !== undefined)] };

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

function repeatedNotice(
  key: readonly Column[],
  repeated: readonly number[][],
  lines: Uint32Array,
  hasGroups: boolean,
): Notice {
  const rows = repeated.reduce((sum, { length }) => sum + length, 0);
  const [first, second] = repeated[0].map((row) => lines[row]);
  const words = sentences(
    `By ${listNames(key.map(({ name }) => name))}, ${countOf(repeated.length, 'person appears', 'people appear')}`,
    `more than once, in ${countOf(rows, 'row')} (first at lines ${first} and ${second}). Each row was counted as a person.`,
    hasGroups && "So the groups' alphas are not tested against each other.",
    say`To count everyone once, use ${option('attempts', 'first')}, or their last or best.`,
  );
  const fixes = WAYS.map((way) => setOptions(`Keep the ${way}`, { attempts: way }));
  return { code: 'repeated-people', severity: 'warning', ...told(words), ...placeOf(key[0], second), fixes };
}

/** Gives a row's number or time, or NaN. */
type Reading = (row: number) => number;

/** There are two where nothing shows whether the day or the month is first. */
function readingsOf(column: Column, next: Column | undefined): Reading[] {
  if (isAttemptName(column.title) || mostly(column, (text) => /^[\d.]+$/.test(text) && !isDate(text)))
    return [(row) => Number(/^\D*(\d+(?:\.\d+)?)\D*$/.exec(textAt(column, row))?.[1])];
  const clock = mostly(next, (text) => /^\d\d?:\d\d/.test(text)) ? next : undefined;
  const both = [true, false].map(
    (isDayFirst) => (row: number) => parseTime(`${textAt(column, row)} ${textAt(clock, row)}`, isDayFirst),
  );
  const times = both.map((read) => sampleRows(column.cells.length, ROWS_SAMPLED).map(read).filter(Number.isFinite));
  // The reading that fits more of the dates wins, and then the one by which the file is sorted.
  const fits = times.map((some) => 2 * some.length + Number(isMonotone(some)));
  return both.filter((_, at) => fits[at] === Math.max(...fits));
}

/** Sorts a person's rows by the first of these columns that tells them apart. Some exports list the newest first. */
function attemptSorter({ columns, lines }: Table, order: readonly Column[]): (rows: number[]) => number[] {
  const clocks = order.map((column) => ({ column, readings: readingsOf(column, columns[column.index + 1]) }));
  return (rows) => {
    for (const { column, readings } of clocks) {
      const orders = readings.flatMap((read) => {
        const times = rows.map(read);
        const tells = times.every(Number.isFinite) && new Set(times).size > 1;
        return tells ? [[...rows.keys()].sort((a, b) => times[a] - times[b]).map((at) => rows[at])] : [];
      });
      if (new Set(orders.map(String)).size > 1) throw unclearDate(column, rows[0], lines);
      if (orders.length > 0) return orders[0];
    }
    return rows;
  };
}

function unclearDate(column: Column, row: number, lines: Uint32Array): GlbError {
  const place = placeOf(column, lines[row]);
  const message =
    `${quote(textAt(column, row))} at ${describePlace(place)} may have the day or the month first, so the order of ` +
    'the attempts is unclear. Write the dates as 2024-03-31, or add a column "Attempt" with their numbers.';
  return new GlbError('unclear-date', message, place);
}
