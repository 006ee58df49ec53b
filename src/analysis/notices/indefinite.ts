import type { Notice } from '../../common/notice';
import { say, sentences, told, type Words } from '../../common/phrase';
import { lowestEigenvector } from '../../linalg/lanczos';
import { option } from '../../options/mention';
import type { Dataset } from '../../scoring/dataset';
import { suitsMaximumLikelihood, USE_EVERYONE } from '../../scoring/overlap';
import { dot, indices, sum, variancesOf } from '../../statistics/moments';
import { isPairwise, type Sample } from '../../statistics/sample';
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

function explain(dataset: Dataset, sample: Sample, direction: number[], variance: number): Words {
  if (dataset.kind === 'scores') {
    return isPairwise(sample)
      ? sentences(
          'The cause is pairwise deletion, not rounding: each covariance comes from a different set of people.',
          suitsMaximumLikelihood(dataset.items)
            ? say`Maximum likelihood uses everyone, and always gives a sound matrix: choose ${option('missing', 'ml')}.`
            : 'Leave out the items with the fewest answers.',
        )
      : 'With complete scores only rounding in the arithmetic can cause this: look for items that repeat others.';
  }
  return -variance <= roundingReach(sample, direction, dataset.roundingError)
    ? 'Rounding of the printed entries could explain it: use more decimals, or the scores themselves.'
    : 'Rounding of the printed entries cannot explain it: check them for a typing error or a lost minus sign. ' +
        'If the matrix came from pairwise deletion, compute it again with listwise deletion.';
}

export function indefiniteNotice(dataset: Dataset, sample: Sample, onStep?: () => void): Notice {
  const direction = lowestEigenvector(sample.correlations, onStep);
  const variance = dot(
    direction,
    sample.correlations.map((row) => dot(row, direction)),
  );
  const items = variance < 0 ? mostInvolved(sample.names, direction) : [];
  const words = sentences(
    'The matrix is indefinite: it gives some combination of the items a negative variance, which no complete table',
    'of scores can. It has no GLB, and it has not been repaired, since any repair would decide the answer.',
    items.length > 0 && `The items most involved are ${listItems(items)}.`,
    explain(dataset, sample, direction, variance),
  );
  return {
    code: 'indefinite',
    severity: 'error',
    ...told(words),
    ...(dataset.kind === 'scores' &&
      isPairwise(sample) &&
      suitsMaximumLikelihood(dataset.items) && { fixes: [USE_EVERYONE] }),
    ...(items.length > 0 && placeOf(dataset.summary, items)),
  };
}
