// Whether one factor fits scores with gaps. A χ² from the covariance matrix would count answers that nobody gave.
import type { Pace } from '../../common/pace';
import { flatten, toRows } from '../../linalg/rows';
import { correlationsOf, dot, variancesOf } from '../moments';
import { refineOneFactor, testOfFit, type FitTest } from '../one-factor';
import { peoplePerPair } from './blocks';
import { withConditional, type Model } from './conditional';
import { fitByEm } from './em';
import { expectation } from './expectation';
import { solveInformation } from './influence';
import { mlMoments, modelOf, type MlMoments } from './ml-moments';
import { weightOf, type Answers } from './patterns';

const TASK = 'Testing the fit of one factor';
/** The deviance errs by about the square of this. */
const TOLERANCE = 1e-5;

function oneFactorModel({ means, covariance }: Model, guess: number[]): Model {
  const rows = toRows(covariance, means.length);
  const sds = variancesOf(rows).map(Math.sqrt);
  const { loadings } = refineOneFactor(correlationsOf(rows), guess, {});
  const implied = sds.map((a, i) => sds.map((b, j) => a * b * (i === j ? 1 : loadings[i] * loadings[j])));
  return { means, covariance: flatten(implied) };
}

const devianceOf = (model: Model, answers: Answers): number =>
  withConditional(model, (given) => expectation(given, answers).deviance);

/** Rao's statistic: N/2 times ⟨G, A⟩, where G = mean(uuᵀ − K) is the slope at the model, and mean(KAK) = G. */
function scoreStatistic(model: Model, answers: Answers, onStep: () => void): number {
  return withConditional(model, (given) => {
    const { covariance } = expectation(given, answers);
    const residual = given.space.copy(covariance.map((entry, i) => entry - model.covariance[i]));
    const slope = given.sandwich(given.precision, residual);
    const direction = solveInformation(given, answers.patterns, slope, { tolerance: TOLERANCE, onStep });
    return direction ? (weightOf(answers) / 2) * dot(slope, direction) : NaN;
  });
}

/**
 * Tests one factor on the answers that were given, whichever way the covariances were estimated. `loadings` are
 * standardised, and only start the search. `free` saves fitting it again. Nothing if a fit fails.
 */
export function testOneFactor(
  answers: Answers,
  counts: number[][],
  loadings: number[],
  pace: Pace,
  free: MlMoments = mlMoments(answers, pace),
): FitTest | undefined {
  if (!free.converged) return undefined;
  const onStep = (): void => pace.check(TASK);
  const start = modelOf(free, answers);
  const restrict = (moments: Model): Model => oneFactorModel(moments, loadings);
  const { model, converged } = fitByEm(answers, { start, restrict, tolerance: TOLERANCE, onStep });
  if (!converged) return undefined;
  // Where the free model has no peak, there is no ratio to take. The score test needs only the one-factor fit.
  const byRatio = free.priorPeople === 0;
  const statistic = byRatio
    ? devianceOf(model, answers) - devianceOf(start, answers)
    : scoreStatistic(model, answers, onStep);
  if (Number.isNaN(statistic)) return undefined;
  const test = testOfFit(statistic, answers.items, free.people, byRatio ? peoplePerPair(counts) : Infinity);
  return { method: byRatio ? 'likelihood ratio' : 'score', ...test };
}
