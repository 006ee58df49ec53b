import type { Notice } from '../common/notice';
import type { Edit } from '../plan/edits';
import type { Report } from '../report/report';
import type { Setup } from '../report/setup';
import type { Remembered } from './stored';

/** What the user does: an edit of the plan, a step through the edits, or the choice of one scale to look at. */
export type Change = Edit | { action: 'undo' } | { action: 'redo' } | { action: 'choose-scale'; scale?: string };

/** What was typed, and is tried on the data before it is taken. */
export type Entry = Extract<Edit, { action: 'set' }> | { action: 'type-key'; text: string; version?: string };

/** What is known of an analysis at one moment. It is plain data, and every view draws itself from it. */
export interface AnalysisState extends Remembered {
  title: string;
  activity: 'idle' | 'running' | 'cancelled';
  /** The last Report on the whole, finished or not. It stays while the next is computed or refused. */
  report?: Report;
  /** Comes before the Report, and also in place of one. */
  setup?: Setup;
  /** Whether the data or the plan have changed since that Report. */
  stale: boolean;
  /** The coefficients before that change, of the total or of each scale. */
  previous?: { scale?: string; GLB: number | null; alpha: number | null }[];
  /** The scale on which the Report compares the solvers, where not on all the items. */
  comparedScale?: string;
  can?: { undo: boolean; redo: boolean };
  /** The name of the plan beside the data. */
  planFile?: string;
  /** Whether such a plan is used: until the user makes an edit, and again after a reset. */
  followsPlan: boolean;
  refusal?: Notice;
}

/** Work that is done only on request. */
export interface Extras {
  compare?: boolean;
  comparedScale?: string;
  full?: boolean;
}
