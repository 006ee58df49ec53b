// The E step: the means and covariance that the scores would be expected to have without their gaps.
import { addScaled, dot, mirrorUpper, multiply, multiplyVector } from '../../linalg/dense';
import { BLOCK, goesByAnswers, type Conditional, type Model } from './conditional';
import type { Answers, Pattern } from './patterns';

/** Expected sums of d = x − μ and of ddᵀ (its upper triangle) over some people, with their deviance: −2 log likelihood, less a constant. */
interface Sums {
  people: number;
  deviance: number;
  sums: Float64Array;
  products: Float64Array;
}

/** Adds up the people of the patterns that are inverted on one side. */
function sumSide(
  given: Conditional,
  patterns: Pattern[],
  weights: ArrayLike<number> | undefined,
  add: (person: number, weight: number) => void,
): { people: number; logDeterminants: number; inverses: Float64Array } {
  const side = { people: 0, logDeterminants: 0, inverses: given.zeros() };
  for (const pattern of patterns) {
    let members = 0;
    for (const person of pattern.people) members += weights ? weights[person] : 1;
    if (members === 0) continue;
    side.people += members;
    side.logDeterminants += members * given.select(pattern);
    given.scatter(given.inverse, members, side.inverses);
    for (const person of pattern.people) if (weights?.[person] !== 0) add(person, weights ? weights[person] : 1);
  }
  return side;
}

/** For those with few gaps: the products of their filled rows, and C for what the filling leaves unknown. */
function sumByGaps(given: Conditional, answers: Answers, patterns: Pattern[], weights?: ArrayLike<number>): Sums {
  const { space, size } = given;
  const [sums, products, rows] = [space.take(size).fill(0), given.zeros(), space.take(BLOCK * size)];
  let depth = 0;
  const addRows = (): void => {
    const shape = { rows: size, columns: size, depth, transposeA: true, accumulate: true, upperOnly: true };
    multiply(space, rows, rows, products, shape);
    depth = 0;
  };
  const { people, logDeterminants, inverses } = sumSide(given, patterns, weights, (person, weight) => {
    const at = depth * size;
    given.fillGaps(answers, person, rows, at);
    addScaled(space, sums, weight, rows.subarray(at, at + size));
    if (weight !== 1) for (let item = 0, root = Math.sqrt(weight); item < size; item++) rows[at + item] *= root;
    if (++depth === BLOCK) addRows();
  });
  addRows();
  mirrorUpper(space, products, size);
  const deviance = logDeterminants + dot(space, products, given.precision);
  addScaled(space, products, 1, inverses);
  return { people, deviance, sums, products };
}

/** For those with few answers: d is expected at Σu, and ddᵀ at Σ + Σ(uuᵀ − K)Σ. */
function sumByAnswers(given: Conditional, answers: Answers, patterns: Pattern[], weights?: ArrayLike<number>): Sums {
  const { space, size, covariance } = given;
  const [u, pulls, squares] = [new Float64Array(size), space.take(size).fill(0), given.zeros()];
  let distances = 0;
  const { people, logDeterminants, inverses } = sumSide(given, patterns, weights, (person, weight) => {
    const { block } = given;
    distances += weight * given.solveAnswers(answers, person, u);
    for (let i = 0; i < block.length; i++) {
      const [row, pull] = [block[i] * size, weight * u[i]];
      pulls[block[i]] += pull;
      for (let j = i; j < block.length; j++) squares[row + block[j]] += pull * u[j];
    }
  });
  if (people === 0) return { people, deviance: 0, sums: pulls, products: squares };
  addScaled(space, squares, -1, inverses);
  mirrorUpper(space, squares, size);
  const [sums, products] = [space.take(size), given.sandwich(covariance, squares)];
  multiplyVector(space, covariance, pulls, sums);
  addScaled(space, products, people, covariance);
  return { people, deviance: logDeterminants + distances, sums, products };
}

/** `people` is the sum of the weights, and `deviance` that of the model that was given. The covariance is in the workspace. */
export function expectation(
  given: Conditional,
  answers: Answers,
  weights?: ArrayLike<number>,
): Model & { people: number; deviance: number } {
  const { space, size } = given;
  const a = sumByGaps(
    given,
    answers,
    answers.patterns.filter((pattern) => !goesByAnswers(pattern)),
    weights,
  );
  const b = sumByAnswers(given, answers, answers.patterns.filter(goesByAnswers), weights);
  const people = a.people + b.people;
  const shifts = space.copy(a.sums.map((total, item) => (total + b.sums[item]) / people));
  const covariance = given.zeros();
  for (const { products } of [a, b]) addScaled(space, covariance, 1 / people, products);
  multiply(space, shifts, shifts, covariance, { rows: size, columns: size, depth: 1, scale: -1, accumulate: true });
  mirrorUpper(space, covariance, size);
  const means = given.means.map((mean, item) => mean + shifts[item]);
  return { means, covariance, people, deviance: a.deviance + b.deviance };
}
