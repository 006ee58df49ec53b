// What is known so far of the total, a scale or a group, in the Report's own terms.
import { GlbError } from '../common/errors';
import { formatBracket } from '../common/format';
import type { Notice } from '../common/notice';
import { say, told, wordsOf } from '../common/phrase';
import { DEFAULT_SOLVER } from '../options/solvers';
import type { Options } from '../options/table';
import { allUnavailable, noted, unavailable, type Coefficient } from '../report/coefficients';
import type { Report, Result, ScaleResult } from '../report/report';
import { withoutBounds } from '../solvers/solve';
import { nothingFound, type Entry } from './examine';
import { settleNotices } from './notices/settle';
import type { Examination } from './part';

type Outcome = Examination & Pick<Report, 'solution'> & Partial<Pick<Report, 'input' | 'correlations' | 'certificate'>>;

export function outcomeOf(entry: Entry, options: Options): Outcome {
  if (entry instanceof GlbError) {
    const words = say`There is no result. ${wordsOf(entry)}`;
    const notice: Notice = { code: 'no-total', severity: 'warning', ...told(words), fixes: entry.fixes ?? [] };
    return {
      ...nothingFound(allUnavailable(wordsOf(entry))),
      notices: [notice],
      solution: { status: 'unavailable', ...withoutBounds(options.solver ?? DEFAULT_SOLVER) },
    };
  }
  return { ...entry.found, ...entry.solved, input: entry.subject.dataset.summary };
}

function glbOf(entry: Entry): Coefficient {
  if (entry instanceof GlbError) return unavailable(wordsOf(entry));
  const { solution } = entry.solved;
  if (solution.status === 'indefinite') return unavailable('The matrix is indefinite, so it has no GLB.');
  if (solution.status === 'not-converged') {
    return unavailable(`The solver proved only that the GLB lies in ${formatBracket(solution.bracket)}.`);
  }
  if (solution.dependentItems.length === solution.theta.length) {
    return unavailable('A singular matrix forces a GLB of 1, which says nothing about the scale.');
  }
  const isFew = (entry.subject.dataset.summary.people ?? Infinity) <= solution.theta.length;
  const cause = isFew ? 'There are no more people than items' : 'An item repeats others';
  return noted(
    { value: solution.glb, method: 'Certified for this sample' },
    solution.dependentItems.length > 0 && `${cause}, which raises the GLB.`,
  );
}

export function resultOf(entry: Entry, options: Options): Result {
  const { input, total, coefficients, notices } = outcomeOf(entry, options);
  const { glbCrossValidated, alpha, omega, averageVarianceExtracted, alphaOrdinal, omegaCategorical } = coefficients;
  const negativeItems = notices.find(({ code }) => code === 'negative-item')?.items;
  return {
    people: input?.people ?? null,
    mean: total.mean,
    sd: total.sd,
    glb: glbOf(entry),
    glbCrossValidated,
    alpha,
    omega,
    averageVarianceExtracted,
    ...(alphaOrdinal && { alphaOrdinal, omegaCategorical }),
    ...(negativeItems && { negativeItems }),
  };
}

export function scaleResultOf(entry: Entry, options: Options, members: readonly string[]): ScaleResult {
  const { input, coefficients, notices, certificate: _certificate, ...found } = outcomeOf(entry, options);
  return {
    ...resultOf(entry, options),
    ...coefficients,
    ...found,
    notices: settleNotices(notices, options),
    excluded: input?.excluded.filter(({ name }) => members.includes(name)) ?? [],
    droppedRows: input?.droppedRows ?? [],
  };
}
