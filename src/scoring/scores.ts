// The scores of some items and some people: the total, a scale or a group.
import { peopleIn } from '../common/view';
import type { InputSummary } from '../input/dataset';
import { tooFewItems } from '../input/refusals';
import type { Group, ScoresDataset } from './dataset';
import { requireOverlap } from './overlap';
import { nameOf, refuseConstantTotal, scoreAt, settleItems, viewOf, withRows, type Item } from './items';
import { applyPolicy } from './missing';
import { toExcluded } from './summary';
import { repeated, type Weights } from './weights';

export function scoreItems(
  all: readonly Item[],
  allLines: Uint32Array,
  test: InputSummary,
  group?: Group,
  weights?: Weights,
): ScoresDataset {
  const rows = weights?.kind === 'counts' ? repeated(group?.rows, weights) : group?.rows;
  const chosen = rows ? all.map((item) => withRows(item, rows)) : all;
  const lines = rows ? rows.map((row) => allLines[row]) : allLines;
  const policy = test.missing;
  const { items, drop, constants } = settleItems(chosen, lines.length, policy);
  if (items.length < 2) throw tooFewItems(items.map(nameOf));
  if (policy === 'ml') requireOverlap(items);
  const kept = applyPolicy(lines, items, drop, policy);
  const view = viewOf(items, kept.rows, policy === 'zero' ? 0 : NaN);
  refuseConstantTotal(view, items);

  const known = new Set(test.excluded.map(({ name }) => name));
  const newlyConstant = [...constants].filter(([item]) => !known.has(nameOf(item)));
  const firstRowOf = ({ scores }: Item): number => scores.findRow((cell, row) => !drop[row] && !Number.isNaN(cell));
  const weightAt = (row: number): number => weights!.values[rows?.[row] ?? row];
  return {
    kind: 'scores',
    summary: {
      ...test,
      items: items.map(nameOf),
      people: peopleIn(view),
      reversed: items.filter(({ reversedOn }) => reversedOn).map(nameOf),
      excluded: [...test.excluded, ...newlyConstant.map(([item, reason]) => toExcluded(nameOf(item), reason))],
      droppedRows: [...test.droppedRows, ...kept.dropped],
    },
    notices: kept.notices,
    view,
    weights: weights?.kind === 'sampling' ? Float64Array.from(kept.rows ?? lines.keys(), weightAt) : undefined,
    items,
    constantScore: [...constants.keys()].reduce((total, item) => total + (scoreAt(item, firstRowOf(item)) || 0), 0),
  };
}
