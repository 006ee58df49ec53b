import { DELIMITERS } from '../../options/types';
import { isMissing } from '../cells/kinds';
import { looksLikeNumber } from '../cells/numbers';
import { isAnswerWord, numberInLabel } from '../words/known-words';
import { splitLine } from './scan';
import { modeOf } from './source';

const LINES = 60;
const LONGEST_LINE = 20_000;
/** Spaces part the words of any sentence, so they must fit clearly better than a sign does. */
const SPACE_PENALTY = 0.3;

/** The delimiter that best cuts the first lines into equally many cells, and those cells into scores. */
export function guessDelimiter(firstLines: readonly string[]): string {
  const lines = joinQuotedLines(firstLines.filter((line) => line.trim() !== ''));
  const data = lines.filter((line) => !/^\s*(?:#|\/\/)/.test(line));
  const sample = (data.length > 0 ? data : lines).slice(0, LINES).map((line) => line.slice(0, LONGEST_LINE));
  if (isOneColumnWithDecimalCommas(sample)) return ';';
  const possible = [...DELIMITERS.values()].filter((delimiter) => delimiter !== ' ' || !isCutBySign(sample));
  const cuts = possible.map((delimiter) => ({ delimiter, ...cutBy(sample, delimiter) }));
  // A list in one cell, such as 3|1|2, is nearly all scores, but the true delimiter cuts more lines into more of them.
  const isOutdone = ({ evenness, scores }: Cut): boolean =>
    cuts.some((other) => other.delimiter !== ' ' && other.evenness > evenness && other.scores > scores);
  const best = cuts.filter((cut) => !isOutdone(cut)).reduce((a, b) => (b.fit > a.fit ? b : a));
  return best.fit > 0 ? best.delimiter : ',';
}

/** Makes one line of a row whose quoted cells hold line breaks. A stray quote would join all, and joins none. */
function joinQuotedLines(lines: readonly string[]): readonly string[] {
  const joined: string[] = [];
  let isOpen = false;
  for (const line of lines) {
    joined.push(isOpen ? `${joined.pop()} ${line}` : line);
    if (line.split('"').length % 2 === 0) isOpen = !isOpen;
  }
  return isOpen && joined.length < 3 ? lines : joined;
}

const isNumberedAnswer = (cell: string): boolean =>
  !/\d.*\D.*\d/.test(cell.slice(0, 250)) && !Number.isNaN(numberInLabel(cell));

function isOneColumnWithDecimalCommas([first = '', ...rest]: readonly string[]): boolean {
  const isName = /^[^,;\t|]+$/.test(first) && !first.trim().includes(' ') && !looksLikeNumber(first);
  return isName && rest.length > 0 && rest.every((line) => /^-?\d+(?:,\d+)?$/.test(line));
}

/** Whether a sign stands equally often in nearly every line. Spaces are then inside the cells, as in "2 stars". */
function isCutBySign(lines: readonly string[]): boolean {
  return [/\t+/, /;/, /\|/, /,(?=[^\d\s])|(?<=\p{L}),(?=\d)/u].some((sign) => {
    const widths = lines.map((line) => line.trim().split(sign).length);
    const width = modeOf(widths);
    return width > 2 && widths.filter((found) => found === width).length >= 0.9 * lines.length;
  });
}

interface Cut {
  fit: number;
  /** The share of the lines that have the usual number of cells. */
  evenness: number;
  scores: number;
}

function cutBy(lines: readonly string[], delimiter: string): Cut {
  const rows = lines.map((line) => splitLine(line, delimiter)).filter((cells) => cells.length > 1);
  // Titles and notes need not split, but most lines with numbers in them must.
  const numbered = lines.filter((line) => /\d/.test(line)).length;
  if (rows.length === 0 || rows.length < Math.min(numbered, lines.length) / 3)
    return { fit: 0, evenness: 0, scores: 0 };
  const width = modeOf(rows.map((cells) => cells.length));
  const evenness = rows.filter((cells) => cells.length === width).length / lines.length;
  const cells = rows.flatMap((row) => row.slice(0, 200));
  // A cell that ends in a sign was cut in the wrong place.
  const isScore = (cell: string): boolean =>
    !/[,;|]$/.test(cell) &&
    (isMissing(cell) || looksLikeNumber(cell.replace(/\*{1,3}$/, '')) || isAnswerWord(cell) || isNumberedAnswer(cell));
  const scores = cells.filter(isScore).length;
  const fit = evenness + (2 * scores) / cells.length;
  if (delimiter !== ' ') return { fit, evenness, scores };
  const isOwnSign = (cell: string): boolean => /[;|]|,.*,|\p{L},$/u.test(cell);
  return { fit: cells.filter(isOwnSign).length >= rows.length / 2 ? 0 : fit - SPACE_PENALTY, evenness, scores };
}
