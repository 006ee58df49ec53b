// The proposal for a matrix.
import { say } from '../common/phrase';
import type { Matrix } from '../input/contents';
import { badOption } from '../options/check';
import { option } from '../options/mention';
import type { ColumnPlan, Plan } from '../plan/plan';
import { totalsIn } from './matrix-totals';
import type { Proposal } from './propose';
import { groupByName } from './stems';
import { noItemsGuess } from './unconfirmed';

const NEED_SCORES = ['by', 'where', 'key', 'keyFile', 'longestRun', 'weight', 'passMark', 'retest', 'raters'] as const;

/** Every variable is an item, unless it has no variance or is a total. */
export function proposeForMatrix(matrix: Matrix, plan: Plan): Proposal {
  const { entries, layout } = matrix;
  const needsScores = NEED_SCORES.find((name) => (plan[name] ?? false) !== false);
  if (needsScores) throw badOption(say`${option(needsScores)} needs each person's answers, and this is a matrix.`);
  const rowOf = new Map(layout.columns.map((name, at) => [name, entries[at]]));
  const totals = plan.named ? [] : totalsIn(matrix);
  const columns = plan
    .columns!.filter(({ name }) => rowOf.has(name))
    .map((column): ColumnPlan => {
      if (rowOf.get(column.name)!.every((entry) => entry === 0)) return { ...column, role: 'constant', source: 'file' };
      if (column.role) return column;
      if (totals.includes(column.name)) return { ...column, role: 'sum', source: 'guess' };
      return plan.named ? { ...column, role: 'new' } : { ...column, role: 'item', source: 'file' };
    });
  const names = columns.filter(({ role }) => role === 'item' || role === 'excluded').map(({ name }) => name);
  const blocks = groupByName(names.map((title) => ({ title }))).filter(({ isCounter }) => !isCounter);
  const source = 'guess' as const;
  const found = blocks.map(({ name, places }) => ({ name, items: places.map((at) => names[at]), source }));
  const scales = plan.named === 'scales' ? plan.scales! : found.length > 1 ? found : [{ name: 'Total', items: names }];
  const leftOut = totals.filter((name) => !names.includes(name));
  return {
    parts: { columns, scales, keys: [], missing: 'listwise' },
    guesses: [noItemsGuess(leftOut, leftOut)],
    checks: [],
    notices: [],
  };
}
