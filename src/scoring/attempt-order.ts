// Which of a person's rows came first. Some exports list the newest first, and any file may have been sorted.
import { isMonotone } from '../common/collections';
import { GlbError } from '../common/errors';
import { describePlace, quote } from '../common/quote';
import { isDate } from '../input/cells/kinds';
import { isAttemptName } from '../input/cells/names';
import { parseTime } from '../input/cells/times';
import { mostly, textAt } from '../input/platforms/platform';
import { placeOf, sampleRows, type Column, type Table } from '../input/table/table';

const ROWS_SAMPLED = 2000;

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

/** Sorts a person's rows by the first of these columns that tells them apart. */
export function attemptSorter({ columns, lines }: Table, order: readonly Column[]): (rows: number[]) => number[] {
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
