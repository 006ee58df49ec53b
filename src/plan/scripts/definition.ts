// What the readers of scripts have in common. A script is only read, and never run.

/** A column, a scale, or the columns from one name to another. */
export interface Term {
  name: string;
  to?: string;
  isReversed?: boolean;
}

export interface Definition {
  /** Absent where the script gives none. */
  name?: string;
  line: number;
  terms: Term[];
  /** The items to reverse, where they are listed apart. */
  reversed?: Term[];
  /** SPSS's VARIABLES. In SCALE, TO and ALL go by this list and its order, and not by the file's. */
  among?: Term[];
  /** Whether code adds to it, so that its terms are not all of it. */
  isUnfinished?: boolean;
  /** How its language matches names: SPSS in any letter case and by ALL, and Stata also by patterns and abbreviations. */
  matching?: 'spss' | 'stata';
  /** Whether the same words could be something else, such as a list of colours or a sentence about alpha. */
  mayBeOther?: boolean;
}

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

/** Keeps the line breaks, so that the rest keeps its line numbers. */
export const blank = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (found) => found.replace(/[^\n]/g, ' '));

export const R_NAME = '[\\p{L}.][\\p{L}\\d._]*';
export const withoutRComments = (text: string): string => blank(text, /<!--[^]*?(?:-->|$)|#.*/g);
