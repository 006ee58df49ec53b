// How a plain number was written, in a byte, so that 1.10 and .5 can be written again without keeping their texts.
import { MINUS, NINE, ZERO } from './characters';
import { EXACT_DIGITS } from './numbers';

/** The number's shortest form, as `String` gives it. Any other spelling counts the decimals, and may add `BARE`. */
export const SHORTEST = 0;
/** Digits that are a name as much as a number: `00007`, `12e3`, or more than a number holds. They stay text. */
export const CODE = -1;
/** With no 0 before the decimal mark. */
const BARE = 0x80;

/** For a part of `text` that `plainNumber` reads. Scientific notation, and decimals past 15 digits, keep their value only. */
export function spellingOf(text: string, start: number, end: number, markCode: number): number {
  const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
  let at = first;
  while (at < end && text.charCodeAt(at) >= ZERO && text.charCodeAt(at) <= NINE) at++;
  if (at > first + 1 && (text.charCodeAt(first) === ZERO || at > first + EXACT_DIGITS)) return CODE;
  if (at === end) return SHORTEST;
  if (text.charCodeAt(at) !== markCode) return text.charCodeAt(at + 1) >= ZERO ? CODE : SHORTEST;
  if (end - first > EXACT_DIGITS + 1 || (at > first && text.charCodeAt(end - 1) !== ZERO)) return SHORTEST;
  for (let digit = at + 1; digit < end; digit++) if (text.charCodeAt(digit) > NINE) return SHORTEST;
  return (end - at - 1) | (at === first ? BARE : 0);
}

export function spell(value: number, spelling = SHORTEST): string {
  if (spelling === SHORTEST) return String(value);
  const text = value.toFixed(spelling & ~BARE);
  return spelling & BARE ? text.replace('0.', '.') : text;
}
