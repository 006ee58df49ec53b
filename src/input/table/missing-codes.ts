import { parseNumber, type Decimal } from '../cells/numbers';
import type { Cell } from '../rows/source';
import { numberInLabel, wordsIn } from '../words/known-words';
import { EMPTY, type Column } from './table';

/**
 * A code such as -99 matches as a number, however it is written; any other as text, in any letter case. An answer
 * such as "Refused (8)" matches by either part.
 */
export function blankMissingCodes(columns: readonly Column[], codes: readonly Cell[], decimal: Decimal): void {
  if (codes.length === 0) return;
  const texts = new Set(codes.map((code) => String(code).trim().toLowerCase()));
  const asNumber = (code: Cell): number =>
    typeof code === 'number' ? code : parseNumber(code.trim(), code.includes(',') ? decimal : 'point');
  const numbers = codes.map(asNumber).filter(Number.isFinite);
  const isCode = (text: string): boolean => {
    if (texts.has(text.toLowerCase()) || numbers.includes(parseNumber(text, decimal))) return true;
    return numbers.includes(numberInLabel(text)) || (wordsIn(text) !== '' && texts.has(wordsIn(text).toLowerCase()));
  };
  for (const column of columns) {
    column.texts = column.texts.map((text) => (isCode(text) ? '' : text));
    if (numbers.length > 0) column.cells = column.cells.map((cell) => (numbers.includes(cell) ? EMPTY : cell), true);
  }
}
