// The order in which the data put some words. It is a guess, which the user must confirm.
import { summarise } from '../../common/summary';
import { labelKey } from '../../input/cells/kinds';
import { sampleRows, TEXT } from '../../input/table/table';
import { numberAt, type ColumnProfile, type Word } from '../profile';

/** Of the words with these numbers, from lowest to highest. The direction makes no difference. */
type Strength = (order: readonly number[]) => number;

const [ROWS_SAMPLED, COLUMNS_SAMPLED, ROUNDS] = [1000, 10, 30];

/** For some of the people, the place of their word or number among `keys`; -1 for none. */
function choicesIn(profile: ColumnProfile, keys: readonly string[]): number[] {
  const { cells, texts } = profile.column;
  const ofText = texts.map((text) => keys.indexOf(labelKey(text)));
  const placeOf = (cell: number): number =>
    Math.max(cell < TEXT ? -1 : ofText[cell - TEXT], keys.indexOf(String(numberAt(profile, cell))));
  return sampleRows(cells.length, ROWS_SAMPLED).map((row) => placeOf(cells.at(row)));
}

/** How strongly the columns correlate under an order of the `keys`. */
export function strengthIn(profiles: readonly ColumnProfile[], keys: readonly string[]): Strength {
  // Neighbours are the likeliest to be of one scale.
  const answers = profiles.slice(0, COLUMNS_SAMPLED).map((profile) => choicesIn(profile, keys));
  const tables = answers.flatMap((a, index) => answers.slice(0, index).map((b) => crossTable(a, b, keys.length)));
  return (order) => tables.reduce((sum, table) => sum + squaredCorrelation(table, order, keys.length), 0);
}

export function strongestOrder(strength: Strength, size: number): number[] {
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

/** How often each two words were chosen together in two columns: `counts[a * size + b]`. */
function crossTable(a: readonly number[], b: readonly number[], size: number): Float64Array {
  const counts = new Float64Array(size * size);
  for (let row = 0; row < a.length; row++) if (a[row] >= 0 && b[row] >= 0) counts[a[row] * size + b[row]]++;
  return counts;
}

/** A word's score is its place in `order`; the words that are not in it count as no answer. */
function squaredCorrelation(table: Float64Array, order: readonly number[], size: number): number {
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

/**
 * For columns that each have words of their own, by reciprocal averaging: a word is as high as the people who chose
 * it, and a person as high as their words. `options` has each column's words by their keys.
 */
export function heightsOfWords(profiles: readonly ColumnProfile[], options: readonly Map<string, Word>[]): number[][] {
  const answers = profiles.map((profile, at) => choicesIn(profile, [...options[at].keys()]));
  const meansBy = (choices: readonly number[], size: number, people: readonly number[]): number[] => {
    const [sums, counts] = [Array<number>(size).fill(0), Array<number>(size).fill(0)];
    choices.forEach((choice, row) => {
      if (choice < 0) return;
      sums[choice] += people[row];
      counts[choice]++;
    });
    return sums.map((sum, at) => sum / (counts[at] || 1));
  };
  // Common answers start high, since people lean to the high end.
  let heights = options.map((words) => [...words.values()].map(({ count }) => count));
  for (let round = 0; round <= ROUNDS; round++) {
    const totals = answers[0].map((_, row) => answers.reduce((sum, own, at) => sum + (heights[at][own[row]] ?? 0), 0));
    const { mean, variance } = summarise(totals);
    const people = totals.map((total) => (total - mean) / (Math.sqrt(variance) || 1));
    heights = answers.map((choices, at) => meansBy(choices, options[at].size, people));
  }
  return heights;
}
