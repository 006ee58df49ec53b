// One scale of a study as a Report of its own, so that every table, chart and sentence serves it unchanged.
import type { InputSummary } from '../input/dataset';
import { withoutBlanks } from '../plan/plan';
import { listCoefficients, type Coefficients } from './coefficients';
import type { Report, Scale } from './report';

export const ALL_ITEMS = 'All items together';

function inputOf(input: InputSummary, { items: members, result }: Scale): InputSummary {
  const { labels, ranges, key, reversed, ...rest } = input;
  const own = new Set(members);
  const within = <T extends { items: string[] }>(sets: T[] = []): T[] =>
    sets
      .map((set) => ({ ...set, items: set.items.filter((item) => own.has(item)) }))
      .filter(({ items }) => items.length > 0);
  const [ownRanges, ownKey] = [within(ranges), key?.filter(({ item }) => own.has(item)) ?? []];
  return {
    ...rest,
    items: result.items.length > 0 ? result.items.map(({ name }) => name) : members,
    people: result.people ?? (input.kind === 'scores' ? 0 : null),
    reversed: reversed.filter((item) => own.has(item)),
    excluded: result.excluded,
    droppedRows: result.droppedRows,
    labels: within(labels),
    ...(ownRanges.length > 0 && { ranges: ownRanges }),
    ...(ownKey.length > 0 && { key: ownKey }),
  };
}

/**
 * The Report of the scale with this name, or of `ALL_ITEMS`, with the file's notices and its own.
 * Undefined where the Report has no such scale.
 */
export function scaleReport(report: Report, name: string): Report | undefined {
  const { allItemsNotices = [], ...ofAllItems } = report;
  const ofFile = report.notices.filter(({ scales }) => !scales);
  const alone = { lead: 'total' as const, scales: [], scalePairs: [] };
  const scale = report.scales.find((each) => each.name === name);
  if (!scale) {
    if (name !== ALL_ITEMS || report.lead === 'total') return undefined;
    const ready = report.ready && report.solution.status === 'certified';
    const notices = [...report.notices.filter(({ scales }) => scales?.length !== 0), ...allItemsNotices];
    return { ...ofAllItems, ...alone, ready, notices };
  }
  const [{ formatVersion, plan, seed }, { result, groups = [], alphaDifference }] = [report, scale];
  const { solution, total, items, structure, agreement, decisions, shortForm, correlations, deferred } = result;
  const found = { solution, total, items, structure, agreement, decisions, shortForm, correlations, deferred };
  const notices = [...result.notices, ...ofFile].sort((a, b) => Number(!a.blocks) - Number(!b.blocks));
  return withoutBlanks<Report>({
    formatVersion,
    input: inputOf(report.input, scale),
    plan,
    seed,
    ...alone,
    scale: name,
    ready: solution.status === 'certified' && !notices.some(({ blocks }) => blocks),
    ...found,
    coefficients: Object.fromEntries(listCoefficients(result)) as unknown as Coefficients,
    notices,
    groups,
    alphaDifference,
    pending: groups.length > 0 && report.pending.includes('scales') ? [...result.pending, 'scales'] : result.pending,
  });
}

/** Each scale's own Report, in order. */
export const scaleReports = (report: Report): Report[] => report.scales.map(({ name }) => scaleReport(report, name)!);

/** Those that the views lead with: each scale's, or else the Report itself. */
export const leadingReports = (report: Report): Report[] =>
  report.lead === 'scales' ? scaleReports(report) : [report];

/** The same, with the name that tells one from another. */
export const namedReports = (report: Report): [name: string | undefined, report: Report][] =>
  leadingReports(report).map((each) => [each === report ? undefined : each.scale, each]);
