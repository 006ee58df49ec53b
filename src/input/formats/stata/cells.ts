import type { Cell } from '../../rows/source';
import type { Variable } from '../binary/case-source';
import type { FieldText } from '../binary/field-text';
import type { Descriptor } from './descriptors';
import type { Release } from './header';
import type { LongStrings } from './long-strings';

interface Conventions {
  isLittleEndian: boolean;
  text: FieldText;
  longStrings: LongStrings;
  largest: Release['largest'];
}

const upTo = (largest: number, value: number): Cell => (value <= largest ? value : '');

export function cellReader({ storage, offset, size }: Descriptor, conventions: Conventions): Variable['read'] {
  const { isLittleEndian, text, longStrings, largest } = conventions;
  switch (storage) {
    case 'byte':
      return ({ view, at }) => upTo(largest.byte, view.getInt8(at + offset));
    case 'int':
      return ({ view, at }) => upTo(largest.int, view.getInt16(at + offset, isLittleEndian));
    case 'long':
      return ({ view, at }) => upTo(largest.long, view.getInt32(at + offset, isLittleEndian));
    case 'float':
      return ({ view, at }) => upTo(largest.float, view.getFloat32(at + offset, isLittleEndian));
    case 'double':
      return ({ view, at }) => upTo(largest.double, view.getFloat64(at + offset, isLittleEndian));
    case 'string':
      return ({ bytes, at }) => text.read(bytes, at + offset, at + offset + size);
    case 'longString':
      return (cursor) => longStrings(cursor, offset);
  }
}
