import { isMissing } from '../cells/kinds';
import { MARK_CODES, parseNumber, plainNumber, type Decimal } from '../cells/numbers';
import type { Cell, Row } from '../rows/source';

/** A row of a printed matrix: its label, and the numbers after it. */
export interface MatrixLine {
  row: Row;
  label: string;
  numbers: number[];
  /** The position of each number among the row's cells. */
  positions: number[];
  /** How many dashes, or reliabilities in brackets, stand where a number might. */
  marks: number;
  /** The positions of the cells that are words. */
  words: number[];
  hasStars: boolean;
}

const STARS = /(?<=\d) ?(?:[*∗⁎†‡+]{1,4}|[ᵃᵇᶜ]|(?<=\.\d\d+)[a-c])$|(?<=\.\d\d+) ?\(?n\.?s\.?\)?$/;
/** A reliability, (.85), or a mean with its standard deviation, 3.2 (1.1). */
const BRACKETED = /^(?:[\d.,]+ ?)?[([]\d*[.,]\d+[)\]]$/;

export const withoutStars = (text: string): string => text.replace(STARS, '');

/** `labelled` says whether rows start with labels. */
export function toLine(row: Row, decimal: Decimal, labelled: boolean): MatrixLine {
  const line: MatrixLine = { row, label: '', numbers: [], positions: [], marks: 0, words: [], hasStars: false };
  row.cells.forEach((cell, position) => {
    const value = numberIn(cell, decimal);
    if (!Number.isNaN(value)) {
      line.numbers.push(value);
      line.positions.push(position);
      line.hasStars ||= typeof cell === 'string' && cell.endsWith('*');
    } else if (isWord(String(cell), position === 0 && labelled)) {
      // Numbers before a word are a part of the label: "1. Anxiety".
      [line.numbers, line.positions, line.marks] = [[], [], 0];
      line.words.push(position);
    } else if (/^[-–—−([]/.test(String(cell))) line.marks++;
  });
  line.label = row.cells
    .slice(0, (line.words.at(-1) ?? -1) + 1)
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
  return line;
}

/** As a label, NA is negative affect. */
function isWord(text: string, isLabel: boolean): boolean {
  return isMissing(text) ? isLabel && text === 'NA' : !BRACKETED.test(text) && !/^(?:\*{1,3}|-{3})$/.test(text);
}

export function numberIn(cell: Cell, decimal: Decimal): number {
  if (typeof cell === 'number') return cell;
  const plain = plainNumber(cell, 0, cell.length, MARK_CODES[decimal === 'comma' ? 'comma' : 'point']);
  return Number.isNaN(plain) && cell !== '' ? parseNumber(withoutStars(cell), decimal) : plain;
}

export function keepNumbers(line: MatrixLine, keep: (index: number, position: number) => boolean): MatrixLine {
  const isKept = (_: number, index: number): boolean => keep(index, line.positions[index]);
  return { ...line, numbers: line.numbers.filter(isKept), positions: line.positions.filter(isKept) };
}

/** Whether a word stands after a decimal number, as a mistyped number would. */
export function isDamaged({ row, words }: MatrixLine): boolean {
  return row.cells.slice(0, words.at(-1) ?? 0).some((cell) => /^[-−]?\d*[.,]\d+\**$/.test(String(cell)));
}

/** The number in a heading such as 2, (2) or R's [,2]; else NaN. */
export const ordinalOf = (cell: Cell): number => Number(/^(?:\[,|[([])?(\d+)[.)\]]?$/.exec(String(cell))?.[1] ?? NaN);

/** Whether some of the cells count 1, 2, 3 (or from 0), and none of the others is a number. */
export function countsColumns(cells: readonly Cell[]): boolean {
  const ordinals = cells.map(ordinalOf).filter((value) => !Number.isNaN(value));
  const hasOtherNumber = cells.some((cell) => Number.isNaN(ordinalOf(cell)) && !Number.isNaN(numberIn(cell, 'point')));
  const countsUp = ordinals[0] <= 2 && ordinals.every((value, i) => value === ordinals[0] + i);
  return ordinals.length >= 2 && countsUp && !hasOtherNumber;
}
