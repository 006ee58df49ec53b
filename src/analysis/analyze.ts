import { GlbError } from '../common/errors';
import { readContents } from '../input/read';
import { tooManyItems } from '../input/refusals';
import type { Contents } from '../input/contents';
import { readingOf } from '../plan/reading';
import { propose } from '../proposal/propose';
import type { AnalyzeOptions, Report } from '../report/report';
import { testOf } from '../scoring/score';
import { compareSolvers } from './compare';
import { composeReport } from './compose';
import { examine } from './examine';
import { recallFor } from './memory';
import { carelessNotices } from './notices/careless';
import { toRequest, type Request } from './options';
import type { Part } from './part';
import { ALL_PARTS, CHECKING_PARTS, FIRST_PARTS, ROW_PARTS } from './parts';
import { checkedTest, requestNotices } from './requests';
import { pairScales } from './scale-pairs';
import { addGroups, beginStudy, entriesOf } from './study';
import { orRefusal } from './subject';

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

/**
 * The Report on what has been read already, with what is in view first. With `isTotalARow`, all the items together get
 * only what their row in the table of scales shows.
 */
export async function analyzeContents(
  contents: Contents,
  options: Request,
  parts: Part[] = ALL_PARTS,
  isTotalARow = false,
): Promise<Report> {
  const test = checkedTest(contents, options);
  const isRow = isTotalARow && test.scales.length > 0;
  const study = await beginStudy(test, recallFor(contents, test), parts, isRow ? ROW_PARTS : parts);
  test.notices.push(...carelessNotices(test), ...requestNotices(test));

  const { total, scales } = study;
  const wholes = [...scales, total];
  const entries = wholes.map(({ entry }) => entry);
  const inView = wholes.find(({ name }) => scales.length === 0 || name === options.scaleInView);
  const show = (): void => options.onPartialReport?.(composeReport(study));
  // No Report goes out before all that can block it is known.
  await examine(entries, test.summary.key ? CHECKING_PARTS : FIRST_PARTS);
  if (test.groups.length > 0) show();
  await addGroups(study, isRow ? scales : wholes, parts);
  if (inView) await examine([inView.entry], parts, show);
  await examine(scales.flatMap(entriesOf), parts, show);
  study.scalePairs = await pairScales(study);
  await examine([total.entry], parts, show);
  await examine(total.groups, parts, show);

  const report = composeReport(study);
  const { subject } = (scales.find(({ name }) => name === options.comparedScale) ?? total).entry;
  if (!options.compare || !subject) return report;
  const showRows = (comparison: Report['comparison']): void => options.onPartialReport?.({ ...report, comparison });
  return { ...report, comparison: await compareSolvers(subject, showRows) };
}

/** Reads a table of scores or a matrix, and reports on the reliability of its total score, or of each scale. */
export async function analyze(content: string | Uint8Array, given: AnalyzeOptions = {}): Promise<Report> {
  const options = toRequest(given);
  return analyzeContents(await readFor(content, options), options);
}
