// How each person's answers move a weighted sum ⟨W, Σ⟩ of the covariances.
import { addScaled, dot, mirrorUpper, multiply, multiplyVector } from '../../linalg/dense';
import type { Conditional } from './conditional';
import type { Answers, Pattern } from './patterns';

const MOST_ITERATIONS = 500;

/** mean(KAK) over everyone. Where K = P − PCP, and with B = PAP, KAK = B − PCB − BCP + P(CBC)P. */
function information(given: Conditional, patterns: Pattern[], a: Float64Array, result: Float64Array): void {
  const { space, size, precision, inverse } = given;
  const b = given.sandwich(precision, a);
  const [inverses, inner, half, whole] = [given.zeros(), given.zeros(), given.zeros(), given.zeros()];
  let [people, peopleByGaps] = [0, 0];
  result.fill(0);
  for (const pattern of patterns) {
    given.select(pattern);
    const [count, members] = [given.block.length, pattern.people.length];
    const shape = { rows: count, columns: count, depth: count };
    given.gather(given.byAnswers ? a : b, whole);
    multiply(space, inverse, whole, half, shape);
    multiply(space, half, inverse, whole, shape);
    given.scatter(whole, members, given.byAnswers ? result : inner);
    people += members;
    if (given.byAnswers) continue;
    given.scatter(inverse, members, inverses);
    peopleByGaps += members;
  }
  for (const matrix of [result, inner, inverses]) mirrorUpper(space, matrix, size);
  addScaled(space, result, peopleByGaps, b);
  addScaled(space, result, 1, given.sandwich(precision, inner));
  const cross = given.product(given.product(precision, inverses, half), b, whole);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const entry = result[i * size + j] - cross[i * size + j] - cross[j * size + i];
      result[i * size + j] = result[j * size + i] = entry / people;
    }
  }
}

/** The A for which mean(KAK) = W, by conjugate gradients. Without gaps it is ΣWΣ, which preconditions them. */
export function solveInformation(
  given: Conditional,
  patterns: Pattern[],
  weights: Float64Array,
  { tolerance, onStep }: { tolerance: number; onStep: () => void },
): Float64Array | undefined {
  const { space, covariance } = given;
  return space.scope(() => {
    const [solution, image, residual] = [given.zeros(), given.zeros(), space.copy(weights)];
    const direction = given.sandwich(covariance, residual);
    let length = dot(space, residual, direction);
    const goal = length * tolerance ** 2;
    for (let iteration = 0; iteration < MOST_ITERATIONS && length > goal; iteration++) {
      onStep();
      space.scope(() => {
        information(given, patterns, direction, image);
        const stride = length / dot(space, direction, image);
        addScaled(space, solution, stride, direction);
        addScaled(space, residual, -stride, image);
        const [next, previous] = [given.sandwich(covariance, residual), length];
        length = dot(space, residual, next);
        addScaled(space, next, length / previous, direction);
        direction.set(next);
      });
    }
    return length <= goal ? solution.slice() : undefined;
  });
}

/**
 * The slope of each person's −deviance as Σ moves along A and μ along `shift`: uᵀAu − ⟨A, K⟩ + 2uᵀshift, with
 * u = K(x − μ). It is 0 for whoever is in none of `patterns`.
 */
export function slopesAlong(
  given: Conditional,
  answers: Answers,
  patterns: Pattern[],
  direction: Float64Array,
  shift = new Float64Array(given.size),
): Float64Array {
  const { space, size, precision, inverse } = given;
  const slopes = new Float64Array(answers.people);
  space.scope(() => {
    const a = space.copy(direction);
    const [b, block, whole] = [given.sandwich(precision, a), given.zeros(), dot(space, a, precision)];
    const [vector, image, pull] = [space.take(size), space.take(size), space.take(size)];
    multiplyVector(space, precision, space.copy(shift), pull);
    for (const pattern of patterns) {
      given.select(pattern);
      given.gather(given.byAnswers ? a : b, block);
      const count = given.block.length;
      const overlap = dot(space, block.subarray(0, count ** 2), inverse);
      for (const person of pattern.people) {
        if (given.byAnswers) {
          const u = vector.subarray(0, count);
          given.solveAnswers(answers, person, u);
          multiplyVector(space, block, u, image.subarray(0, count));
          const shifted = given.block.reduce((total, item, i) => total + u[i] * shift[item], 0);
          slopes[person] = dot(space, u, image) - overlap + 2 * shifted;
        } else {
          // With the gaps filled, u = P(x − μ).
          given.fillGaps(answers, person, vector, 0);
          multiplyVector(space, b, vector, image);
          slopes[person] = dot(space, vector, image) - (whole - overlap) + 2 * dot(space, vector, pull);
        }
      }
    }
  });
  return slopes;
}
