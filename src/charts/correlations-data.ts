// What the heat map shows, apart from how it is drawn.
import { formatCoefficient } from '../common/format';
import { numeric, table, type Table } from '../report/table';

/** How much of its pull on the next item a placed item keeps, with each place that it falls behind. */
const FADING = 0.75;
/** The file's order is familiar, so another must put neighbours this much closer. */
const WORTH_REORDERING = 1.15;
const NEIGHBOURS = 3;
/** Past this, the whole matrix is too wide to read as a table. */
const LARGEST_TABLE = 30;

/** Lays the items in a chain, always adding the one that is most like the last few. */
function chain(correlations: number[][]): number[] {
  const pull = new Float64Array(correlations.length);
  const order: number[] = [];
  for (let next = 0; order.length < pull.length;) {
    const row = correlations[next];
    order.push(next);
    pull[next] = -Infinity;
    for (let item = 0; item < pull.length; item++) pull[item] = FADING * pull[item] + Math.abs(row[item]);
    for (let item = 0; item < pull.length; item++) if (pull[item] > pull[next]) next = item;
  }
  return order;
}

function closeness(correlations: number[][], order: number[]): number {
  const pairs = order.flatMap((item, place) =>
    order.slice(place + 1, place + 1 + NEIGHBOURS).map((neighbour) => correlations[item][neighbour]),
  );
  return pairs.reduce((sum, correlation) => sum + Math.abs(correlation), 0);
}

/** An order in which related items stand together: the file's, unless that hides the blocks. */
export function blockOrder(correlations: number[][]): { order: number[]; reordered: boolean } {
  const [original, chained] = [correlations.map((_, item) => item), chain(correlations)];
  const reordered = closeness(correlations, chained) > WORTH_REORDERING * closeness(correlations, original);
  return { order: reordered ? chained : original, reordered };
}

/** Cuts `order` into at most `most` runs of equal length, but for the last. */
export function groupItems(order: number[], most: number): number[][] {
  const size = Math.ceil(order.length / most);
  return Array.from({ length: Math.ceil(order.length / size) }, (_, run) => order.slice(run * size, (run + 1) * size));
}

/** The mean correlation between two groups, without any item's own 1. Null for a lone item and itself. */
export function meanCorrelation(correlations: number[][], rows: number[], columns: number[]): number | null {
  let [sum, count] = [0, 0];
  for (const row of rows) {
    for (const column of columns) {
      if (row === column) continue;
      sum += correlations[row][column];
      count++;
    }
  }
  return count === 0 ? null : sum / count;
}

function summaryRow(names: string[], row: number[], item: number): string[] {
  const others = row.toSpliced(item, 1);
  const partners = [Math.min(...others), Math.max(...others)].flatMap((value) => [
    formatCoefficient(value, 2),
    names.toSpliced(item, 1)[others.indexOf(value)],
  ]);
  return [names[item], formatCoefficient(others.reduce((a, b) => a + b) / others.length, 2), ...partners];
}

export function correlationTable(names: string[], correlations: number[][]): Table {
  if (names.length <= LARGEST_TABLE) {
    const rows = correlations.map((row, item) => [names[item], ...row.map((value) => formatCoefficient(value, 2))]);
    return table('Correlations', ['Item', numeric(...names)], rows);
  }
  const head = ['Item', numeric('Mean', 'Lowest'), 'Lowest with', numeric('Highest'), 'Highest with'];
  const rows = correlations.map((row, item) => summaryRow(names, row, item));
  return table('Correlations', head, rows, "Each item's correlations with the others, in brief.");
}
