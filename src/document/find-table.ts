// Sizes up a table from its first rows, cheaply enough to do after every edit.
import { tally, unique } from '../common/collections';
import { ALIGNED, cellText, rowsFrom, type Row } from './rows';

export interface TableShape {
  delimiter: string;
  /** The number of cells in a row. */
  width: number;
  /** The share of the sampled rows that have that width. */
  regularity: number;
  /** Its first rows, with any titles and names. */
  rows: Row[];
  /** Those of the usual width, less the first, which may be the names. */
  body: Row[];
}

/** As much of a table as is looked at. */
export const HEAD_LENGTH = 200_000;
const SAMPLE_ROWS = 30;
/** In order of preference: a table with decimal commas splits evenly at its commas too. */
const DELIMITERS = ['\t', ';', '|', ',', ALIGNED];
const NUMBER = /^[-+−]?(?:\d[\d.,]*|[.,]\d+)(?:e[-+]?\d+)?%?$/i;
const NO_ANSWER = /^(?:|NA|N\/A|NaN|\.|-|#N\/A|#NULL!)$/i;

const isWord = (value: string): boolean => !NUMBER.test(value) && !NO_ANSWER.test(value);

function sampleRows(text: string, start: number, delimiter: string): Row[] {
  const rows: Row[] = [];
  for (const row of rowsFrom(text, start, delimiter)) {
    if (rows.length === SAMPLE_ROWS || row.start - start > HEAD_LENGTH) break;
    if (!text.startsWith('# ', row.start)) rows.push(row);
  }
  return rows;
}

function shapeWith(text: string, start: number, delimiter: string): TableShape | undefined {
  const rows = sampleRows(text, start, delimiter);
  const withWidth = (width: number): Row[] => rows.filter((row) => row.cells.length === width);
  const [regular] = rows.map((row) => withWidth(row.cells.length)).sort((a, b) => b.length - a.length);
  const width = regular?.[0].cells.length;
  if (!regular || width < 2 || regular.length < 2) return undefined;
  return { delimiter, width, regularity: regular.length / rows.length, rows, body: regular.slice(1) };
}

/** The shape of the table that starts at or soon after `start`. */
export function findTable(text: string, start = 0): TableShape | undefined {
  const shapes = DELIMITERS.flatMap((delimiter) => shapeWith(text, start, delimiter) ?? []);
  return shapes.filter(({ regularity }) => regularity >= 0.5).sort((a, b) => b.regularity - a.regularity)[0];
}

function columnsOf(text: string, { body, width }: TableShape): string[][] {
  return Array.from({ length: width }, (_, column) => body.map((row) => cellText(text, row.cells[column])));
}

function isNumeric(values: string[]): boolean {
  const numbers = values.filter((value) => NUMBER.test(value)).length;
  return numbers > 0 && numbers >= 2 * values.filter(isWord).length;
}

/** Answers such as "Agree" turn up in column after column. */
function sharesWords(columns: string[][]): boolean {
  const columnsWith = tally(columns.flatMap((values) => unique(values.filter(isWord))));
  return [...columnsWith.values()].filter((count) => count >= 3).length >= 2;
}

/** For a file that is known to be a table: whether two or more of its columns could be items. */
export function mayHoldScores(text: string, table: TableShape): boolean {
  const columns = columnsOf(text, table);
  return columns.filter(isNumeric).length >= 2 || sharesWords(columns);
}

/** For text that could be anything: whether it is plainly a table of numbers. */
export function plainlyHoldsScores(text: string, table: TableShape): boolean {
  const numeric = columnsOf(text, table).filter(isNumeric).length;
  return table.regularity >= 0.8 && table.body.length >= 4 && numeric >= Math.max(3, (2 / 3) * table.width);
}
