import { toRows } from './rows';
import { withWorkspace, type Workspace } from './workspace';

/** People per block. Summing block by block also keeps rounding from growing with their number. */
const BLOCK = 256;

/** The exactly symmetric Σ weight · xxᵀ over the rows x of a table that is stored by columns. */
export function crossProducts(columns: Float64Array[], weights: ArrayLike<number>): number[][] {
  // Leaving out the rows without weight saves over a third of a resample's work.
  const [rows, roots] = [new Uint32Array(weights.length), new Float64Array(weights.length)];
  let count = 0;
  for (let row = 0; row < weights.length; row++) {
    if (weights[row] === 0) continue;
    rows[count] = row;
    roots[count++] = Math.sqrt(weights[row]);
  }
  return blockProducts(columns.length, count, (i, first, into) => {
    const column = columns[i];
    for (let p = 0; p < into.length; p++) into[p] = roots[first + p] * column[rows[first + p]];
  });
}

/** Sees `count` rows from `first` on, column after column. It may take room for two more columns. */
export type BlockVisitor = (space: Workspace, block: Float64Array, first: number, count: number) => void;

/** Σ xᵢxⱼ over the rows of a table that `load` gives block by block. */
export function blockProducts(
  size: number,
  rowCount: number,
  load: (column: number, firstRow: number, into: Float64Array) => void,
  visit?: BlockVisitor,
): number[][] {
  return withWorkspace((size + 2) * (size + BLOCK), (space) => {
    const sums = space.zeros(size * size);
    const block = space.take(size * BLOCK);
    for (let first = 0; first < rowCount; first += BLOCK) {
      const depth = Math.min(BLOCK, rowCount - first);
      for (let i = 0; i < size; i++) load(i, first, block.subarray(i * depth, (i + 1) * depth));
      const shape = { rows: size, columns: size, depth, transposeB: true, accumulate: true, upperOnly: true };
      space.multiply(block, block, sums, shape);
      space.scope(() => visit?.(space, block, first, depth));
    }
    return toRows(space.mirrorUpper(sums, size), size);
  });
}
