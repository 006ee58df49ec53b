import type { Notice } from '../../common/notice';
import { say, sentences, told } from '../../common/phrase';
import { quote } from '../../common/quote';
import { option } from '../../options/mention';
import { parseNumber, toAscii, type Decimal } from './numbers';

export interface DecimalGuess {
  decimal: Decimal;
  notices: Notice[];
}

/** Several ticked boxes in one cell, as survey tools write them: "1,3" and "2,4,5". Half marks are "1,5" and "2,5". */
export function areChoiceLists(texts: readonly string[], delimiter: string | null): boolean {
  if (texts.length > 0 && texts.every((text) => /^\d{1,2}(?:; ?\d{1,2})+$/.test(text))) return true;
  const lists = texts.filter((text) => /^\d+,\d/.test(text) && !/^\d+(?:,\d{3})+$/.test(text));
  const ascends = (text: string): boolean =>
    /^[1-9]\d?(?:,[1-9]\d?)+$/.test(text) && text.split(',').every((part, i, all) => i === 0 || +part > +all[i - 1]);
  if (lists.length === 0 || !lists.every(ascends)) return false;
  const isLong = (text: string): boolean => text.indexOf(',') !== text.lastIndexOf(',');
  return lists.some(isLong) || (delimiter === ',' && lists.some((text) => !/,(?:25|5|75)$/.test(text)));
}

/** The commonest number that both marks can read, which is quicker to match than to parse twice. */
const EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** One decimal mark for the whole file, from the texts of each of its columns. */
export function guessDecimal(columns: readonly string[][], delimiter: string | null, given?: Decimal): DecimalGuess {
  if (given) return { decimal: given, notices: [] };
  const votes = { point: 0, comma: 0 };
  let doubtful: { text: string; column: readonly string[] } | undefined;
  for (const column of columns.filter((texts) => !areChoiceLists(texts, delimiter))) {
    for (const cell of column) {
      if (!/[.,٫．]/.test(cell) || (doubtful && EITHER.test(cell))) continue;
      // A quiz score such as "0,5 / 1" shows the mark too.
      const text = cell.split(' / ')[0];
      const [asPoint, asComma] = [parseNumber(text, 'point'), parseNumber(text, 'comma')].map(Number.isFinite);
      if (asPoint && asComma) doubtful ??= { text, column };
      else if (asPoint && !text.endsWith('.')) votes.point++;
      else if (asComma && !text.endsWith(',')) votes.comma++;
    }
  }
  if (votes.point + votes.comma > 0) return { decimal: votes.comma > votes.point ? 'comma' : 'point', notices: [] };
  return doubtful ? settle(doubtful.text, doubtful.column, delimiter) : { decimal: 'none', notices: [] };
}

/** 1,234 and 1.234 can each be either. Beside 987, the sign more likely groups thousands. */
function settle(text: string, column: readonly string[], delimiter: string | null): DecimalGuess {
  const hasPoint = !text.includes(',');
  const hasWhole = (digits: RegExp): boolean => column.some((cell) => digits.test(toAscii(cell)));
  const groups = delimiter === ',' ? !hasPoint : hasWhole(/^-?\d{3}$/) && !hasWhole(/^-?\d{4,}$/);
  const decimal = hasPoint === groups ? 'comma' : 'point';
  if (hasPoint && !groups) return { decimal, notices: [] };
  const other = decimal === 'comma' ? 'point' : 'comma';
  const words = sentences(
    `${quote(text)} was read as ${parseNumber(text, decimal)}, and others like it in the same way.`,
    say`If it means ${parseNumber(text, other)}, use ${option('decimal', other)}.`,
  );
  return { decimal, notices: [{ code: 'decimal-guessed', severity: 'warning', ...told(words) }] };
}
