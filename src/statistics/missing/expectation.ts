// The E step: the means and covariance that the scores would be expected to have without their gaps.
import { BLOCK, type Conditional, type Model } from './conditional';
import { weightOf, type Answers } from './patterns';

/**
 * Sums what is expected of d = x − μ and of ddᵀ. `deviance` is that of the model that was given: −2 log likelihood, less
 * a constant. The covariance is in the workspace.
 */
export function expectation(given: Conditional, answers: Answers): Model & { deviance: number } {
  const { space, size, inverse } = given;
  const { weights } = answers;
  let deviance = 0;

  // For those with few gaps: the products of their filled rows, and C for what the filling leaves unknown.
  const [sums, products, unknown, rows] = [space.zeros(size), given.zeros(), given.zeros(), space.take(BLOCK * size)];
  let depth = 0;
  const addRows = (): void => {
    const shape = { rows: size, columns: size, depth, transposeA: true, accumulate: true, upperOnly: true };
    space.multiply(rows, rows, products, shape);
    depth = 0;
  };
  const addByGaps = (person: number, weight: number): void => {
    const at = depth * size;
    given.fillGaps(answers, person, rows, at);
    space.addScaled(sums, weight, rows.subarray(at, at + size));
    if (weight !== 1) for (let item = 0, root = Math.sqrt(weight); item < size; item++) rows[at + item] *= root;
    if (++depth === BLOCK) addRows();
  };

  // For those with few answers: d is expected at Σu, and ddᵀ at Σ + Σ(uuᵀ − K)Σ.
  const [u, pulls, squares] = [space.take(size), space.zeros(size), given.zeros()];
  let byAnswers = 0;
  const addByAnswers = (person: number, weight: number): void => {
    const { block } = given;
    byAnswers += weight;
    deviance += weight * given.solveAnswers(answers, person, u);
    for (let i = 0; i < block.length; i++) {
      const [row, pull] = [block[i] * size, weight * u[i]];
      pulls[block[i]] += pull;
      for (let j = i; j < block.length; j++) squares[row + block[j]] += pull * u[j];
    }
  };

  for (const pattern of answers.patterns) {
    deviance += pattern.weight * given.select(pattern);
    if (given.byAnswers) given.scatter(inverse, -pattern.weight, squares);
    else given.scatter(inverse, pattern.weight, unknown);
    for (const person of pattern.people) (given.byAnswers ? addByAnswers : addByGaps)(person, weights[person]);
  }
  addRows();
  deviance += space.dot(space.mirrorUpper(products, size), given.precision);
  space.addScaled(products, 1, unknown);
  if (byAnswers > 0) {
    space.addScaled(sums, 1, space.multiplyVector(given.covariance, pulls, u));
    space.addScaled(products, 1, given.sandwich(given.covariance, space.mirrorUpper(squares, size)));
    space.addScaled(products, byAnswers, given.covariance);
  }

  const people = weightOf(answers);
  const [shifts, covariance] = [space.copy(sums.map((total) => total / people)), given.zeros()];
  space.addScaled(covariance, 1 / people, products);
  space.multiply(shifts, shifts, covariance, { rows: size, columns: size, depth: 1, scale: -1, accumulate: true });
  const means = given.means.map((mean, item) => mean + shifts[item]);
  return { means, covariance: space.mirrorUpper(covariance, size), deviance };
}
