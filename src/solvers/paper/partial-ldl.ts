import { dot, factorInPlace } from './dense';
import type { TraceProblem } from './problem';

/** The items of A₁₁, whose xₛ are the unknowns of (4.6), and those of A₂₂, whose xᵢ follow from them by (4.5). */
interface Partition {
  pivots: number[];
  eliminated: number[];
}

/** The partial factors (4.3) of A = F̄ + diag x. */
export interface PartialFactors extends Partition {
  /** For all items, with the eliminated ones set so that the diagonal of D₂ is zero. */
  x: Float64Array;
  /** The Cholesky factor of A₁₁. */
  leading: Float64Array;
  /** Uᵀ = A₂₁A₁₁⁻¹: each eliminated item's regression on the pivots, one row each. */
  regressions: Float64Array;
  /** The dᵢⱼ of D₂ below its diagonal, row by row. */
  remainder: Float64Array;
}

/** A pivot below this is zero, in the units of `balancedProblem`. */
const SMALLEST_PIVOT = 1e-12;

/** Diagonal pivoting: takes the largest entry left on the diagonal, `rank` times or until none is above `floor`. */
export function choosePivots(
  { size, matrix }: TraceProblem,
  x: Float64Array,
  rank: number,
  floor = SMALLEST_PIVOT,
): Partition {
  const diagonal = x.slice();
  const factor = new Float64Array(size * rank);
  const pivots: number[] = [];
  const eliminated = Array.from({ length: size }, (_, item) => item);
  while (pivots.length < rank) {
    const pivot = eliminated.reduce((best, item) => (diagonal[item] > diagonal[best] ? item : best));
    if (!(diagonal[pivot] > floor)) break;
    eliminated.splice(eliminated.indexOf(pivot), 1);
    const column = pivots.push(pivot) - 1;
    const root = Math.sqrt(diagonal[pivot]);
    for (const item of eliminated) {
      const entry = (matrix[item * size + pivot] - dot(factor, factor, column, item * rank, pivot * rank)) / root;
      factor[item * rank + column] = entry;
      diagonal[item] -= entry * entry;
    }
  }
  return { pivots, eliminated };
}

/** The shares of the way from x to v that are tried, in turn, for a positive definite A₁₁. */
const RETREATS = [0, 0.01, 0.04, 0.16, 0.64, 1];

/** Chooses A₁₁ and factors it, moving x towards v until there are as many positive pivots as the rank asks for. */
export function pivotAndFactor(problem: TraceProblem, x: Float64Array, rank: number): PartialFactors {
  const { variances } = problem;
  for (const share of RETREATS) {
    const raised = x.map((entry, i) => Math.min(variances[i], entry + share * (variances[i] - entry)));
    const partition = choosePivots(problem, raised, rank);
    const factors = partition.pivots.length === rank && factorPartially(problem, partition, raised);
    if (factors) return factors;
  }
  // Only rounding can deny F itself its pivots. Rank 0 needs none.
  return pivotAndFactor(problem, x, rank - 1);
}

/** Reads only the pivots' entries of x. Null if A₁₁ is not positive definite. */
export function factorPartially(problem: TraceProblem, partition: Partition, x: Float64Array): PartialFactors | null {
  const { size, matrix } = problem;
  const { pivots, eliminated } = partition;
  const rank = pivots.length;
  const leading = new Float64Array(rank * rank);
  pivots.forEach((item, s) => {
    for (let t = 0; t < s; t++) leading[s * rank + t] = matrix[item * size + pivots[t]];
    leading[s * rank + s] = x[item];
  });
  if (!factorInPlace(leading, rank)) return null;

  const rows = new Float64Array(eliminated.length * rank);
  const remainder = new Float64Array(pairCount(eliminated.length));
  const completed = x.slice();
  eliminated.forEach((item, i) => {
    for (let s = 0; s < rank; s++) {
      const known = dot(leading, rows, s, s * rank, i * rank);
      rows[i * rank + s] = (matrix[item * size + pivots[s]] - known) / leading[s * rank + s];
    }
    completed[item] = dot(rows, rows, rank, i * rank, i * rank); // (4.5)
    for (let j = 0; j < i; j++) {
      remainder[pairCount(i) + j] = matrix[item * size + eliminated[j]] - dot(rows, rows, rank, i * rank, j * rank);
    }
  });
  substituteBack(leading, rank, rows);
  return { pivots, eliminated, x: completed, leading, regressions: rows, remainder };
}

/** Also the place in `remainder` where row `count` begins. */
export const pairCount = (count: number): number => (count * (count - 1)) / 2;

/** rows ← rows × L⁻¹. */
function substituteBack(factor: Float64Array, rank: number, rows: Float64Array): void {
  for (let start = 0; start < rows.length; start += rank) {
    for (let s = rank - 1; s >= 0; s--) {
      const entry = (rows[start + s] /= factor[s * rank + s]);
      for (let t = 0; t < s; t++) rows[start + t] -= entry * factor[s * rank + t];
    }
  }
}
