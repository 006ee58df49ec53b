// Puts the findings on the total, the scales and the groups together as a Report.
import { SMALLEST_GROUP } from '../common/limits';
import type { Notice } from '../common/notice';
import { say, told, wordsOf } from '../common/phrase';
import { DEFAULT_SEED } from '../options/table';
import { isUsers, scalesIn } from '../plan/plan';
import type { GroupResult, Report, Scale } from '../report/report';
import { requestedOf } from '../report/scale-report';
import { unusedPeopleNotices, unusedRangeNotices } from '../scoring/plan-notices';
import { alphaDifference } from '../statistics/alpha-difference';
import { examinersIn } from './examine';
import { noticesOfScales } from './notices/of-scales';
import { settleNotices } from './notices/settle';
import { outcomeOf, resultOf, scaleResultOf } from './outcome';
import { entriesOf, type Study, type Whole } from './study';
import type { PlannedTest } from './test';

/** Where scales lead, the total blocks nothing, and each scale judges its own keys. */
const asides = (notices: readonly Notice[]): Notice[] =>
  notices.filter(({ code }) => code !== 'suspect-key').map(({ blocks: _blocks, ...notice }) => notice);

/** Why all the items together have no GLB is all that the study's own notices say of them. */
function whyNoTotal(notices: readonly Notice[]): Notice[] {
  return notices
    .filter(({ code, severity }) => code === 'no-total' || severity === 'error')
    .map((notice) => ({
      ...notice,
      severity: 'info',
      scales: [],
      ...told(say`For all items together: ${wordsOf(notice)}`),
    }));
}

/** A guessed name is no name for a paper, and neither is that of a test without parts. */
function nameOfOnlyScale({ plan, summary }: PlannedTest): string | undefined {
  const scales = scalesIn(plan).filter((scale) => scale.name !== 'Total' && isUsers(scale));
  return scales.find(({ items }) => summary.items.every((item) => items.includes(item)))?.name;
}

/** Each group's result, and whether their alphas differ. */
function groupsOf(test: PlannedTest, { groups: entries }: Whole): Pick<Report, 'groups' | 'alphaDifference'> {
  const groups = entries.map((entry, at) => ({ name: test.groups[at].name, result: resultOf(entry, test.options) }));
  const takesPart = ({ result }: GroupResult): boolean =>
    !!result.alpha.robustInterval && result.people! >= SMALLEST_GROUP;
  const tested = groups
    .filter(takesPart)
    .map(({ result }) => ({ robustInterval: result.alpha.robustInterval!, people: result.people! }));
  const without = groups.filter((group) => !takesPart(group)).map(({ name }) => name);
  const difference = test.plan.by !== undefined && alphaDifference(tested);
  return { groups, ...(difference && { alphaDifference: { ...difference, ...(without.length > 0 && { without }) } }) };
}

function scaleOf(test: PlannedTest, whole: Whole): Scale {
  const { name, items } = whole.scale!;
  // With the columns that are left out of it.
  const members = test.plan.scales.find((scale) => scale.name === name)?.items ?? items;
  const result = scaleResultOf(whole.entry, test.options, members);
  return { name, items, result, ...(whole.groups.length > 0 && groupsOf(test, whole)) };
}

export function composeReport(study: Study): Report {
  const { test, total } = study;
  const { options } = test;
  const { input = test.summary, solution, correlations, certificate, ...found } = outcomeOf(total.entry, options);
  const scales = study.scales.map((whole) => scaleOf(test, whole));
  const { groups, ...difference } = groupsOf(test, total);
  const others = examinersIn([...study.scales.flatMap(entriesOf), ...total.groups]);
  const isUnfinished =
    (scales.length + test.groups.length > 0 && !study.scalePairs) ||
    others.some(({ found }) => found.pending.length > 0);
  const lead = scales.length > 0 ? 'scales' : 'total';
  const notices = settleNotices(
    [
      ...test.notices,
      ...(input.kind === 'scores' ? unusedPeopleNotices(options.people, input.people!) : []),
      ...unusedRangeNotices(options.range, input.reversed),
      ...(lead === 'total'
        ? found.notices
        : [...noticesOfScales(scales, test.summary), ...whyNoTotal(asides(found.notices))]),
    ],
    options,
  );
  const hasResult =
    lead === 'total' ? solution.status === 'certified' : scales.some(({ result }) => result.glb.value !== null);
  const scale = lead === 'total' ? nameOfOnlyScale(test) : undefined;
  return {
    formatVersion: 1,
    input,
    plan: test.plan,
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
    ...(found.structure && { structure: found.structure }),
    ...requestedOf(found),
    ...difference,
    seed: options.seed ?? DEFAULT_SEED,
    pending: isUnfinished ? [...found.pending, 'scales'] : found.pending,
    deferred: [...new Set([...found.deferred, ...others.flatMap((other) => other.found.deferred)])],
    ...(correlations && { correlations }),
    ...(certificate && { certificate }),
  };
}
