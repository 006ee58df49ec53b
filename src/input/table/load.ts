import { checkpoint, type Control } from '../../common/control';
import { GlbError } from '../../common/errors';
import { countOf, formatList } from '../../common/format';
import { MAX_FILE_BYTES } from '../../common/limits';
import type { Notice } from '../../common/notice';
import { quote } from '../../common/quote';
import type { Decimal } from '../cells/numbers';
import type { DroppedRows } from '../dataset';
import { isFilled, type Row, type Source } from '../rows/source';
import { TableBuilder } from './builder';
import type { Header } from './header';
import type { Body } from './body';
import { EMPTY, noteDropped, TEXT, type Column, type Table } from './table';

/** A cell takes two bytes of the largest file. Only rows that are far too short can stand for more. */
const MOST_CELLS = MAX_FILE_BYTES / 2;
const MOST_PADDING = 5_000_000;
const CELLS_PER_CHECKPOINT = 200_000;

export interface Shape {
  header: Header;
  profile: Body;
  decimal: Decimal;
}

export function loadTable(source: Source, shape: Shape, control: Control): { table: Table; notices: Notice[] } {
  const { header, profile } = shape;
  const width = header.names.length;
  const builder = new TableBuilder(
    header.names,
    Math.min(source.maxRows, Math.ceil(MOST_CELLS / width)),
    shape.decimal,
  );
  const dropped: DroppedRows[] = [];
  const short: DroppedRows[] = [];
  const rowsPerCheckpoint = Math.ceil(CELLS_PER_CHECKPOINT / width);
  let seen = 0;
  let padding = 0;
  const onLine = (line: number): void => checkpoint(control, { task: 'Reading', fraction: line / source.lastLine });
  for (const row of source.rows(shape.decimal, { takes: () => seen > header.rowsAbove, sink: builder, onLine })) {
    if (++seen % rowsPerCheckpoint === 0) onLine(row.line);
    if (seen <= header.rowsAbove) continue;
    if (typeof row.cells[0] === 'string' && !source.declarations) {
      if (profile.isComment(row)) continue;
      const reason = whyNotData(row, shape);
      if (reason) noteDropped(dropped, { code: 'not-data', reason }, row.line);
      if (reason) continue;
    }
    if (row.cells.length > width) refuseExtraCells(row, header);
    if (row.cells.length < width) {
      padding += width - row.cells.length;
      if (!source.isGrid || padding > MOST_PADDING + (builder.count * width) / 2) throw tooShort(row, width);
      if (header.names.slice(row.cells.length).some(isFilled) || header.line === null)
        noteDropped(short, { code: 'missing-answer', reason: '' }, row.line);
    }
    builder.add(row);
  }
  const table = { ...builder.finish(), dropped };
  for (const column of table.columns) {
    column.grid = header.grids?.[column.index];
    column.declared = source.declarations?.[column.index];
    blankDeclaredMissing(column);
  }
  return { table, notices: short.map(shortRows) };
}

function blankDeclaredMissing(column: Column): void {
  const { cells, texts, declared: { isMissing } = {} } = column;
  if (isMissing)
    column.cells = cells.map((cell) => (isMissing(cell < TEXT ? cell : texts[cell - TEXT]) ? EMPTY : cell), true);
}

function whyNotData(row: Row, { header, profile }: Shape): string | undefined {
  const { cells } = row;
  const [first] = profile.scoreColumns;
  if (typeof cells[first] === 'number') return undefined;
  if (header.line !== null && header.names.every((name, index) => name === String(cells[index] ?? ''))) {
    return 'the header again';
  }
  if (header.names.length === 1 || first === undefined || cells.some((cell) => profile.isScore(cell))) return undefined;
  // Scores with the wrong delimiter between them are no note.
  const isProse =
    profile.isWord(cells[0]) && !/\d[,;|\s]+\d+[,;|\s]+\d|^[\d.,;|\s]+$/.test(String(cells[0]).slice(0, 200));
  return isProse && (cells.length < header.names.length || (first === 0 && profile.isSparse(row)))
    ? 'a note, with no scores'
    : undefined;
}

function refuseExtraCells({ line, cells }: Row, header: Header): void {
  const width = header.names.length;
  const columnIndex = cells.findIndex((cell, index) => index >= width && isFilled(cell));
  if (columnIndex < 0) return;
  const others = header.line === null ? 'the other rows have' : 'the header has';
  const message =
    `The row is too long at line ${line}, column ${columnIndex + 1}: ${quote(String(cells[columnIndex]))} is extra. ` +
    `It has ${countOf(cells.length, 'cell')}, and ${others} ${width}. Look for a stray delimiter or a decimal comma.`;
  throw new GlbError('row-too-long', message, { line, column: String(columnIndex + 1), columnIndex });
}

function tooShort({ line, cells }: Row, width: number): GlbError {
  const message =
    `The row at line ${line} has ${countOf(cells.length, 'cell')}, not ${width}, and nothing shows which are missing. ` +
    'Write NA for a missing answer.';
  return new GlbError('row-too-short', message, { line });
}

function shortRows({ count, lines }: DroppedRows): Notice {
  const message =
    `${countOf(count, 'row has', 'rows have')} too few cells (line ${formatList(lines.slice(0, 3).map(String))}). ` +
    'The last answers were taken as missing. If an earlier cell is lost, the rest are in the wrong columns.';
  return { code: 'short-rows', severity: 'warning', message, line: lines[0] };
}
