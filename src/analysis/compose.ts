// Puts the findings on the total, the scales and the groups together as a Report.
import type { Notice } from '../common/notice';
import { say, told, wordsOf } from '../common/phrase';
import { DEFAULT_SEED } from '../options/table';
import { isUsers, scalesIn } from '../plan/plan';
import type { Report } from '../report/report';
import { requestedOf } from '../report/scale-report';
import { unusedPeopleNotices } from '../scoring/plan-notices';
import { settleNotices } from './notices/settle';
import type { Request } from './options';
import { outcomeOf, type Entry } from './outcome';
import type { Study } from './study';
import type { PlannedTest } from './test';

/** Where scales lead, the total blocks nothing, and one scale may rightly run against another. */
function asides(notices: readonly Notice[]): Notice[] {
  return notices
    .filter(({ code }) => !['negative-item', 'suspect-key', 'unrelated-items'].includes(code))
    .map(({ blocks: _blocks, ...notice }) => notice);
}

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

export function composeReport(test: PlannedTest, options: Request, study: Study, total: Entry): Report {
  const { input = test.summary, solution, correlations, certificate, ...found } = outcomeOf(total, options);
  const { scales, scalePairs, groups } = study;
  const lead = scales.length > 0 ? 'scales' : 'total';
  const notices = settleNotices(
    [
      ...test.notices,
      ...(input.kind === 'scores' ? unusedPeopleNotices(options.people, input.people!) : []),
      ...(lead === 'total' ? found.notices : [...study.notices, ...whyNoTotal(asides(found.notices))]),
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
    scalePairs,
    groups,
    ...(found.structure && { structure: found.structure }),
    ...requestedOf(found),
    ...(study.alphaDifference && { alphaDifference: study.alphaDifference }),
    seed: options.seed ?? DEFAULT_SEED,
    pending: [...found.pending, ...study.pending],
    deferred: [...new Set([...found.deferred, ...study.deferred])],
    ...(correlations && { correlations }),
    ...(certificate && { certificate }),
  };
}
