// A strL is stored after the cases, which refer to it by the variable and the case where it first stood.
import { checkpoint, type Control } from '../../../common/control';
import { GlbError } from '../../../common/errors';
import { formatCount } from '../../../common/format';
import { unsignedAt, type ByteReader } from '../binary/byte-reader';
import type { Cases, Cursor } from '../binary/case-source';
import type { FieldText } from '../binary/field-text';
import type { Descriptor } from './descriptors';
import { section, type Release } from './header';

const BINARY = 129;
/** A Map holds not many more. */
const MOST_STRINGS = 16_000_000;
const CASES_PER_CHECKPOINT = 100_000;

const keyFor = (variable: number, row: number): number => variable + row * 2 ** 24;

/** The text that a case refers to at `offset`. */
export type LongStrings = (cursor: Cursor, offset: number) => string;

export function readLongStrings(
  reader: ByteReader,
  release: Release,
  descriptors: Descriptor[],
  cases: Cases,
  text: FieldText,
  control: Control,
): LongStrings {
  const { bytes, isLittleEndian } = reader;
  const strings = readIndex(reader, release);
  const keyAt = ({ view, at }: Cursor, offset: number, split: number): number =>
    keyFor(
      unsignedAt(view, at + offset, split, isLittleEndian),
      unsignedAt(view, at + offset + split, 8 - split, isLittleEndian),
    );
  const offsets = descriptors.filter(({ storage }) => storage === 'longString').map(({ offset }) => offset);
  const split = release.referenceSplits.find((split) => {
    let count = 0;
    for (const cursor of offsets.length > 0 ? cases : []) {
      if (++count % CASES_PER_CHECKPOINT === 0) checkpoint(control, { task: 'Reading', fraction: 0 });
      if (!offsets.every((offset) => strings.has(keyAt(cursor, offset, split)))) return false;
    }
    return true;
  });
  if (split === undefined) throw reader.damaged('a case refers to a long string that is not there');
  return (cursor, offset) => {
    const key = keyAt(cursor, offset, split);
    const found = strings.get(key) ?? '';
    if (typeof found === 'string') return found;
    const decoded = text.read(bytes, found + 4, found + 4 + reader.view.getUint32(found, isLittleEndian));
    strings.set(key, decoded);
    return decoded;
  };
}

/** Where each string's length stands. Its text takes that place once it is read, since many cases may share it. */
function readIndex(reader: ByteReader, release: Release): Map<number, number | string> {
  reader.part = 'its long strings';
  const strings = new Map<number, number | string>([[keyFor(0, 0), '']]);
  section(reader, release, 'strls', () => {
    while (release.isTagged && reader.isNext('GSO')) {
      reader.skip(3);
      const key = keyFor(reader.unsigned(4), reader.unsigned(release.caseIndex));
      const [type, start] = [reader.unsigned(1), reader.at];
      const content = reader.take(reader.unsigned(4));
      strings.set(key, type === BINARY && content.subarray(0, -1).includes(0) ? '(binary data)' : start);
      if (strings.size > MOST_STRINGS)
        throw new GlbError('too-large', `The file has more than ${formatCount(MOST_STRINGS)} long strings.`);
    }
  });
  return strings;
}
