// Holds the cases against their declared count, so that a file is never read in part.
import { checkpoint, type Control } from '../../../common/control';
import { formatCount } from '../../../common/format';
import type { ByteReader } from '../binary/byte-reader';
import { afterCases, storedCases, type Cases, type Cursor } from '../binary/case-source';
import { Expander } from './bytecode';
import { EXTENSION, SLOT, type Dictionary } from './dictionary';
import type { Header } from './header';
import { readZipped } from './zlib';

const BYTES_PER_CHECKPOINT = 8_000_000;

export function readCases(reader: ByteReader, header: Header, dictionary: Dictionary, control: Control): Cases {
  const { entries, slots, extensions } = dictionary;
  const data = reader.bytes.subarray(reader.at);
  const size = slots * SLOT;
  if (size === 0) return storedCases(data, 0, 0);
  const counts = extensions[EXTENSION.cases];
  const [, longCount = 0] = counts?.list(2, 8, () => counts.int64()) ?? [];
  const declared = header.cases ?? (longCount > 0 ? longCount : undefined);
  const checked = (count: number, hasPart: boolean): number => {
    if (declared === undefined ? hasPart : count < declared) throw reader.cutShort(afterCases(count, declared));
    if (declared === undefined || (count === declared && !hasPart)) return count;
    throw reader.damaged(`it holds more than the ${formatCount(declared)} cases that it declares`);
  };
  if (header.compression === 'none') {
    // Zeros after the last case are padding.
    const isPadded = declared !== undefined && data.subarray(declared * size).every((byte) => byte === 0);
    const length = isPadded ? Math.min(data.length, declared * size) : data.length;
    return storedCases(data, size, checked(Math.floor(length / size), length % size > 0));
  }

  const isText = new Uint8Array(slots).fill(1);
  for (const { slot, width } of entries) if (width === 0) isText[slot] = 0;
  const zipped = header.compression === 'zlib' ? readZipped(reader) : undefined;
  function* each(): Generator<Cursor> {
    const expander = new Expander(zipped?.chunks() ?? [data].values(), isText, header.bias, reader);
    let [count, found] = [0, expander.next()];
    for (; found === 'case'; found = expander.next()) if (++count <= (declared ?? Infinity)) yield expander;
    checked(count, found === 'part');
  }
  // The trailer shows that a .zsav is all there, so it need not be unpacked once more only to be counted.
  if (zipped && declared !== undefined && declared * slots <= zipped.size) return { count: declared, each };
  let count = 0;
  const step = Math.ceil(BYTES_PER_CHECKPOINT / size);
  for (const cases = each(); !cases.next().done;)
    if (++count % step === 0) checkpoint(control, { task: 'Reading', fraction: 0 });
  return { count, each };
}
