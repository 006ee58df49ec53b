// The maximum-likelihood fit of R ≈ λλᵀ + diag ψ, with ψ ≥ 0, to a correlation matrix R.
//
// A fit is held as the weights w of a factor score wᵀx + noise of variance 1. With s = 1 + wᵀRw, the loadings are
// Rw / √s and ψ = 1 − λ². The misfit log s + Σ log ψᵢ is at least the likelihood's discrepancy plus log |R|, and equals
// it at an optimum. Each step is one of parameter-expanded EM (Liu, Rubin and Wu, 1998), which costs one product with R.
import chiSquareCdf from '@stdlib/stats-base-dists-chisquare-cdf';
import { flatten } from '../linalg/rows';
import { withWorkspace } from '../linalg/workspace';
import { argMax, dot, indices, sum } from './moments';

export interface OneFactor {
  loadings: number[];
  /** The discrepancy of the likelihood, plus log |R|. */
  misfit: number;
  converged: boolean;
  /** The item whose ψ is held at 0. */
  heywoodItem?: number;
}

export interface FitTest {
  /** Only where there are gaps. */
  method?: 'likelihood ratio' | 'score';
  chiSquare: number;
  degreesOfFreedom: number;
  pValue: number;
  rmsea: number;
}

const TOLERANCE = 1e-11;
const MOST_CYCLES = 200;
/** EM crawls towards ψ = 0, so from here on the fit at 0 itself is tried. */
const NEAR_HEYWOOD = 0.02;
/** With several factors in the data, the likelihood can have a peak at each. */
const FEWEST_STARTS = 4;
/** A short test gets more starts: as many as fit in this many entries of R. */
const STARTS_BUDGET = 16_000;

const uniquenessOf = (loading: number): number => 1 - loading * loading;

function weightsFor(loadings: number[]): number[] {
  const ratios = loadings.map((loading) => loading / uniquenessOf(loading));
  const scale = Math.sqrt(1 + dot(ratios, loadings));
  return ratios.map((ratio) => ratio / scale);
}

const heywoodMisfit = (row: number[], item: number): number =>
  sum(row.map((correlation, i) => (i === item ? 0 : Math.log(uniquenessOf(correlation)))));

/** The fit in which one item is the factor itself, where giving that item some error would not improve it. */
function heywoodFit(correlations: number[][], item: number): OneFactor | undefined {
  const loadings = correlations[item];
  const ratios = loadings.map((loading, i) => (i === item ? 0 : loading / uniquenessOf(loading)));
  const observed = sum(correlations.map((row, i) => ratios[i] * dot(row, ratios)));
  const explained = dot(ratios, loadings);
  const implied = explained ** 2 + explained;
  if (observed > implied * (1 + 1e-12)) return undefined;
  return { loadings, misfit: heywoodMisfit(loadings, item), converged: true, heywoodItem: item };
}

/** The nearest peak of the likelihood, from a guess at the loadings. No two items may correlate perfectly. */
export function refineOneFactor(
  correlations: number[][],
  guess: number[],
  { tolerance = TOLERANCE, onCycle }: { tolerance?: number; onCycle?: () => void },
): OneFactor {
  const size = guess.length;
  return withWorkspace(size * (size + 9), (space) => {
    const { kernels } = space;
    const matrix = flatten(correlations, space.take(size * size)).byteOffset;
    const weights = space.copy(weightsFor(guess.map((loading) => 0.98 * loading))).byteOffset;
    const fitted = space.take(7 * size).byteOffset;
    const loadings = space.copy(guess);
    const loadingsAt = loadings.byteOffset;
    const corners: (OneFactor | false)[] = [];
    let misfit = Infinity;
    let converged = false;
    for (let cycle = 0; cycle < MOST_CYCLES && !converged; cycle++) {
      onCycle?.();
      // On a flat ridge, longer strides let the quick changes die out, so that the slow one can be extrapolated.
      const stride = 1 + Math.floor(cycle / 4);
      misfit = kernels.factorCycle(size, matrix, stride, weights, fitted, fitted + 8 * size);
      const taken = kernels.takeLoadings(size, fitted, loadingsAt, tolerance);
      if (!Number.isFinite(misfit)) break;
      const strongest = taken % size;
      const corner =
        uniquenessOf(loadings[strongest]) < NEAR_HEYWOOD &&
        (corners[strongest] ??= heywoodFit(correlations, strongest) ?? false);
      if (corner && corner.misfit <= misfit) return corner;
      converged = cycle > 0 && taken < size;
    }
    return { loadings: guess.map((_, i) => loadings[i]), misfit, converged };
  });
}

/** Higher is better. A search that ran out of steps wins only by more than rounding. */
function meritOf({ misfit, converged }: OneFactor): number {
  return Number.isFinite(misfit) ? -misfit - (converged ? 0 : 1e-9) : -Infinity;
}

/** The best of several peaks. Each search starts at the item that has most in common with what is still unexplained. */
export function fitOneFactor(correlations: number[][], onProgress?: (fraction: number) => void): OneFactor {
  const items = correlations.length;
  const starts = Math.min(items, Math.max(FEWEST_STARTS, Math.floor(STARTS_BUDGET / items ** 2)));
  const unexplained = correlations.map(() => 1);
  const promiseOf = (row: number[], item: number): number =>
    unexplained[item] * sum(row.map((correlation, i) => unexplained[i] * correlation ** 2));
  const fits = indices(starts).map((start) => {
    const guess = correlations[argMax(correlations.map(promiseOf))];
    guess.forEach((loading, i) => (unexplained[i] *= uniquenessOf(loading)));
    return refineOneFactor(correlations, guess, { onCycle: () => onProgress?.(start / starts) });
  });
  const corner = heywoodFit(correlations, argMax(correlations.map((row, item) => -heywoodMisfit(row, item))));
  if (corner) fits.unshift(corner);
  return fits[argMax(fits.map(meritOf))];
}

/** Without Bartlett's factor, for the people behind each correlation, a true model is rejected too often. */
export function testOfFit(statistic: number, items: number, people: number, perPair = people): FitTest {
  const [chiSquare, degreesOfFreedom] = [Math.max(0, statistic), (items * (items - 3)) / 2];
  const bartlett = Math.max(0, 1 - (1 + (2 * items + 9) / 6) / perPair);
  const rmsea = Math.sqrt(Math.max(0, chiSquare / degreesOfFreedom - 1) / people);
  return { chiSquare, degreesOfFreedom, pValue: 1 - chiSquareCdf(chiSquare * bartlett, degreesOfFreedom), rmsea };
}
