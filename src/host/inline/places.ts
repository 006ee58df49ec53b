// Where in a document the parts of a result belong.
import * as vscode from 'vscode';
import type { Place } from '../../common/errors';
import type { Analysis } from '../runs/analysis';
import { findTable } from '../../document/find-table';
import { cellText, rowAt } from '../../document/rows';
import { headOf } from './find-offers';

type Cell = { range: vscode.Range; text: string };

/** Enough for a row of 2,000 whole questions. */
const LONGEST_ROW = 1_000_000;

/** The line, from 0, on which the result is shown. Undefined once its text is gone. */
export function anchorLine({ source }: Analysis, document: vscode.TextDocument): number | undefined {
  if (source.kind === 'file') return 0;
  return source.spans.length > 0 ? document.positionAt(source.spans[0].start).line : undefined;
}

/** Finds the cells of one analysis in its document. */
export class Places {
  private readonly delimiter: string | undefined;
  private readonly header: Cell[];

  constructor(
    private readonly analysis: Analysis,
    private readonly document: vscode.TextDocument,
  ) {
    const { source, state, reading } = analysis;
    const layout = state.setup?.layout;
    // A block of columns has the delimiter of its excerpt.
    const delimiter = reading?.columns ? undefined : layout?.delimiter;
    this.delimiter = delimiter ?? (source.kind === 'matrix' ? undefined : findTable(headOf(document))?.delimiter);
    this.header = layout?.headerLine ? this.cellsOn(layout.headerLine) : [];
  }

  /** The cell of a place, or its line, or else the start of what was analysed. */
  rangeOf({ line, column, columnIndex }: Place): vscode.Range {
    const { document } = this;
    const cell = this.cellOf(line === undefined ? this.header : this.cellsOn(line), column, columnIndex);
    if (cell) return cell.range;
    const fallback = line === undefined ? (anchorLine(this.analysis, document) ?? 0) : line - 1;
    const { range } = document.lineAt(Math.min(fallback, document.lineCount - 1));
    // The editor would widen an empty range to a word, which would seem to blame the first column.
    return line === undefined ? document.validateRange(range.with({ end: range.start.translate(0, 1) })) : range;
  }

  /** The column whose name is at this position. */
  columnAt(position: vscode.Position): { name: string; range: vscode.Range } | undefined {
    const cells = this.header;
    const index = cells.findIndex(({ range }) => range.contains(position));
    if (index < 0) return undefined;
    const { text, range } = cells[index];
    const { reading, state } = this.analysis;
    const names = state.report?.input.layout.columns ?? [];
    if (state.setup?.layout.shape || reading?.columns?.includes(index) === false) return undefined;
    const isUnique = names.includes(text) && cells.filter((cell) => cell.text === text).length === 1;
    if (isUnique) return { name: text, range };
    // A repeated or empty name was changed to tell it apart, so only its position identifies it.
    if (reading?.columns) return { name: names[reading.columns.indexOf(index)], range };
    return names.length === cells.length ? { name: names[index], range } : undefined;
  }

  /** By the name where the header has it once, as a matrix's variables are not counted like its cells. */
  private cellOf(row: Cell[], column: string | undefined, columnIndex: number | undefined): Cell | undefined {
    const { reading, state } = this.analysis;
    const { header } = this;
    const named = header.flatMap(({ text }, index) => (text === column ? index : []));
    // R leaves out the header's first cell when it writes row names.
    if (named.length === 1) return row[named[0] + Number(row.length === header.length + 1)];
    const index = columnIndex ?? (column === undefined ? -1 : (state.setup?.layout.columns.indexOf(column) ?? -1));
    return row[reading?.columns?.[index] ?? index];
  }

  /** The line counts from 1, as in a Place. */
  private cellsOn(line: number): Cell[] {
    const { document, delimiter } = this;
    if (delimiter === undefined || line > document.lineCount) return [];
    const start = new vscode.Position(line - 1, 0);
    const offset = document.offsetAt(start);
    const text = document.getText(new vscode.Range(start, document.positionAt(offset + LONGEST_ROW)));
    return rowAt(text, 0, delimiter).cells.map((cell) => ({
      range: new vscode.Range(document.positionAt(offset + cell.start), document.positionAt(offset + cell.end)),
      text: cellText(text, cell),
    }));
  }
}
