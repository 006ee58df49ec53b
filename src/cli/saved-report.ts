// Reading a saved report, of which nothing can be taken on trust.
import { GlbError } from '../common/errors';
import type { Certificate } from '../solvers/solution';

/** What a report claims that its certificate can bear out. Any field may hold anything. */
export interface SavedReport {
  input?: { items?: unknown };
  solution: Partial<Record<'status' | 'glb' | 'bracket' | 'sumTheta' | 'theta', unknown>>;
  items?: unknown;
  certificate: Certificate;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function parseJson(bytes: Uint8Array): unknown {
  // Windows PowerShell's > saves UTF-16.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding).decode(bytes));
  } catch {
    return undefined;
  }
}

export function parseSavedReport(bytes: Uint8Array, name: string): SavedReport {
  const refuse = (reason: string): GlbError => new GlbError('not-a-report', `Cannot verify ${name}: ${reason}.`);
  const remedy = 'Save one with: glb FILE --json --certificate';
  const report = parseJson(bytes);
  if (report === undefined) throw refuse(`it is not a complete JSON report. ${remedy}`);
  const version = isObject(report) && typeof report.formatVersion === 'number' ? report.formatVersion : 0;
  if (!isObject(report) || !isObject(report.solution) || version < 1) {
    throw refuse(`it is JSON, but not a report of glb's. ${remedy}`);
  }
  if (version !== 1) throw refuse(`its format ${version} needs a newer version of glb`);
  if (isObject(report.certificate)) return report as unknown as SavedReport;
  if (report.solution.status === 'indefinite') throw refuse('its matrix is indefinite, so it has no GLB to prove');
  if (report.solution.status === 'unavailable') throw refuse('it has no GLB for all its items together');
  throw refuse(`it holds no certificate. ${remedy}`);
}
