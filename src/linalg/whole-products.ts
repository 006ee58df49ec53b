import { withWorkspace } from './workspace';

/** People per call of the kernel, and per copy into its memory. */
const [BLOCK, BATCH] = [512, 4096];
/** Nothing then overflows with weights up to 255, and a resample draws nobody a tenth as often. */
const LARGEST_WHOLE = 127;

/**
 * Gives the covariances of people who each count as often as their weight says, where the weights sum to the number of
 * people. Nothing unless all scores are whole, and near their means.
 */
export function wholeCovariances(
  columns: readonly Float64Array[],
  means: readonly number[],
): ((weights: Uint32Array) => number[][]) | undefined {
  const [items, people] = [columns.length, columns[0].length];
  // The padding is ones, which give each item's sum.
  const size = 8 * Math.ceil((items + 1) / 8);
  const rows = new Int16Array(people * size).fill(1);
  for (const [item, column] of columns.entries()) {
    const middle = Math.round(means[item]);
    for (let person = 0; person < people; person++) {
      if (!Number.isInteger(column[person]) || Math.abs(column[person] - middle) > LARGEST_WHOLE) return undefined;
      rows[person * size + item] = column[person] - middle;
    }
  }
  const blank = Array.from({ length: items }, () => NaN);
  return (weights) =>
    withWorkspace(size * (size + BATCH / 2) + 2 * BATCH, (space) => {
      const sums = space.zeros(size * size);
      const { buffer, byteOffset: weightsAt } = space.take((BATCH * (size + 2)) / 4 + (size / 2 + 2) * BLOCK);
      const rowsAt = weightsAt + 4 * BATCH;
      const scratch = rowsAt + 2 * size * BATCH;
      for (let first = 0; first < people; first += BATCH) {
        const batch = Math.min(BATCH, people - first);
        new Uint32Array(buffer, weightsAt, batch).set(weights.subarray(first, first + batch));
        new Int16Array(buffer, rowsAt, batch * size).set(rows.subarray(first * size, (first + batch) * size));
        for (let at = 0; at < batch; at += BLOCK) {
          const [count, x] = [Math.min(BLOCK, batch - at), rowsAt + 2 * size * at];
          space.kernels.addWholeProducts(size, count, x, weightsAt + 4 * at, scratch, sums.byteOffset);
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
