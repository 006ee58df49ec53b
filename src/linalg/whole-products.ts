import { withWorkspace } from './workspace';

/** People per call of the kernel, and per copy into its memory. */
const [BLOCK, BATCH] = [512, 4096];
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
    withWorkspace(size * (size + BATCH / 2) + 2 * BATCH, (space) => {
      const sums = space.take(size * size).fill(0);
      const { buffer, byteOffset: weightsAt } = space.take((BATCH * (size + 2)) / 4 + (size / 2 + 2) * BLOCK);
      const rowsAt = weightsAt + 4 * BATCH;
      const scratch = rowsAt + 2 * size * BATCH;
      for (let first = 0; first < people; first += BATCH) {
        const batch = Math.min(BATCH, people - first);
        new Uint32Array(buffer, weightsAt, batch).set(weights.subarray(first, first + batch));
        new Int16Array(buffer, rowsAt, batch * size).set(rows.subarray(first * size, (first + batch) * size));
        for (let at = 0; at < batch; at += BLOCK) {
          const count = Math.min(BLOCK, batch - at);
          space.kernels.addWholeProducts(
            size,
            count,
            rowsAt + 2 * size * at,
            weightsAt + 4 * at,
            scratch,
            sums.byteOffset,
          );
        }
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
