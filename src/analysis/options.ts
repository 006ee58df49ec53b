import { aside, say } from '../common/phrase';
import { quote } from '../common/quote';
import { labelKey } from '../input/cells/kinds';
import { badOption, checkOptions } from '../options/check';
import { splitList } from '../options/list';
import { option } from '../options/mention';
import { OPTION_NAMES, pickOptions } from '../options/table';
import { toPlan } from '../plan/check';
import { withoutBlanks, type Plan } from '../plan/plan';
import type { AnalyzeOptions, Preview } from '../report/report';
import type { Memory } from './memory';

/** A plan, with the means to follow and to stop its analysis. */
export interface Request extends Plan, Pick<AnalyzeOptions, 'signal' | 'onProgress' | 'onPartialReport'> {
  /** The scale on which the solvers are compared, in place of all the items. */
  comparedScale?: string;
  /** The scale that comes first, or `ALL_ITEMS`. */
  scaleInView?: string;
  onPreview?: (preview: Preview) => void;
  /** With more items than this, a result has no correlations. */
  mostCorrelated?: number;
  /** Of earlier analyses of the same contents. */
  memory?: Memory;
}

/** Refuses bad options before a large file is read for nothing. */
export function checkRequest(options: Request): void {
  checkOptions(
    pickOptions(options, () => true),
    OPTION_NAMES,
    {},
  );
  if (options.items !== undefined && splitList(options.items).length === 0) {
    throw badOption(say`${aside(option('items'), 'The choice of items')} names no column.`);
  }
  const labels = splitList(options.labels ?? []).map((label) => labelKey(String(label)));
  const repeated = labels.find((label, index) => labels.indexOf(label) !== index);
  if (repeated !== undefined) throw badOption(say`${option('labels')} has ${quote(repeated)} twice.`);
}

/** The options win over their plan. Callers in plain JavaScript may pass anything. */
export function toRequest(given: AnalyzeOptions, read: Plan = {}): Request {
  checkOptions(given, OPTION_NAMES, { signal: 'object', onProgress: 'function', onPartialReport: 'function' });
  const { plan, ...options } = given;
  const request = { ...(plan ? toPlan(plan) : read), ...withoutBlanks(options) };
  checkRequest(request);
  return request;
}
