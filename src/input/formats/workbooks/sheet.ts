// A sheet as only the cells that exist, whichever kind of workbook it is from.
import type { Cell } from '../../rows/source';
import { refuseRepeats } from './damage';

export interface SparseRow {
  /** From 1. */
  line: number;
  /** By column, from 0. */
  cells: Map<number, Cell>;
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
  hiddenLines: Span[] = [];
  hiddenColumns: Span[] = [];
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
    if (!this.byLine.has(line)) this.byLine.set(line, { line, cells: new Map() });
    this.byLine.get(line)!.cells.set(column, cell);
  }

  at(line: number, column: number): Cell | undefined {
    return this.byLine.get(line)?.cells.get(column);
  }

  noteUnsaved(column: number, count = 1): void {
    this.unsaved.set(column, (this.unsaved.get(column) ?? 0) + count);
  }

  get isEmpty(): boolean {
    return this.byLine.size === 0;
  }

  /** A merged cell below the header holds for each of its rows, such as a class beside its pupils. Returns whether there is one. */
  fillMerges(headerLine: number): boolean {
    const lastLine = this.rows().at(-1)?.line ?? 0;
    let covered = 0;
    for (const { column, lines } of this.merges) {
      const [first, last, value] = [lines[0], Math.min(lines[1], lastLine), this.at(lines[0], column)];
      if (first <= headerLine || value === undefined) continue;
      refuseRepeats((covered += last - first));
      // A cell that the merge covers may have kept a value, which nobody sees.
      for (let line = first + 1; line <= last; line++) this.byLine.get(line)?.cells.set(column, value);
    }
    return covered > 0;
  }

  /** The header is not known yet. It is most often the first of the rows with the most words, if they fill half of it. */
  namesRow(): SparseRow | undefined {
    const top = this.rows().slice(0, ROWS_WITH_NAMES);
    const words = top.map(({ cells }) => [...cells.values()].filter((value) => typeof value === 'string').length);
    const most = Math.max(...words);
    return top.find(({ cells }, at) => words[at] >= Math.max(0.75 * most, cells.size / 2));
  }

  rows(): SparseRow[] {
    return [...this.byLine.values()].sort((a, b) => a.line - b.line);
  }
}

/** Column 27 is AB. */
export const columnLetters = (column: number): string =>
  (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
