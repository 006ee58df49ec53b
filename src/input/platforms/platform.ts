import type { Notice } from '../../common/notice';
import type { FoundKey } from '../contents';
import type { Row } from '../rows/source';
import { isMissing } from '../cells/kinds';
import { cellAt, sampleRows, type Column, type Table } from '../table/table';

/** What is known of a table because of the program that exported it. */
export interface Platform {
  description: string;
  /** Why a column is not an item; undefined if it may be one. */
  whyNotItem(column: Column): string | undefined;
  /** Whether every other column is an item, whatever its name and its answers. */
  namesItems?: boolean;
  /** Whether the row of someone who was absent ends early. */
  hasShortRows?: boolean;
  /** The right answers, where the export has them beside those that were given. */
  keys?(): FoundKey[];
  /** Asked once the rows are final. */
  notices?(): Notice[];
  /** The column that says which version of an exam each person took, and was scored by. */
  versions?: Column;
  /** Why a row is not a person's answers; undefined if it is. */
  whyNotPerson?(row: number): string | undefined;
  /** Rewrites the cells that have a meaning of their own here. */
  recode?(): void;
}

export type Recogniser = (table: Table, extraHeaderRows: readonly Row[]) => Platform | null;

export const textAt = (column: Column | undefined, row: number): string => (column ? String(cellAt(column, row)) : '');

/** Whether most of a column's answers pass the test. */
export function mostly(column: Column | undefined, test: (text: string) => boolean): boolean {
  const texts = sampleRows(column?.cells.length ?? 0, 50).map((row) => textAt(column, row));
  const answers = texts.filter((text) => !isMissing(text));
  return answers.filter(test).length > answers.length / 2;
}
