// Dates and times as text, so that they are never taken for scores. A value that is no time stays a number.
import type { Cell } from '../../rows/source';

export type TimeFormat = (value: number) => Cell;

export const DAY = 86_400_000;
const [EARLIEST, LATEST] = [Date.parse('0000-01-01T00:00:00Z'), Date.parse('9999-12-31T23:59:59.999Z')];

/** `toTime` gives milliseconds from 1970. */
const formatOf =
  (write: (iso: string) => string) =>
  (toTime: (value: number) => number): TimeFormat =>
  (value) => {
    const time = Math.round(toTime(value));
    return time >= EARLIEST && time <= LATEST ? write(new Date(time).toISOString()) : value;
  };

export const dateFormat = formatOf((iso) => iso.slice(0, 10));
/** The files name no time zone. */
export const dateTimeFormat = formatOf((iso) => iso.replace(/(?:\.000)?Z$/, ''));

/** A time of day, or a duration, whose hours may pass 24. */
export const clockFormat: TimeFormat = (seconds) => {
  const time = Math.round(Math.abs(seconds) * 1000);
  if (time > LATEST) return seconds;
  const hours = String(Math.floor(time / 3_600_000)).padStart(2, '0');
  return (seconds < 0 ? '-' : '') + hours + new Date(time).toISOString().slice(13, time % 1000 === 0 ? 19 : 23);
};

/** Writes the numbers that `read` gives in the format, if there is one. */
export function formatted<Case>(read: (found: Case) => Cell, format: TimeFormat | undefined): (found: Case) => Cell {
  if (!format) return read;
  return (found) => {
    const cell = read(found);
    return typeof cell === 'number' ? format(cell) : cell;
  };
}
