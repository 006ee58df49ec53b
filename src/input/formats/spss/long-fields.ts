// Names of over 8 bytes, and strings of over 255, which later versions added in records of their own.
import { latin1, type ByteReader } from '../binary/byte-reader';
import { keyOf, SLOT, type Dictionary, type Entry } from './dictionary';

/** A long string is stored as several variables. It has one for each 252 bytes, yet each holds 255. */
export const SEGMENT = { counted: 252, held: 255, stored: 256 };
const [TAB, EQUALS] = [0x09, 0x3d];

/** The variables as the user knows them. */
export function withLongFields({ entries, extensions }: Dictionary): Entry[] {
  const { longStrings, longNames, longMissing } = extensions;
  const names = pairsIn(longNames);
  const joined = longStrings ? joinSegments(entries, longStrings) : entries;
  const named = joined.map((entry) => ({ ...entry, name: names.get(keyOf(entry.name))?.pop() ?? entry.name }));
  if (longMissing) addMissingValues(named, longMissing);
  return named;
}

/** KEY=value between tabs. Short names can repeat, so each has a stack with its first value on top. */
function pairsIn(record: ByteReader | undefined): Map<string, Uint8Array[]> {
  const pairs = new Map<string, Uint8Array[]>();
  const bytes = record?.bytes ?? new Uint8Array();
  for (let end = bytes.length; end > 0;) {
    const start = bytes.lastIndexOf(TAB, end - 1) + 1;
    const pair = bytes.subarray(start, end);
    const middle = pair.indexOf(EQUALS);
    if (middle > 0 && middle < pair.length - 1) {
      const key = keyOf(pair.subarray(0, middle));
      const stack = pairs.get(key) ?? [];
      stack.push(pair.subarray(middle + 1));
      pairs.set(key, stack);
    }
    end = start - 1;
  }
  return pairs;
}

function joinSegments(entries: Entry[], record: ByteReader): Entry[] {
  const widths = pairsIn(record);
  const joined: Entry[] = [];
  for (let index = 0; index < entries.length;) {
    const entry = entries[index];
    const digits = entry.width === SEGMENT.held ? widths.get(keyOf(entry.name))?.pop() : undefined;
    const width = digits ? parseInt(latin1(digits), 10) : entry.width;
    const count = digits ? Math.ceil(width / SEGMENT.counted) : 1;
    if (digits && !holdsString(entries.slice(index, index + count), count))
      throw record.unexpected('a long string that lacks a part');
    // Never more than the segments have room for.
    joined.push({ ...entry, width: Math.min(width, (count - 1) * SEGMENT.held + entries[index + count - 1].width) });
    index += count;
  }
  return joined;
}

const holdsString = (segments: Entry[], count: number): boolean =>
  count > 0 &&
  segments.length === count &&
  segments.every(({ width }, at) => (at < count - 1 ? width === SEGMENT.held : width > 0));

function addMissingValues(entries: Entry[], record: ByteReader): void {
  const strings = new Map(entries.filter(({ width }) => width > 0).map((entry) => [keyOf(entry.name), entry]));
  const lengthAgain = record.isLittleEndian ? '\b\0\0\0' : '\0\0\0\b';
  while (record.left > 0) {
    const entry = strings.get(keyOf(record.take(record.int32())));
    const [count, length] = [record.unsigned(1), record.int32()];
    const missing = record.list(count, length, () => {
      // Older versions of PSPP repeat the length before each value.
      if (length === SLOT && record.isNext(lengthAgain)) record.skip(4);
      return record.take(length);
    });
    if (entry) entry.missing = missing;
  }
}
