import type { Workspace } from '../../linalg/workspace';
import { factorShifted, type Problem } from '../problem';
import type { LowRankPoint } from './low-rank-point';

/** The first cut, in residuals. A smaller one converges faster, but fails to factor more often. */
const FIRST_CUT = 0.6;
const CUT_GROWTH = 3;
/** A cut of this many residuals means a saddle: V is nearly stationary, and yet not optimal. */
const SADDLE_CUT = 100;
/** The next step corrects a guess at the bounds that is still wrong after these. */
const MAX_BOUND_GUESSES = 16;

interface NewtonStepper {
  /** Moves a measured point. False if no step can be found from there. */
  take(): boolean;
  /** Σθ of the feasible t̃ of the last step. */
  feasibleSum: number;
}

/**
 * A regularised Newton step on (C − diag t) V = 0 and |vᵢ| = sdᵢ. Cutting t to a feasible t̃ makes S = C − diag t̃
 * positive definite, and then the step is V ← S⁻¹ diag(d) V with (S⁻¹ ∘ VVᵀ) d = |v|²: two factorisations and an
 * inverse, whatever the rank. The cut shrinks with the residual, so convergence is quadratic.
 */
export function newtonStepper(space: Workspace, problem: Problem, point: LowRankPoint): NewtonStepper {
  const { size, width, v, shares, squaredLengths, scratch } = point;
  const vector = (): Float64Array => space.take(size);
  const [feasible, change, wanted, reached, packed] = [vector(), vector(), vector(), vector(), vector()];
  const [inverse, system, factor] = [space.take(size * size), space.take(size * size), space.take(size * size)];
  // At its bound θᵢ = 0, the row of V may be longer.
  const [isAtBound, freeItems] = [new Uint8Array(size), new Int32Array(size)];
  const stepper = { take, feasibleSum: 0 };
  return stepper;

  function take(): boolean {
    if (!factorFeasible()) return false;
    space.invertFromFactor(inverse, size);
    space.multiply(v, v, system, { rows: size, columns: size, depth: width, transposeB: true, upperOnly: true });
    space.hadamard(inverse, system, system);
    if (!solveWithBounds()) return false;
    space.scaleRows(change, v, scratch);
    space.multiply(inverse, scratch, v, { rows: size, columns: width, depth: size });
    point.normalize(isAtBound);
    return true;
  }

  function factorFeasible(): boolean {
    for (let multiple = FIRST_CUT; multiple < SADDLE_CUT; multiple *= CUT_GROWTH) {
      const sum = point.sumTheta(multiple * point.residual, feasible);
      if (!factorShifted(space, problem, inverse, 0, feasible)) continue;
      stepper.feasibleSum = sum;
      return true;
    }
    return false;
  }

  /** Finds d with t̃ + d ≥ 0, by guessing which items are at that bound and correcting the guess. */
  function solveWithBounds(): boolean {
    for (let i = 0; i < size; i++) {
      wanted[i] = (squaredLengths[i] + problem.sd[i] ** 2) / 2;
      isAtBound[i] = Number(shares[i] === 0);
    }
    for (let guess = 1; ; guess++) {
      const hasBounds = isAtBound.includes(1);
      if (!(hasBounds ? solveFreeItems() : solveAllItems())) return false;
      if (guess === MAX_BOUND_GUESSES) return true;
      if (hasBounds) space.multiplyVector(system, change, reached);
      let isSettled = true;
      for (let i = 0; i < size; i++) {
        if (isAtBound[i] ? reached[i] >= wanted[i] : feasible[i] + change[i] >= 0) continue;
        isAtBound[i] ^= 1;
        isSettled = false;
      }
      if (isSettled) return true;
    }
  }

  function solveAllItems(): boolean {
    factor.set(system);
    if (!space.cholesky(factor, size)) return false;
    change.set(wanted);
    space.solveFromFactor(factor, size, change);
    return true;
  }

  function solveFreeItems(): boolean {
    let count = 0;
    for (let i = 0; i < size; i++) {
      change[i] = isAtBound[i] ? -feasible[i] : 0;
      if (!isAtBound[i]) freeItems[count++] = i;
    }
    space.mirrorUpper(system, size);
    space.multiplyVector(system, change, reached);
    for (let i = 0; i < count; i++) {
      const item = freeItems[i];
      packed[i] = wanted[item] - reached[item];
      for (let j = i; j < count; j++) factor[i * count + j] = system[item * size + freeItems[j]];
    }
    if (!space.cholesky(factor, count)) return false;
    space.solveFromFactor(factor, count, packed);
    for (let i = 0; i < count; i++) change[freeItems[i]] = packed[i];
    return true;
  }
}
