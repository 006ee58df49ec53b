import { refuseRepeats } from './damage';
import type { Sheet } from './sheet';

/** A merged cell below the header holds for each of its rows, such as a class beside its pupils. Returns whether there is one. */
export function fillMerges(sheet: Sheet, headerLine: number): boolean {
  const lastLine = sheet.rows().at(-1)?.line ?? 0;
  let covered = 0;
  for (const { column, lines } of sheet.merges) {
    const [first, last] = [lines[0], Math.min(lines[1], lastLine)];
    const row = sheet.row(first);
    const value = row?.values[row.columns.indexOf(column)];
    if (first <= headerLine || value === undefined) continue;
    refuseRepeats((covered += last - first));
    for (let line = first + 1; line <= last; line++) {
      const below = sheet.row(line);
      if (!below) continue;
      // A cell that the merge covers may have kept a value, which nobody sees.
      const at = below.columns.indexOf(column);
      if (at < 0) sheet.put(line, column, value);
      else below.values[at] = value;
    }
  }
  return covered > 0;
}
