// What is typed into the panel is tried on the data first, so that a slip is refused at its field and never stored.
import type { Entry } from '../../bridge/state';
import type { ErrorCode } from '../../common/codes';
import { GlbError } from '../../common/errors';
import { applyEdit, type Edit } from '../../plan/edits';
import type { Analysis } from './analysis';

/**
 * So is a refusal of the very column that was entered. Any other is about the file, which may need several entries
 * before it can be computed.
 */
const SLIPS: ErrorCode[] = [
  'bad-encoding',
  'bad-key',
  'bad-option',
  'out-of-range',
  'too-many-groups',
  'unknown-column',
  'unknown-sheet',
  'unknown-value',
];

/** The edit that an entry makes. It rejects with what is wrong with the entry. */
export async function tryEntry(analysis: Analysis, entry: Entry): Promise<Edit> {
  const { options } = analysis;
  if (entry.action === 'type-key') {
    const right = await analysis.ask('key', { ...options, key: entry.text });
    return { action: 'set-keys', version: entry.version, right };
  }
  if (entry.value === undefined) return entry;
  const asSlip = (error: unknown): GlbError | undefined =>
    error instanceof GlbError && (SLIPS.includes(error.code) || error.column === entry.value) ? error : undefined;
  const slipIn = (plan: typeof options): Promise<GlbError | void> => analysis.ask('check', plan).catch(asSlip);
  const slip = await slipIn(applyEdit(options, entry, analysis.shown));
  if (slip && slip.message !== (await slipIn(options))?.message) throw slip;
  return entry;
}
