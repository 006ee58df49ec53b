import { formatCount } from '../../common/format';
import { doubted, noted, type Coefficient } from '../../report/coefficients';
import { bootstrap, quantile, RESAMPLES, type Resampled } from '../../statistics/bootstrap';
import { TAIL } from '../../statistics/moments';
import { exceeds, type Part } from '../part';
import { loadingsIn } from './factor';

const FEWEST_PEOPLE = 20;
/** Resamples that have no value are left out. Past this share, the rest no longer stand for the whole. */
const MOST_FAILED = 0.05;
/** Past this share of Heywood cases, the data hardly pin the loadings down, and omega's interval tends to lie too high. */
const MOST_HEYWOOD = 0.1;

const LIMITS = {
  complete: { items: 50, scores: 250_000 },
  pairwise: { items: 50, scores: 30_000 },
  ml: { items: 12, scores: 15_000 },
};

export function withInterval<T extends Coefficient>(coefficient: T, values: number[]): T {
  if (coefficient.value === null) return coefficient;
  const failed = RESAMPLES - values.length;
  const some = `${formatCount(failed)} of ${formatCount(RESAMPLES)} resamples`;
  if (failed > MOST_FAILED * RESAMPLES) return noted(coefficient, `There is no interval, as ${some} gave no value.`);
  const sorted = Float64Array.from(values).sort();
  const interval = [quantile(sorted, TAIL), quantile(sorted, 1 - TAIL)];
  const bounded = { ...coefficient, interval, method: `${coefficient.method}; percentile bootstrap` };
  return doubted(bounded, failed > 0 && `The interval leaves out ${some}, which gave no value.`);
}

function withOmegaInterval<T extends Coefficient>(omega: T, { omega: values, heywoodCases }: Resampled): T {
  const bounded = withInterval(omega, values);
  const doubt = `The interval is doubtful, as ${formatCount(heywoodCases)} of ${formatCount(RESAMPLES)} resamples gave an error variance of 0.`;
  return doubted(bounded, 'interval' in bounded && heywoodCases > MOST_HEYWOOD * RESAMPLES && doubt);
}

export const bootstrapPart: Part = {
  fills: ['bootstrap'],
  decline: ({ sample }) => !sample.scores && {},
  isSlow: ({ sample }) => sample.people! >= FEWEST_PEOPLE && exceeds(sample, LIMITS[sample.scores!.name]),
  async run({ sample, seed, pace }, found) {
    const { lambda2, omega } = found.coefficients;
    if (sample.people! < FEWEST_PEOPLE) {
      const note = `It and omega have no bootstrap interval with fewer than ${FEWEST_PEOPLE} people.`;
      return { coefficients: { lambda2: noted(lambda2, note) } };
    }
    const values = await bootstrap(sample, loadingsIn(found), seed, pace);
    return {
      coefficients: { lambda2: withInterval(lambda2, values.lambda2), omega: withOmegaInterval(omega, values) },
    };
  },
};
