import { cellAt, writtenAt, type Column } from './table';

/** A column's different values as they were written, numbered from 0. */
export interface Levels {
  column: Column;
  count: number;
  /** The level of each row, and the first row of each level. */
  of: Uint32Array;
  firstRows: number[];
}

export function levelsOf(column: Column): Levels {
  const numbers = new Map<number | string, number>();
  const firstRows: number[] = [];
  const of = new Uint32Array(column.cells.length).map((_, row) => {
    // In a column with very many texts, equal ones need not share their number.
    const value = column.spellings ? writtenAt(column, row) : cellAt(column, row);
    return numbers.get(value) ?? numbers.set(value, firstRows.push(row) - 1).size - 1;
  });
  return { column, count: numbers.size, of, firstRows };
}
