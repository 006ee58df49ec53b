// A sheet as only the cells that exist, whichever kind of workbook it is from.
import type { Cell } from '../../rows/source';

export interface SparseRow {
  /** From 1. */
  line: number;
  /** The position of each value, from 0. */
  columns: number[];
  values: Cell[];
}

export type Span = [first: number, last: number];

/** Any error, whatever the spreadsheet calls it in its language. It is a missing answer. */
export const ERROR_CELL = '#N/A';

const ROWS_WITH_NAMES = 20;

export interface Workbook {
  sheets: Sheet[];
  description: string;
}

export class Sheet {
  readonly hiddenLines: Span[] = [];
  readonly hiddenColumns: Span[] = [];
  /** The merged cells that span several rows. */
  readonly merges: { column: number; lines: Span }[] = [];
  /** For each column, how many of its formulas have no saved value. */
  readonly unsaved = new Map<number, number>();
  private readonly byLine = new Map<number, SparseRow>();

  constructor(
    readonly name: string,
    readonly isHidden: boolean,
  ) {}

  put(line: number, column: number, value: Cell): void {
    // A row of a sheet is one line, whatever its cells hold.
    const cell = typeof value === 'string' ? value.trim().replace(/[\r\n]+/g, ' ') : value;
    if (cell === '') return;
    let row = this.byLine.get(line);
    if (!row) this.byLine.set(line, (row = { line, columns: [], values: [] }));
    row.columns.push(column);
    row.values.push(cell);
  }

  noteUnsaved(column: number, count = 1): void {
    this.unsaved.set(column, (this.unsaved.get(column) ?? 0) + count);
  }

  get isEmpty(): boolean {
    return this.byLine.size === 0;
  }

  row(line: number): SparseRow | undefined {
    return this.byLine.get(line);
  }

  /** The header is not known yet. It is most often the first of the rows with the most words, if they fill half of it. */
  namesRow(): SparseRow | undefined {
    const top = this.rows().slice(0, ROWS_WITH_NAMES);
    const words = top.map(({ values }) => values.filter((value) => typeof value === 'string').length);
    const most = Math.max(...words);
    return top.find(({ values }, at) => words[at] >= Math.max(0.75 * most, values.length / 2));
  }

  rows(): SparseRow[] {
    return [...this.byLine.values()].sort((a, b) => a.line - b.line);
  }
}

/** Column 27 is AB. */
export const columnLetters = (column: number): string =>
  (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

/** The column of a reference such as AB12, from 0. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = 26 * column + (reference.charCodeAt(at) & 31);
  return column - 1;
}
