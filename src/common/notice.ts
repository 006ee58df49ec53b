import type { ErrorCode, NoticeCode } from './codes';
import type { ErrorDetails } from './errors';
import type { Told } from './phrase';

/** Something that the reader of a result should know. The message gives the suspicion and the fix. */
export interface Notice extends ErrorDetails, Told {
  code: NoticeCode | ErrorCode;
  severity: 'info' | 'warning' | 'error';
  /** The items that it is about. */
  items?: string[];
  /** Where it sums up notices that these scales' own results have. Empty for all the items together. */
  scales?: string[];
  /** It could change the result, and the user can settle it: by a fix, or by accepting its code. */
  blocks?: true;
}
