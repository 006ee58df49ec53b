// The scores of some items and some people: the total, a scale or a group.
import type { ColumnReason } from '../common/roles';
import { summarise } from '../common/summary';
import { mapItems, peopleIn, pickPeople, type View } from '../common/view';
import type { InputSummary, MissingPolicy } from '../input/dataset';
import { constantTotal, tooFewItems } from '../input/refusals';
import { keptRows, sampleRows } from '../input/table/table';
import type { Group, ScoresDataset } from './dataset';
import { nameOf, scoreAt, viewOf, whyConstant, withRows, type Item } from './items';
import { findGaps, gapNotices, isConstant, requireEnoughPeople, whyDropped, type Gaps } from './missing';
import { requireOverlap } from './overlap';
import { toExcluded } from './summary';
import { repeated, type Weights } from './weights';

/** A total whose variance is below this share of the items' summed variances is constant but for rounding. */
export const CONSTANT_TOTAL = 1e-12;
const FEW = 1000;

type Settled = Gaps & { constants: Map<Item, ColumnReason> };

/**
 * Leaves out the items that do not vary among the rows that are kept. A row that only such an item had cost comes
 * back, as if the item had never been there.
 */
function settleItems(chosen: readonly Item[], rowCount: number, policy: MissingPolicy): Settled {
  const unvarying = chosen.filter((item) => isConstant(item, null, policy));
  const constants = new Map(unvarying.map((item) => [item, whyConstant(item)]));
  for (;;) {
    const items = chosen.filter((item) => !constants.has(item));
    const gaps = findGaps(items, rowCount, policy);
    requireEnoughPeople(gaps);
    const becameConstant = items.filter((item) => isConstant(item, gaps.drop, policy));
    if (becameConstant.length === 0) return { ...gaps, constants };
    // Without those that cost rows, the others may vary again.
    const costly = becameConstant.filter(({ summary }) => summary.count < rowCount);
    for (const item of costly.length > 0 ? costly : becameConstant) constants.set(item, 'constant-in-use');
  }
}

function refuseConstantTotal(view: View, items: readonly Item[]): void {
  // A few people settle it, unless their totals agree.
  if (peopleIn(view) > FEW && !hasConstantTotal(pickPeople(view, sampleRows(peopleIn(view), FEW)), items)) return;
  if (hasConstantTotal(view, items)) throw constantTotal();
}

function hasConstantTotal(view: View, items: readonly Item[]): boolean {
  const totals = new Float64Array(peopleIn(view));
  mapItems(view, (scores, item) => {
    const { mean } = items[item].summary;
    for (let row = 0; row < scores.length; row++) totals[row] += scores[row] - mean;
  });
  const { count, variance } = summarise(totals);
  const variances = items.reduce((sum, { summary }) => sum + summary.variance, 0);
  return count > totals.length / 2 && variance <= CONSTANT_TOTAL * variances;
}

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
  const { constants, ...gaps } = settleItems(chosen, lines.length, policy);
  const { items, drop } = gaps;
  if (items.length < 2) throw tooFewItems(items.map(nameOf));
  if (policy === 'ml') requireOverlap(items);
  const dropped = structuredClone(test.droppedRows);
  const kept = drop.includes(1) ? keptRows({ lines, dropped }, (row) => whyDropped(gaps, row)) : null;
  const view = viewOf(items, kept, policy === 'zero' ? 0 : NaN);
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
      droppedRows: dropped,
    },
    notices: gapNotices(gaps, lines, policy),
    view,
    weights: weights?.kind === 'sampling' ? Float64Array.from(kept ?? lines.keys(), weightAt) : undefined,
    items,
    constantScore: [...constants.keys()].reduce((total, item) => total + (scoreAt(item, firstRowOf(item)) || 0), 0),
  };
}
