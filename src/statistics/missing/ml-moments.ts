// The maximum-likelihood means and covariance of scores with gaps.
import type { Pace } from '../../common/pace';
import { flatten, toRows } from '../../linalg/rows';
import type { Moments } from '../covariance';
import { sum } from '../moments';
import type { Model } from './conditional';
import { fitByEm } from './em';
import { reweigh, weightOf, type Answers } from './patterns';

const TASK = 'Estimating covariances';
export const EM_TOLERANCE = 1e-8;
/** The weak prior, in imagined people with uncorrelated answers. */
const PRIOR_PEOPLE = 2;
/** A search that has not settled by now is crawling towards a singular matrix. */
const MOST_PLAIN_STEPS = 300;

/** The covariance is times N / (N − 1), so that without gaps it is the usual one. */
export interface MlMoments extends Moments {
  /** N */
  people: number;
  /** 0, unless the likelihood alone had no peak short of a singular matrix. */
  priorPeople: number;
  converged: boolean;
}

interface MlOptions {
  /** How often each person counts, as in a resample. */
  weights?: ArrayLike<number>;
  /** A fit to the same items. If it needed the prior, this one gets it too. */
  start?: MlMoments;
  tolerance?: number;
}

/** In the units of `answers`. */
export function modelOf({ means, covariance, people }: MlMoments, { centres, scales }: Answers): Model {
  const rows = covariance.map((row, i) => row.map((entry, j) => (entry * (1 - 1 / people)) / (scales[i] * scales[j])));
  return {
    means: Float64Array.from(means, (mean, item) => (mean - centres[item]) / scales[item]),
    covariance: flatten(rows),
  };
}

/** A model's covariance in the units of the scores, times a factor. */
export function covarianceIn({ items, scales }: Answers, { covariance }: Model, factor = 1): number[][] {
  return toRows(covariance, items).map((row, i) => row.map((entry, j) => entry * factor * (scales[i] * scales[j])));
}

/** With so few answers, the search for a peak would only waste its steps. */
function isThin({ items, patterns }: Answers): boolean {
  const pairs = sum(patterns.map(({ answered, people }) => people.length * answered.length * (answered.length - 1)));
  const complete = patterns.find(({ skipped }) => skipped.length === 0)?.people.length ?? 0;
  return complete <= items && pairs / (items * (items - 1)) < 2 * items;
}

/** Every pair of items must have been answered together: see `separateBlocks`. */
export function mlMoments(answers: Answers, pace: Pace, options: MlOptions = {}): MlMoments {
  const { weights, tolerance = EM_TOLERANCE } = options;
  const start = options.start && modelOf(options.start, answers);
  const counted = weights ? reweigh(answers, weights) : answers;
  const people = weightOf(counted);
  let fraction = 0;
  const onStep = (change: number): void => {
    fraction = Math.min(1, Math.max(fraction, Math.log(change) / Math.log(tolerance) || 0));
    pace.check(TASK, fraction);
  };
  const fit = (priorPeople: number, search: { start?: Model; mostSteps?: number }): MlMoments => {
    const { model, converged } = fitByEm(counted, { ...search, tolerance, priorPeople, onStep });
    const means = answers.centres.map((centre, item) => centre + answers.scales[item] * model.means[item]);
    return { means, covariance: covarianceIn(answers, model, people / (people - 1)), people, priorPeople, converged };
  };

  // Without gaps the first step is exact, singular or not.
  if (answers.patterns.every(({ skipped }) => skipped.length === 0))
    return { ...fit(0, { mostSteps: 1 }), converged: true };
  const plain =
    options.start?.priorPeople || isThin(answers) ? undefined : fit(0, { start, mostSteps: MOST_PLAIN_STEPS });
  return plain?.converged ? plain : fit(PRIOR_PEOPLE, { start });
}
