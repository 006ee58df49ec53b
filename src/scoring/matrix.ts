import { MAX_ITEMS } from '../common/limits';
import type { Notice } from '../common/notice';
import { say } from '../common/phrase';
import type { InputSummary, ReadOptions } from '../input/dataset';
import { constantTotal, tooFewItems, tooManyItems } from '../input/refusals';
import type { Matrix } from '../input/responses';
import { badOption } from '../options/check';
import { option } from '../options/mention';
import { totalOf, traceOf } from '../statistics/moments';
import { choose } from './choose';
import type { MatrixDataset, Test } from './dataset';
import { findScales } from '../input/columns/scales';

const CONSTANT_TOTAL = 1e-12;
const NEED_SCORES = ['by', 'where', 'key', 'keyFile'] as const;

export function testOfMatrix(matrix: Matrix, options: ReadOptions): Test {
  const { entries, layout } = matrix;
  const names = layout.columns;
  const guessed = entries.map((row) => (row.every((entry) => entry === 0) ? 'has no variance' : undefined));
  const needsScores = NEED_SCORES.find((name) => options[name] !== undefined);
  if (needsScores) throw badOption(say`${option(needsScores)} needs each person's answers, and this is a matrix.`);
  const choice = choose(names, guessed, options);
  const items = choice.items.filter((index) => !guessed[index]);
  if (items.length > MAX_ITEMS) throw tooManyItems(items.length);
  const namesOf = (some: number[]): string[] => some.map((index) => names[index]);
  const summary: InputSummary = {
    kind: 'matrix',
    items: namesOf(items),
    people: options.people ?? matrix.people,
    reversed: namesOf(items.filter((index) => choice.reversed.has(index))),
    excluded: names.flatMap((name, index) => {
      const reason = guessed[index] ?? choice.reasonFor(index);
      return reason === undefined ? [] : [{ name, reason, usable: !guessed[index] }];
    }),
    droppedRows: [],
    missing: 'listwise',
    labels: [],
    layout,
  };
  const isStandardized = items.every((index) => entries[index][index] === 1);
  const scales = choice.scales ?? findScales(summary.items);
  return {
    summary,
    notices: [...matrix.notices, ...(isStandardized ? [STANDARDIZED] : []), ...choice.notices],
    scales: scales.length > 1 ? scales : [],
    groups: [],
    score(wanted) {
      const some = items.filter((index) => wanted?.includes(names[index]) ?? true);
      const reversed = namesOf(some.filter((index) => choice.reversed.has(index)));
      return datasetOf(matrix, some, choice.reversed, { ...summary, items: namesOf(some), reversed });
    },
  };
}

function datasetOf(matrix: Matrix, items: number[], reversed: Set<number>, summary: InputSummary): MatrixDataset {
  const { entries } = matrix;
  if (items.length < 2) throw tooFewItems(summary.items);
  const unvarying = items.find((index) => !(entries[index][index] > 0));
  if (unvarying !== undefined) throw matrix.badVariance(unvarying);
  const sign = (index: number): number => (reversed.has(index) ? -1 : 1);
  const covariance = items.map((i) => items.map((j) => (sign(i) * sign(j) * (entries[i][j] + entries[j][i])) / 2 + 0));
  if (Math.abs(totalOf(covariance)) <= CONSTANT_TOTAL * traceOf(covariance)) throw constantTotal();
  const largest = Math.max(
    ...covariance.map((row, i) => Math.max(...row.map((entry, j) => (i === j && entry === 1 ? 0 : Math.abs(entry))))),
  );
  return { kind: 'matrix', summary, notices: [], covariance, roundingError: matrix.lastDigit(largest) / 2 };
}

const STANDARDIZED: Notice = {
  code: 'correlation-matrix',
  severity: 'info',
  message:
    'This is a correlation matrix, so the results are for the total of standardised items. ' +
    'For the total of the scores as they are, give the covariances or the scores.',
};
