// Between arrays of rows, which callers use, and the flat row-major arrays of the kernels.

export function flatten(rows: number[][], target?: Float64Array): Float64Array {
  target ??= new Float64Array(rows.length * rows[0].length);
  let at = 0;
  for (const row of rows) for (let j = 0; j < row.length; j++) target[at++] = row[j];
  return target;
}

export function toRows(flat: Float64Array, rowCount: number): number[][] {
  const columnCount = flat.length / rowCount;
  const rows: number[][] = [];
  for (let i = 0; i < rowCount; i++) {
    const row = new Array<number>(columnCount);
    for (let j = 0; j < columnCount; j++) row[j] = flat[i * columnCount + j];
    rows.push(row);
  }
  return rows;
}
