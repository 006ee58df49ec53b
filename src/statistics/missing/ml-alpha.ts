// Alpha's robust interval for the maximum-likelihood covariance. Without gaps it equals that of `personSums`.
import type { Pace } from '../../common/pace';
import { jackknifeInterval, type Interval, type LeftOut } from '../alpha-jackknife';
import { dot, sum } from '../moments';
import { withConditional } from './conditional';
import { fitByEm } from './em';
import { slopesAlong } from './influence';
import { EM_TOLERANCE, modelOf, type MlMoments } from './ml-moments';
import type { Answers } from './patterns';

const TASK = "Finding alpha's interval";
/** The size of a tilt, relative to Σ: small enough to act linearly, and far above the tolerance of EM. */
const TILT = 1e-4;

/**
 * The jackknife, with each person's effect on the two sums taken from their influence. A fit that is tilted towards a
 * sum moves along its gradient times the inverse of the observed information, which holds even where gaps depend on
 * other answers. Nothing if a fit does not converge.
 */
export function mlAlphaInterval(answers: Answers, fit: MlMoments, pace: Pace): Interval | undefined {
  const { items, scales, patterns } = answers;
  const { priorPeople } = fit;
  if (!fit.converged) return undefined;
  const search = { priorPeople, tolerance: EM_TOLERANCE, onStep: () => pace.check(TASK) };
  const { model, converged } = fitByEm(answers, { ...search, start: modelOf(fit, answers) });
  if (!converged) return undefined;
  const respondents = patterns.flatMap(({ people }) => people);

  const leftOut = (counts: (i: number, j: number) => boolean): LeftOut | undefined => {
    const weights = Float64Array.from(scales.flatMap((a, i) => scales.map((b, j) => (counts(i, j) ? a * b : 0))));
    const whole = dot(weights, model.covariance);
    const strength = TILT / whole;
    const tilted = fitByEm(answers, { ...search, start: model, tilt: weights.map((weight) => weight * strength) });
    if (!tilted.converged) return undefined;
    const [direction, shift] = (['covariance', 'means'] as const).map((part) =>
      tilted.model[part].map((entry, i) => (entry - model[part][i]) / strength),
    );
    const slopes = withConditional(model, (given) => slopesAlong(given, answers, direction, shift));
    const mean = sum(slopes) / respondents.length;
    const others = respondents.length + priorPeople - 1;
    return { whole, without: Float64Array.from(respondents, (person) => whole - (slopes[person] - mean) / others) };
  };
  const [trace, total] = [leftOut((i, j) => i === j), leftOut(() => true)];
  return trace && total && jackknifeInterval(items, trace, total);
}
