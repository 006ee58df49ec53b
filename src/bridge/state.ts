import type { Notice } from '../common/notice';
import type { Edit } from '../plan/edits';
import type { Report } from '../report/report';
import type { Remembered } from './stored';

/** What the user does: an edit of the plan, or the choice of one scale to look at. */
export type Change = Edit | { action: 'choose-scale'; scale?: string };

/** What is known of an analysis at one moment. It is plain data, and every view draws itself from it. */
export interface AnalysisState extends Remembered {
  title: string;
  activity: 'idle' | 'running' | 'cancelled';
  /** The last Report, finished or not. It stays while the next is computed or refused. */
  report?: Report;
  /** The scale that this Report is of. The user may have moved on. */
  reportedScale?: string;
  /** Counts the Reports, so that a view can tell a new one from a copy. */
  revision: number;
  /** Whether the data or the plan have changed since that Report. */
  stale: boolean;
  /** The coefficients before that change. */
  previous?: { glb: number | null; alpha: number | null };
  /** The Report on the whole file, while only one of its scales is analysed. */
  study?: Report;
  /** The plan beside the data, and whether it is the one in use. */
  planFile?: { name: string; isUsed: boolean };
  refusal?: Notice;
}

/** Work that is done only on request. */
export interface Extras {
  compare?: boolean;
  full?: boolean;
}
