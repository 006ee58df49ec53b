import { mirrorUpper, multiply } from './dense';
import { toRows } from './rows';
import { withWorkspace, type Workspace } from './workspace';

/** People per block. Summing block by block also keeps rounding from growing with their number. */
const BLOCK = 256;

/** The exactly symmetric Σ (xᵢ − cᵢ)(xⱼ − cⱼ) over the rows of a table that is stored by columns. */
export function crossProducts(columns: Float64Array[], centres: ArrayLike<number>): number[][] {
  return blockProducts(columns.length, columns[0]?.length ?? 0, (i, first, into) => {
    const [column, centre] = [columns[i], centres[i]];
    for (let p = 0; p < into.length; p++) into[p] = column[first + p] - centre;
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
    const sums = space.take(size * size).fill(0);
    const block = space.take(size * BLOCK);
    for (let first = 0; first < rowCount; first += BLOCK) {
      const depth = Math.min(BLOCK, rowCount - first);
      for (let i = 0; i < size; i++) load(i, first, block.subarray(i * depth, (i + 1) * depth));
      const shape = { rows: size, columns: size, depth, transposeB: true, accumulate: true, upperOnly: true };
      multiply(space, block, block, sums, shape);
      space.scope(() => visit?.(space, block, first, depth));
    }
    mirrorUpper(space, sums, size);
    return toRows(sums, size);
  });
}
