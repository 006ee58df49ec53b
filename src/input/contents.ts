// What a file holds, whichever items the user wants. Nothing changes it once it has been read.
import type { GlbError } from '../common/errors';
import type { Notice } from '../common/notice';
import type { Decimal } from './cells/numbers';
import type { Layout } from './dataset';
import type { Table } from './table/table';
import type { Filter } from './table/where';

/** The right answers, as the file gives them. */
export interface FoundKey {
  /** By the position of the column, as written: `B`, `2`, `A|C`. */
  answers: ReadonlyMap<number, string>;
  line: number | null;
  /** Where the exam has versions, each with a key: the column that tells them apart, and its value for this one. */
  version?: { column: number; value: string };
}

/** A row for each person, with every cell as it was written. */
export interface DataTable extends Readonly<Table> {
  readonly kind: 'scores';
  readonly decimal: Decimal;
  /** Empty where the file holds none. A key's row is never a person. */
  readonly keys: readonly FoundKey[];
  /** Whether the platform says that every column but its own is an item. */
  readonly namesItems: boolean;
  /** The position of the column of versions, where the points come from a key for each. */
  readonly versions?: number;
  /** Below where the user ended the table. */
  readonly linesBelow: number;
  readonly filters: readonly Filter[];
  /** Of a long table: the columns of the person, the item and the answer. */
  readonly long?: string[];
  readonly layout: Layout;
  readonly notices: readonly Notice[];
}

export interface Matrix {
  readonly kind: 'matrix';
  readonly entries: readonly (readonly number[])[];
  readonly people: number | null;
  readonly layout: Layout;
  readonly notices: readonly Notice[];
  /** The refusal for a variable whose variance is not positive. */
  badVariance(index: number): GlbError;
  /** A unit in the last printed digit of an entry of this size. */
  lastDigit(size: number): number;
}

export type Contents = DataTable | Matrix;
