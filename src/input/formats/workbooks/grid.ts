// From the cells that a sheet has to rows of equal length.
import { cutWhere } from '../../../common/collections';
import { refuseSparse, refuseWide } from '../../rows/size';
import type { Cell, Row } from '../../rows/source';
import { columnLetters, type SparseRow } from './sheet';

/** More empty rows or columns than this set cells apart from the table. */
const WIDE_GAP = 100;
const MOST_STRAYS = 3;

export interface Grid {
  rows: Row[];
  /** For each column of the sheet that has a cell, its position in the rows. */
  positions: Map<number, number>;
  /** The references of the cells that were left out. */
  strays: string[];
}

export function gridOf(all: readonly SparseRow[]): Grid {
  const strays = removeStrays(all);
  const kept = all.filter(({ cells }) => cells.size > 0);
  const positions = new Map<number, number>();
  let [previous, width] = [-1, 0];
  for (const [column] of countByColumn(kept)) {
    // A wide gap is closed to one empty column, as each row would have to hold it.
    width += column - previous > WIDE_GAP + 1 ? 2 : column - previous;
    positions.set(column, width - 1);
    previous = column;
  }
  refuseWide(width);
  const values = kept.reduce((sum, { cells }) => sum + cells.size, 0);
  refuseSparse(kept.length, width, values);
  const rows = kept.map((row) => {
    const cells = Array<Cell>(width).fill('');
    row.cells.forEach((value, column) => (cells[positions.get(column)!] = value));
    return { line: row.line, cells };
  });
  return { rows, positions, strays };
}

type Counts = [place: number, cells: number][];

function countByColumn(rows: readonly SparseRow[]): Counts {
  const counts = new Map<number, number>();
  for (const { cells } of rows) for (const column of cells.keys()) counts.set(column, (counts.get(column) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a - b);
}

function removeStrays(rows: readonly SparseRow[]): string[] {
  const farLines = farPlaces(rows.map(({ line, cells }) => [line, cells.size]));
  const farColumns = farPlaces(countByColumn(rows));
  return rows.flatMap(({ line, cells }) => {
    const strays = [...cells.keys()].filter((column) => farLines.has(line) || farColumns.has(column));
    for (const column of strays) cells.delete(column);
    return strays.map((column) => columnLetters(column) + line);
  });
}

/** The rows, or the columns, that lie past a wide gap and hold too little to be a part of the table. */
function farPlaces(counts: Counts): Set<number> {
  const bands = cutWhere(counts, ([place], band) => place - band.at(-1)![0] > WIDE_GAP + 1);
  const isSmall = (band: Counts): boolean => band.reduce((sum, [, cells]) => sum + cells, 0) <= MOST_STRAYS;
  const far = bands.every(isSmall) ? [] : bands.slice(bands.findIndex((band) => !isSmall(band))).filter(isSmall);
  return new Set(far.flat().map(([place]) => place));
}
