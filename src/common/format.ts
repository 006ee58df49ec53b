// Numbers and lists as text, the same under every locale.
import { compact, type Absent } from './collections';

/** Stands where a statistic has no value. */
export const NO_VALUE = '—';

const DECIMALS = 3;
/** No result is more precise than the default bracket. */
const MOST_DECIMALS = 8;

/** Never -0. */
export function toFixed(value: number, decimals: number): string {
  return value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '');
}

/** Three decimals, and more where three would round up to a perfect 1: 0.9996 stays 0.9996. */
export function formatCoefficient(value: number | null, decimals = DECIMALS): string {
  if (value === null) return NO_VALUE;
  for (let shown = decimals; shown <= MOST_DECIMALS; shown++) {
    const text = toFixed(value, shown);
    if (Math.abs(Number(text)) !== 1) return text;
  }
  return toFixed(value, decimals);
}

export const formatInterval = (interval?: readonly [number, number]): string =>
  interval?.map((end) => formatCoefficient(end)).join(' to ') ?? '';

/** The decimals that show two digits of a distance. */
export const decimalsFor = (distance: number, fewest: number, most: number): number =>
  Math.min(most, Math.max(fewest, 1 - Math.floor(Math.log10(Math.abs(distance)))));

/** Proven bounds, rounded outward so that they still hold, with enough decimals to show their distance. */
export function formatBracketEnds([low, high]: readonly [number, number]): [low: string, high: string] {
  const decimals = decimalsFor(high - low, DECIMALS, 10);
  const nudged = (value: number, direction: 1 | -1): string => {
    const nearest = Number(value.toFixed(decimals));
    return toFixed(direction * (nearest - value) < 0 ? nearest + direction / 10 ** decimals : nearest, decimals);
  };
  return [nudged(low, -1), nudged(high, 1)];
}

export const formatBracket = (bracket: readonly [number, number]): string => formatBracketEnds(bracket).join(' to ');

export const formatBetween = (bracket: readonly [number, number]): string =>
  `between ${formatBracketEnds(bracket).join(' and ')}`;

/** A quantity in the scores' own units, which may be of any size. Only 0 itself is shown as zero. */
export function formatNumber(value: number | null): string {
  if (value === null) return NO_VALUE;
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 0.001 || size >= 1e12) return formatScientific(value, 2);
  if (size < 0.01) return value.toPrecision(2);
  return value.toFixed(size < 100 ? DECIMALS : size < 1e5 ? 1 : 0);
}

/** A mean or a spread of totals. */
export const formatPoints = (value: number): string =>
  Math.abs(value) >= 1 && Math.abs(value) < 1e5 ? value.toFixed(1) : formatNumber(value);

/** A total itself, which is often whole. */
export const formatTotal = (value: number): string => String(Number(value.toPrecision(6)));

export function formatScientific(value: number, decimals = 1): string {
  return value === 0 ? '0' : value.toExponential(decimals).replace('e+', 'e');
}

/** The difference between two coefficients, with its sign. */
export function formatChange(difference: number): string {
  const text = toFixed(difference, DECIMALS);
  return Number(text) > 0 ? `+${text}` : text;
}

/** A share from 0 to 1. Only none and all are shown as 0% and 100%. */
export function formatPercent(share: number | null): string {
  if (share === null) return NO_VALUE;
  if (share > 0 && share < 0.005) return '<1%';
  if (share >= 0.995 && share < 1 - 10 ** -MOST_DECIMALS) return '>99%';
  return `${toFixed(100 * share, 0)}%`;
}

export function formatCount(count: number | null): string {
  return count === null ? NO_VALUE : String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

export function formatMilliseconds(milliseconds: number): string {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(1)} s`;
  return `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;
}

/** "a, b and c". Past `limit` entries, the rest are counted. */
export function formatList(entries: readonly string[], limit = Infinity): string {
  const shown =
    entries.length > limit + 1 ? [...entries.slice(0, limit), `${formatCount(entries.length - limit)} more`] : entries;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

/** The sentences that apply, as one paragraph. */
export const prose = (...sentences: (string | Absent)[]): string => compact(sentences).join(' ');

/** 2 before 10, and Q2 before Q10. */
export function byNaturalOrder(a: string, b: string): number {
  const padded = (text: string): string => text.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(16, '0'));
  return Number(a) - Number(b) || Number(padded(a) > padded(b)) - Number(padded(a) < padded(b));
}

export const formatProbability = (p: number): string => (p < 0.001 ? 'p < 0.001' : `p = ${p.toFixed(3)}`);
