import { GlbError } from '../common/errors';
import { createPace } from '../common/pace';
import { readContents } from '../input/read';
import { tooManyItems } from '../input/refusals';
import type { Contents } from '../input/contents';
import { readingOf } from '../plan/reading';
import { propose } from '../proposal/propose';
import type { AnalyzeOptions, Report } from '../report/report';
import { testOf } from '../scoring/score';
import { compareSolvers } from './compare';
import { composeReport } from './compose';
import { examine, type Examination } from './examine';
import { solveOptionsOf, toRequest, type Request } from './options';
import type { Part } from './part';
import { answersPart } from './parts/answers';
import { bootstrapPart } from './parts/bootstrap';
import { crossValidationPart } from './parts/cross-validation';
import { factorPart } from './parts/factor';
import { droppingPart, itemsPart, omegaDroppingPart } from './parts/items';
import { noticesPart } from './parts/notices';
import { ordinalPart } from './parts/ordinal';
import { quickPart } from './parts/quick';
import { splitPart } from './parts/split';
import { structurePart } from './parts/structure';
import { beginStudy } from './study';
import { testFor } from './test';
import { orRefusal, subjectOf } from './subject';

/** What the table of scales shows of the total. */
export const BRIEF_PARTS = [quickPart, itemsPart, noticesPart, factorPart, crossValidationPart];
/** The order only decides what fills in first. */
const PARTS = [
  ...new Set([quickPart, itemsPart, noticesPart, answersPart, ...BRIEF_PARTS]),
  ordinalPart,
  splitPart,
  droppingPart,
  omegaDroppingPart,
  structurePart,
  bootstrapPart,
];

/** Reads a file for these options. Too many items are refused before the memory is spent. */
export function readFor(content: string | Uint8Array, options: Request): Promise<Contents> {
  const { items, scale, named } = options;
  return readContents(content, { ...readingOf(options), items, scale }, options, (readHead) => {
    if (items !== undefined || scale !== undefined || named) return;
    const head = orRefusal(() => {
      const table = readHead();
      return testOf(table, propose(table, options).plan);
    });
    if (head instanceof GlbError && head.code === 'too-many-items') throw tooManyItems();
  });
}

/** The Report on what has been read already. */
export async function analyzeContents(contents: Contents, options: Request, parts: Part[] = PARTS): Promise<Report> {
  const pace = createPace(options);
  const test = testFor(contents, options, pace);
  const total = orRefusal(() => subjectOf(test, options, pace));
  if (total instanceof GlbError && test.scales.length === 0) throw total;
  const study = await beginStudy(test, options, pace);
  if (total instanceof GlbError && !study.hasResult) throw total;

  const reportOf = (found?: Examination): Report => composeReport(test, options, study.current(), total, found);
  const show = (found?: Examination): void => options.onPartialReport?.(reportOf(found));
  const found = total instanceof GlbError ? undefined : await examine(total, parts, show);
  if (study.current().pending.length > 0) show(found);
  await study.finish(total instanceof GlbError ? undefined : total.sample);
  if (!options.compare || total instanceof GlbError) return reportOf(found);
  show(found);
  return {
    ...reportOf(found),
    comparison: await compareSolvers(total.sample.covariance, solveOptionsOf(options), pace),
  };
}

/** Reads a table of scores or a matrix, and reports on the reliability of its total score, or of each scale. */
export async function analyze(content: string | Uint8Array, given: AnalyzeOptions = {}): Promise<Report> {
  const options = toRequest(given);
  return analyzeContents(await readFor(content, options), options);
}
