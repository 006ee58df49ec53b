// One fold of cross-validation where answers are missing. Filling in a held-out person's gaps would leak the fit into
// their terms, so each term is the fit's own ⟨W, Σ⟩ plus that person's influence on it. docs/missing.md has the formula.
import { createPace, type Pace } from '../../common/pace';
import { flatten } from '../../linalg/rows';
import { dualFits } from '../dual-fits';
import type { HoldOut } from '../folds';
import { dot } from '../moments';
import { withConditional } from './conditional';
import { fitByEm } from './em';
import { slopesAlong, solveInformation } from './influence';
import { covarianceIn } from './ml-moments';
import { reweigh, type Answers } from './patterns';

/** Any fit to the other people gives valid terms, so it need not be exact. */
const FOLD_TOLERANCE = 1e-3;
const INFORMATION_TOLERANCE = 1e-3;

/** FFᵀ, as weights of the standardised scores. */
const weightsOf = (factor: number[][], { scales }: Answers): Float64Array =>
  flatten(factor.map((a, i) => factor.map((b, j) => dot(a, b) * (scales[i] * scales[j]))));

/** With gaps, a single term can be negative. */
export function holdOutWithGaps(answers: Answers, signal?: Pace['signal']): HoldOut {
  const quiet = createPace({ signal });
  const onStep = (): void => quiet.check('Cross-validating');
  const ones = answers.scales.map(() => [1]);

  return (fold) => {
    const [isIn, isOut] = [new Float64Array(answers.people), new Float64Array(answers.people).fill(1)];
    for (const person of fold) [isIn[person], isOut[person]] = [1, 0];
    // The start is cold: the whole sample's fit has seen the fold. The prior takes the place of the ridge.
    const search = { priorPeople: answers.items, tolerance: FOLD_TOLERANCE, onStep };
    const { model, converged } = fitByEm(reweigh(answers, isOut), search);
    if (!converged) return undefined;
    const fits = dualFits(covarianceIn(answers, model), answers.people - fold.length, signal);
    if (!fits) return undefined;

    const heldOut = reweigh(answers, isIn);
    const [totals, ...ofFits] = withConditional(model, (given) =>
      [ones, ...fits].map((factor) => {
        const w = weightsOf(factor, answers);
        const direction = solveInformation(given, answers.patterns, w, { tolerance: INFORMATION_TOLERANCE, onStep });
        if (!direction) return undefined;
        const terms = slopesAlong(given, heldOut, direction);
        const fitted = dot(w, model.covariance);
        for (const { people } of heldOut.patterns) for (const person of people) terms[person] += fitted;
        return Float64Array.from(fold, (person) => terms[person]);
      }),
    );
    if (!totals || !ofFits.every((errors) => errors !== undefined)) return undefined;
    return ofFits.map((errors) => ({ errors, totals }));
  };
}
