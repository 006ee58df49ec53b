// How a value of each type is stored in a case.
import type { Cell } from '../../rows/source';
import type { Variable } from '../binary/case-source';
import type { FieldText } from '../binary/field-text';
import type { LongStrings } from './long-strings';
import type { DtaReader } from './reader';

/** Where a variable's value lies in a case. */
export interface Field {
  type: (typeof NUMBERS)[number] | 'string' | 'longString';
  offset: number;
  size: number;
}

/** Their codes count up from 251 in the formats without tags, and down from 65530 in those with them. */
const NUMBERS = ['byte', 'int', 'long', 'float', 'double'] as const;
const SIZES = [1, 2, 4, 4, 8];
const LONG_STRING = 32768;

export function readField(reader: DtaReader, offset: number): Field {
  const { isTagged } = reader;
  const code = reader.unsigned(isTagged ? 2 : 1);
  // Up to format 110, a number's code is its first letter, and a string's is 127 more than its size.
  const hasLetters = reader.format <= 110;
  const size = hasLetters ? code - 127 : code;
  const at = NUMBERS.findIndex(
    (type, at) => code === (hasLetters ? type.charCodeAt(0) : isTagged ? 65530 - at : 251 + at),
  );
  if (at >= 0) return { type: NUMBERS[at], offset, size: SIZES[at] };
  if (code === LONG_STRING) return { type: 'longString', offset, size: 8 };
  if (size < 1 || size > (isTagged ? 2045 : 244)) throw reader.unexpected('an unknown type');
  return { type: 'string', offset, size };
}

/** Above it lie the missing values: `.`, and since format 113 also `.a` to `.z`. */
export function largestOf(type: (typeof NUMBERS)[number], format: number): number {
  if (type === 'float') return 2 ** 127 - 2 ** 103;
  if (type === 'double') return format > 105 ? 2 ** 1023 - 2 ** 970 : 2 ** 333 - 2 ** 280;
  return 2 ** (8 * SIZES[NUMBERS.indexOf(type)] - 1) - (format >= 113 ? 28 : 2);
}

const upTo = (largest: number, value: number): Cell => (value <= largest ? value : '');

/** Each type has a function of its own, which keeps each of them fast. */
export function cellReader(
  { type, offset, size }: Field,
  reader: DtaReader,
  text: FieldText,
  longStrings: LongStrings,
): Variable['read'] {
  if (type === 'longString') return (cursor) => longStrings(cursor, offset) ?? '';
  if (type === 'string') return ({ bytes, at }) => text.read(bytes, at + offset, at + offset + size);
  const [largest, { isLittleEndian }] = [largestOf(type, reader.format), reader];
  if (type === 'byte') return ({ view, at }) => upTo(largest, view.getInt8(at + offset));
  if (type === 'int') return ({ view, at }) => upTo(largest, view.getInt16(at + offset, isLittleEndian));
  if (type === 'long') return ({ view, at }) => upTo(largest, view.getInt32(at + offset, isLittleEndian));
  if (type === 'float') return ({ view, at }) => upTo(largest, view.getFloat32(at + offset, isLittleEndian));
  return ({ view, at }) => upTo(largest, view.getFloat64(at + offset, isLittleEndian));
}
