// The ways from scores to a covariance matrix. Folds, resamples and intervals must take the same way, so each brings its own.
import type { Control } from '../common/control';
import { createPace, type Pace } from '../common/pace';
import { columnsOf, type View } from '../common/view';
import { personSums, type Interval } from './alpha-jackknife';
import { momentsOf } from './covariance';
import { holdOutComplete, type HoldOut } from './folds';
import { pairCounts } from './missing/blocks';
import { holdOutWithGaps } from './missing/folds';
import { mlAlphaInterval } from './missing/ml-alpha';
import { mlMoments, type MlMoments } from './missing/ml-moments';
import { testOneFactor, type FitTest } from './missing/one-factor-fit';
import { pairwiseAlphaInterval } from './missing/pairwise-alpha';
import { groupAnswers, type Answers } from './missing/patterns';
import { completeResampler, pairwiseResampler, type Resampler } from './resample';

/** Of a resample's fit: far finer than the resamples' own scatter. */
const RESAMPLE_TOLERANCE = 1e-4;

export interface Estimate {
  name: 'complete' | 'pairwise' | 'ml';
  view: View;
  means: number[];
  covariance: number[][];
  alphaInterval(): Interval | undefined;
  resampler(): Resampler;
  holdOut?: () => HoldOut;
  /** Under sampling weights: the share of the people who, with equal weights, would be as informative. */
  efficiency?: number;
  gaps?: {
    /** How many people answered each pair of items. */
    counts: number[][];
    fit?: MlMoments;
    testOneFactor(loadings: number[]): FitTest | undefined;
  };
}

export type Estimator = (view: View, pace: Pace) => Estimate;

const controlOf = (pace: Pace): Control => ({
  onProgress: ({ task, fraction }) => pace.check(task, fraction),
});

export const complete: Estimator = (view, pace) => {
  const sums = personSums(view);
  const { means, covariance } = momentsOf(view, controlOf(pace), sums.add);
  const interval = sums.alphaInterval();
  return {
    name: 'complete',
    view,
    means,
    covariance,
    alphaInterval: () => interval,
    resampler: () => completeResampler(view),
    holdOut: () => holdOutComplete(view, covariance, pace),
  };
};

export const pairwise: Estimator = (view, pace) => {
  const counts = pairCounts(view);
  let grouped: Answers | undefined;
  const answers = (): Answers => (grouped ??= groupAnswers(columnsOf(view)));
  return {
    name: 'pairwise',
    view,
    ...momentsOf(view, controlOf(pace)),
    alphaInterval: () => pairwiseAlphaInterval(answers(), pace),
    resampler: () => pairwiseResampler(view),
    holdOut: () => holdOutWithGaps(answers(), pace.signal),
    gaps: { counts, testOneFactor: (loadings) => testOneFactor(answers(), counts, loadings, pace) },
  };
};

/** With `weights`, people count by their sampling weights, and only the bootstrap gives intervals. */
export function maximumLikelihood(view: View, pace: Pace, weights?: Float64Array): Estimate {
  const [counts, answers] = [pairCounts(view), groupAnswers(columnsOf(view))];
  const fit = mlMoments(answers, pace, { weights });
  const refit: Resampler = (drawn) => {
    const options = {
      weights: weights?.map((weight, person) => weight * drawn[person]) ?? drawn,
      start: fit,
      tolerance: RESAMPLE_TOLERANCE,
    };
    const { converged, covariance } = mlMoments(answers, createPace({ signal: pace.signal }), options);
    return converged ? covariance : undefined;
  };
  return {
    name: 'ml',
    view,
    means: fit.means,
    covariance: fit.covariance,
    alphaInterval: () => (weights ? undefined : mlAlphaInterval(answers, fit, pace)),
    resampler: () => refit,
    holdOut: weights ? undefined : () => holdOutWithGaps(answers, pace.signal),
    gaps: {
      counts,
      fit,
      testOneFactor: (loadings) => (weights ? undefined : testOneFactor(answers, counts, loadings, pace, fit)),
    },
  };
}
