import { checkOptions } from '../options/check';
import { OPTION_NAMES, OPTIONS } from '../options/table';
import type { SolveOptions } from './solution';

const NAMES = OPTION_NAMES.filter((name) => OPTIONS[name].group === 'solving' || name === 'certificate');

/** Throws a GlbError for the first solver option that makes no sense, whatever the matrix. */
export function checkSolveOptions(options: SolveOptions): void {
  checkOptions(options, NAMES, { warmStart: null, signal: 'object', onProgress: 'function' });
}
