import type { Frame } from './frame';
import { withoutStars } from './lines';

const CELLS_SAMPLED = 5000;
/** Differences this small, beside the variances, come from arithmetic and not from printing. */
const NOISE = 1e-9;
/** A last digit that is worth more than this, as a correlation, is not a rounding error. */
const COARSEST = 0.05;

/** For any entry, what its last digit is worth, whether the matrix was printed to fixed decimals or fixed digits. */
export function lastDigitOf({ body }: Frame): (entry: number) => number {
  let [decimals, digits, seen] = [-Infinity, 1, 0];
  for (const { row, positions } of body) {
    for (const position of positions) {
      const [mantissa, exponent = '0'] = withoutStars(String(row.cells[position])).split(/e/i);
      decimals = Math.max(decimals, (/[.,](\d*)%?$/.exec(mantissa)?.[1].length ?? 0) - Number(exponent));
      digits = Math.max(digits, mantissa.replace(/\D/g, '').replace(/^0+/, '').length);
    }
    if ((seen += positions.length) > CELLS_SAMPLED) break;
  }
  const fixed = 10 ** -decimals;
  return (entry) => Math.max(fixed, 10 ** (Math.floor(Math.log10(Math.abs(entry))) + 1 - digits));
}

export interface Symmetry {
  pairs: number;
  mismatches: number;
  first: [i: number, j: number] | null;
  /** The pairs that agree and could be covariances: no larger than any known variances allow, and not 0. */
  telling: number;
}

/** Compares the leading square of `entries` with its mirror image. NaN counts for nothing. */
export function symmetryOf(entries: readonly (readonly number[])[], lastDigit: (entry: number) => number): Symmetry {
  const symmetry: Symmetry = { pairs: 0, mismatches: 0, first: null, telling: 0 };
  for (let i = 0; i < entries.length; i++) {
    for (let j = 0; j < i; j++) {
      const [a, b] = [entries[i][j], entries[j][i]];
      if (!Number.isFinite(a + b)) continue;
      const scale = Math.sqrt(Math.abs(entries[i][i])) * Math.sqrt(Math.abs(entries[j][j]));
      symmetry.pairs++;
      const excused = a === b ? 0 : Math.min(1.001 * lastDigit(Math.max(Math.abs(a), Math.abs(b))), COARSEST * scale);
      if (a !== b && !(Math.abs(a - b) <= Math.max(excused, NOISE * scale))) {
        symmetry.mismatches++;
        symmetry.first ??= [j, i];
      } else if (!(Math.abs(a) >= (1 - NOISE) * scale) && a !== 0) symmetry.telling++;
    }
  }
  return symmetry;
}

/** Ratings and half marks have few values, and so agree by chance. */
export const areCoarse = (rows: readonly number[][]): boolean =>
  rows.every((row) => row.every((value) => Math.abs(value) <= 10 && value % 0.5 === 0));

/** Whether each row has the numbers of a column, as in a symmetric matrix whose columns were sorted alone. */
export function isShuffled(entries: readonly number[][]): boolean {
  const contentOf = (numbers: number[]): string => Float64Array.from(numbers).sort().join();
  const columns = new Set(entries.map((_, j) => contentOf(entries.map((row) => row[j]))));
  // In rankings, all have the same numbers. Small squares of ratings, and marks of 0 or 1, match by chance.
  const isVaried = areCoarse(entries) ? Math.min(columns.size, new Set(entries.flat()).size) > 3 : columns.size > 2;
  return isVaried && entries.every((row) => columns.has(contentOf(row)));
}
