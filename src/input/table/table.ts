import type { Cells } from '../../common/cells';
import type { Place } from '../../common/errors';
import type { RowReason } from '../../common/roles';
import { spell } from '../cells/spelling';
import type { DroppedRows } from '../dataset';
import type { Cell, Declaration } from '../rows/source';

/** A cell of `TEXT + k` stands for the column's text number k; anything less is a number. */
export const TEXT = 2 ** 52;
/** Text number 0 is always the empty one. */
export const EMPTY = TEXT;
const LINES_SHOWN = 10;

export interface Column {
  /** Unique, and never empty. */
  name: string;
  /** As in the file. */
  title: string;
  index: number;
  cells: Cells;
  texts: string[];
  /** How each row's number was spelt, if any is not in its shortest form: its bits that differ from the usual. */
  spellings?: Uint8Array;
  usualSpelling?: number;
  hasDecimalComma?: boolean;
  /** What the file itself says of it. */
  declared?: Declaration;
  /** The title of the grid that it stands under, in a header of two rows. */
  grid?: string;
  /** In a table that was reshaped: where the file has the cell of the person on this line, or the column's name. */
  locate?: (line?: number) => Place;
  /** The wording, where the file has it beside the name. */
  question?: string;
  /** What the question is marked out of, where its name or a row above the pupils says so. */
  mostMarks?: number;
  /** What it is, where the file or its platform says that it is no answer. */
  notItem?: string;
}

/** The cells under the header, by column. The stages of reading change it in place, so that it is never copied. */
export interface Table {
  columns: Column[];
  /** The line of each row. */
  lines: Uint32Array;
  dropped: DroppedRows[];
}

/** The answer that was given: a plain number by its value, and anything else as it was written. */
export function cellAt({ cells, texts }: Column, row: number): Cell {
  const cell = cells.at(row);
  return cell >= TEXT ? texts[cell - TEXT] : cell;
}

/** The cell as it was written, such as `00007`, `1.10` or `50%`. */
export function writtenAt(column: Column, row: number): string {
  const cell = cellAt(column, row);
  if (typeof cell === 'string') return cell;
  const text = spell(cell, (column.spellings?.[row] ?? 0) ^ (column.usualSpelling ?? 0));
  return column.hasDecimalComma ? text.replace('.', ',') : text;
}

/** The answer in words, where the file has a label for it. */
export function labelAt(column: Column, row: number): string {
  const cell = cellAt(column, row);
  return column.declared?.valueLabels?.find(({ score }) => score === cell)?.label ?? writtenAt(column, row);
}

const pickSpellings = ({ spellings }: Column, rows: Uint32Array): Column['spellings'] =>
  spellings && new Uint8Array(rows.length).map((_, at) => spellings[rows[at]]);

/** A copy with only these rows. */
export function pickRows(column: Column, rows: Uint32Array): Column {
  return {
    ...column,
    cells: column.cells.pick(rows),
    spellings: pickSpellings(column, rows),
  };
}

export function placeOf({ name, title, index, locate }: Column, line?: number): Place {
  if (locate) return locate(line);
  return { ...(line !== undefined && { line }), column: title === '' ? String(index + 1) : name, columnIndex: index };
}

/** Repeated names get a number: "q", "q (2)". A column with no name is called after its position: V3. */
export function uniqueNames(titles: readonly string[]): string[] {
  const given = new Set(titles);
  const copies = new Map<string, number>();
  return titles.map((title, index) => {
    const base = title === '' ? `V${index + 1}` : title;
    let copy = copies.get(base) ?? 0;
    let name;
    do name = ++copy === 1 ? base : `${base} (${copy})`;
    while (name !== title && given.has(name));
    copies.set(base, copy);
    given.add(name);
    return name;
  });
}

export type WhyDropped = Pick<DroppedRows, 'code' | 'reason'>;

export function noteDropped(dropped: DroppedRows[], { code, reason }: WhyDropped, line: number): void {
  let entry = dropped.find((rows) => rows.reason === reason);
  if (!entry) dropped.push((entry = { code, reason, count: 0, lines: [] }));
  if (entry.count++ < LINES_SHOWN) entry.lines.push(line);
}

/** The rows for which `whyDropped` has no reason, or null if that is all. It notes the others. */
export function keptRows(
  { lines, dropped }: Pick<Table, 'lines' | 'dropped'>,
  whyDropped: (row: number) => WhyDropped | undefined,
): Uint32Array | null {
  const kept = new Uint32Array(lines.length);
  let count = 0;
  for (let row = 0; row < lines.length; row++) {
    const why = whyDropped(row);
    if (why === undefined) kept[count++] = row;
    else noteDropped(dropped, why, lines[row]);
  }
  return count === lines.length ? null : kept.subarray(0, count);
}

export function dropRows(table: Table, code: RowReason, reasonFor: (row: number) => string | undefined): void {
  const kept = keptRows(table, (row) => {
    const reason = reasonFor(row);
    return reason === undefined ? undefined : { code, reason };
  });
  if (!kept) return;
  for (const column of table.columns) {
    column.cells = column.cells.pick(kept, true);
    column.spellings = pickSpellings(column, kept);
  }
  table.lines = kept.map((row) => table.lines[row]);
}

/** Up to `most` rows, one from each stretch of `count`. Equal steps could fall in with a pattern of the file. */
export function sampleRows(count: number, most: number): number[] {
  const size = Math.min(count, most);
  const stretch = Math.floor(count / size);
  return Array.from(
    { length: size },
    (_, index) => Math.floor((index * count) / size) + Math.floor(((index * index * Math.SQRT2) % 1) * stretch),
  );
}
