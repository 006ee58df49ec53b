// Reading a large CSV file and computing its covariances, beside R's fread and cov. Each run is a process of its own.
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleScript, inScratch, PEAK_BYTES, rating, writeScores } from './files.mjs';
import { figure, hasRPackages, printTable, runPeer } from './measure.mjs';

const ITEMS = 50;
const KINDS = {
  'ratings 1 to 5': rating,
  'ratings, 1% missing': (z, random) => (random.uniform() < 0.01 ? '' : rating(z)),
  'three decimals': (z) => (50 + 10 * z).toFixed(3),
};

const OURS = `
  import { readFileSync } from 'node:fs';
  import { readContents } from './src/input/read';
  import { propose } from './src/proposal/propose';
  import { testOf } from './src/scoring/score';
  import { covarianceOf } from './src/statistics/covariance';
  const start = performance.now();
  const contents = await readContents(readFileSync(process.argv[2]));
  const covariance = covarianceOf(testOf(contents, propose(contents, {}).plan).score().view);
  const seconds = (performance.now() - start) / 1000;
  console.log(seconds, covariance.flat().reduce((a, b) => a + b), ${PEAK_BYTES});`;
const IN_R = `
  library(data.table); setDTthreads(1)
  seconds <- system.time(covariance <- cov(fread(commandArgs(TRUE), showProgress = FALSE), use = "complete.obs"))[["elapsed"]]
  cat(seconds, sprintf("%.17g", sum(covariance)))`;

function measure(command, args) {
  const run = runPeer(command, args);
  if (run.status !== 0) throw new Error(run.stderr);
  const [seconds, totalVariance, peakBytes] = run.stdout.split(' ').map(Number);
  return { seconds, totalVariance, peakBytes };
}

function compare(folder, kind, people, hasR) {
  const file = join(folder, 'scores.csv');
  writeScores(file, people, ITEMS, KINDS[kind]);
  const { size } = statSync(file);
  const ours = measure(process.execPath, [join(folder, 'read.mjs'), file]);
  const r = hasR && measure('Rscript', [join(folder, 'read.R'), file]);
  if (r && Math.abs(ours.totalVariance / r.totalVariance - 1) > 1e-10) throw new Error(`R disagrees on ${kind}.`);
  const ourFigures = [people, size / 1e6, ours.seconds, ours.peakBytes / 1e6, ours.peakBytes / size].map(figure);
  return [kind, ...ourFigures, ...(r ? [r.seconds, r.seconds / ours.seconds].map(figure) : ['no R', 'no R'])];
}

export default () =>
  inScratch(async (folder) => {
    await bundleScript(OURS, join(folder, 'read.mjs'));
    writeFileSync(join(folder, 'read.R'), IN_R);
    const hasR = hasRPackages('data.table');
    console.log(`Simulated scores on ${ITEMS} items. Peak memory is the whole process's, Node included.\n`);
    printTable(
      ['Scores', 'People', 'File, MB', 'Seconds', 'Peak, MB', 'Peak / file', 'R, seconds', 'R / ours'],
      Object.keys(KINDS).flatMap((kind) => [100_000, 1_000_000].map((people) => compare(folder, kind, people, hasR))),
    );
  });
