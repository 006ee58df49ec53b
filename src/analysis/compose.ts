// Puts the findings on the total, the scales and the groups together as a Report.
import { unique } from '../common/collections';
import { SMALLEST_GROUP } from '../common/limits';
import { DEFAULT_SEED } from '../options/table';
import { isUsers, scalesIn, withoutBlanks } from '../plan/plan';
import { hasRepeatedPeople } from '../report/describe';
import type { GroupResult, Report, Scale } from '../report/report';
import { resultOf } from '../report/result';
import { unusedPeopleNotices, unusedRangeNotices } from '../scoring/plan-notices';
import { alphaDifference } from '../statistics/alpha-difference';
import { asides, noticesOfScales, whyNoTotal } from './notices/of-scales';
import { narrowAccepted, settleNotices } from './notices/settle';
import { entriesOf, type Study, type Whole } from './study';
import type { PlannedTest } from './test';

/** A guessed name is no name for a paper, and neither is that of a test without parts. */
function nameOfOnlyScale({ plan, summary }: PlannedTest): string | undefined {
  const scales = scalesIn(plan).filter((scale) => scale.name !== 'Total' && isUsers(scale));
  return scales.find(({ items }) => summary.items.every((item) => items.includes(item)))?.name;
}

/** Each group's result, and whether their alphas differ. That test needs independent people. */
function groupsOf(test: PlannedTest, { groups: entries }: Whole): Pick<Report, 'groups' | 'alphaDifference'> {
  const groups = entries.map(({ found }, at) => ({ name: test.groups[at].name, result: resultOf(found) }));
  const takesPart = ({ result }: GroupResult): boolean =>
    !!result.alpha.robustInterval && result.people! >= SMALLEST_GROUP;
  const tested = groups
    .filter(takesPart)
    .map(({ result }) => ({ robustInterval: result.alpha.robustInterval!, people: result.people! }));
  const without = groups.filter((group) => !takesPart(group)).map(({ name }) => name);
  const difference = test.plan.by !== undefined && !hasRepeatedPeople(test) && alphaDifference(tested);
  return { groups, ...(difference && { alphaDifference: { ...difference, ...(without.length > 0 && { without }) } }) };
}

function scaleOf(test: PlannedTest, whole: Whole): Scale {
  const { name, items } = whole.scale!;
  // With the columns that are left out of it.
  const members = test.plan.scales.find((scale) => scale.name === name)?.items ?? items;
  const { input, coefficients, notices, solution, correlations, certificate: _proof, ...found } = whole.entry.found;
  const result = {
    ...resultOf(whole.entry.found),
    ...coefficients,
    ...found,
    solution,
    ...(correlations && { correlations }),
    notices: settleNotices(notices, test.options),
    excluded: input.excluded.filter((column) => members.includes(column.name)),
    droppedRows: input.droppedRows,
  };
  return { name, items, result, ...(whole.groups.length > 0 && groupsOf(test, whole)) };
}

export function composeReport(study: Study): Report {
  const { test, total } = study;
  const { options } = test;
  const { found } = total.entry;
  const { input, solution, structure, agreement, decisions, shortForm, correlations, certificate } = found;
  const scales = study.scales.map((whole) => scaleOf(test, whole));
  const { groups, alphaDifference } = groupsOf(test, total);
  const others = [...study.scales.flatMap(entriesOf), ...total.groups].map((entry) => entry.found);
  const isUnfinished =
    (scales.length + test.groups.length > 0 && !study.scalePairs) || others.some(({ pending }) => pending.length > 0);
  const lead = scales.length > 0 ? 'scales' : 'total';
  const notices = settleNotices(
    [
      ...test.notices,
      ...(input.kind === 'scores' ? unusedPeopleNotices(options.people, input.people!) : []),
      ...unusedRangeNotices(options.range, input.reversed),
      ...(lead === 'total' ? found.notices : [...noticesOfScales(scales, test.summary), ...whyNoTotal(found.notices)]),
    ],
    options,
  );
  const hasResult =
    lead === 'total' ? solution.status === 'certified' : scales.some(({ result }) => result.glb.value !== null);
  const scale = lead === 'total' ? nameOfOnlyScale(test) : undefined;
  return {
    formatVersion: 1,
    input,
    plan: withoutBlanks({ ...test.plan, accept: narrowAccepted(test.plan.accept, notices) }),
    lead,
    ...(scale !== undefined && { scale }),
    ready: hasResult && !notices.some(({ blocks }) => blocks),
    solution,
    total: found.total,
    coefficients: found.coefficients,
    items: found.items,
    notices,
    ...(lead === 'scales' && { allItemsNotices: settleNotices(asides(found.notices), options) }),
    scales,
    scalePairs: study.scalePairs ?? [],
    groups,
    ...withoutBlanks({ structure, agreement, decisions, shortForm, alphaDifference }),
    seed: options.seed ?? DEFAULT_SEED,
    pending: isUnfinished ? [...found.pending, 'scales'] : found.pending,
    deferred: unique([found, ...others].flatMap(({ deferred }) => deferred)),
    ...withoutBlanks({ correlations, certificate }),
  };
}
