import { MINUS, NINE, ZERO } from './characters';

/** `none` stands for a file in which no number has shown a decimal mark yet. */
export type Decimal = 'point' | 'comma' | 'none';

export const MARK_CODES: Record<Decimal, number> = { point: 0x2e, comma: 0x2c, none: -1 };

export const EXACT_DIGITS = 15;
export const POWERS_OF_TEN = Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
/** Squares of larger numbers would overflow when they are summed. */
const LARGEST = 1e140;

/**
 * The number in `text` from `start` to `end` if it is written the way programs write, else NaN. This is the hot path:
 * up to 15 digits and a power of ten are both exact, so their quotient is the correctly rounded number.
 */
export function plainNumber(text: string, start: number, end: number, markCode: number): number {
  const negative = text.charCodeAt(start) === MINUS;
  let whole = 0;
  let digits = 0;
  let markAt = -1;
  for (let at = negative ? start + 1 : start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) {
      whole = whole * 10 + (code - ZERO);
      digits++;
    } else if (code === markCode && markAt < 0) markAt = at;
    else return digits > 0 && (code | 0x20) === 0x65 ? longNumber(text.slice(start, end), markCode) : NaN;
  }
  if (digits === 0) return NaN;
  if (digits > EXACT_DIGITS) return longNumber(text.slice(start, end), markCode);
  const size = markAt < 0 ? whole : whole / POWERS_OF_TEN[end - markAt - 1];
  return negative ? 0 - size : size;
}

function longNumber(text: string, markCode: number): number {
  const value = Number(markCode === MARK_CODES.comma ? text.replace(',', '.') : text);
  return Math.abs(value) < LARGEST ? value : NaN;
}

function grammar(mark: string, separators: string): RegExp {
  // Groups of three, or the Indian groups of two before the last three.
  const grouped = `[1-9]\\d{0,2}(?:[${separators}]\\d{2,3})*[${separators}]\\d{3}`;
  return new RegExp(`^([+-]?) ?(${grouped}|\\d*)(?:${mark}(\\d*))?(e[+-]?\\d+)? ?%?$`, 'i');
}

const GRAMMARS = { point: grammar('\\.', ", '’"), comma: grammar(',', ". '’") };
const LONGEST_NUMBER = 80;
/** The zeros of the Arabic, Persian, Devanagari, Bengali and Thai digits. */
const OTHER_ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

function toAsciiDigit(digit: string): string {
  const zero = OTHER_ZEROS.findLast((code) => code <= digit.charCodeAt(0)) ?? ZERO;
  return digit.charCodeAt(0) - zero < 10 ? String(digit.charCodeAt(0) - zero) : digit;
}

/** Takes off what typesetting and spreadsheets add: other minus signs, spaces and digits, and `="13"` or `'13`. */
export function toAscii(text: string): string {
  const bare = text.replace(/^="(.*)"$|^'(.*?)'?$/, '$1$2');
  if (!/[^ -~]/.test(bare)) return bare;
  return bare
    .replace(/\p{Cf}/gu, '')
    .replace(/[！-ｚ\s]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−‐‑‒–]/g, '-')
    .replaceAll('٫', '.')
    .replaceAll('٬', ' ')
    .replace(/\p{Nd}/gu, toAsciiDigit);
}

/** A number as people write it, with thousands separators or a percent sign (85% is 85); else NaN. */
export function parseNumber(text: string, decimal: Decimal): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  if (text.length > LONGEST_NUMBER || /^[a-z]/i.test(text)) return NaN;
  const match = GRAMMARS[decimal === 'comma' ? 'comma' : 'point'].exec(toAscii(text));
  if (!match) return NaN;
  const [, sign, whole, fraction = '', exponent = ''] = match;
  if (whole === '' && fraction === '') return NaN;
  return longNumber(`${sign}0${whole.replace(/\D/g, '')}.${fraction}${exponent}`, MARK_CODES.point) + 0;
}

/** Under either decimal mark. */
export function looksLikeNumber(text: string): boolean {
  return !Number.isNaN(parseNumber(text, 'point')) || !Number.isNaN(parseNumber(text, 'comma'));
}

/** The step between neighbouring numbers with as many decimals as any of `values` has: 0.01 for 1.5 and 2.25. */
export function unitOf(values: Iterable<number>): number {
  let decimals = 0;
  for (const value of values) {
    while (decimals < 12 && Math.abs(value - Number(value.toFixed(decimals))) > 1e-14 * Math.abs(value)) decimals++;
  }
  return 1 / POWERS_OF_TEN[decimals];
}

/** Teachers give whole, half and quarter marks. */
export const isQuarterMark = (value: number): boolean => Number.isInteger(4 * value);

/** Such as -9, -99 or -77, which are no answer to any rating. */
export const isMissingCode = (value: number): boolean => /^-(?:9+|99?[6-8]|77|88)$/.test(String(value));
