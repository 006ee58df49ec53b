// The order of some words under which the columns correlate most strongly. It is a guess, which the user must confirm.
import type { ColumnProfile } from '../profile';
import { sampleRows } from '../../input/table/table';

/** How often each two words were chosen together in two columns: `counts[a * size + b]`. */
type CrossTable = Float64Array;

/** Of the words with these numbers, from lowest to highest. The direction makes no difference. */
export type Strength = (order: readonly number[]) => number;

const [ROWS_SAMPLED, COLUMNS_SAMPLED] = [1000, 10];

/** `numberOf` gives the word in a cell a number below `size`, and no answer -1. */
export function strengthIn(
  profiles: readonly ColumnProfile[],
  size: number,
  numberOf: (cell: number, profile: ColumnProfile) => number,
): Strength {
  const rows = sampleRows(profiles[0].column.cells.length, ROWS_SAMPLED);
  // Neighbours are the likeliest to be of one scale.
  const answers = profiles
    .slice(0, COLUMNS_SAMPLED)
    .map((profile) => Int8Array.from(rows, (row) => numberOf(profile.column.cells.at(row), profile)));
  const tables = answers.flatMap((a, index) => answers.slice(0, index).map((b) => crossTable(a, b, size)));
  return (order) => tables.reduce((sum, table) => sum + squaredCorrelation(table, order, size), 0);
}

export function arrange(strength: Strength, size: number): number[] {
  const best = (orders: number[][]): number[] => {
    const strengths = orders.map(strength);
    return orders[strengths.indexOf(Math.max(...strengths))];
  };
  const insertions = (order: number[], word: number): number[][] =>
    Array.from({ length: order.length + 1 }, (_, at) => order.toSpliced(at, 0, word));
  const words = Array.from({ length: size }, (_, word) => word);

  // One start can end in an order that no single move improves, so each word gets to be placed first.
  const ends = words.map((first) => {
    let order = words.reduce<number[]>((placed, step) => best(insertions(placed, (first + step) % size)), []);
    for (let round = 0; round < size; round++) {
      const moves = order.flatMap((word, at) => [
        ...insertions(order.toSpliced(at, 1), word),
        [...order.slice(0, at).reverse(), ...order.slice(at)],
        [...order.slice(0, at), ...order.slice(at).reverse()],
      ]);
      const moved = best(moves);
      if (strength(moved) <= strength(order) + 1e-12) break;
      order = moved;
    }
    return order;
  });
  return best(ends);
}

function crossTable(a: Int8Array, b: Int8Array, size: number): CrossTable {
  const counts = new Float64Array(size * size);
  for (let row = 0; row < a.length; row++) if (a[row] >= 0 && b[row] >= 0) counts[a[row] * size + b[row]]++;
  return counts;
}

/** A word's score is its place in `order`; the words that are not in it count as no answer. */
function squaredCorrelation(table: CrossTable, order: readonly number[], size: number): number {
  let [people, sumX, sumY, sumXX, sumYY, sumXY] = [0, 0, 0, 0, 0, 0];
  for (let x = 0; x < order.length; x++) {
    for (let y = 0; y < order.length; y++) {
      const count = table[order[x] * size + order[y]];
      people += count;
      sumX += count * x;
      sumY += count * y;
      sumXX += count * x * x;
      sumYY += count * y * y;
      sumXY += count * x * y;
    }
  }
  const spread = (people * sumXX - sumX ** 2) * (people * sumYY - sumY ** 2);
  return spread > 0 ? (people * sumXY - sumX * sumY) ** 2 / spread : 0;
}
