// Each person's total, also where they left out some items.
import type { Options } from '../options/table';
import { amountOf } from '../options/types';
import { scoreAt, type Item } from './items';

/** How many of `items` answers a score needs: all, or half where gaps are estimated. With `zero`, a gap is an answer. */
function answersNeeded(items: number, { leastAnswers, missing }: Options): number {
  if (leastAnswers === undefined) return missing === 'zero' ? 0 : missing === 'listwise' ? items : Math.ceil(items / 2);
  return Math.min(items, Math.ceil(amountOf(leastAnswers, items)));
}

export interface PersonTotals {
  /** The sum, prorated over the items that were answered. NaN for too few answers. */
  sums: Float64Array;
  /** The share of the items behind each sum. */
  shares: Float64Array;
  items: number;
}

export function personTotals(all: readonly Item[], options: Options): PersonTotals {
  const items = all.filter(({ summary }) => summary.count > 0);
  const rows = all[0].scores.length;
  const [sums, answered] = [new Float64Array(rows), new Float64Array(rows)];
  const countsGaps = options.missing === 'zero';
  for (const item of items) {
    // What is the same for everyone else is taken to be so for whoever skipped it.
    const fallback = !countsGaps && item.summary.min === item.summary.max ? item.scores.findRow(Number.isFinite) : -1;
    for (let row = 0; row < rows; row++) {
      const score = scoreAt(item, fallback < 0 ? row : fallback);
      if (Number.isNaN(score)) continue;
      sums[row] += score;
      answered[row]++;
    }
  }
  const needed = answersNeeded(items.length, options);
  const shares = answered.map((count) => (countsGaps ? 1 : count / items.length));
  const prorated = (sum: number, row: number): number =>
    shares[row] === 1 ? sum : (sum * items.length) / answered[row];
  return {
    sums: sums.map((sum, row) => (answered[row] < needed ? NaN : prorated(sum, row))),
    shares,
    items: items.length,
  };
}
