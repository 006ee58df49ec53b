import { addRow, dot, factorInPlace, invertFactor } from './dense';
import { WorkingSet } from './working-set';

/**
 * Minimise gᵀδ + ½δᵀWδ plus a penalty on each constraint value c + aᵀδ: `upper` per unit below 0, and −`lower` per unit
 * above. These prices are also the bounds of its multiplier. So [−ν, ν] is an equation under the l1 penalty, [0, ν] an
 * inequality under it, and [0, ∞] an inequality that must hold.
 */
export interface L1Qp {
  gradient: Float64Array;
  /** The lower triangle of a positive definite W, row-major. */
  hessian: Float64Array;
  /** One row a for each constraint. */
  normals: Float64Array;
  constants: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  /** The multipliers to start from, within their bounds. Where the optimal ones are not unique, they stay near these. */
  guess: Float64Array;
}

export interface QpSolution {
  step: Float64Array;
  multipliers: Float64Array;
  workingSet: WorkingSet;
}

/** A constraint value this small is rounding error. */
const SATISFIED = 1e-13;
/** Rounding can make a degenerate QP cycle. It then ends with a step that the caller has to judge like any other. */
const MAX_PIVOTS_PER_CONSTRAINT = 10;

/** gᵀδ + ½δᵀWδ. */
export function quadraticPart({ gradient, hessian }: L1Qp, step: Float64Array): number {
  let value = 0;
  for (let s = 0, row = 0; s < step.length; s++, row += step.length) {
    value += step[s] * (gradient[s] + dot(hessian, step, s, row) + (hessian[row + s] * step[s]) / 2);
  }
  return value;
}

/** c + aᵀδ of one constraint. */
export function constraintValue({ constants, normals }: L1Qp, step: Float64Array, j: number): number {
  return constants[j] + dot(normals, step, step.length, j * step.length);
}

/**
 * Goldfarb and Idnani's dual active-set method, with bounds on the multipliers. It needs no feasible start, and takes
 * dependent and inconsistent constraints as they come. Returns null if W is not positive definite.
 */
export function solveL1Qp(qp: L1Qp): QpSolution | null {
  const { normals, lower, upper, guess } = qp;
  const [size, count] = [qp.gradient.length, qp.constants.length];
  const [factor, gradient, multipliers] = [qp.hessian.slice(), qp.gradient.slice(), guess.slice()];
  if (!factorInPlace(factor, size)) return null;
  const workingSet = new WorkingSet(invertFactor(factor, size), size);
  const { members } = workingSet;
  guess.forEach((multiplier, j) => multiplier !== 0 && addRow(gradient, -multiplier, normals, j));
  const step = workingSet.freeMinimum(gradient);
  const [isHeld, direction, release] = [new Uint8Array(count), new Float64Array(size), new Float64Array(size)];
  const valueOf = (j: number): number => constraintValue(qp, step, j);

  /** It is 0 unless the multiplier is still free to move in the direction that would mend the constraint. */
  function violationOf(j: number): number {
    if (isHeld[j]) return 0;
    const value = valueOf(j);
    const canMend = value < 0 ? multipliers[j] < upper[j] : multipliers[j] > lower[j];
    return canMend ? Math.abs(value) : 0;
  }

  /** At a low rank the constraints far outnumber the unknowns, and one search for each would cost the most. */
  function mostViolated(): number[] {
    const violated: { j: number; violation: number }[] = [];
    for (let j = 0; j < count; j++) {
      const violation = violationOf(j);
      if (violation > SATISFIED) violated.push({ j, violation });
    }
    violated.sort((a, b) => b.violation - a.violation);
    return violated.slice(0, Math.ceil(violated.length / (size + 1))).map(({ j }) => j);
  }

  function firstToLeave(sign: number): { position: number; length: number; bound: number } {
    let first = { position: -1, length: Infinity, bound: 0 };
    members.forEach((member, position) => {
      const rate = -sign * release[position];
      const bound = rate > 0 ? upper[member] : lower[member];
      const length = rate === 0 ? Infinity : Math.max(0, (bound - multipliers[member]) / rate);
      if (!(length >= first.length)) first = { position, length, bound };
    });
    return first;
  }

  /** Moves one multiplier until its constraint holds or it reaches its bound, releasing members that reach theirs. */
  function enforce(j: number): void {
    const sign = valueOf(j) < 0 ? 1 : -1;
    const bound = sign > 0 ? upper[j] : lower[j];
    for (;;) {
      const gain = workingSet.consider(normals, j, direction, release);
      const toHold = gain > 0 ? Math.max(0, -sign * valueOf(j)) / gain : Infinity;
      const toBound = sign * (bound - multipliers[j]);
      const blocker = firstToLeave(sign);
      const length = Math.min(toHold, toBound, blocker.length);
      if (!Number.isFinite(length)) return;
      const rise = sign * length;
      addRow(step, rise, direction);
      for (let i = 0; i < members.length; i++) multipliers[members[i]] -= rise * release[i];
      multipliers[j] += rise;
      if (length === toHold) {
        isHeld[j] = 1;
        return workingSet.add(j);
      }
      if (length === toBound) {
        multipliers[j] = bound;
        return;
      }
      const leaver = members[blocker.position];
      multipliers[leaver] = blocker.bound;
      isHeld[leaver] = 0;
      workingSet.remove(blocker.position);
    }
  }

  for (let left = MAX_PIVOTS_PER_CONSTRAINT * count; left > 0;) {
    const violated = mostViolated();
    if (violated.length === 0) break;
    for (const j of violated) if (violationOf(j) > SATISFIED) enforce(j);
    left -= violated.length;
  }
  // A nearly singular W sends the first steps far away, and leaves their rounding error behind.
  workingSet.restore(step, valueOf);
  return { step, multipliers, workingSet };
}
