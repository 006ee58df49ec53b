// A .zsav file holds its bytecodes in zlib blocks, which a trailer lists.
import { Inflate } from 'fflate';
import { MAX_FILE_BYTES } from '../../../common/limits';
import { tooLarge } from '../../refusals';
import { viewOf, type ByteReader } from '../binary/byte-reader';

const DESCRIPTOR = 24;
/** Four times what SPSS writes. */
const LARGEST_BLOCK = 1 << 24;
/** A block is unpacked in steps, so that one that lies about its size is stopped. */
const STEP = 1 << 15;
const [ZLIB_HEADER, CHECKSUM] = [2, 4];

interface Block {
  packed: Uint8Array;
  size: number;
}

/** The size of the bytecodes, and a way to pass over them. */
export function readZipped(reader: ByteReader): { size: number; chunks(): Iterator<Uint8Array> } {
  reader.part = 'its compressed cases';
  const start = reader.at;
  const [headerAt, trailerAt, trailerLength] = reader.list(3, 8, () => reader.int64());
  if (headerAt !== start) throw reader.unexpected('a wrong offset');
  const data = reader.record(trailerAt - reader.at);
  const trailer = reader.record(trailerLength);
  // The bias again, a zero, and the usual size of a block.
  trailer.skip(20);
  const blocks = trailer.list(trailer.int32(), DESCRIPTOR, () => {
    // Its offsets, which follow from the sizes.
    trailer.skip(16);
    const [size, packedSize] = [trailer.unsigned(4), trailer.unsigned(4)];
    if (Math.max(size, packedSize) > LARGEST_BLOCK || packedSize < ZLIB_HEADER + CHECKSUM)
      throw reader.unexpected('a block of an impossible size');
    return { packed: data.take(packedSize), size };
  });
  if (data.left > 0) throw reader.unexpected('a block that is not listed');
  const size = blocks.reduce((sum, block) => sum + block.size, 0);
  if (size > MAX_FILE_BYTES) throw tooLarge('The file unpacks to more than');
  // The first block is kept, as most passes read no further.
  let first: Uint8Array[] | null = null;
  function* chunks(): Iterator<Uint8Array> {
    for (const [index, block] of blocks.entries()) {
      const unpacked = index === 0 ? (first ??= unpack(block)) : unpack(block);
      if (!unpacked) throw reader.damaged(`block ${index + 1} of its compressed cases does not unpack`);
      yield* unpacked;
    }
  }
  return { size, chunks };
}

/** Null unless its size and its checksum, which fflate does not check, are right. */
function unpack({ packed, size }: Block): Uint8Array[] | null {
  const deflated = packed.subarray(ZLIB_HEADER, -CHECKSUM);
  const chunks: Uint8Array[] = [];
  let found = 0;
  const inflater = new Inflate((chunk) => {
    chunks.push(chunk);
    found += chunk.length;
  });
  try {
    for (let at = 0; at < deflated.length && found <= size; at += STEP)
      inflater.push(deflated.subarray(at, at + STEP), at + STEP >= deflated.length);
  } catch {
    return null;
  }
  const checksum = viewOf(packed).getUint32(packed.length - CHECKSUM);
  return found === size && chunks.reduce(adler32, 1) === checksum ? chunks : null;
}

/** RFC 1950, section 8.2. The sums stay below 2^31 for a run of 2,048 bytes. */
function adler32(before: number, bytes: Uint8Array): number {
  const [BASE, RUN] = [65521, 2048];
  let low = before & 0xffff;
  let high = before >>> 16;
  for (let at = 0; at < bytes.length;) {
    for (const end = Math.min(at + RUN, bytes.length); at < end; at++) {
      low = (low + bytes[at]) | 0;
      high = (high + low) | 0;
    }
    low %= BASE;
    high %= BASE;
  }
  return high * 0x10000 + low;
}
