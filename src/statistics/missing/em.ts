// EM for the means and covariance of a normal model, on standardised scores with gaps.
import { CONSTANT } from '../moments';
import { withConditional, type Conditional, type Model } from './conditional';
import { expectation } from './expectation';
import { weightOf, type Answers } from './patterns';
import { settle, type Step } from './quasi-newton';

/** An item that the others predict to within this share of its variance makes the matrix as good as singular. */
const SINGULAR = 1e-6;
const MOST_STEPS = 2000;

interface EmOptions {
  tolerance: number;
  mostSteps?: number;
  /** So many imagined people join the sample, with its variances and uncorrelated answers. */
  priorPeople?: number;
  start?: Model;
  /** A matrix W: the fit gains ⟨W, Σ⟩ for each person, in units of deviance. */
  tilt?: Float64Array;
  /** The M step of a model with a structure: its best fit to complete scores with these moments. */
  restrict?: (moments: Model) => Model;
  onStep: (change: number) => void;
}

/** Each item's own mean and variance. One that is constant among these people gets the whole sample's variance. */
function uncorrelatedModel({ items, rows, patterns, weights }: Answers): Model {
  const [counts, sums, squares] = [0, 1, 2].map(() => new Float64Array(items));
  for (const { answered, people } of patterns) {
    for (const person of people) {
      const weight = weights[person];
      for (let i = 0; i < answered.length; i++) {
        const score = rows[person * items + answered[i]];
        counts[answered[i]] += weight;
        sums[answered[i]] += weight * score;
        squares[answered[i]] += weight * score * score;
      }
    }
  }
  const means = sums.map((total, item) => total / counts[item] || 0);
  const covariance = new Float64Array(items * items);
  means.forEach((mean, item) => {
    const variance = squares[item] / counts[item] - mean ** 2;
    covariance[item * (items + 1)] = variance > CONSTANT ? variance : 1;
  });
  return { means, covariance };
}

function pack({ means, covariance }: Model): Float64Array {
  const point = new Float64Array(means.length + covariance.length);
  point.set(means);
  point.set(covariance, means.length);
  return point;
}

const unpack = (point: Float64Array, items: number): Model => ({
  means: point.subarray(0, items),
  covariance: point.subarray(items),
});

function isSingular({ logDeterminant, means, precision }: Conditional): boolean {
  return (
    Number.isNaN(logDeterminant) || means.some((_, item) => !(precision[item * (means.length + 1)] < 1 / SINGULAR))
  );
}

/** The largest entry of Σ⁻¹ΔΣ and of Δμ. Being relative to Σ, a crawl towards a singular matrix is never taken for the end. */
function largestOf(relative: Float64Array, shift: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < relative.length; i++) largest = Math.max(largest, Math.abs(relative[i]));
  return shift.reduce((most, entry) => Math.max(most, Math.abs(entry)), largest);
}

/** Of the misfit, from EM's move: Σ⁻¹ΔΣ, which is spoilt, and Δμ. `share` is that of the people who are not imagined. */
function gradientAt(given: Conditional, relative: Float64Array, shift: Float64Array, share: number): Float64Array {
  const { space, size, precision } = given;
  const pull = space.multiplyVector(precision, shift, space.take(size));
  space.multiply(pull, shift, relative, { rows: size, columns: size, depth: 1, scale: share, accumulate: true });
  const gradient = space.zeros(size + size * size);
  const { means, covariance } = unpack(gradient, size);
  space.addScaled(means, -2 * share, pull);
  space.addScaled(covariance, -1, given.symmetricProduct(relative, precision));
  return gradient.slice();
}

export function fitByEm(answers: Answers, options: EmOptions): { model: Model; converged: boolean } {
  const { items } = answers;
  const { priorPeople = 0, tilt, restrict = (moments): Model => moments, onStep } = options;
  const [prior, people] = [uncorrelatedModel(answers), weightOf(answers)];

  const stepFrom = (moments: Model, given: Conditional): Step | undefined => {
    if (isSingular(given)) return undefined;
    const { space } = given;
    const { means, covariance: expected, deviance } = expectation(given, answers);
    const everyone = people + priorPeople;
    const [covariance, imagined] = [given.zeros(), space.copy(prior.covariance)];
    space.addScaled(covariance, people / everyone, expected);
    space.addScaled(covariance, priorPeople / everyone, imagined);
    let misfit = (deviance + priorPeople * (given.logDeterminant + space.dot(imagined, given.precision))) / everyone;
    if (tilt) {
      const gain = space.copy(tilt);
      misfit -= space.dot(gain, given.covariance);
      space.addScaled(covariance, 1, given.sandwich(given.covariance, gain));
    }
    const shift = space.copy(means.map((mean, item) => mean - moments.means[item]));
    const move = space.addScaled(covariance, -1, space.copy(moments.covariance), given.zeros());
    const relative = given.product(given.precision, move);
    const change = largestOf(relative, shift);
    onStep(change);
    const gradient = options.restrict ? undefined : gradientAt(given, relative, shift, people / everyone);
    return Number.isFinite(misfit + change)
      ? { next: pack({ means, covariance }), misfit, gradient, change }
      : undefined;
  };

  const { point, converged } = settle(
    pack(options.start ?? prior),
    (from) => withConditional(restrict(unpack(from, items)), (given) => stepFrom(unpack(from, items), given)),
    { mostSteps: MOST_STEPS, ...options },
  );
  return { model: restrict(unpack(point, items)), converged };
}
