import { placesIn } from '../common/collections';
import { MAX_ITEMS } from '../common/limits';
import type { Notice } from '../common/notice';
import type { Matrix } from '../input/contents';
import type { InputSummary } from '../input/dataset';
import { constantTotal, tooFewItems, tooManyItems } from '../input/refusals';
import { isItem, type CompletePlan } from '../plan/plan';
import { totalOf, traceOf } from '../statistics/moments';
import { scalesOf, type MatrixDataset, type Test } from './dataset';
import { columnNotices } from './plan-notices';
import { CONSTANT_TOTAL } from './scores';
import { listExcluded } from './summary';

export function testOfMatrix(matrix: Matrix, plan: CompletePlan): Test {
  const { entries, layout } = matrix;
  const names = layout.columns;
  const chosen = plan.columns.filter(isItem);
  if (chosen.length > MAX_ITEMS) throw tooManyItems(chosen.length);
  const place = placesIn(names);
  const items = chosen.map(({ name }) => place.get(name)!);
  const reversed = new Set(chosen.flatMap(({ name, reversed }) => (reversed ? place.get(name)! : [])));
  const describe = (some: number[]): Pick<InputSummary, 'items' | 'reversed'> => ({
    items: some.map((index) => names[index]),
    reversed: some.filter((index) => reversed.has(index)).map((index) => names[index]),
  });
  const summary: InputSummary = {
    kind: 'matrix',
    ...describe(items),
    people: plan.people ?? matrix.people,
    excluded: listExcluded(names, plan.columns, new Map(), () => true),
    droppedRows: [],
    missing: 'listwise',
    labels: [],
    layout,
  };
  const isStandardized = items.every((index) => entries[index][index] === 1);
  return {
    summary,
    notices: [...matrix.notices, ...(isStandardized ? [STANDARDIZED] : []), ...columnNotices(plan)],
    scales: scalesOf(plan),
    groups: [],
    versions: [],
    score(wanted) {
      const some = items.filter((index) => wanted?.includes(names[index]) ?? true);
      return datasetOf(matrix, some, reversed, { ...summary, ...describe(some) });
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
