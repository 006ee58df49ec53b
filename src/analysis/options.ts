import { aside, say } from '../common/phrase';
import { labelKey } from '../input/cells/kinds';
import { quote } from '../input/refusals';
import { badOption, checkOptions } from '../options/check';
import { splitList } from '../options/list';
import { option } from '../options/mention';
import { OPTION_NAMES, pickOptions } from '../options/table';
import type { AnalyzeOptions } from '../report/report';
import type { SolveOptions } from '../solvers/solution';

export function solveOptionsOf({ signal, onProgress, ...options }: AnalyzeOptions): SolveOptions {
  return { ...pickOptions(options, ({ group }) => group === 'solving'), signal, onProgress };
}

/** Refuses bad options before a large file is read for nothing. Callers in plain JavaScript may pass anything. */
export function checkAnalyzeOptions(options: AnalyzeOptions): void {
  checkOptions(options, OPTION_NAMES, { signal: 'object', onProgress: 'function', onPartialReport: 'function' });
  if (options.items !== undefined && splitList(options.items).length === 0) {
    throw badOption(say`${aside(option('items'), 'The choice of items')} names no column.`);
  }
  const labels = splitList(options.labels ?? []).map((label) => labelKey(String(label)));
  const repeated = labels.find((label, index) => labels.indexOf(label) !== index);
  if (repeated !== undefined) throw badOption(say`${option('labels')} has ${quote(repeated)} twice.`);
}
