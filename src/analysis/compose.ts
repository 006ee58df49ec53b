// Puts the findings on the total, the scales and the groups together as a Report.
import { GlbError } from '../common/errors';
import type { Notice } from '../common/notice';
import { say, told, wordsOf } from '../common/phrase';
import { DEFAULT_SOLVER } from '../options/solvers';
import { DEFAULT_SEED, type Options } from '../options/table';
import { allUnavailable } from '../report/coefficients';
import type { Report } from '../report/report';
import { unusedPeopleNotices } from '../scoring/plan-notices';
import type { Test } from '../scoring/dataset';
import { withoutBounds } from '../solvers/solution';
import { nothingFound, type Examination } from './examine';
import { settleNotices } from './notices/settle';
import type { Subject } from './part';
import type { Study } from './study';
import type { PlannedTest } from './test';

/** Where scales lead, the total is an aside: it blocks nothing, and one scale may rightly run against another. */
function asides(notices: readonly Notice[], ofScales: readonly Notice[]): Notice[] {
  const said = new Set(['negative-item', 'suspect-key', 'unrelated-items', ...ofScales.map(({ code }) => code)]);
  return notices
    .filter(({ code, severity }) => severity === 'error' || !said.has(code))
    .map(({ blocks: _blocks, ...notice }) => ({
      ...notice,
      severity: notice.severity === 'error' ? 'warning' : 'info',
      ...told(say`For all items together: ${wordsOf(notice)}`),
    }));
}

function ofTotal(
  test: Test,
  options: Options,
  total: Subject | GlbError,
): Pick<Report, 'input' | 'solution' | 'correlations' | 'certificate'> {
  if (total instanceof GlbError)
    return {
      input: test.summary,
      solution: { status: 'unavailable', ...withoutBounds(options.solver ?? DEFAULT_SOLVER) },
    };
  const { certificate, notices: _notices, ...solution } = total.solution;
  return {
    input: total.dataset.summary,
    solution,
    ...(options.correlations && { correlations: total.sample.correlations }),
    ...(options.certificate && certificate && { certificate }),
  };
}

function withoutTotal(refusal: GlbError): Examination {
  const words = say`There is no result. ${wordsOf(refusal)}`;
  const notice: Notice = { code: 'no-total', severity: 'warning', ...told(words), fixes: refusal.fixes ?? [] };
  return { ...nothingFound(allUnavailable(wordsOf(refusal))), notices: [notice] };
}

export function composeReport(
  test: PlannedTest,
  options: Options,
  study: Study,
  total: Subject | GlbError,
  examined?: Examination,
): Report {
  const found = examined ?? withoutTotal(total as GlbError);
  const { input, solution, ...large } = ofTotal(test, options, total);
  const { scales, scalePairs, groups } = study;
  const lead = scales.length > 0 ? 'scales' : 'total';
  const notices = settleNotices(
    [
      ...test.notices,
      ...(input.kind === 'scores' ? unusedPeopleNotices(options.people, input.people!) : []),
      ...study.notices,
      ...(lead === 'total' ? found.notices : asides(found.notices, study.notices)),
    ],
    options,
  );
  const hasResult =
    lead === 'total' ? solution.status === 'certified' : scales.some(({ result }) => result!.glb.value !== null);
  return {
    formatVersion: 1,
    input,
    plan: test.plan,
    lead,
    ready: hasResult && !notices.some(({ blocks }) => blocks),
    solution,
    total: found.total,
    coefficients: found.coefficients,
    items: found.items,
    notices,
    scales,
    scalePairs,
    groups,
    ...(found.structure && { structure: found.structure }),
    seed: options.seed ?? DEFAULT_SEED,
    pending: [...found.pending, ...study.pending],
    deferred: [...new Set([...found.deferred, ...study.deferred])],
    ...large,
  };
}
