// A block of rows that was pasted twice.
import type { Notice } from '../../common/notice';
import type { Table } from './table';

/** Longer tables are not put together by hand. */
const MOST_ROWS = 20_000;
/** The most that the chance may be that other people gave the same rows in the same order. */
const CHANCE = 1e-5;

/** Equal rows have equal hashes. Two others that share one make no block. */
function hashRows({ columns, lines }: Table): Int32Array {
  const hashes = new Int32Array(Math.min(lines.length, MOST_ROWS));
  const values = new Float64Array(hashes.length);
  const halves = new Int32Array(values.buffer);
  for (const { cells } of columns) {
    cells.read(values);
    for (let at = 0; at < halves.length; at++) {
      const mixed = Math.imul(hashes[at >> 1] ^ halves[at], 0x9e3779b1);
      hashes[at >> 1] = mixed ^ (mixed >>> 15);
    }
  }
  return hashes;
}

export function repeatedRows(table: Table): Notice[] {
  const hashes = hashRows(table);
  const count = hashes.length;
  const seen = new Map<number, { first: number; copies: number }>();
  hashes.forEach((hash, row) =>
    seen.has(hash) ? seen.get(hash)!.copies++ : seen.set(hash, { first: row, copies: 0 }),
  );
  for (let start = 0, end; start < count; start = Math.max(end, start + 1)) {
    const { first } = seen.get(hashes[start])!;
    end = start;
    while (first < start && end < count && hashes[end] === hashes[first + end - start]) end++;
    // A sorted table has runs of one pattern, which count once, and holds the copies of each within a short span.
    const span = end - first;
    const patterns = [...new Set(hashes.subarray(start, end))];
    // Where hardly any other row comes twice, so many pairs differ that a match is rarer still.
    const rarity = Math.min(1, (2 * (count - seen.size - (end - start) + 1)) / span);
    const shares = patterns.map((hash) => Math.min(1, (rarity * seen.get(hash)!.copies) / span));
    if (end === start || shares.reduce((chance, share) => chance * share, count * span) > CHANCE) continue;
    const [from, to, original] = [start, end - 1, first].map((row) => table.lines[row]);
    const message = `Lines ${from} to ${to} repeat those from line ${original} on, cell for cell. If they were pasted twice, delete them.`;
    return [{ code: 'repeated-rows', severity: 'warning', blocks: true, message, line: from }];
  }
  return [];
}
