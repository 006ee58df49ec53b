// Real reports on simulated scores, for the tests of everything that shows one.
import { analyze } from '../../src/analysis/analyze';
import { createRandom, randomLoadings, simulateScores, times } from './simulate.mjs';

/** Names that a page, a shell, a spreadsheet or a terminal might take for more than text. */
export const HOSTILE_NAMES = [
  '<img src=x onerror=alert(1)>',
  '=1+1',
  'a|b',
  '[x](command:quit)',
  '$(touch hacked)',
  `it's "quoted"`,
  'one, two',
  'q*',
  '`touch hacked`',
  '</svg><script>&amp;',
  '@SUM(A1);=2+2',
  'back\\slash _x_ ~~y~~',
];

function toTable(names, rows) {
  const header = names.map((name) => `"${name.replaceAll('"', '""')}"`);
  return `${[header, ...rows.map((row) => row.map((score) => score.toFixed(2)))].map((row) => row.join(',')).join('\n')}\n`;
}

export const itemNames = (count) => times(count, (item) => `q${item + 1}`);

export function simulatedTable(names = itemNames(6), people = 120) {
  const random = createRandom(1);
  return toTable(names, simulateScores(random, randomLoadings(random, names.length), people));
}

export const INDEFINITE_MATRIX = 'a,b,c\n1,0.9,0.9\n0.9,1,0.1\n0.9,0.1,1\n';

export const reports = {
  ordinary: (options) => analyze(simulatedTable(), options),
  hostile: (options) => analyze(simulatedTable(HOSTILE_NAMES), { reverse: [1], correlations: true, ...options }),
  study: (options) => analyze(simulatedTable(), { scale: ['a=q1:q3', '<b>=q4:q6'], ...options }),
  notConverged: () => analyze(simulatedTable(), { maxSteps: 2 }),
  indefinite: () => analyze(INDEFINITE_MATRIX, { correlations: true }),
  singular: () => analyze(simulatedTable(itemNames(8), 5), { items: '1-8' }),
  matrix: () => analyze('a,b,c\n1,0.5,0.4\n0.5,1,0.3\n0.4,0.3,1\n'),
};
