import { withWorkspace } from './workspace';

/** People per block. */
const BLOCK = 1024;
/** Nothing then overflows with weights up to 255, and a resample draws nobody a tenth as often. */
export const LARGEST_WHOLE = 127;

/**
 * For small whole scores: the covariances of people who each count as often as their weight says.
 * The function that is returned takes the weights, which must sum to the number of people.
 */
export function weightedCovariances(
  columns: readonly Float64Array[],
  centres: readonly number[],
): (weights: Int16Array) => number[][] {
  const [items, people] = [columns.length, columns[0].length];
  // A row of ones gives each item's sum.
  const size = 4 * Math.ceil((items + 1) / 4);
  const blocks: Int16Array[] = [];
  for (let first = 0; first < people; first += BLOCK) {
    const count = Math.min(BLOCK, people - first);
    const depth = 8 * Math.ceil(count / 8);
    const block = new Int16Array(size * depth).fill(1, items * depth, items * depth + count);
    columns.forEach((column, item) => {
      for (let at = 0; at < count; at++) block[item * depth + at] = column[first + at] - centres[item];
    });
    blocks.push(block);
  }
  const blank = Array.from({ length: items }, () => NaN);
  return (weights) =>
    withWorkspace(size * (size + BLOCK), (space) => {
      const sums = space.take(size * size).fill(0);
      const room = new Int16Array(sums.buffer, space.take((3 * size * BLOCK + 2 * BLOCK) / 4).byteOffset);
      const bytes = 2 * size * BLOCK;
      const [plain, weighted, picks] = [
        room.byteOffset + bytes,
        room.byteOffset + 2 * bytes,
        room.byteOffset + 3 * bytes,
      ];
      for (let at = 0; at < blocks.length; at++) {
        room.set(blocks[at]);
        const count = listDrawn(weights, at * BLOCK, room, 3 * size * BLOCK);
        space.kernels.pickFromRows(size, blocks[at].length / size, room.byteOffset, count, picks, plain, weighted);
        space.kernels.addWholeProducts(size, count, weighted, plain, sums.byteOffset);
      }
      return covariancesFrom(sums, size, blank, people);
    });
}

/** Over a third of the people are not in a resample. Lists the others of a block, padded to a multiple of 8. */
function listDrawn(weights: Int16Array, first: number, list: Int16Array, start: number): number {
  let end = start;
  for (let person = first; person < first + BLOCK && person < weights.length; person++) {
    list[end] = 2 * (person - first);
    list[end + 1] = weights[person];
    // Two further if the weight is positive. A branch here would be guessed wrong a third of the time.
    end += (-weights[person] >> 31) & 2;
  }
  while ((end - start) % 16 !== 0) list[end++] = 0;
  return (end - start) / 2;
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
