import { GlbError } from '../common/errors';
import { formatCount } from '../common/format';
import type { Notice } from '../common/notice';
import { say } from '../common/phrase';
import type { DroppedRows, MissingPolicy } from '../input/dataset';
import { tooFewPeople } from '../input/refusals';
import { keptRows } from '../input/table/table';
import { sum } from '../statistics/moments';
import type { Item } from './items';
import { costliest, describeCost, excludeFixes, gapsIn, missingNotices, otherWays } from './missing-notices';
import { requireOverlap } from './overlap';

const MISSING_ANSWER = { code: 'missing-answer', reason: 'a missing answer' } as const;
const NO_ANSWERS = { code: 'no-answers', reason: 'no answers at all' } as const;

/** Which rows the policy drops. */
export function rowsToDrop(items: readonly Item[], rowCount: number, policy: MissingPolicy): Uint8Array {
  const drop = new Uint8Array(rowCount);
  const holed = items.filter((item) => gapsIn(item) > 0);
  if (policy === 'zero' || holed.length < (policy === 'listwise' ? 1 : Math.max(1, items.length))) return drop;
  const [gaps, scores] = [new Uint16Array(rowCount), new Float64Array(rowCount)];
  for (const item of holed) {
    item.scores.read(scores);
    for (let row = 0; row < rowCount; row++) if (Number.isNaN(scores[row])) gaps[row]++;
  }
  const least = policy === 'listwise' ? 1 : items.length;
  for (let row = 0; row < rowCount; row++) if (gaps[row] >= least) drop[row] = 1;
  return drop;
}

/** Whether an item has the same score in all the rows that are kept. */
export function isConstant({ scores: cells }: Item, drop: Uint8Array | null, policy: MissingPolicy): boolean {
  let first = NaN;
  for (let row = 0; row < cells.length; row++) {
    const value = policy === 'zero' ? cells.at(row) || 0 : cells.at(row);
    if (drop?.[row] || Number.isNaN(value)) continue;
    if (Number.isNaN(first)) first = value;
    else if (value !== first) return false;
  }
  return true;
}

export function requireEnoughPeople(items: readonly Item[], drop: Uint8Array): void {
  const left = drop.length - sum(drop);
  // Any two people correlate perfectly, which is no basis when there were more.
  if (left >= Math.max(2, Math.min(3, drop.length))) return;
  if (left === drop.length) throw tooFewPeople(left);
  requireOverlap(items);
  const { advice, fixes } = otherWays(items);
  const message = say`Too few people are left: ${left} of ${formatCount(drop.length)} answered every item. ${describeCost(items)} ${advice}`;
  throw new GlbError('too-few-people', message, { fixes: [...fixes, ...excludeFixes(costliest(items))] });
}

/** The rows that are kept, or null for all, and what is to be said of the others. */
export function applyPolicy(
  lines: Uint32Array,
  items: readonly Item[],
  drop: Uint8Array,
  policy: MissingPolicy,
): { rows: Uint32Array | null; dropped: DroppedRows[]; notices: Notice[] } {
  if (items.every((item) => gapsIn(item) === 0)) return { rows: null, dropped: [], notices: [] };
  // The rows with no answers at all are those that pairwise deletion drops.
  const blank = rowsToDrop(items, drop.length, 'pairwise');
  const dropped: DroppedRows[] = [];
  const rows = keptRows({ lines, dropped }, (row) =>
    drop[row] ? (blank[row] ? NO_ANSWERS : MISSING_ANSWER) : undefined,
  );
  return { rows, dropped, notices: missingNotices({ items, lines, drop, blank }, policy) };
}
