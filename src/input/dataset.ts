import type { ColumnReason, RowReason } from '../common/roles';
import type { Options, OptionsWith } from '../options/table';

export type MissingPolicy = NonNullable<Options['missing']>;

/** The options that say how a file is read. Whoever names its columns as items means a wide table. */
export type ReadOptions = OptionsWith<{ reads: true }> &
  Pick<Options, 'items' | 'scale'> & {
    /** The answer words that the user listed, which help to tell the people from the header. */
    words?: readonly string[];
  };

export interface ExcludedColumn {
  name: string;
  code: ColumnReason;
  /** In plain words. */
  reason: string;
  /** Whether it holds scores, so that `include` would work. */
  usable: boolean;
}

export interface DroppedRows {
  code: RowReason;
  /** In plain words. */
  reason: string;
  count: number;
  /** The first few of their lines. */
  lines: number[];
}

export interface Weight {
  column: string;
  /** Whether a row counts as that many people, or as one person with that weight. */
  kind: 'counts' | 'sampling';
}

/** What was read, with every guess that was made. */
export interface InputSummary {
  kind: 'scores' | 'matrix';
  /** Unique names, in the order of the covariance matrix. */
  items: string[];
  /** Those used. */
  people: number | null;
  reversed: string[];
  excluded: ExcludedColumn[];
  droppedRows: DroppedRows[];
  missing: MissingPolicy;
  /** The scores given to answer words, with the items that use each scale. */
  labels: { items: string[]; scores: { label: string; score: number }[] }[];
  /** The ends of the scales on which items were reversed. */
  ranges?: { low: number; high: number; items: string[] }[];
  /** The column of the groups. */
  groupedBy?: string;
  weight?: Weight;
  /** The answers that count as right, for the items that were scored by a key. */
  key?: { item: string; answers: string[] }[];
  /** Where an exam has versions, and these people all took this one. */
  version?: string;
  layout: Layout;
}

/** How the file was understood, and where its columns are. */
export interface Layout {
  /** In plain words: "Qualtrics export", "comma-separated table", "lower triangle". */
  description: string;
  /** Every column of the file, or variable of a matrix, in order, by its unique name. */
  columns: string[];
  /** The question behind a short name, where the file gives it. */
  columnLabels?: { column: string; label: string }[];
  /** Where the table was reshaped. Its columns are then not those of the file. */
  shape?: 'long' | 'transposed';
  /** The line on which the names start, from 1; null where there are none. */
  headerLine: number | null;
  /** The character between cells, or ' ' for aligned columns; null for a workbook or a matrix notation. */
  delimiter: string | null;
  /** The decimal mark, where any number has one. */
  decimal?: 'point' | 'comma';
  /** The text encoding of bytes that were not UTF-8. */
  encoding?: string;
  /** A workbook's sheets, and the one that was read. */
  sheets?: string[];
  sheet?: string;
  /** Where a merged cell was taken to hold for each of its rows. */
  merged?: true;
}
