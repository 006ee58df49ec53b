// A block of counts or calculations under the answers.
import { isMissing } from '../cells/kinds';
import { isQuarterMark, looksLikeNumber } from '../cells/numbers';
import { isFilled, type Cell } from '../rows/source';
import { cellAt, sampleRows, type Column, type Table } from './table';

const [LONGEST_BLOCK, FEWEST_PEOPLE, MOST_ANSWERS] = [120, 8, 11];
const [ROWS_SAMPLED, COLUMNS_SAMPLED] = [300, 30];

/** Tells the numbers that no person would give, in a column with few answers. */
interface Judge {
  column: Column;
  isUnlike: (value: number) => boolean;
}

const asNumber = (cell: Cell): number =>
  typeof cell === 'number' ? cell : looksLikeNumber(cell) ? parseFloat(cell.replace(',', '.')) : NaN;

/** By the rows before `end`. */
function judgesOf(columns: readonly Column[], end: number): Judge[] {
  const rows = sampleRows(end, ROWS_SAMPLED);
  return columns.flatMap((column) => {
    const answers = [...new Set(rows.map((row) => cellAt(column, row)))].filter((cell) => !isMissing(String(cell)));
    if (answers.length < 2 || answers.length > Math.min(MOST_ANSWERS, rows.length / 1.5)) return [];
    const numbers = answers.map(asNumber).filter(Number.isFinite);
    // The marks in such a number are only settled later.
    if (answers.some((cell) => typeof cell === 'string' && /\d[.,]\d{3}/.test(cell)) || !numbers.every(isQuarterMark))
      return [];
    const [low, high] = [Math.min(...numbers), Math.max(...numbers)];
    const reach = Math.max(1, (high - low) / 2);
    return { column, isUnlike: (value) => value < low - reach || value > high + reach || !isQuarterMark(value) };
  });
}

const cellsOf = (row: number, judges: readonly Judge[]): Cell[] =>
  judges.map(({ column }) => cellAt(column, row)).filter(isFilled);

function isOdd(row: number, judges: readonly Judge[]): boolean {
  const odd = judges.filter(({ column, isUnlike }) => {
    const value = asNumber(cellAt(column, row));
    return Number.isFinite(value) && isUnlike(value);
  });
  return odd.length > 0 && odd.length >= cellsOf(row, judges).length / 2;
}

/** The row on which such a block starts, if there is one. */
export function findWorkings(table: Table): number | undefined {
  const { lines } = table;
  const first = Math.max(FEWEST_PEOPLE, lines.length - LONGEST_BLOCK);
  const tail = Array.from(lines.subarray(first), (_, index) => first + index);
  if (tail.length < 2) return undefined;
  const followsGap = (row: number): boolean => lines[row] > lines[row - 1] + 1;
  const columns = sampleRows(table.columns.length, COLUMNS_SAMPLED).map((index) => table.columns[index]);
  const judges = judgesOf(columns, Math.min(tail.find(followsGap) ?? Infinity, Math.max(first, lines.length >> 1)));
  if (judges.length < 3) return undefined;
  const filled = tail.filter((row) => cellsOf(row, judges).length > 0);
  const odd = filled.filter((row) => isOdd(row, judges));
  // A code for no answer fills a person's row with one value.
  const varied = odd.filter((row) => new Set(cellsOf(row, judges)).size > 1);
  return tail.find((start) => {
    const [size, oddOnes, shown] = [filled, odd, varied].map((rows) => rows.filter((row) => row >= start).length);
    if (followsGap(start)) return shown > 0 && oddOnes >= 0.5 * size && size > 1;
    // In a table that is sorted by the total, the last people are unlike the first, but not unlike those before them.
    return odd.includes(start) && shown > 2 && oddOnes >= 0.8 * size && isOdd(start, judgesOf(columns, start));
  });
}
