// Why the GLB is missing, or says too much: the matrix is indefinite or singular, or the solver gave up.
import { countOf, formatBetween } from '../../common/format';
import type { Notice } from '../../common/notice';
import { say, sentences, told, type Words } from '../../common/phrase';
import type { InputSummary } from '../../input/dataset';
import { lowestEigenvector } from '../../linalg/lanczos';
import { flagHint, option } from '../../options/mention';
import { suitsMaximumLikelihood, USE_EVERYONE } from '../../scoring/overlap';
import type { BoundedSolution } from '../../solvers/solution';
import { dot, indices, sum, variancesOf } from '../../statistics/moments';
import { isPairwise, type Sample } from '../../statistics/sample';
import type { Subject } from '../subject';
import { listItems, placeOf } from './place';

const MOST_INVOLVED = 5;
/** Items are named until they carry this share of the impossible combination. */
const SHARE_NAMED = 0.8;

function mostInvolved(names: string[], direction: number[]): string[] {
  const ranked = indices(names.length).sort((a, b) => Math.abs(direction[b]) - Math.abs(direction[a]));
  const named = ranked.slice(0, 2);
  const share = (): number => sum(named.map((item) => direction[item] ** 2));
  while (named.length < Math.min(MOST_INVOLVED, names.length) && share() < SHARE_NAMED)
    named.push(ranked[named.length]);
  return named.map((item) => names[item]);
}

/** The most that moving each printed entry by `roundingError` could add to the variance of a combination. */
function roundingReach({ covariance }: Sample, direction: number[], roundingError: number): number {
  const variances = variancesOf(covariance);
  const weights = direction.map((weight, i) => Math.abs(weight) / Math.sqrt(variances[i]));
  const exactDiagonal = variances.every((variance) => variance === 1);
  return roundingError * (sum(weights) ** 2 - (exactDiagonal ? dot(weights, weights) : 0));
}

function causeOf({ dataset, sample }: Subject, direction: number[], variance: number): string {
  if (isPairwise(sample))
    return 'The cause is pairwise deletion, not rounding: each covariance comes from a different set of people.';
  if (dataset.kind === 'scores')
    return 'With complete scores only rounding in the arithmetic can cause this: look for items that repeat others.';
  return -variance <= roundingReach(sample, direction, dataset.roundingError)
    ? 'Rounding of the printed entries could explain it: use more decimals, or the scores themselves.'
    : 'Rounding of the printed entries cannot explain it: check them for a typing error or a lost minus sign. ' +
        'If the matrix came from pairwise deletion, compute it again with listwise deletion.';
}

function indefiniteNotice(subject: Subject): Notice {
  const { dataset, sample, pace } = subject;
  const direction = lowestEigenvector(sample.correlations, () => pace.check('Checking the items'));
  const variance = sum(sample.correlations.map((row, item) => direction[item] * dot(row, direction)));
  const items = variance < 0 ? mostInvolved(sample.names, direction) : [];
  const suitsMl = dataset.kind === 'scores' && isPairwise(sample) && suitsMaximumLikelihood(dataset.items);
  const words = sentences(
    'The matrix is indefinite: it gives some combination of the items a negative variance, which no complete table',
    'of scores can. It has no GLB, and it has not been repaired, since any repair would decide the answer.',
    items.length > 0 && `The items most involved are ${listItems(items)}.`,
    causeOf(subject, direction, variance),
    suitsMl
      ? say`Maximum likelihood uses everyone, and always gives a sound matrix: choose ${option('missing', 'ml')}.`
      : isPairwise(sample) && 'Leave out the items with the fewest answers.',
  );
  const place = items.length > 0 && placeOf(dataset.summary, items);
  return { code: 'indefinite', severity: 'error', ...told(words), ...(suitsMl && { fixes: [USE_EVERYONE] }), ...place };
}

function notConvergedNotices({ status, solver, bracket }: BoundedSolution): Notice[] {
  if (status === 'certified') return [];
  const advice =
    solver === 'auto'
      ? say`Allow more steps, or a wider bracket (${option('tolerance')}).`
      : say`Try the solver auto (${option('solver', 'auto')}).`;
  const words = sentences(
    `The solver ${solver} stopped before it had pinned down the GLB, so none is given.`,
    `It did prove that the GLB lies ${formatBetween(bracket)}.`,
    advice,
  );
  return [{ code: 'not-converged', severity: 'error', ...told(words) }];
}

function describeForcedOne({ kind, people, items }: InputSummary): Words {
  const cause =
    people !== null && people <= items.length
      ? sentences(
          `That always happens with ${countOf(people, 'person', 'people')} and ${countOf(items.length, 'item')}: the GLB needs more people than items.`,
          kind === 'scores' && say`If the rows of your table are the items, use ${option('layout', 'transposed')}.`,
        )
      : say`Look for a column that is the total or mean of the others, or a copy of one, and leave it out${flagHint('exclude')}.`;
  return sentences(
    'The matrix is singular: every item can be worked out exactly from the others. This forces a GLB of 1,',
    'which says nothing about the test.',
    cause,
  );
}

function singularNotices({ dependentItems }: BoundedSolution, input: InputSummary): Notice[] {
  if (dependentItems.length === 0) return [];
  const notice = { code: 'singular', severity: 'warning' } as const;
  if (dependentItems.length === input.items.length) return [{ ...notice, ...told(describeForcedOne(input)) }];
  const names = dependentItems.map((item) => input.items[item]);
  const words = sentences(
    `The matrix is singular: each of ${listItems(names)} can be worked out exactly from the rest of`,
    'them, as with a repeated item or a subtotal. Only their error variances are forced to 0, but that raises',
    say`the GLB. Leave out the copy or the subtotal${flagHint('exclude')}.`,
  );
  // A copy or a subtotal usually comes after what it is made of.
  const lastFirst = names.toReversed();
  const fixes: Notice['fixes'] = [{ action: 'exclude', item: lastFirst[0] }];
  return [{ ...notice, ...told(words), ...placeOf(input, lastFirst), items: names, fixes }];
}

export function solutionNotices(subject: Subject): Notice[] {
  const { solution, dataset } = subject;
  if (solution.status === 'indefinite') return [indefiniteNotice(subject)];
  return [...notConvergedNotices(solution), ...singularNotices(solution, dataset.summary)];
}
