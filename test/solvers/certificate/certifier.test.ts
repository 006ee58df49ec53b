import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toRows } from '../../../src/linalg/rows';
import { withWorkspace } from '../../../src/linalg/workspace';
import { Certifier } from '../../../src/solvers/certificate/certifier';
import { findSlack } from '../../../src/solvers/certificate/bounds';
import { toProblem, totalVarianceOf } from '../../../src/solvers/problem';
import { solve } from '../../../src/solvers/solve';
import { provenBracket } from '../../support/proof.mjs';
import { typicalCovariance } from '../../support/simulate.mjs';

const SIZE = 5;
const covariance = typicalCovariance(1, SIZE);
const optimum = solve(covariance, { tolerance: 1e-12, certificate: true });

function submit(...candidates) {
  return withWorkspace(1e4, (space) => {
    const problem = toProblem(space, covariance);
    const slack = findSlack(space, problem, space.take(SIZE * SIZE));
    const certifier = new Certifier(space, problem, {
      slack,
      totalVariance: totalVarianceOf(space, problem),
      tolerance: 1e-8,
    });
    for (const { theta, dualFactor } of candidates) {
      const scaled = Float64Array.from(theta, (value) => value / problem.scale);
      certifier.submit({ theta: scaled, dualFactor: Float64Array.from(dualFactor.flat()), rank: 1 });
    }
    const theta = Array.from(certifier.theta, (value) => value * problem.scale);
    const certificate = { covariance, theta, dualFactor: toRows(certifier.dualFactor, SIZE) };
    return { certified: certifier.certified, bracket: certifier.bracket, certificate };
  });
}

test('whatever a method hands over, NaN and infinities too, the bracket holds the GLB', () => {
  const entry = fc.oneof(fc.double(), fc.double({ min: -1, max: 1 }));
  const entries = (length) => fc.array(entry, { minLength: length, maxLength: length });
  const property = fc.property(entries(SIZE), entries(2 * SIZE), (theta, dualFactor) => {
    const { certified, bracket, certificate } = submit({ theta, dualFactor });
    expect(certified).toBe(false);
    expect(bracket[0]).toBeLessThanOrEqual(optimum.glb);
    expect(bracket[1]).toBeGreaterThanOrEqual(optimum.glb);
    expect(provenBracket(certificate)[1]).toBeCloseTo(bracket[1], 12);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a slightly infeasible optimum is repaired and certified', () => {
  const theta = optimum.theta.map((value) => value + 1e-10);
  const dualFactor = optimum.certificate.dualFactor.map((row, i) => row.map((entry) => entry * (0.5 + i)));
  const { certified, certificate } = submit({ theta, dualFactor });
  expect(certified).toBe(true);
  const [low, high] = provenBracket(certificate);
  expect(high - low).toBeLessThan(1e-8);
});

test('the best θ and the best V may come from different candidates, and neither alone is enough', () => {
  const goodTheta = { theta: optimum.theta, dualFactor: [] };
  const goodDual = { theta: optimum.theta.map(() => 0), dualFactor: optimum.certificate.dualFactor };
  expect([submit(goodTheta), submit(goodDual), submit(goodTheta, goodDual)].map((result) => result.certified)).toEqual([
    false,
    false,
    true,
  ]);
});
