// The evidence for the cross-validated GLB, on simulated scores. Prints the table of docs/cross-validation.md.
//   npm run simulate -- [--samples 1000] [--seed 1] [--random DESIGNS | --edges | --others | --alpha]
// Exits with 1 if a figure that the docs claim is missed.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import buildKernels from '../../scripts/build-kernels.mjs';
import { printTable } from '../bench/measure.mjs';
import { createRandom } from '../support/simulate.mjs';
import { ALPHA_DESIGNS, EDGE_DESIGNS, MAIN_DESIGNS, nameOf, OTHER_DESIGNS, randomDesigns } from './designs.mjs';
import { punchGaps } from './gaps.mjs';
import { createPopulation } from './populations.mjs';

const ESTIMATORS = ['alpha', 'omega', 'glb', 'unsmoothed', 'crossValidated'];

async function loadProduct() {
  await buildKernels();
  const folder = mkdtempSync(join(tmpdir(), 'glb-simulation-'));
  try {
    const outfile = join(folder, 'product.cjs');
    await build({ entryPoints: [join(import.meta.dirname, 'product.ts')], outfile, bundle: true, platform: 'node' });
    return (await import(pathToFileURL(outfile))).default;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const mean = (values) => values.reduce((total, value) => total + value, 0) / values.length;

async function estimates(product, design, population, samples, seed, estimate) {
  const random = createRandom(seed + 500);
  const results = [];
  while (results.length < samples) {
    const columns = punchGaps(population.draw(random, design.people), design.gaps, random);
    // The product would leave a constant item out, which makes it another test.
    if (columns.some((column) => new Set(column.filter(Number.isFinite)).size < 2)) continue;
    const { asMatrix, people, missing } = design;
    const sample = product.sampleOfScores(columns, missing);
    results.push(await estimate(asMatrix ? product.sampleOfMatrix(sample.covariance, people) : sample, results.length));
  }
  return results;
}

async function simulateAlpha(product, design, samples, seed) {
  const population = createPopulation(design, seed);
  const { covariance } = population;
  const truth =
    (design.items / (design.items - 1)) *
    (1 - mean(covariance.map((row, i) => row[i])) / mean(covariance.flat()) / design.items);
  const results = await estimates(product, design, population, samples, seed, product.alphaIntervals);
  const covered = (name) => mean(results.map(({ [name]: [low, high] = [] }) => Number(low <= truth && truth <= high)));
  return { design, truth, feldt: covered('feldt'), robust: covered('robust') };
}

/** By how many standard errors smoothing raises the squared error, on the same samples. */
function excessError(results, truth) {
  const excesses = results
    .filter(({ crossValidated }) => crossValidated !== undefined)
    .map(({ crossValidated, unsmoothed }) => (crossValidated - truth) ** 2 - (unsmoothed - truth) ** 2);
  const average = mean(excesses);
  return average / Math.sqrt(mean(excesses.map((excess) => (excess - average) ** 2)) / (excesses.length - 1));
}

async function simulate(product, design, samples, seed) {
  const population = createPopulation(design, seed);
  const truth = product.solve(population.covariance).glb;
  const results = await estimates(product, design, population, samples, seed, product.estimate);
  const accuracy = ESTIMATORS.map((name) => {
    const errors = results.flatMap((result) => (result[name] === undefined ? [] : [result[name] - truth]));
    return { bias: mean(errors), error: Math.sqrt(mean(errors.map((x) => x * x))), failed: samples - errors.length };
  });
  // A sample without an interval counts as not covered.
  const share = (holds) => mean(results.map(({ interval }) => Number(interval !== undefined && holds(...interval))));
  const covered = share((low, high) => low <= truth && truth <= high);
  const width = mean(results.flatMap(({ interval }) => (interval ? [interval[1] - interval[0]] : [])));
  return {
    design,
    truth,
    accuracy,
    covered,
    tooHigh: share((low) => low > truth),
    width,
    excess: excessError(results, truth),
    outside: results.filter(({ alpha, crossValidated, glb }) => crossValidated < alpha || crossValidated > glb).length,
    poorFit: mean(results.map(({ isPoorFit }) => Number(!!isPoorFit))),
  };
}

const decimal = (value) =>
  value
    .toFixed(3)
    .replace(/^(-?)0/, '$1')
    .replace('-', '−');
const percent = (share) => `${(100 * share).toFixed(1)}%`;

function rowOf({ design, truth, accuracy, covered, tooHigh, width }) {
  const least = Math.min(...accuracy.map(({ error }) => error).filter(Number.isFinite));
  const cells = accuracy.map(({ bias, error, failed }) => {
    if (Number.isNaN(error)) return 'none';
    const figures = `${bias < 0 ? '' : '+'}${decimal(bias)} / ${error === least ? `**${decimal(error)}**` : decimal(error)}`;
    return failed > 0 ? `${figures} (${failed} failed)` : figures;
  });
  return [...nameOf(design), decimal(truth), ...cells, percent(covered), percent(tooHigh), decimal(width)];
}

function claimsOf(outcomes) {
  const biases = (chosen) => chosen.map(({ accuracy }) => accuracy.at(-1).bias);
  const highest = Math.max(...biases(outcomes));
  const lowest = Math.min(...biases(outcomes.filter(({ design }) => design.people >= 200)));
  // A matrix cannot show skew, and its result says that it assumes none.
  const isClaimed = ({ design }) =>
    design.people >= 5 * design.items && !(design.asMatrix && /skewed/.test(design.scores));
  const coverages = outcomes.filter(isClaimed).map(({ covered }) => covered);
  const [least, overall] = [Math.min(...coverages), mean(coverages)];
  const poorFits = outcomes.filter(({ design }) => design.gaps && design.factors === 1).map(({ poorFit }) => poorFit);
  const poorest = Math.max(...poorFits);
  const ratios = outcomes.map(({ accuracy }) => accuracy.at(-1).error / accuracy.at(-2).error);
  const [ratio, worstRatio] = [mean(ratios), Math.max(...ratios)];
  const worse = outcomes.filter(({ excess }) => excess > 2).length;
  const outside = outcomes.reduce((total, outcome) => total + outcome.outside, 0);
  return [
    ['Error over the unsmoothed one, on average', 'at most .85', decimal(ratio), ratio <= 0.85],
    [
      'Designs where it is higher, by 2 standard errors',
      'none',
      `${worse} (highest ratio ${decimal(worstRatio)})`,
      worse === 0,
    ],
    ['Samples below alpha or above the sample GLB', 'none', String(outside), outside === 0],
    ...(poorFits.length > 0
      ? [['One factor with gaps, called a poor fit', 'at most 10%', percent(poorest), poorest <= 0.1]]
      : []),
    ['Highest bias', 'at most +.015', decimal(highest), highest <= 0.015],
    ['Lowest bias, from 200 people', 'at least −.040', decimal(lowest), lowest >= -0.04],
    ['Lowest coverage, from 5 people per item', 'at least 92%', percent(least), least >= 0.92],
    ['Coverage over all of those', 'at most 98%', percent(overall), overall <= 0.98],
  ];
}

function readOptions() {
  const options = Object.fromEntries(['samples', 'seed', 'random'].map((name) => [name, { type: 'string' }]));
  const switches = Object.fromEntries(['edges', 'others', 'alpha'].map((name) => [name, { type: 'boolean' }]));
  const { edges, others, alpha, ...counts } = parseArgs({ options: { ...options, ...switches } }).values;
  const given = Object.entries(counts).map(([name, text]) => {
    if (!/^[1-9]\d{0,5}$/.test(text)) throw new Error(`--${name} must be a whole number from 1 to 999999.`);
    return [name, Number(text)];
  });
  return { samples: 1000, seed: 1, edges, others, alpha, ...Object.fromEntries(given) };
}

function printAlpha(outcomes) {
  printTable(
    ['Items × people', 'Scores, factors', 'Alpha', "Feldt's covers", 'The jackknife covers'],
    outcomes.map(({ design, truth, feldt, robust }) => [
      ...nameOf(design),
      decimal(truth),
      percent(feldt),
      percent(robust),
    ]),
  );
  return outcomes.every(({ design, robust }) => design.people < 200 || robust >= 0.92);
}

function printGlb(outcomes, hasClaims) {
  const estimators = ['Alpha', 'Omega', 'Sample GLB', 'Unsmoothed', 'Cross-validated'];
  printTable(
    ['Items × people', 'Scores, factors', 'GLB', ...estimators, 'Covers', 'Too high', 'Width'],
    outcomes.map(rowOf),
  );
  const claims = hasClaims ? claimsOf(outcomes) : [];
  if (hasClaims)
    printTable(
      ['Cross-validated GLB', 'Aim', 'Measured', 'Met'],
      claims.map((claim) => claim.with(3, claim[3] ? 'yes' : 'NO')),
    );
  return claims.every((claim) => claim[3]);
}

const { samples, seed, random, edges, others, alpha } = readOptions();
const designs =
  (random && randomDesigns(seed, random)) ||
  (edges && EDGE_DESIGNS) ||
  (others && OTHER_DESIGNS) ||
  (alpha && ALPHA_DESIGNS) ||
  MAIN_DESIGNS;
const product = await loadProduct();
const outcomes = [];
for (const [index, design] of designs.entries()) {
  console.error(`Design ${index + 1} of ${designs.length}: ${nameOf(design).join(', ')}`);
  outcomes.push(await (alpha ? simulateAlpha : simulate)(product, design, samples, 1000 * seed + index));
}

console.log(
  `Simulated scores, ${samples} samples a design, seed ${seed}.${alpha ? '' : ' Bias / root mean square error.'}\n`,
);
// The edges show where the claims end, so none is made for them.
if (!(alpha ? printAlpha(outcomes) : printGlb(outcomes, !edges))) process.exitCode = 1;
