// Percentile intervals for λ2 and omega. The sample GLB gets none: its bias is as large as its spread, or larger.
import type { Pace } from '../common/pace';
import { peopleIn } from '../common/view';
import { lambda2Value } from './guttman';
import { CONSTANT, correlationsOf, submatrix, totalOf, traceOf, varies } from './moments';
import { hasPerfectPair, omegaFrom } from './omega';
import { refineOneFactor } from './one-factor';
import { resampleCounts } from './random';
import type { Sample } from './sample';

export const RESAMPLES = 1000;
/** Of the loadings: far finer than the resamples' own scatter. */
const RESAMPLE_TOLERANCE = 1e-6;

/** An item that nobody in the resample varies on has no loading and no error, so it is left out of the fit. */
function resampledOmega(
  resample: number[][],
  sample: Sample,
  loadings: number[],
): { value: number; heywood: boolean } | undefined {
  const kept = resample.map((_, i) => i).filter((i) => resample[i][i] > CONSTANT * sample.covariance[i][i]);
  const covariance = kept.length < resample.length ? submatrix(resample, kept) : resample;
  const correlations = correlationsOf(covariance);
  if (kept.length < 3 || hasPerfectPair(correlations)) return undefined;
  const guess = kept.map((item) => loadings[item]);
  const fit = refineOneFactor(correlations, guess, { tolerance: RESAMPLE_TOLERANCE });
  return fit.converged
    ? { value: omegaFrom(covariance, fit.loadings), heywood: fit.heywoodItem !== undefined }
    : undefined;
}

/** R's `quantile`, of type 7. */
export function quantile(sorted: ArrayLike<number>, probability: number): number {
  const position = probability * (sorted.length - 1);
  const below = Math.floor(position);
  return sorted[below] + (position - below) * (sorted[Math.ceil(position)] - sorted[below]);
}

/** The values in each resample that has one. */
export interface Resampled {
  lambda2: number[];
  omega: number[];
  /** How many of omega's are Heywood cases. */
  heywoodCases: number;
}

/** `loadings` are those behind omega, if it has a value. */
export async function bootstrap(
  sample: Sample,
  loadings: number[] | undefined,
  seed: number,
  pace: Pace,
): Promise<Resampled> {
  const [draw, resample] = [resampleCounts(seed, peopleIn(sample.scores!.view)), sample.scores!.resampler()];
  const found: Resampled = { lambda2: [], omega: [], heywoodCases: 0 };
  for (let round = 0; round < RESAMPLES; round++) {
    await pace.step('Resampling', round / RESAMPLES);
    const covariance = resample(draw());
    if (!covariance) continue;
    const total = totalOf(covariance);
    if (!varies(total, Math.max(traceOf(covariance), sample.total))) continue;
    found.lambda2.push(lambda2Value({ covariance, total }));
    const resampled = loadings && resampledOmega(covariance, sample, loadings);
    if (!resampled) continue;
    found.omega.push(resampled.value);
    if (resampled.heywood) found.heywoodCases++;
  }
  return found;
}
