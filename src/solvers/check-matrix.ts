import { GlbError } from '../common/errors';
import { MAX_ITEMS } from '../common/limits';

/** Refuses anything but a square array of finite numbers, of a size that can be solved. */
export function checkSquare(matrix: readonly (readonly number[])[]): void {
  if (!isList(matrix)) throw new GlbError('bad-matrix', 'The covariance matrix must be an array of rows.');
  const size = matrix.length;
  if (size < 2) throw new GlbError('too-few-items', `Reliability needs at least two items, and there are ${size}.`);
  if (size > MAX_ITEMS) throw new GlbError('too-many-items', `There are ${size} items, and the limit is 2,000.`);
  for (let i = 0; i < size; i++) {
    const row = matrix[i];
    if (!isList(row) || row.length !== size) {
      const message = `The matrix is not square: it has ${size} rows, and row ${i + 1} does not hold ${size} numbers.`;
      throw new GlbError('bad-matrix', message, { line: i + 1 });
    }
    for (let j = 0; j < size; j++) {
      if (!Number.isFinite(row[j])) throw cellError('bad-matrix', i, j, `is ${String(row[j])}, not a finite number`);
    }
  }
}

export function cellError(code: GlbError['code'], row: number, column: number, fault: string): GlbError {
  const place = { line: row + 1, column: String(column + 1), columnIndex: column };
  return new GlbError(code, `The entry in row ${row + 1}, column ${column + 1} ${fault}.`, place);
}

const isList = (value: unknown): boolean => Array.isArray(value) || value instanceof Float64Array;
