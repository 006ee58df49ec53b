// What a file says of its variables, between the header and the cases.
import { latin1, type ByteReader } from '../binary/byte-reader';
import { refuseTooManyVariables } from '../binary/case-source';
import { section, type Header, type Release } from './header';

type Storage = 'byte' | 'int' | 'long' | 'float' | 'double' | 'string' | 'longString';

/** Each with its size, and its code in the formats without tags and with them. A short string's code is its size. */
const TYPES: [storage: Storage, size: number, plain: number | null, tagged: number][] = [
  ['byte', 1, 251, 65530],
  ['int', 2, 252, 65529],
  ['long', 4, 253, 65528],
  ['float', 4, 254, 65527],
  ['double', 8, 255, 65526],
  ['longString', 8, null, 32768],
];
const LONGEST_STRING = { plain: 244, tagged: 2045 };

export interface Descriptor {
  storage: Storage;
  size: number;
  /** Where it starts in a case. */
  offset: number;
  name: Uint8Array;
  format: string;
  /** The name of its set of value labels. */
  labelSet: string;
  label: Uint8Array;
}

export function beforeNul(bytes: Uint8Array): Uint8Array {
  const end = bytes.indexOf(0);
  return end < 0 ? bytes : bytes.subarray(0, end);
}

/** For names that only have to match each other. */
export const keyOf = (bytes: Uint8Array): string => latin1(beforeNul(bytes));

export function readDescriptors(reader: ByteReader, { release, variables }: Header): Descriptor[] {
  refuseTooManyVariables(variables);
  reader.part = 'its list of variables';
  const each = <T>(tag: string, size: number, read: () => T): T[] =>
    section(reader, release, tag, () => reader.list(variables, size, read));
  const fields = (tag: string, size: number): Uint8Array[] => each(tag, size, () => reader.take(size));
  const types = each('variable_types', 1, () => readType(reader, release));
  const names = fields('varnames', release.name);
  section(reader, release, 'sortlist', () => reader.skip((variables + 1) * release.variableIndex));
  const formats = fields('formats', release.format).map(keyOf);
  const labelSets = fields('value_label_names', release.name).map(keyOf);
  const labels = fields('variable_labels', release.label);
  let end = 0;
  return types.map((type, at) => {
    end += type.size;
    const offset = end - type.size;
    return { ...type, offset, name: names[at], format: formats[at], labelSet: labelSets[at], label: labels[at] };
  });
}

function readType(reader: ByteReader, { isTagged, hasLetterTypes }: Release): Pick<Descriptor, 'storage' | 'size'> {
  const stored = reader.unsigned(isTagged ? 2 : 1);
  const code = hasLetterTypes ? plainCodeOf(stored) : stored;
  if (code > 0 && code <= LONGEST_STRING[isTagged ? 'tagged' : 'plain']) return { storage: 'string', size: code };
  const type = TYPES.find(([, , plain, tagged]) => code === (isTagged ? tagged : plain));
  if (!type) throw reader.unexpected('an unknown type');
  return { storage: type[0], size: type[1] };
}

/** Up to format 110, a number's type is its first letter, and a string's is 127 more than its size. */
function plainCodeOf(stored: number): number {
  if (stored > 127) return stored - 127;
  return TYPES.find(([storage]) => storage.charCodeAt(0) === stored)?.[2] ?? 0;
}

/** Reads past the characteristics, and returns the name of the weight that svyset left among them. */
export function readWeightName(reader: ByteReader, release: Release): string | undefined {
  reader.part = 'its notes';
  const next = (): Uint8Array | null => {
    if (release.isTagged)
      return reader.isNext('<ch>') ? section(reader, release, 'ch', () => reader.take(reader.unsigned(4))) : null;
    if (release.noteLength === 0) return null;
    const [type, content] = [reader.unsigned(1), reader.take(reader.unsigned(release.noteLength))];
    if (type === 0 && content.length > 0) throw reader.unexpected('a wrong length');
    return type === 0 ? null : content;
  };
  return section(reader, release, 'characteristics', () => {
    let weight: string | undefined;
    for (let content = next(); content; content = next()) {
      const field = (at: number): string => keyOf(content.subarray(at * release.name, (at + 1) * release.name));
      if (field(0) === '_dta' && field(1) === '_svy_wvar') weight = field(2);
    }
    return weight;
  });
}
