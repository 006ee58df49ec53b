// The ways from scores to a covariance matrix. Folds, resamples and intervals must take the same way, so each brings its own.
import { createPace, type Pace } from '../common/pace';
import { columnsOf, peopleIn, type View } from '../common/view';
import { robustAlphaInterval, type Interval } from './alpha-jackknife';
import { covarianceOf, momentsOf } from './covariance';
import { holdOutComplete, type HoldOut } from './folds';
import { pairCounts } from './missing/blocks';
import { holdOutWithGaps } from './missing/folds';
import { mlAlphaInterval } from './missing/ml-alpha';
import { mlMoments, type MlMoments } from './missing/ml-moments';
import { testOneFactor, type FitTest } from './missing/one-factor-fit';
import { pairwiseAlphaInterval } from './missing/pairwise-alpha';
import { groupAnswers, type Answers } from './missing/patterns';
import type { Random } from './random';
import { completeResampler, resamplerFor, type Resampler } from './resample';

/** Of a resample's fit: far finer than the resamples' own scatter. */
export const RESAMPLE_TOLERANCE = 1e-4;

export interface Estimate {
  name: 'complete' | 'pairwise' | 'ml';
  view: View;
  means: number[];
  covariance: number[][];
  alphaInterval(): Interval | undefined;
  resampler(random: Random): Resampler;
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

const controlOf = (pace: Pace): Parameters<typeof covarianceOf>[1] => ({
  onProgress: ({ task, fraction }) => pace.check(task, fraction),
});

export const complete: Estimator = (view, pace) => {
  const { means, covariance } = momentsOf(view, controlOf(pace));
  return {
    name: 'complete',
    view,
    means,
    covariance,
    alphaInterval: () => robustAlphaInterval(view, means),
    resampler: (random) => completeResampler(view, random),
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
    resampler: (random) => resamplerFor(covarianceOf, view, random),
    holdOut: () => holdOutWithGaps(answers(), pace.signal),
    gaps: { counts, testOneFactor: (loadings) => testOneFactor(answers(), counts, loadings, pace) },
  };
};

export const maximumLikelihood: Estimator = (view, pace) => {
  const [counts, answers] = [pairCounts(view), groupAnswers(columnsOf(view))];
  const fit = mlMoments(answers, pace);
  const resampler =
    (random: Random): Resampler =>
    () => {
      const weights = new Uint32Array(peopleIn(view));
      for (let draw = 0; draw < weights.length; draw++) weights[random(weights.length)]++;
      const quiet = createPace({ signal: pace.signal });
      const refit = mlMoments(answers, quiet, { weights, start: fit, tolerance: RESAMPLE_TOLERANCE });
      return refit.converged ? refit.covariance : undefined;
    };
  return {
    name: 'ml',
    view,
    means: fit.means,
    covariance: fit.covariance,
    alphaInterval: () => mlAlphaInterval(answers, fit, pace),
    resampler,
    holdOut: () => holdOutWithGaps(answers, pace.signal),
    gaps: { counts, fit, testOneFactor: (loadings) => testOneFactor(answers, counts, loadings, pace, fit) },
  };
};
