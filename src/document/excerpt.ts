// Turns a selection into text that can be read by itself. Unselected lines stay as empty ones, so that every line
// number in a message is that of the file.
import { GlbError } from '../common/errors';
import { readContents } from '../input/read';
import { SEARCHED_LENGTH, findMatrices } from './find-matrices';
import { ALIGNED, rowsFrom, type Row } from './rows';
import { countLineBreaks, lineStart, overlaps, type Span } from './spans';
import { tableInDocument, tableInFile, type NamedTable } from './table-around';

export interface Excerpt {
  text: string;
  /** For a block of columns, the position of each among the columns of the file. */
  columns?: number[];
}

/** What stands in the excerpt for a stretch of the file. */
interface Piece extends Span {
  text: string;
}

function onTheirLines(text: string, pieces: Piece[]): string {
  let line = 0;
  let written = 0;
  let previous = 0;
  const parts = pieces.map((piece, index) => {
    line += countLineBreaks(text, { start: previous, end: piece.start });
    previous = piece.start;
    const gap = line === written && index > 0 ? ' ' : '\n'.repeat(line - written);
    written = line + countLineBreaks(piece.text, { start: 0, end: piece.text.length });
    return gap + piece.text;
  });
  return parts.join('');
}

const pieceOf = (text: string, { start, end }: Span): Piece => ({ start, end, text: text.slice(start, end) });

/** Exactly the text of the spans. */
export function excerptVerbatim(text: string, spans: Span[]): Excerpt {
  const pieces = spans.map((span) => pieceOf(text, span));
  return { text: onTheirLines(text, pieces) };
}

const NUMBER = String.raw`[-−]?\.?\d[\d.]*(?:e[-+]?\d+)?`;
const NUMBERS = new RegExp(NUMBER, 'gi');
const ROWS = new RegExp(String.raw`${NUMBER}(?:[ \t,&|*]+${NUMBER})*`, 'gi');
/** How far from an edge of a selection its row is looked for. */
const REACH = 50_000;

/** One span takes whole each row of numbers in which it starts or ends, and several take each number whole. */
function uncut(text: string, spans: Span[]): Span[] {
  const around = (at: number): Span => {
    const from = Math.max(lineStart(text, at), at - REACH);
    const [line] = text.slice(from, at + REACH).split('\n', 1);
    for (const { 0: run, index } of line.matchAll(spans.length === 1 ? ROWS : NUMBERS))
      if (from + index < at && at < from + index + run.length)
        return { start: from + index, end: from + index + run.length };
    return { start: at, end: at };
  };
  return spans.map(({ start, end }) => ({ start: around(start).start, end: around(end).end }));
}

/** Each row that the spans reach, with the spans that reach it. Both are in the order of the text. */
function* selectedRows(text: string, table: NamedTable, spans: Span[]): Generator<[Row, Span[]]> {
  let next = 0;
  const start = table.header?.start ?? Math.min(table.rows[0].start, lineStart(text, spans[0].start));
  for (const row of rowsFrom(text, start, table.delimiter)) {
    while (next < spans.length && spans[next].end <= row.start) next++;
    if (next === spans.length) return;
    let last = next;
    while (last < spans.length && spans[last].start < row.end) last++;
    if (last > next) yield [row, spans.slice(next, last)];
  }
}

/** The cells that the spans cover in whole or in part, so that no number is cut in two. */
function coveredColumns(row: Row, spans: Span[]): number[] {
  const covers = (span: Span, cell: Span): boolean =>
    cell.start === cell.end ? span.start <= cell.start && cell.end <= span.end : overlaps(span, cell);
  return row.cells.flatMap((cell, column) => (spans.some((span) => covers(span, cell)) ? [column] : []));
}

/** The columns of a block made with several cursors, or undefined for whole rows. */
function blockColumns(text: string, table: NamedTable, rows: [Row, Span[]][]): number[] | undefined {
  const body = rows.filter(([row]) => row.start !== table.header?.start);
  const [columns = [], ...others] = body.map(([row, spans]) => coveredColumns(row, spans));
  const odd = others.findIndex((other) => other.join() !== columns.join());
  if (odd < 0) return columns.length < table.width ? columns : undefined;
  const line = countLineBreaks(text, { start: 0, end: body[odd + 1][0].start }) + 1;
  const message = `On line ${line} the selection covers other columns than above. Select the same columns in each row.`;
  throw new GlbError('ragged-selection', message, { line });
}

function cut(text: string, table: NamedTable, row: Row, columns: number[]): Piece {
  const lacking = row.start === table.header?.start ? table.width - row.cells.length : 0;
  const cells = columns.map((column) => row.cells[column - lacking] ?? { start: 0, end: 0 });
  // A pipe at each end would make a Markdown row of it; a tab keeps the cells apart just as well.
  const delimiter = table.delimiter === '|' ? '\t' : table.delimiter;
  return { ...row, text: cells.map(({ start, end }) => text.slice(start, end)).join(delimiter) };
}

/** The selected rows or columns of a table under their names; any other selection as it stands. */
export function excerptSelection(text: string, spans: Span[], isTableFile: boolean): Excerpt {
  const table = isTableFile ? tableInFile(text, spans[0].start) : tableInDocument(text, spans[0].start);
  const rows = table ? [...selectedRows(text, table, spans)] : [];
  // A matrix in a file of its own may have rows of many lengths, or be wrapped in blocks.
  const isRegular = table?.delimiter !== ALIGNED || rows.slice(1).every(([row]) => row.cells.length === table.width);
  if (!table || rows.length < 2 || !isRegular) return excerptVerbatim(text, uncut(text, spans));

  const isBlock = spans.every((span) => countLineBreaks(text, span) === 0);
  const columns = isBlock ? blockColumns(text, table, rows) : undefined;
  const chosen = rows.map(([row]) => row);
  if (table.header && chosen[0].start !== table.header.start) chosen.unshift(table.header);
  const pieces = chosen.map((row) => (columns ? cut(text, table, row, columns) : pieceOf(text, row)));
  return { text: onTheirLines(text, pieces), columns };
}

/** What is selected from a matrix is a matrix or is refused, however much it may look like scores by itself. */
export async function checkedExcerpt(text: string, spans: Span[], isTableFile: boolean): Promise<Excerpt> {
  const excerpt = excerptSelection(text, spans, isTableFile);
  const [{ start }, { end }] = [spans[0], spans.at(-1)!];
  const holdsAll = (matrix: Span): boolean =>
    lineStart(text, matrix.start) <= start && overlaps(matrix, { start, end }) && lineStart(text, end - 1) < matrix.end;
  if (findMatrices(text.slice(0, SEARCHED_LENGTH)).some(holdsAll)) await readContents(excerpt.text, { kind: 'matrix' });
  return excerpt;
}
