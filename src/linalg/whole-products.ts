import { withWorkspace } from './workspace';

/** People per block. */
const BLOCK = 512;
/** Nothing then overflows with weights up to 255, and a resample draws nobody a tenth as often. */
export const LARGEST_WHOLE = 127;

/**
 * For small whole scores: the covariances of people who each count as often as their weight says.
 * The function that is returned takes the weights, which must sum to the number of people.
 */
export function weightedCovariances(
  columns: readonly Float64Array[],
  centres: readonly number[],
): (weights: Uint32Array) => number[][] {
  const [items, people] = [columns.length, columns[0].length];
  // The padding is ones, which give each item's sum.
  const size = 8 * Math.ceil((items + 1) / 8);
  const rows = new Int16Array(people * size).fill(1);
  columns.forEach((column, item) => {
    for (let person = 0; person < people; person++) rows[person * size + item] = column[person] - centres[item];
  });
  const blank = Array.from({ length: items }, () => NaN);
  return (weights) =>
    withWorkspace(size * (size + BLOCK) + 4 * BLOCK, (space) => {
      const sums = space.take(size * size).fill(0);
      const block = new Int16Array(sums.buffer, space.take((size * BLOCK) / 4).byteOffset, size * BLOCK);
      const counts = new Uint32Array(sums.buffer, space.take(BLOCK / 2).byteOffset, BLOCK);
      const scratch = space.take((size / 2 + 2) * BLOCK).byteOffset;
      for (let first = 0; first < people; first += BLOCK) {
        const count = Math.min(BLOCK, people - first);
        block.set(rows.subarray(first * size, (first + count) * size));
        counts.set(weights.subarray(first, first + count));
        space.kernels.addWholeProducts(size, count, block.byteOffset, counts.byteOffset, scratch, sums.byteOffset);
      }
      return covariancesFrom(sums, size, blank, people);
    });
}

/** A copy of `blank` is a row that never has to grow. */
function covariancesFrom(sums: Float64Array, size: number, blank: number[], people: number): number[][] {
  const items = blank.length;
  const rows: number[][] = [];
  for (let i = 0; i < items; i++) {
    const row = blank.slice();
    for (let j = 0; j < i; j++) row[j] = rows[j][i];
    for (let j = i; j < items; j++)
      row[j] = (sums[i * size + j] - (sums[i * size + items] * sums[j * size + items]) / people) / (people - 1);
    rows.push(row);
  }
  return rows;
}
