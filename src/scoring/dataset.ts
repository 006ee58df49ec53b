import type { Notice } from '../common/notice';
import type { View } from '../common/view';
import type { InputSummary } from '../input/dataset';
import { isItem, scalesIn, type CompletePlan, type ItemSet } from '../plan/plan';
import type { Item } from './items';

export interface ScoresDataset {
  kind: 'scores';
  summary: InputSummary;
  /** About the rows and items that these scores lack. */
  notices: Notice[];
  /** The people who are used, with the items reversed as asked. */
  view: View;
  /** Sampling weights, one for each of its people. Weights that count people have repeated the rows. */
  weights?: Float64Array;
  /** One for each of the view's. */
  items: readonly Item[];
  /** What the items that are the same for everyone add to each total. */
  constantScore: number;
}

export interface MatrixDataset {
  kind: 'matrix';
  summary: InputSummary;
  notices: Notice[];
  /** Exactly symmetric, with a positive diagonal, and already reversed. */
  covariance: number[][];
  /** Half a unit in the last printed digit: how far rounding may have moved an entry. */
  roundingError: number;
}

export type Dataset = ScoresDataset | MatrixDataset;

export interface Group {
  name: string;
  rows: Uint32Array;
}

/** The items that were chosen from a file, before anybody is dropped for a missing answer. */
export interface Test {
  /** With no people yet. */
  summary: InputSummary;
  /** About the file and the choice of items, whichever of them are scored. */
  notices: Notice[];
  /** Empty unless there are two or more. */
  scales: ItemSet[];
  groups: Group[];
  /** Empty unless the people took several versions of an exam. */
  versions: Group[];
  /** The scores on all the items or on some, of everyone or of a group. */
  score(items?: readonly string[], group?: Group): Dataset;
  /** Everyone who counts, before any is dropped for a gap. Absent for a matrix. */
  people?: {
    count: number;
    lines: Uint32Array;
    /** With those that do not vary. */
    items: readonly Item[];
    /** The rows, each as often as it counts. */
    counted(): number[];
    /** Each row's cell in a column: by its label, or as it was written. */
    cellsOf(name: string, asWritten?: boolean): (row: number) => string;
  };
}

/** With their total last, where they are the parts of one test. */
export function scalesOf(plan: CompletePlan): ItemSet[] {
  const scales = scalesIn(plan).map(({ name, items }) => ({ name, items }));
  if (scales.length < 2) return [];
  const items = plan.columns.filter(isItem).map(({ name }) => name);
  const hasTotal = scales.some((scale) => scale.items.length === items.length || scale.name === 'Total');
  return plan.total && !hasTotal ? [...scales, { name: 'Total', items }] : scales;
}
