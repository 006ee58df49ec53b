// Dates and times, read only so far as to put them in order.
import { fold, MONTHS } from './kinds';

const CLOCK = /(\d{1,2}):(\d\d)(?::(\d\d(?:\.\d+)?))?\s*(?:([ap])\.? ?m\b)?.*/i;
const MONTH_NAMES = MONTHS.map((start) => new RegExp(`\\b(?:${start})`));

/** In milliseconds, with no regard to a time zone; NaN if it is no date. `isDayFirst` says how to read 01/02/2024. */
export function parseTime(text: string, isDayFirst: boolean): number {
  const [clock = '', hour = 0, minute = 0, second = 0, half = ''] = CLOCK.exec(text) ?? [];
  const date = text.replace(clock, '');
  const numbers = (date.match(/\d+/g) ?? []).map(Number);
  // A weekday, such as "martes", comes before the month.
  const places = MONTH_NAMES.map((name) => fold(date).search(name));
  const named = numbers.length === 2 && Math.max(...places) >= 0 ? places.indexOf(Math.max(...places)) + 1 : 0;
  const [a, b, c] = named ? numbers.toSpliced(1, 0, named) : numbers;
  const [year, month, day] = a > 31 ? [a, b, c] : named || isDayFirst || /\d\.\d/.test(date) ? [c, b, a] : [c, a, b];
  const isAfternoon = /^p$/i.test(half) || /下午|午後|오후/.test(date);
  const hours = isAfternoon || half || /上午|午前|오전/.test(date) ? (+hour % 12) + (isAfternoon ? 12 : 0) : +hour;
  if (numbers.length > 3 || month > 12 || day > 31) return NaN;
  return Date.UTC(year < 100 ? 2000 + year : year, month - 1, day, hours, +minute) + 1000 * +second;
}
