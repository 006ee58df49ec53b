// How each person's answers move a weighted sum ⟨W, Σ⟩ of the covariances.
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
    const [count, members] = [given.block.length, pattern.weight];
    const shape = { rows: count, columns: count, depth: count };
    given.gather(given.byAnswers ? a : b, whole);
    space.multiply(inverse, space.mirrorUpper(whole, count), half, shape);
    space.multiply(half, inverse, whole, shape);
    given.scatter(whole, members, given.byAnswers ? result : inner);
    people += members;
    if (given.byAnswers) continue;
    given.scatter(inverse, members, inverses);
    peopleByGaps += members;
  }
  for (const matrix of [result, inner, inverses]) space.mirrorUpper(matrix, size);
  space.addScaled(result, peopleByGaps, b);
  space.addScaled(result, 1, given.sandwich(precision, inner));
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
    let length = space.dot(residual, direction);
    const goal = length * tolerance ** 2;
    for (let iteration = 0; iteration < MOST_ITERATIONS && length > goal; iteration++) {
      onStep();
      space.scope(() => {
        information(given, patterns, direction, image);
        const stride = length / space.dot(direction, image);
        space.addScaled(solution, stride, direction);
        space.addScaled(residual, -stride, image);
        const [next, previous] = [given.sandwich(covariance, residual), length];
        length = space.dot(residual, next);
        space.addScaled(next, length / previous, direction, direction);
      });
    }
    return length <= goal ? solution.slice() : undefined;
  });
}

/**
 * The slope of each person's −deviance as Σ moves along A and μ along `shift`: uᵀAu − ⟨A, K⟩ + 2uᵀshift, with
 * u = K(x − μ). It is 0 for whoever is in no pattern.
 */
export function slopesAlong(
  given: Conditional,
  answers: Answers,
  direction: Float64Array,
  shift = new Float64Array(given.size),
): Float64Array {
  const { space, size, precision, inverse } = given;
  const slopes = new Float64Array(answers.people);
  space.scope(() => {
    const a = space.copy(direction);
    const [b, block, whole] = [given.sandwich(precision, a), given.zeros(), space.dot(a, precision)];
    const [vector, image] = [space.take(size), space.take(size)];
    const pull = space.multiplyVector(precision, space.copy(shift), space.take(size));
    for (const pattern of answers.patterns) {
      given.select(pattern);
      given.gather(given.byAnswers ? a : b, block);
      const count = given.block.length;
      const overlap = space.dot(space.mirrorUpper(block, count).subarray(0, count ** 2), inverse);
      for (const person of pattern.people) {
        if (given.byAnswers) {
          const u = vector.subarray(0, count);
          given.solveAnswers(answers, person, u);
          space.multiplyVector(block, u, image.subarray(0, count));
          const shifted = given.block.reduce((total, item, i) => total + u[i] * shift[item], 0);
          slopes[person] = space.dot(u, image) - overlap + 2 * shifted;
        } else {
          // With the gaps filled, u = P(x − μ).
          given.fillGaps(answers, person, vector, 0);
          space.multiplyVector(b, vector, image);
          slopes[person] = space.dot(vector, image) - (whole - overlap) + 2 * space.dot(vector, pull);
        }
      }
    }
  });
  return slopes;
}
