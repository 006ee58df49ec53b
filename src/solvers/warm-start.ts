import type { WarmStart } from './solution';

/** A warm start for the same items less the one at `index`. */
export function withoutItem({ theta, dualFactor }: WarmStart, index: number): WarmStart {
  return { theta: theta.toSpliced(index, 1), dualFactor: dualFactor.toSpliced(index, 1) };
}

/** Whether θ has one finite number, and V one finite row of a common length, for each of `size` items. */
export function hasShape(start: WarmStart, size: number): boolean {
  const isNumbers = (list: unknown, length: number): boolean =>
    Array.isArray(list) && list.length === length && list.findIndex((entry) => !Number.isFinite(entry)) < 0;
  const rows = start?.dualFactor;
  if (!Array.isArray(rows) || rows.length !== size || !Array.isArray(rows[0])) return false;
  return isNumbers(start.theta, size) && rows.every((row) => isNumbers(row, rows[0].length));
}
