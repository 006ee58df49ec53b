// One factor by unweighted least squares: the λ within ±1 with the least Σ (rᵢⱼ − λᵢλⱼ)² over i ≠ j.
// Unlike the likelihood, that needs no positive definite matrix.
import type { Pace } from '../../common/pace';
import { spectrumOf } from '../../linalg/symmetric-eigen';
import { argMax, dot, squaredResiduals, sum } from '../moments';

const TOLERANCE = 1e-11;
const MOST_SWEEPS = 50_000;
const SWEEPS_PER_STEP = 50;
/** With several factors in the data there can be a minimum at each, so each leading component is a start. */
const STARTS = 4;

/** Gives each loading in turn its best value, and returns the largest change. */
function sweep(correlations: number[][], loadings: number[]): number {
  let [squares, largest] = [dot(loadings, loadings), 0];
  correlations.forEach((row, i) => {
    const old = loadings[i];
    const others = squares - old * old;
    loadings[i] = others > 0 ? Math.max(-1, Math.min(1, (dot(row, loadings) - old) / others)) : 0;
    squares = others + loadings[i] * loadings[i];
    largest = Math.max(largest, Math.abs(loadings[i] - old));
  });
  return largest;
}

/** The loadings, with a positive sum. Nothing if the best search did not converge. */
export async function leastSquaresFactor(correlations: number[][], pace: Pace): Promise<number[] | undefined> {
  const starts = Math.min(STARTS, correlations.length);
  const spectrum = spectrumOf(correlations);
  const vectors = spectrum.vectors(starts);
  const fits: { loadings: number[]; converged: boolean }[] = [];
  for (let start = 0; start < starts; start++) {
    const length = Math.sqrt(Math.max(0, spectrum.values[start]));
    const loadings = correlations.map((_, i) => length * vectors[i * starts + start]);
    let converged = false;
    for (let sweeps = 0; sweeps < MOST_SWEEPS && !converged; sweeps++) {
      if (sweeps % SWEEPS_PER_STEP === 0) await pace.step('Fitting categorical omega', start / starts);
      converged = sweep(correlations, loadings) < TOLERANCE;
    }
    fits.push({ loadings, converged });
  }
  // A search that ran out of sweeps wins only by more than rounding.
  const merits = fits.map(
    ({ loadings, converged }) => -squaredResiduals(correlations, loadings) - (converged ? 0 : 1e-9),
  );
  const { loadings, converged } = fits[argMax(merits)];
  const sign = sum(loadings) < 0 ? -1 : 1;
  return converged ? loadings.map((loading) => sign * loading) : undefined;
}
