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
import { covarianceIn, MOST_STEPS } from './ml-moments';
import type { Answers } from './patterns';

/** Any fit to the other people gives valid terms, so it need not be exact. */
const FOLD_TOLERANCE = 1e-3;
const INFORMATION_TOLERANCE = 1e-3;

/** FFᵀ, as weights of the standardised scores. */
function weightsOf(factor: number[][], { items, scales }: Answers): Float64Array {
  const rows = factor.map((a, i) => factor.map((b, j) => dot(a, b) * (scales[i] * scales[j])));
  return flatten(rows, new Float64Array(items * items));
}

/** With gaps, a single term can be negative. */
export function holdOutWithGaps(answers: Answers, signal?: Pace['signal']): HoldOut {
  const quiet = createPace({ signal });
  const onStep = (): void => quiet.check('Cross-validating');
  const totalWeights = weightsOf(
    answers.scales.map(() => [1]),
    answers,
  );

  return (fold) => {
    const weights = new Uint8Array(answers.people).fill(1);
    for (const person of fold) weights[person] = 0;
    // The start is cold: the whole sample's fit has seen the fold. The prior takes the place of the ridge.
    const search = { weights, priorPeople: answers.items, tolerance: FOLD_TOLERANCE, mostSteps: MOST_STEPS, onStep };
    const { model, converged } = fitByEm(answers, search);
    if (!converged) return undefined;
    const fits = dualFits(covarianceIn(answers, model), answers.people - fold.length, signal);
    if (!fits) return undefined;

    const heldOut = answers.patterns
      .map((pattern) => ({ ...pattern, people: pattern.people.filter((person) => weights[person] === 0) }))
      .filter(({ people }) => people.length > 0);
    const [totals, ...ofFits] = withConditional(model, (given) =>
      [totalWeights, ...fits.map((factor) => weightsOf(factor, answers))].map((w) => {
        const direction = solveInformation(given, answers.patterns, w, { tolerance: INFORMATION_TOLERANCE, onStep });
        if (!direction) return undefined;
        const terms = slopesAlong(given, answers, heldOut, direction);
        const fitted = dot(w, model.covariance);
        for (const { people } of heldOut) for (const person of people) terms[person] += fitted;
        return Float64Array.from(fold, (person) => terms[person]);
      }),
    );
    if (!totals || !ofFits.every((errors) => errors !== undefined)) return undefined;
    return ofFits.map((errors) => ({ errors, totals }));
  };
}
