import { isMissing } from '../cells/kinds';
import { writtenAt, type Column } from './table';

/** Each person's rows among the first `rows`, by the columns that tell people apart. */
export function rowsOfPersons(key: readonly Column[], rows: number): number[][] {
  const rowsOf = new Map<string, number[]>();
  for (let row = 0; row < rows; row++) {
    const parts = key.map((column) => writtenAt(column, row).toLowerCase());
    if (parts.every((part) => isMissing(part) || part === 'anonymous')) continue;
    const person = parts.join('\n');
    if (!rowsOf.has(person)) rowsOf.set(person, []);
    rowsOf.get(person)!.push(row);
  }
  return [...rowsOf.values()];
}
