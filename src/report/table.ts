// A table of plain text, which the panel and every export lay out in their own way.
import { compact, type Absent } from '../common/collections';

export interface Column {
  label: string;
  numeric: boolean;
}

export interface Table {
  title: string;
  columns: Column[];
  /** Empty where there is nothing to show. */
  rows: string[][];
  /** Sentences to show under the table. */
  notes: string[];
  /** Whether the last row is only an aside. */
  endsQuietly?: boolean;
}

export const numeric = (...labels: string[]): Column[] => labels.map((label) => ({ label, numeric: true }));

/** A label alone is a column of text. */
export function table(
  title: string,
  head: (string | Column[])[],
  rows: string[][],
  ...notes: (string | Absent)[]
): Table {
  const columns = head.flatMap((label) => (typeof label === 'string' ? { label, numeric: false } : label));
  return { title, columns, rows, notes: compact(notes) };
}
