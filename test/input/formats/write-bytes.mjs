// Pieces for the writers of simulated files.
import { readFileSync } from 'node:fs';

/** Text in these writers has a character for each byte. */
export const raw = (text) => Buffer.from(text, 'latin1');
export const utf8 = (text) => Buffer.from(text).toString('latin1');
export const joined = (...parts) =>
  Buffer.concat(parts.flat(Infinity).map((part) => (typeof part === 'string' ? raw(part) : part)));

export function numberWriter(isBigEndian) {
  const ordered = (bytes) => (isBigEndian ? bytes.reverse() : bytes);
  const bytesOf = (array) => Buffer.from(array.buffer);
  return {
    integer: (size, value) => ordered(bytesOf(BigInt64Array.of(BigInt(value))).subarray(0, size)),
    float: (size, value) => ordered(bytesOf((size === 4 ? Float32Array : Float64Array).of(value))),
  };
}

export const fixture = (name) => readFileSync(new URL(`../../fixtures/statistics-files/${name}`, import.meta.url));
export const cellsOf = (source) => [...source.rows()].map(({ cells }) => cells);

const LENGTHS = [0, 1, -1, -8, 255, 256, 65_535, 2 ** 24, 2 ** 31 - 1, -(2 ** 31)];

export function mutate(original, random, isBigEndian = false) {
  let bytes = Buffer.from(original);
  for (let changes = random.integer(1, 3); changes > 0; changes--) {
    const at = random.integer(0, bytes.length - 4);
    const kind = random.integer(0, 3);
    if (kind === 0) bytes[at] = random.integer(0, 255);
    else if (kind === 1) bytes[at] ^= 1 << random.integer(0, 7);
    else if (kind === 2)
      bytes[isBigEndian ? 'writeInt32BE' : 'writeInt32LE'](
        LENGTHS[random.integer(0, LENGTHS.length - 1)],
        isBigEndian ? at : at & ~3,
      );
    else bytes = Buffer.concat([bytes.subarray(0, at), bytes.subarray(Math.max(0, at + random.integer(-16, 16)))]);
  }
  return bytes;
}

export const isCell = (cell) =>
  typeof cell === 'string' ? cell === cell.trim() : typeof cell === 'number' && !isNaN(cell);
