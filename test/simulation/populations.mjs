// Simulated populations whose covariance matrix, and so whose GLB, is known exactly.
// Each item is a function of a standard normal variable, and those variables follow a factor model.
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { createRandom, times } from '../support/simulate.mjs';
import { resampledPopulation } from './survey.mjs';

/** Terms of Mehler's series. No two items correlate above 0.85, which leaves an error below 1e-12. */
const TERMS = 200;
const sum = (values) => values.reduce((total, value) => total + value, 0);
const dot = (a, b) => sum(a.map((value, i) => value * b[i]));

/** A scoring maps the normal variable to a score. `series[k]` is its coefficient of the Hermite polynomial k + 1. */
const normal = () => ({ score: (z) => z, variance: 1, series: [1] });

function logNormal(spread) {
  const series = [spread * Math.exp(spread ** 2 / 2)];
  for (let k = 2; k <= TERMS; k++) series.push((series.at(-1) * spread) / Math.sqrt(k));
  return { score: (z) => Math.exp(spread * z), variance: Math.exp(spread ** 2) * Math.expm1(spread ** 2), series };
}

/** `below[c]` is the share of people who score c or less. */
function graded(below) {
  const cuts = below.map((share) => normalQuantile(share, 0, 1));
  const series = times(TERMS, () => 0);
  for (const cut of cuts) {
    let [previous, hermite] = [0, 1];
    for (let k = 0; k < TERMS; k++) {
      series[k] += (Math.exp(-(cut ** 2) / 2) * hermite) / Math.sqrt(2 * Math.PI * (k + 1));
      [previous, hermite] = [hermite, (cut * hermite - Math.sqrt(k) * previous) / Math.sqrt(k + 1)];
    }
  }
  const variance = sum(below.flatMap((a) => below.map((b) => Math.min(a, b) * (1 - Math.max(a, b)))));
  return { score: (z) => cuts.filter((cut) => z > cut).length, variance, series };
}

const tilted = (below, power) => graded(below.map((share) => share ** power));

export const SCORINGS = {
  normal,
  'five-point': (random) => tilted([0.1, 0.3, 0.65, 0.9], random.uniform(0.7, 1.4)),
  'skewed five-point': (random) => tilted([0.55, 0.8, 0.91, 0.97], random.uniform(0.7, 1.4)),
  'log-normal': (random) => logNormal(random.uniform(0.4, 0.6)),
  symptoms: (random) => tilted([0.75, 0.9, 0.97], random.uniform(0.8, 1.2)),
  'one in ten': () => graded([0.9]),
  'right or wrong': (random) => graded([random.uniform(0.15, 0.7)]),
};

/** Each item loads on one of the factors, which correlate 0.3, and slightly on each of the `minor` factors. */
function drawLoadings(random, { items, factors, minor = 0, minorSize = 0.2, strength = [0.5, 0.8] }) {
  const shared = factors === 1 ? 1 : 0.3;
  return times(items, (item) => {
    const loading = random.uniform(...strength);
    const own = times(factors, (factor) => (factor === item % factors ? loading * Math.sqrt(1 - shared) : 0));
    const row = [loading * Math.sqrt(shared), ...own, ...times(minor, () => random.uniform(-minorSize, minorSize))];
    return row.map((entry) => entry / Math.max(1, Math.sqrt(dot(row, row) / 0.95)));
  });
}

export function createPopulation(design, seed) {
  if (design.scores === 'survey') return resampledPopulation(design);
  const random = createRandom(seed);
  const loadings = drawLoadings(random, design);
  const scorings = times(design.items, () => SCORINGS[design.scores](random));
  const errorSds = loadings.map((row) => Math.sqrt(1 - dot(row, row)));
  const covariance = scorings.map((a, i) =>
    scorings.map((b, j) => {
      const correlation = dot(loadings[i], loadings[j]);
      return i === j ? a.variance : sum(a.series.map((term, k) => term * b.series[k] * correlation ** (k + 1)));
    }),
  );
  /** One array of scores per item. */
  const draw = (source, people) => {
    const traits = times(people, () => loadings[0].map(() => source.normal()));
    return scorings.map(({ score }, i) =>
      Float64Array.from(traits, (trait) => score(dot(loadings[i], trait) + errorSds[i] * source.normal())),
    );
  };
  return { covariance, draw };
}
