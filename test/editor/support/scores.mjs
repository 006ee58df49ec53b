// Simulated tables for the editor tests, and what the library makes of them.
import { createRequire } from 'node:module';
import { exam } from '../../support/exams.mjs';
import { createRandom, randomLoadings, simulateScores, times } from '../../support/simulate.mjs';

const { analyze } = createRequire(import.meta.url)('../../../dist/index.js');

export const toCsv = (rows) => `${rows.map((row) => row.join(',')).join('\n')}\n`;
export const quoted = (name) => `"${name.replaceAll('"', '""')}"`;
export const columnsOf = (rows, columns) => rows.map((row) => columns.map((column) => row[column]));

const toAnswer = (score) => Math.max(1, Math.min(5, Math.round(3 + 1.1 * score)));

/** A header and rows of answers from 1 to 5. The items at the positions in `negative` run against the rest. */
export function answers({ seed = 1, people = 120, items = 6, names, negative = [], loadings } = {}) {
  const random = createRandom(seed);
  const header = names ?? times(items, (item) => `q${item + 1}`);
  const rows = simulateScores(random, loadings ?? randomLoadings(random, header.length), people);
  return [header, ...rows.map((row) => row.map((score, item) => toAnswer(negative.includes(item) ? -score : score)))];
}

/** Two scales, A1 to A4 and B1 to B4, each with a factor of its own. */
export function twoScales() {
  const names = ['A', 'B'].flatMap((scale) => times(4, (item) => `${scale}${item + 1}`));
  return answers({ names, people: 200, loadings: names.map((name) => (name[0] === 'A' ? [0.8, 0.2] : [0.2, 0.6])) });
}

/** Eight questions with no key in the file. Version B has them in the opposite order. */
export function examInVersions() {
  const { key, answers: chosen, marks } = exam(80, 8);
  const rows = chosen.map((row, pupil) => [
    `Pupil ${pupil + 1}`,
    ...(pupil % 2 ? ['B', ...row.toReversed()] : ['A', ...row]),
  ]);
  return {
    table: [['Name', 'Version', ...times(8, (at) => `Q${at + 1}`)], ...rows],
    keys: { A: key, B: key.toReversed() },
    totals: marks.map((row) => row.reduce((sum, mark) => sum + mark)),
  };
}

/** With equal correlations r between n items the GLB is nr / (1 + (n − 1)r), whatever any solver says. */
export const EQUAL_CORRELATIONS = {
  csv: '1,0.5,0.5\n0.5,1,0.5\n0.5,0.5,1\n',
  glb: '0.750',
  brief: 'GLB 0.750 · alpha 0.750',
};

/** Names that would be markup, a formula or a command if they were not kept as text. */
export const HOSTILE_NAMES = [
  '<img src=x onerror=alert(1)>',
  '=1+1',
  'a|b',
  '[x](command:workbench.action.closeAllEditors)',
  '$(rm x)',
  `say "it's" **so**`,
];

export async function expected(table, options) {
  const report = await analyze(Array.isArray(table) ? toCsv(table) : table, options);
  const [glb, alpha] = [report.solution.glb, report.coefficients.alpha.value].map((value) => value.toFixed(3));
  return { report, glb, alpha, brief: `GLB ${glb} · alpha ${alpha}` };
}

/** Keeps the solver `projection` busy for far longer than a test takes to cancel it. */
export const slowForProjection = () => toCsv(answers({ items: 60, people: 300 }));
