// Polychoric correlations in two steps (Olsson, 1979): thresholds from each item's answers, then each pair's correlation.
import type { Pace } from '../../common/pace';
import { spectrumOf } from '../../linalg/symmetric-eigen';
import { indices, sum } from '../moments';
import { type Categories, codeItem, type CodedItem, crossTable } from './categories';
import { LARGEST_CORRELATION, pairCorrelation } from './pair-correlation';

const TASK = 'Finding polychoric correlations';
const ROUNDING = 1e-10;

export interface Polychoric {
  ok: true;
  correlations: number[][];
  categories: Categories[];
  /** Each pair is fitted alone, so the matrix need not be one that any variables could have. */
  indefinite: boolean;
  /** How many 2 × 2 tables had one empty cell, which got half a person. */
  adjustedPairs: number;
  /** How many correlations are held at ±0.999. */
  extremePairs: number;
}

export type PolychoricFailure =
  | { ok: false; cause: 'too-many-categories' | 'constant-items'; items: number[] }
  /** Nobody answered both, or those who did all gave one of the two the same answer. */
  | { ok: false; cause: 'pair-without-data'; items: [number, number] };

function bothVary(table: number[][]): boolean {
  const used = (totals: number[]): number => totals.filter((total) => total > 0).length;
  return used(table.map(sum)) > 1 && used(table[0].map((_, b) => sum(table.map((row) => row[b])))) > 1;
}

/** One empty cell would make the correlation of a 2 × 2 table ±1. It gets half a person, with the margins kept. */
function withoutEmptyCell(table: number[][]): number[][] | undefined {
  if (table.length !== 2 || table[0].length !== 2) return undefined;
  if (table.flat().filter((count) => count === 0).length !== 1) return undefined;
  const onDiagonal = table[0][0] === 0 || table[1][1] === 0 ? 0.5 : -0.5;
  return table.map((row, a) => row.map((count, b) => count + (a === b ? onDiagonal : -onDiagonal)));
}

/** `scores` has a column for each item, with NaN for a gap. Each pair uses whoever answered both. */
export async function polychoric(scores: Float64Array[], pace: Pace): Promise<Polychoric | PolychoricFailure> {
  const all = indices(scores.length);
  const items: CodedItem[] = [];
  const tooFine: number[] = [];
  for (const index of all) {
    await pace.step(TASK, 0);
    const item = codeItem(scores[index]);
    if (item) items.push(item);
    else tooFine.push(index);
  }
  if (tooFine.length > 0) return { ok: false, cause: 'too-many-categories', items: tooFine };
  const constant = all.filter((index) => items[index].scores.length < 2);
  if (constant.length > 0) return { ok: false, cause: 'constant-items', items: constant };

  const correlations = all.map(() => all.map(() => 1));
  let [adjustedPairs, extremePairs] = [0, 0];
  for (const j of all) {
    await pace.step(TASK, (j / all.length) ** 2);
    for (let i = 0; i < j; i++) {
      const table = crossTable(items[i], items[j]);
      if (!bothVary(table)) return { ok: false, cause: 'pair-without-data', items: [i, j] };
      const adjusted = withoutEmptyCell(table);
      correlations[i][j] = correlations[j][i] = pairCorrelation(adjusted ?? table, items[i], items[j]);
      if (adjusted) adjustedPairs++;
      if (Math.abs(correlations[i][j]) === LARGEST_CORRELATION) extremePairs++;
    }
  }
  const indefinite = spectrumOf(correlations).values.some((value) => value < -ROUNDING);
  return { ok: true, correlations, categories: items, indefinite, adjustedPairs, extremePairs };
}
