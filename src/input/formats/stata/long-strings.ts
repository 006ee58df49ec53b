// A strL is stored after the cases, which refer to it by the variable and the case where it first stood.
import { GlbError } from '../../../common/errors';
import { formatCount } from '../../../common/format';
import { unsignedAt } from '../binary/byte-reader';
import type { Cases, Cursor } from '../binary/case-source';
import type { FieldText } from '../binary/field-text';
import type { DtaReader } from './reader';

const BINARY = 129;
/** A Map holds not many more. */
const MOST_STRINGS = 16_000_000;
/** How many of a reference's eight bytes are its variable's number. In format 119, haven keeps the split of 118. */
const SPLITS: Partial<Record<number, number[]>> = { 118: [2], 119: [3, 2] };

const keyFor = (variable: number, row: number): number => variable + row * 2 ** 24;

/** The text that a case refers to at `offset`. */
export type LongStrings = (cursor: Cursor, offset: number) => string | undefined;

export function readLongStrings(reader: DtaReader, offsets: number[], cases: Cases, text: FieldText): LongStrings {
  reader.part = 'its long strings';
  const strings = new Map([[keyFor(0, 0), '']]);
  reader.section('strls', () => {
    while (reader.isTagged && reader.isNext('GSO')) {
      reader.skip(3);
      const key = keyFor(reader.unsigned(4), reader.unsigned(reader.sizeOf('caseIndex')));
      const [type, content] = [reader.unsigned(1), reader.take(reader.unsigned(4))];
      strings.set(key, type === BINARY && content.subarray(0, -1).includes(0) ? '(binary data)' : text.read(content));
      if (strings.size > MOST_STRINGS)
        throw new GlbError('too-large', `The file has more than ${formatCount(MOST_STRINGS)} long strings.`);
    }
  });
  const { isLittleEndian } = reader;
  const ways = (SPLITS[reader.format] ?? [4]).map((split): LongStrings => ({ view, at }, offset) => {
    const variable = unsignedAt(view, at + offset, split, isLittleEndian);
    return strings.get(keyFor(variable, unsignedAt(view, at + offset + split, 8 - split, isLittleEndian)));
  });
  const fitting = ways.find((lookUp) => {
    for (const offset of offsets)
      for (const cursor of cases.each()) if (lookUp(cursor, offset) === undefined) return false;
    return true;
  });
  if (!fitting) throw reader.damaged('a case refers to a long string that is not there');
  return fitting;
}
