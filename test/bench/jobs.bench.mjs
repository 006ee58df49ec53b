// Whole jobs, each in a new process, against R and against version 0.1.0, on simulated scores.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../scripts/commands.mjs';
import { createRandom, randomLoadings, simulateScores, times } from '../support/simulate.mjs';
import { inScratch, PEAK_BYTES, rating, writeScores } from './files.mjs';
import { figure, hasRPackages, median, printTable, runPeer } from './measure.mjs';

const LAST_RELEASE = '62d3765';
const CLI = join(ROOT, 'dist/cli.js');
const AGREEMENT = 1e-6;

const IN_R = `
  suppressMessages({ library(data.table); library(psych) }); setDTthreads(1)
  covariance <- cov(fread(commandArgs(TRUE), showProgress = FALSE)); setwd(tempdir())
  cat("", sprintf("%.17g", glb.algebraic(covariance)$glb))`;

/** Built once from this repository's history, and kept. */
function lastRelease() {
  const folder = join(homedir(), '.cache/glb-reliability', LAST_RELEASE);
  const cli = join(folder, 'dist/cli.js');
  if (existsSync(cli)) return cli;
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', LAST_RELEASE], { cwd: ROOT, maxBuffer: 1 << 28 });
  execFileSync('tar', ['-x'], { cwd: folder, input });
  execFileSync('npm', ['ci', '--ignore-scripts'], { cwd: folder });
  execFileSync('npm', ['run', 'build'], { cwd: folder });
  return cli;
}

function timed(command, args) {
  const start = performance.now();
  const { status, stdout, stderr } = runPeer(command, args);
  if (status !== 0) throw new Error(stderr);
  return { milliseconds: performance.now() - start, stdout };
}

const lastNumber = ({ stdout }) => Number(stdout.trim().split(/\s+/).at(-1));

const ofCommand =
  (cli, ...args) =>
  () => {
    const { milliseconds, stdout } = timed(process.execPath, [cli, ...args, '--json']);
    return [milliseconds, JSON.parse(stdout).solution.glb];
  };

/** The two take turns, so that a busy moment costs both. */
function race(name, peer, runs, ours, theirs) {
  const heats = times(runs, () => [ours(), theirs()]);
  if (!heats.every(([a, b]) => Math.abs(a[1] - b[1]) < AGREEMENT)) throw new Error(`${peer} disagrees on: ${name}.`);
  const [own, other] = [0, 1].map((side) => median(heats.map((heat) => heat[side][0])));
  return [name, peer, ...[own, other, other / own].map(figure)];
}

function againstR(folder, name, file) {
  const job = join(folder, 'job.R');
  writeFileSync(job, IN_R);
  const inR = () => {
    const run = timed('Rscript', [job, file]);
    return [run.milliseconds, lastNumber(run)];
  };
  return race(name, 'fread, cov, glb.algebraic', 3, ofCommand(CLI, file), inR);
}

/** Shaped like psych's bfi: five scales of five items, 2,800 people and a few gaps. */
function writeStudy(file) {
  const random = createRandom(1);
  const scales = times(5, () => simulateScores(random, randomLoadings(random, 5), 2800));
  const names = [...'ACENO'].flatMap((scale) => times(5, (item) => `${scale}${item + 1}`));
  const rows = times(2800, (person) => scales.flatMap((rows) => rows[person].map(withGaps(0.007, random))));
  writeFileSync(file, `${[names, ...rows].join('\n')}\n`);
  return file;
}

/** 3,000 people, 60 in each group, and eight items in each scale. */
function writeGroups(file) {
  const random = createRandom(1);
  const scales = times(40, () => simulateScores(random, randomLoadings(random, 8), 3000));
  const stemOf = (scale) => 'ABCDEFGH'[scale % 8] + 'VWXYZ'[Math.floor(scale / 8)];
  const names = scales.flatMap((_, scale) => times(8, (item) => `${stemOf(scale)}${item + 1}`));
  const rows = times(3000, (person) => [`g${person % 50}`, ...scales.flatMap((rows) => rows[person].map(rating))]);
  writeFileSync(file, `${[['site', ...names], ...rows].join('\n')}\n`);
  return file;
}

const withDecimals = (z) => (50 + 10 * z).toFixed(3);
const withGaps = (share, random) => (z) => (random.uniform() < share ? '' : rating(z));

function againstRelease(folder) {
  const [released, file] = [lastRelease(), (name) => join(folder, `${name}.csv`)];
  return [
    [
      '--missing ml, 300 × 120 with 30% gaps',
      3,
      writeScores(file('gaps'), 300, 120, withGaps(0.3, createRandom(2))),
      '--missing=ml',
    ],
    ['The default report, 2,800 × five scales of 5', 15, writeStudy(file('study'))],
    ['--full, 4,000 × 135', 3, writeScores(file('full'), 4000, 135), '--full'],
    ['40 scales in 50 groups', 3, writeGroups(file('groups')), '--by=site'],
  ].map(([name, runs, ...args]) => race(name, '0.1.0', runs, ...[CLI, released].map((cli) => ofCommand(cli, ...args))));
}

function printPeak(folder, name, file) {
  const hook = join(folder, 'peak.cjs');
  writeFileSync(hook, `process.on('exit', () => require('node:fs').writeSync(1, ' ' + ${PEAK_BYTES}));`);
  const peak = lastNumber(timed(process.execPath, ['--require', hook, CLI, file]));
  console.log(
    `Peak memory for ${name}: ${figure(peak / 1e6)} MB, ${figure(peak / statSync(file).size)} times the file.`,
  );
}

export default () =>
  inScratch((folder) => {
    const large = [
      ['1,000,000 × 50 ratings', writeScores(join(folder, 'ratings.csv'), 1_000_000, 50)],
      ['400,000 × 50 with three decimals', writeScores(join(folder, 'decimals.csv'), 400_000, 50, withDecimals)],
    ];
    const hasR = hasRPackages('data.table', 'psych', 'Rcsdp');
    if (!hasR) console.log('R with data.table, psych and Rcsdp was not found, and is left out.\n');
    const rows = [...(hasR ? large.map((job) => againstR(folder, ...job)) : []), ...againstRelease(folder)];
    printTable(['Job', 'Against', 'ms', 'Theirs, ms', 'Times as fast'], rows);
    large.push([
      '1,100,000 × 50 with three decimals',
      writeScores(join(folder, 'most.csv'), 1_100_000, 50, withDecimals),
    ]);
    for (const job of large) printPeak(folder, ...job);
  });
