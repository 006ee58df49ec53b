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
import { examine, examinerOf } from './examine';
import { carelessNotices } from './notices/careless';
import { solveOptionsOf, toRequest, type Request } from './options';
import type { Part } from './part';
import { ALL_PARTS, FIRST_PARTS } from './parts';
import { checkRequests, requestNotices } from './requests';
import { beginStudy } from './study';
import { testFor } from './test';
import { orRefusal, subjectOf } from './subject';

/** Reads a file for these options. Too many items are refused before the memory is spent. */
export function readFor(content: string | Uint8Array, options: Request): Promise<Contents> {
  const { items, scale, named } = options;
  return readContents(content, { ...readingOf(options), items, scale }, options, (readHead) => {
    if (items !== undefined || scale !== undefined || options.scalesFrom !== undefined || named) return;
    const head = orRefusal(() => {
      const table = readHead();
      return testOf(table, propose(table, options).plan);
    });
    if (head instanceof GlbError && head.code === 'too-many-items') throw tooManyItems();
  });
}

/** The Report on what has been read already. `ofAllItems` are the parts for the total where the scales lead. */
export async function analyzeContents(
  contents: Contents,
  options: Request,
  parts: Part[] = ALL_PARTS,
  ofAllItems: Part[] = parts,
): Promise<Report> {
  const pace = createPace(options);
  const test = testFor(contents, options, pace);
  checkRequests(test);
  test.notices.push(...carelessNotices(test, pace), ...requestNotices(test));
  const hasScales = test.scales.length > 0;
  const subject = orRefusal(() => subjectOf(test, options, pace));
  if (subject instanceof GlbError && !hasScales) throw subject;
  const study = await beginStudy(test, options, pace, parts);
  if (subject instanceof GlbError && !study.hasResult) throw subject;

  const total = subject instanceof GlbError ? subject : examinerOf(subject, hasScales ? ofAllItems : parts);
  const totals = total instanceof GlbError ? [] : [total];
  const report = (): Report => composeReport(test, options, study.current(), total);
  const show = (): void => options.onPartialReport?.(report());
  // What leads is finished first.
  await examine(totals, hasScales ? FIRST_PARTS : ALL_PARTS, show);
  await study.finish(totals.at(0)?.subject.sample, show);
  await examine(totals, ALL_PARTS, show);
  if (!options.compare) return report();
  const scale = test.scales.find(({ name }) => name === options.comparedScale);
  const compared = scale ? orRefusal(() => subjectOf(test, options, pace, scale.items)) : subject;
  const whole = report();
  if (compared instanceof GlbError) return whole;
  const showRows = (comparison: Report['comparison']): void => options.onPartialReport?.({ ...whole, comparison });
  const comparison = await compareSolvers(compared.sample.covariance, solveOptionsOf(options), pace, showRows);
  return { ...whole, comparison };
}

/** Reads a table of scores or a matrix, and reports on the reliability of its total score, or of each scale. */
export async function analyze(content: string | Uint8Array, given: AnalyzeOptions = {}): Promise<Report> {
  const options = toRequest(given);
  return analyzeContents(await readFor(content, options), options);
}
