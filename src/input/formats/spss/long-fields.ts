// Names of over 8 bytes, and strings of over 255, which later versions added in records of their own.
import { groupBy } from '../../../common/collections';
import { latin1, type ByteReader } from '../binary/byte-reader';
import { EXTENSION, SLOT, type Dictionary, type Entry } from './dictionary';

/** A long string is stored as several variables. It has one for each 252 bytes, yet each holds 255. */
export const SEGMENT = { counted: 252, held: 255, stored: 256 };

/** Names are matched as bytes, since a short name may end in half a character. SPSS ignores their case. */
const keyOf = (name: string): string =>
  name
    .slice(0, 256)
    .replace(/[ \0]+$/, '')
    .replace(/[a-z]+/g, (letters) => letters.toUpperCase());

/** KEY=value between tabs. Short names can repeat, so each value is given once, in order. */
function lookUpIn(record: ByteReader | undefined): (entry: Entry) => string | undefined {
  const text = record ? latin1(record.bytes) : '';
  const pairs = groupBy(text.matchAll(/(?:^|\t)([^\t=]+)=([^\t]+)/g), ([, name]) => keyOf(name));
  return ({ name }) => pairs.get(keyOf(name))?.shift()?.[2];
}

/** The variables as the user knows them. */
export function withLongFields({ entries, extensions }: Dictionary, reader: ByteReader): Entry[] {
  const [longName, longWidth] = [EXTENSION.names, EXTENSION.strings].map((subtype) => lookUpIn(extensions[subtype]));
  const joined: Entry[] = [];
  for (let index = 0; index < entries.length;) {
    const entry = entries[index];
    const digits = entry.width === SEGMENT.held ? longWidth(entry) : undefined;
    const width = digits ? parseInt(digits, 10) : entry.width;
    const count = digits ? Math.ceil(width / SEGMENT.counted) : 1;
    const [last, ...full] = entries.slice(index, index + count).reverse();
    if (digits && !(full.length === count - 1 && last?.width > 0 && full.every(({ width }) => width === SEGMENT.held)))
      throw reader.unexpected('a long string that lacks a part');
    // Never more than the segments have room for.
    const room = full.length * SEGMENT.held + last.width;
    joined.push({ ...entry, name: longName(entry) ?? entry.name, width: Math.min(width, room) });
    index += count;
  }
  const missing = extensions[EXTENSION.missing];
  if (missing) addMissingValues(joined, missing);
  return joined;
}

function addMissingValues(entries: Entry[], record: ByteReader): void {
  const strings = new Map(entries.filter(({ width }) => width > 0).map((entry) => [keyOf(entry.name), entry]));
  const lengthAgain = record.isLittleEndian ? '\b\0\0\0' : '\0\0\0\b';
  while (record.left > 0) {
    const entry = strings.get(keyOf(record.key(record.int32())));
    const [count, length] = [record.unsigned(1), record.int32()];
    const missing = record.list(count, length, () => {
      // Older versions of PSPP repeat the length before each value.
      if (length === SLOT && record.isNext(lengthAgain)) record.skip(4);
      return record.take(length);
    });
    if (entry) entry.missing = missing;
  }
}
