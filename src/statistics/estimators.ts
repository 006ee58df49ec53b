// The ways from scores to a covariance matrix. Folds, resamples and intervals must take the same way, so each brings its own.
// Under sampling weights, those take each person with their weight.
import type { Control } from '../common/control';
import { GlbError } from '../common/errors';
import { createPace, type Pace } from '../common/pace';
import { columnsOf, type View } from '../common/view';
import { wholeCovariances } from '../linalg/whole-products';
import { personSums, weightedAlphaInterval, type Interval } from './alpha-jackknife';
import { momentsOf, momentsUnder, type Moments } from './covariance';
import { holdOutComplete, type HoldOut } from './folds';
import { pairCounts } from './missing/blocks';
import { holdOutWithGaps } from './missing/folds';
import { mlAlphaInterval } from './missing/ml-alpha';
import { mlMoments, type MlMoments } from './missing/ml-moments';
import { testOneFactor } from './missing/one-factor-fit';
import { pairwiseAlphaInterval } from './missing/pairwise-alpha';
import { groupAnswers, type Answers } from './missing/patterns';
import { dot, sum } from './moments';
import type { FitTest } from './one-factor';

/** Of a resample's fit: far finer than the resamples' own scatter. */
const RESAMPLE_TOLERANCE = 1e-4;

/** From how often each person was drawn to their covariance matrix, if they have one. */
type Resampler = (counts: Uint32Array) => number[][] | undefined;

/** With both gaps and weights, only the resamples are to be had. */
export interface Estimate extends Moments {
  name: 'complete' | 'pairwise' | 'ml';
  view: View;
  resampler(): Resampler;
  alphaInterval?: () => Interval | undefined;
  holdOut?: () => HoldOut;
  testOneFactor?: (loadings: number[]) => FitTest | undefined;
  /** Under sampling weights, Kish's share of the people who, with equal weights, would be as informative. */
  efficiency?: number;
  /** `counts` is how many people answered each pair of items. */
  gaps?: { counts: number[][]; fit?: MlMoments };
}

type Estimator = (view: View, pace: Pace, weights?: Float64Array) => Omit<Estimate, 'name' | 'view'>;

const controlOf = (pace: Pace): Control => ({ onProgress: ({ task, fraction }) => pace.check(task, fraction) });

/** People are drawn with their gaps. */
function resamplerOf(view: View, weights?: Float64Array): Resampler {
  const momentsWith = momentsUnder(view, weights);
  return (counts) => {
    try {
      return momentsWith(counts).covariance;
    } catch (error) {
      // Too few of those drawn answered some pair of items.
      if (error instanceof GlbError) return undefined;
      throw error;
    }
  };
}

const complete: Estimator = (view, pace, weights) => {
  const sums = weights ? undefined : personSums(view);
  const { means, covariance } = sums ? momentsOf(view, controlOf(pace), sums.add) : momentsUnder(view, weights)();
  return {
    means,
    covariance,
    resampler: () => (!weights && wholeCovariances(columnsOf(view), means)) || resamplerOf(view, weights),
    alphaInterval: sums?.alphaInterval ?? (() => weightedAlphaInterval(view, means, weights!)),
    holdOut: () => holdOutComplete({ view, means, covariance, weights }, pace),
  };
};

const pairwise: Estimator = (view, pace, weights) => {
  const [counts, moments] = [
    pairCounts(view),
    weights ? momentsUnder(view, weights)() : momentsOf(view, controlOf(pace)),
  ];
  let grouped: Answers | undefined;
  const answers = (): Answers => (grouped ??= groupAnswers(columnsOf(view)));
  return {
    ...moments,
    gaps: { counts },
    resampler: () => resamplerOf(view, weights),
    ...(!weights && {
      alphaInterval: () => pairwiseAlphaInterval(answers(), counts, moments, pace),
      holdOut: () => holdOutWithGaps(answers(), pace.signal),
      testOneFactor: (loadings) => testOneFactor(answers(), counts, loadings, pace),
    }),
  };
};

const ml: Estimator = (view, pace, weights) => {
  const [counts, answers] = [pairCounts(view), groupAnswers(columnsOf(view))];
  const fit = mlMoments(answers, pace, { weights });
  const refit: Resampler = (drawn) => {
    const counted = weights?.map((weight, person) => weight * drawn[person]) ?? drawn;
    const options = { weights: counted, start: fit, tolerance: RESAMPLE_TOLERANCE };
    const { converged, covariance } = mlMoments(answers, createPace({ signal: pace.signal }), options);
    return converged ? covariance : undefined;
  };
  return {
    means: fit.means,
    covariance: fit.covariance,
    gaps: { counts, fit },
    resampler: () => refit,
    ...(!weights && {
      alphaInterval: () => mlAlphaInterval(answers, fit, pace),
      holdOut: () => holdOutWithGaps(answers, pace.signal),
      testOneFactor: (loadings) => testOneFactor(answers, counts, loadings, pace, fit),
    }),
  };
};

/** `given` has a positive sampling weight for each person of the view. */
export function estimate(name: Estimate['name'], view: View, pace: Pace, given?: Float64Array): Estimate {
  const mean = given ? sum(given) / given.length : 1;
  const weights = given?.map((weight) => weight / mean);
  const efficiency = weights && weights.length / dot(weights, weights);
  return { name, view, efficiency, ...{ complete, pairwise, ml }[name](view, pace, weights) };
}
