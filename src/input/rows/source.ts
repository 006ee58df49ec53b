import { tally } from '../../common/collections';
import type { Notice } from '../../common/notice';
import type { Decimal } from '../cells/numbers';
import type { Layout } from '../dataset';
import { refuseWide } from './size';

/** Text is trimmed. */
export type Cell = string | number;

export interface Row {
  /** Where it starts, from 1. */
  line: number;
  cells: Cell[];
}

/** What a file says of one of its columns, as a statistics package's does. */
export interface Declaration {
  /** The question, beside a short name. */
  label?: string;
  valueLabels?: { label: string; score: number }[];
  /** Whether the file declares this value to mean no answer. */
  isMissing?: (value: Cell) => boolean;
  /** For the file's weight: whether it may count people, as SPSS's does, or is known to come from sampling. */
  weight?: 'any' | 'sampling';
}

/** A table that takes cells one by one. */
export interface Sink {
  /** A byte for each cell, column after column, each `capacity` long. It takes a whole number below 100 as it is. */
  readonly bytes: Uint8Array;
  readonly capacity: number;
  /** The numbers of each column that has outgrown its bytes. */
  readonly wide: readonly (Float64Array | null)[];
  /** For each column, the spelling of a number that has no note. */
  readonly usualSpellings: Uint8Array;
  /** The row that is being filled. */
  readonly count: number;
  put(column: number, cell: Cell): void;
  noteSpelling(column: number, spelling: number): void;
  endRow(line: number): void;
}

/** Once it `takes` them, a source may give full rows that start with a number straight to the sink, and not yield them. */
export interface Shortcut {
  sink: Sink;
  takes(): boolean;
  onLine(line: number): void;
}

/** Rows of cells, whatever kind of file they came from. */
export interface Source {
  layout: Omit<Layout, 'columns' | 'headerLine'>;
  notices: Notice[];
  /** No row starts after this line, and there are no more rows than `maxRows`. */
  lastLine: number;
  /** How many more there are, below where the user ended the table. */
  linesBelow?: number;
  maxRows: number;
  /** Whether a cell's position in its row tells its column. It does not where only spaces part the cells. */
  isGrid: boolean;
  /** One for each column, where the file declares them. The first row is then the names, and all others are data. */
  declarations?: Declaration[];
  /** The number of people behind a matrix, where the file declares it. */
  people?: number;
  /** The rows that are not blank. Given a decimal mark, it may turn plain numbers from text into numbers. */
  rows(decimal?: Decimal, shortcut?: Shortcut): Iterable<Row>;
}

export const isFilled = (cell: Cell): boolean => cell !== '';

export function sourceOf(rows: Row[], description: string, isGrid = true): Source {
  const filled = rows.filter(({ cells }) => cells.some(isFilled));
  for (const { cells } of filled) refuseWide(cells.length);
  return {
    layout: { description, delimiter: null },
    notices: [],
    lastLine: filled.at(-1)?.line ?? 0,
    maxRows: filled.length,
    isGrid,
    rows: () => filled,
  };
}

export const withRows = (source: Source, rows: Row[]): Source => ({
  ...source,
  maxRows: rows.length,
  rows: () => rows,
});

export function endingAt(source: Source, lastLine?: number): Source {
  if (lastLine === undefined) return source;
  function* rows(decimal?: Decimal): Iterable<Row> {
    for (const row of source.rows(decimal)) {
      if (row.line > lastLine!) return;
      yield row;
    }
  }
  return {
    ...source,
    lastLine: Math.min(source.lastLine, lastLine),
    linesBelow: Math.max(0, source.lastLine - lastLine),
    rows,
  };
}

const HEAD = { rows: 500, fewestRows: 30, cells: 200_000 };

/** The first rows, from which the layout is guessed. */
export function headOf(rows: Iterable<Row>): Row[] {
  const head: Row[] = [];
  let cells = 0;
  for (const row of rows) {
    head.push(row);
    cells += row.cells.length;
    if (head.length >= HEAD.rows || (cells > HEAD.cells && head.length >= HEAD.fewestRows)) break;
  }
  return head;
}

/** Each column becomes a row, on the line where the first row stood. */
export function transposed(rows: readonly Row[]): Row[] {
  const length = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return Array.from({ length }, (_, at) => ({ line: rows[0].line, cells: rows.map(({ cells }) => cells[at] ?? '') }));
}

/** The texts in each column. */
export function textsByColumn(rows: readonly Row[]): string[][] {
  const columns: string[][] = [];
  for (const { cells } of rows) {
    cells.forEach((cell, index) => (columns[index] ??= []).push(typeof cell === 'string' ? cell : ''));
  }
  return columns;
}

/** The most frequent value; the larger of two that tie. */
export const modeOf = (values: readonly number[]): number =>
  [...tally(values)].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
