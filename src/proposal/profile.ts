import { summariseCells } from '../common/summary';
import { isMissing, labelKey } from '../input/cells/kinds';
import { parseNumber, type Decimal } from '../input/cells/numbers';
import { TEXT, type Column } from '../input/table/table';
import type { Wording } from './words/wording';

/** One of a column's texts that is neither a number nor a missing answer. */
export interface Word {
  code: number;
  text: string;
  count: number;
}

/** What a column holds. */
export interface ColumnProfile {
  /** A copy, whose cells the rules for words may replace. */
  column: Column;
  /** The score that each of the column's texts stands for; NaN for a missing answer, and so far for a word. */
  meanings: Float64Array;
  numberCount: number;
  /** In the order in which they first occur. */
  words: Word[];
  wordCount: number;
  /** Numbers among words that can only mean no answer. */
  codes?: number[];
  /** Where a rule for words has scored it. */
  wording?: Wording;
}

function countTexts(cells: Float64Array, counts: Uint32Array): void {
  for (let row = 0; row < cells.length; row++) if (cells[row] >= TEXT) counts[cells[row] - TEXT]++;
}

/** `labels` are keys. One of them is a word even if it looks like a missing answer. */
export function profileOf(column: Column, decimal: Decimal, labels: ReadonlySet<string>): ColumnProfile {
  const { cells, texts } = column;
  const counts = new Uint32Array(texts.length);
  if (cells.codes) cells.tally((cell, count) => void (cell >= TEXT && (counts[cell - TEXT] += count)));
  else if (summariseCells(cells).max >= TEXT) countTexts(cells.toArray(), counts);
  let numberCount = counts.reduce((rest, count) => rest - count, cells.length);
  const meanings = Float64Array.from(texts, (text) => parseNumber(text, decimal));
  const words: Word[] = [];
  texts.forEach((text, code) => {
    if (counts[code] === 0 || text === '') return;
    if (!Number.isNaN(meanings[code])) numberCount += counts[code];
    else if (!isMissing(text) || labels.has(labelKey(text))) words.push({ code, text, count: counts[code] });
  });
  return { column: { ...column }, meanings, numberCount, words, wordCount: countOfWords(words) };
}

/** The number that a cell stands for; NaN where it has none. */
export const numberAt = ({ meanings }: ColumnProfile, cell: number): number =>
  cell < TEXT ? cell : meanings[cell - TEXT];

export const countOfWords = (words: readonly Word[]): number => words.reduce((sum, { count }) => sum + count, 0);

export const byPlace = (a: { column: Column }, b: { column: Column }): number => a.column.index - b.column.index;
