// Finds the table that holds a place in the text.
import { isFilled } from '../input/rows/source';
import { findHeader } from '../input/table/header';
import { Body } from '../input/table/body';
import { findTable, plainlyHoldsScores, type TableShape } from './find-table';
import { cellText, rowsFrom, type Row } from './rows';
import { countLineBreaks, lineStart } from './spans';

const BLANK_OR_FENCE = /^\s*(?:```.*\s*)?$/;

/** `header` lacks the first cell where R wrote row names. */
export type NamedTable = TableShape & { header?: Row };

/** The reader decides which row has the names, so that a selection gets those that the whole file would. */
function withHeader(text: string, table: TableShape | undefined): NamedTable | undefined {
  if (!table) return undefined;
  let line = 0;
  const head = table.rows.map(({ start, cells }, at) => {
    line += countLineBreaks(text, { start: table.rows[at - 1]?.start ?? start, end: start });
    return { line, cells: cells.map((cell) => cellText(text, cell)) };
  });
  const filled = head.filter(({ cells }) => cells.some(isFilled));
  const found = filled.length > 0 && findHeader(filled, new Body(filled, new Set()), undefined).line;
  return { ...table, header: table.rows[head.findIndex((row) => row.line === found)] };
}

/** The file's table, or a later one that has names of its own after a blank line. */
export function tableInFile(text: string, offset: number): NamedTable | undefined {
  const first = withHeader(text, findTable(text));
  if (!first) return undefined;
  let [start, previousEnd] = [0, 0];
  for (const row of rowsFrom(text, 0, first.delimiter)) {
    if (row.start > offset) break;
    if (countLineBreaks(text, { start: previousEnd, end: row.start }) > 1) start = row.start;
    previousEnd = row.end;
  }
  const later = withHeader(text, findTable(text, start));
  const hasNames = later?.header?.cells.every((cell) => !/^[\d.,-]+$/.test(cellText(text, cell)));
  return hasNames ? later : first;
}

/** A paragraph that is a table with names, and not a matrix in code. */
export function tableInDocument(text: string, offset: number): NamedTable | undefined {
  let start = lineStart(text, offset);
  while (start > 0 && !BLANK_OR_FENCE.test(text.slice(lineStart(text, start - 1), start))) {
    start = lineStart(text, start - 1);
  }
  const length = text.slice(start).search(/\n\s*(?:\n|```|$)|$/);
  const table = withHeader(text, findTable(text.slice(0, start + length), start));
  if (!table?.header || /[[(]/.test(text.slice(table.body[0].start, table.body[0].end))) return undefined;
  return table.delimiter === '|' || plainlyHoldsScores(text, table) ? table : undefined;
}
