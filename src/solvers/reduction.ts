// A singular F forces θᵢ = 0 only on the items in a linear dependency. The others are solved on the Schur complement.
import type { Workspace } from '../linalg/workspace';
import type { Candidate, Standard } from './certificate/certifier';
import { liftDualFactor } from './lift';
import { factorShifted, type Problem } from './problem';

/** With no squared pivot below this, no item is close enough to a dependency to be worth looking for. */
const SUSPECT_PIVOT = 1e-7;
/** An item that the others predict but for this share of its variance counts as dependent. */
const NEGLIGIBLE_SHARE = 1e-10;

export interface Reduction {
  /** Positive definite; of any size from 0. */
  problem: Problem;
  dependentItems: number[];
  /** The rank of the dependent items among themselves. */
  dependentRank: number;
  /** The original position of each item of `problem`. */
  freeItems: number[];
  /** Turns a candidate for `problem` into one for the original matrix. */
  lift(candidate: Candidate): Candidate;
}

/** Null if no item is dependent. `factor` comes from `findSlack`, and is overwritten. */
export function reduce(space: Workspace, whole: Problem, standard: Standard, factor: Float64Array): Reduction | null {
  const { size } = whole;
  if (standard.slack < 0 && countPivotsBelow(SUSPECT_PIVOT, factor, size) === 0) return null;
  const tinyPivots = countPivotsBelow(NEGLIGIBLE_SHARE, factor, size);

  const ridge = Math.max(standard.slack, 0);
  if (ridge !== standard.slack && !factorShifted(space, whole, factor, ridge)) return null;
  space.invertFromFactor(factor, size);
  const inverse = factor;
  const squaredNorms = space.take(size);
  space.rowDots(inverse, inverse, squaredNorms);
  const affordable = (standard.tolerance * standard.totalVariance) / (4 * size);
  const [dependentItems, freeItems]: number[][] = [[], []];
  for (let i = 0; i < size; i++) {
    // With G = (C + ridge · I)⁻¹, item i can have no more than the share 1 / Gᵢᵢ of error.
    const share = 1 / inverse[i * size + i];
    const isOnlySlack = standard.slack * squaredNorms[i] * share > 0.5;
    const isNegligible = share < NEGLIGIBLE_SHARE && share * whole.sd[i] ** 2 < affordable;
    (isOnlySlack || isNegligible ? dependentItems : freeItems).push(i);
  }
  if (dependentItems.length === 0) return null;

  const parts = partialOut(space, whole, dependentItems, freeItems, ridge);
  if (!parts) return null;
  let ridgeNullity = 0;
  for (let i = 0; i < size; i++) ridgeNullity += ridge * inverse[i * size + i];
  const dependentRank = dependentItems.length - Math.max(Math.round(ridgeNullity), tinyPivots, 1);
  const dependency = { dependent: dependentItems, free: freeItems, regression: parts.regression, inverse };
  const lift = ({ theta, dualFactor, rank }: Candidate): Candidate => {
    const liftedTheta = new Float64Array(size);
    freeItems.forEach((item, i) => (liftedTheta[item] = (theta[i] * parts.problem.scale) / whole.scale));
    const lifted = space.scope(() => liftDualFactor(space, whole, dependency, dualFactor));
    return { theta: liftedTheta, dualFactor: lifted, rank: rank + dependentRank };
  };
  return { problem: parts.problem, dependentItems, dependentRank, freeItems, lift };
}

function countPivotsBelow(limit: number, factor: Float64Array, size: number): number {
  let count = 0;
  for (let i = 0; i < size; i++) if (factor[i * size + i] ** 2 < limit) count++;
  return count;
}

/** The free items' residuals after regression on the dependent ones, and that regression on the correlation scale. */
function partialOut(
  space: Workspace,
  whole: Problem,
  dependent: number[],
  free: number[],
  ridge: number,
): { problem: Problem; regression: Float64Array } | null {
  const size = free.length;
  const regression = submatrix(space, whole, dependent, free);
  const residual = submatrix(space, whole, free, free);
  const solved = space.scope(() => {
    if (size === 0) return true;
    const factor = submatrix(space, whole, dependent, dependent);
    for (let i = 0; i < dependent.length; i++) factor[i * dependent.length + i] += ridge;
    if (!space.cholesky(factor, dependent.length)) return false;
    space.solveForward(factor, dependent.length, regression, size);
    const shape = { rows: size, columns: size, depth: dependent.length, transposeA: true, scale: -1, accumulate: true };
    space.multiply(regression, regression, residual, shape);
    space.solveBackward(factor, dependent.length, regression, size);
    return true;
  });
  const residualSd = free.map((_, i) => Math.sqrt(residual[i * size + i]));
  if (!solved || !residualSd.every((value) => value > 0)) return null;

  const meanVariance = free.reduce((sum, item, i) => sum + (whole.sd[item] * residualSd[i]) ** 2 / size, 0) || 1;
  const sd = space.copy(free.map((item, i) => (whole.sd[item] * residualSd[i]) / Math.sqrt(meanVariance)));
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++)
      residual[i * size + j] = i === j ? 1 : residual[i * size + j] / (residualSd[i] * residualSd[j]);
  }
  return { problem: { size, correlation: residual, sd, scale: whole.scale * meanVariance }, regression };
}

function submatrix(space: Workspace, { size, correlation }: Problem, rows: number[], columns: number[]): Float64Array {
  const block = space.take(rows.length * columns.length);
  let at = 0;
  for (const row of rows) for (const column of columns) block[at++] = correlation[row * size + column];
  return block;
}
