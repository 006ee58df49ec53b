// The cross-validated GLB. docs/cross-validation.md derives the estimate.
import { Cells } from '../common/cells';
import type { Pace } from '../common/pace';
import { solve } from '../solvers/solve';
import { rawAlpha } from './alpha';
import { crossValidatedInterval, independentError } from './cross-validation-interval';
import { FIT_TOLERANCE } from './dual-fits';
import { dealFolds, FOLDS, holdOutComplete, type HoldOut, type Terms, type Whole } from './folds';
import { scoresWithCovariance } from './matrix-scores';
import { dot, sum } from './moments';
import { createRandom } from './random';
import type { Sample } from './sample';

export const SPLITS = 5;
/** A standard error of log ρ below this is the inexactness of the fits, not the spread of the people. */
const NO_SPREAD = 1e-3;

interface CrossValidated {
  value: number;
  interval: [low: number, high: number];
  /** What the exact fit alone gives in held-out people. The interval's high end is built on it. */
  unsmoothed: number;
  /** No fit did better in held-out people than alpha, which is then the value. */
  isAlpha: boolean;
}

export type CrossValidationFailure = 'no-scores' | 'no-fit' | 'no-error' | 'no-true-score';

/** For a matrix, normal scores are drawn that have exactly its covariances. */
export function drawnScores({ covariance, people }: Sample, seed: number, pace: Pace): Whole | undefined {
  const drawn = scoresWithCovariance(covariance, people!, createRandom(seed, 'matrix'), pace);
  const items = drawn?.map((cells) => ({ name: '', cells: Cells.of(cells) }));
  return items && { view: { items, rows: null, gap: NaN }, means: items.map(() => 0), covariance };
}

/** Each person's terms under each fit, summed over the splits. */
async function heldOutTerms(holdOut: HoldOut, people: number, seed: number, pace: Pace): Promise<Terms[] | undefined> {
  const random = createRandom(seed, 'folds');
  const sums: Terms[] = [];
  for (let split = 0; split < SPLITS; split++) {
    for (const [index, fold] of dealFolds(people, random).entries()) {
      await pace.step('Cross-validating', (split + index / FOLDS) / SPLITS);
      const fits = holdOut(fold);
      if (!fits) return undefined;
      fits.forEach((terms, fit) => {
        const { errors, totals } = (sums[fit] ??= {
          errors: new Float64Array(people),
          totals: new Float64Array(people),
        });
        for (let at = 0; at < fold.length; at++) {
          errors[fold[at]] += terms.errors[at];
          totals[fold[at]] += terms.totals[at];
        }
      });
    }
  }
  return sums;
}

/** Starts from the smoothest fit, and takes a rougher one if it errs less by more than a standard error. */
export function chooseFit(fits: Terms[]): Terms {
  return fits.reduce((held, rougher) => {
    const gains = held.errors.map((error, person) => error - rougher.errors[person]);
    const [people, meanGain] = [gains.length, sum(gains) / gains.length];
    const deviations = gains.map((gain) => gain - meanGain);
    return meanGain > Math.sqrt(dot(deviations, deviations) / (people * (people - 1))) ? rougher : held;
  });
}

/** ρ, the share of the total's variance that is error. */
const shareOf = ({ errors, totals }: Terms): number => sum(errors) / sum(totals);

/** The sample must know its number of people. */
export async function crossValidate(
  sample: Sample,
  seed: number,
  pace: Pace,
): Promise<CrossValidated | CrossValidationFailure> {
  const drawn = !sample.scores && drawnScores(sample, seed, pace);
  const holdOut = drawn ? holdOutComplete(drawn, pace) : sample.scores?.holdOut?.();
  if (!holdOut) return 'no-scores';
  const fits = await heldOutTerms(holdOut, sample.people!, seed, pace);
  if (!fits) return 'no-fit';
  const [chosen, exact] = [chooseFit(fits), fits.at(-1)!];
  // Y = eeᵀ in every fold makes each person's two terms equal, whatever the truth.
  if (Math.abs(shareOf(exact) - 1) < NO_SPREAD && independentError(exact) < NO_SPREAD) return 'no-true-score';
  // Solved again, so that the result does not depend on the caller's choice of solver or tolerance.
  const { bracket } = solve(sample.covariance, { solver: 'auto', tolerance: FIT_TOLERANCE, signal: pace.signal });
  const [ownLow, ownHigh] = bracket ?? [1, 1];
  // Alpha is the bound of a Y that is fixed beforehand, so it needs no holding out.
  const alpha = rawAlpha(sample);
  const value = Math.max(alpha, Math.min(1 - shareOf(chosen), ownLow));
  if (!(Math.min(1 - value, shareOf(chosen), shareOf(exact)) > FIT_TOLERANCE)) return 'no-error';
  const [low] = crossValidatedInterval(chosen, 1 - value, 1 - ownHigh);
  // The case for the high end holds for the exact fit alone: a smoothed one may lose more against the best Y.
  const [, high] = crossValidatedInterval(exact, shareOf(exact), 1 - ownHigh);
  return { value, interval: [low, Math.max(high, value)], unsmoothed: 1 - shareOf(exact), isAlpha: value === alpha };
}
