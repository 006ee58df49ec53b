// The default report against psych, and its growth with the number of people, on simulated five-point scores.
import { analyze } from '../../dist/index.js';
import { createPopulation } from '../simulation/populations.mjs';
import { createRandom, times } from '../support/simulate.mjs';
import { figure, hasRPackages, median, printTable, runPeer } from './measure.mjs';

const ITEMS = 25;
const RACE_PEOPLE = 2500;
const RUNS = 7;
const AGREEMENT = 1e-6;

// Reading the table is timed for us, and not for psych.
const PSYCH_SCRIPT = `
suppressMessages({ library(psych); library(Rcsdp) })
x <- read.csv(file("stdin"))
setwd(tempdir())
once <- function() 1000 * system.time({ a <<- alpha(x); splitHalf(x); g <<- glb.algebraic(cov(x)) })[["elapsed"]]
invisible(once())
cat(sprintf("\\n%.17g %.17g %.17g", median(replicate(${RUNS}, once())), a$total$raw_alpha, g$glb))`;

export function tableOf(people, items = ITEMS) {
  const population = createPopulation({ items, scores: 'five-point', factors: 3 }, 1);
  const columns = population.draw(createRandom(2), people);
  const rows = times(people, (person) => columns.map((column) => column[person] + 1));
  return Buffer.from(`${[times(items, (item) => `q${item + 1}`), ...rows].join('\n')}\n`);
}

/** Median milliseconds after a warm-up: to the first sight of the GLB, and to the end. */
async function timeReport(table, options, runs = RUNS) {
  const report = await analyze(table, options);
  const firsts = [];
  const wholes = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await analyze(table, { ...options, onPartialReport: () => (firsts[run] ??= performance.now() - start) });
    wholes.push(performance.now() - start);
  }
  return { report, first: median(firsts), whole: median(wholes) };
}

function timePsych(table) {
  const run = runPeer('Rscript', ['-e', PSYCH_SCRIPT], { input: table });
  if (run.status !== 0) throw new Error(`psych failed: ${run.stderr}`);
  const [milliseconds, alpha, glb] = run.stdout.trim().split('\n').at(-1).split(' ').map(Number);
  return { milliseconds, alpha, glb };
}

async function race() {
  const table = tableOf(RACE_PEOPLE);
  const usual = await timeReport(table, {});
  const full = await timeReport(table, { full: true });
  const psych = hasRPackages('psych', 'Rcsdp') ? timePsych(table) : undefined;
  if (psych) {
    const { solution, coefficients } = usual.report;
    const distance = Math.max(Math.abs(solution.glb - psych.glb), Math.abs(coefficients.alpha.value - psych.alpha));
    if (!(distance <= AGREEMENT)) throw new Error(`psych's alpha or GLB differs from ours by ${distance}.`);
  } else {
    console.log('psych was not found, and is left out. On Debian: apt-get install r-cran-psych r-cran-rcsdp\n');
  }
  const rows = [
    psych && ["psych's alpha, splitHalf and glb.algebraic", psych.milliseconds],
    ['Reading, and the GLB', usual.first],
    [`The default report (on request: ${usual.report.deferred.join(', ') || 'nothing'})`, usual.whole],
    ['The full report', full.whole],
  ].filter(Boolean);
  printTable(
    [`${ITEMS} items × ${RACE_PEOPLE.toLocaleString('en-US')} people`, 'ms', "Share of psych's time"],
    rows.map(([name, time]) => [name, figure(time), psych ? figure(time / psych.milliseconds) : '']),
  );
}

/** Every size gets the same parts, so the time per person should level off. */
async function growth() {
  const rows = [];
  for (const people of [2500, 10_000, 40_000, 160_000]) {
    const { report, whole } = await timeReport(tableOf(people), {}, 3);
    rows.push([
      people.toLocaleString('en-US'),
      figure(whole),
      figure((1000 * whole) / people),
      report.deferred.join(', '),
    ]);
  }
  printTable([`People, with ${ITEMS} items`, 'Default report, ms', 'µs per person', 'On request'], rows);
}

export default async function run() {
  await race();
  await growth();
}
