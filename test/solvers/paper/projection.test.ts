import { describe, expect, test } from 'vitest';
import { initialCandidate, plainProblem } from '../../../src/solvers/paper/problem';
import { VonNeumann } from '../../../src/solvers/paper/von-neumann';
import { solve } from '../../../src/solvers/solve';
import { TABLE_1, TABLE_1_MATRIX } from './paper-problems.mjs';

const OPTIMAL_X = [2, 2.5, 4, 6.5];
const GLB = 29 / 38;

/** The paper gives no tolerances. With 1e-5 inside and 1e-4 outside, the loops give its counts. */
function runWithFixedTolerances(tau) {
  const ranks = [];
  const run = {
    size: 4,
    covariance: Float64Array.from(TABLE_1_MATRIX.flat()),
    counts: { outer: 0, inner: 0, qp: 0 },
    record: ({ rank }) => ranks.push(rank),
  };
  const schedule = { tauAt: () => tau, isProjected: ({ residual }) => residual < 1e-5, keepsCorrections: false };
  const loops = new VonNeumann(run, plainProblem(run), initialCandidate(4), schedule);
  do loops.advance();
  while ((loops.innerIterations > 0 || loops.dykstra.travel > 1e-4) && ranks.length < 10_000);
  return { ...run.counts, ranks, x: loops.dykstra.x };
}

describe.each(TABLE_1)('Table 1 at τ = $tau', ({ tau, outer, inner, firstRank }) => {
  test('has the paper’s NOI, r⁽⁰⁾, r* and x*, and nearly its TNII', () => {
    const found = runWithFixedTolerances(tau);
    expect([found.outer, found.ranks[0], found.ranks.at(-1)]).toEqual([outer, firstRank, 2]);
    expect(Math.abs(found.inner / inner - 1)).toBeLessThan(0.2);
    OPTIMAL_X.forEach((x, i) => expect(found.x[i]).toBeCloseTo(x, 2));
  });

  test('is certified, with τ as given', () => {
    const solution = solve(TABLE_1_MATRIX, { solver: 'projection', tau });
    expect(solution).toMatchObject({ status: 'certified', rank: 2, notices: [] });
    expect(solution.history[0].rank).toBe(firstRank);
    expect(solution.glb).toBeCloseTo(GLB, 8);
    expect(solution.theta[0]).toBe(0);
  });

  test('gives Algorithm 5.1 the same first step', () => {
    const solution = solve(TABLE_1_MATRIX, { solver: 'projection-sqp', tau });
    expect(solution).toMatchObject({ status: 'certified', notices: [] });
    expect(solution.history[0]).toMatchObject({ stage: 'projection', rank: firstRank });
  });
});

test.each(['projection', 'projection-sqp', 'sqp-projection'])(
  '%s lowers a τ that is too high, and says so once',
  (solver) => {
    for (const tau of [15.5, 20, 24, 1e300]) {
      const solution = solve(TABLE_1_MATRIX, { solver, tau });
      expect(solution.status).toBe('certified');
      expect(solution.glb).toBeCloseTo(GLB, 8);
      expect(solution.notices.map(({ code }) => code)).toEqual(['tau-lowered']);
    }
  },
);

test('a τ far too low costs the projection method its steps, but not its bracket', () => {
  const { status, bracket } = solve(TABLE_1_MATRIX, { solver: 'projection', tau: -1e9, maxSteps: 500 });
  expect(status).toBe('not-converged');
  expect(bracket[0]).toBeLessThanOrEqual(GLB);
  expect(bracket[1]).toBeGreaterThanOrEqual(GLB);
});

test.each([-1e9, -1e300])('a hybrid recovers from τ = %d', (tau) => {
  expect(solve(TABLE_1_MATRIX, { solver: 'projection-sqp', tau }).status).toBe('certified');
});
