import { GlbError } from '../../../common/errors';
import { latin1, type ByteReader } from '../binary/byte-reader';

const OPENING = '<stata_dta>';
const PLAIN_START = /^[f-s][\cA\cB]\cA/;

/** Above these lie . and .a to .z. */
const LARGEST = {
  byte: 100,
  int: 32_740,
  long: 2_147_483_620,
  float: 2 ** 127 - 2 ** 103,
  double: 2 ** 1023 - 2 ** 970,
};

/** What differs between the formats: whether sections have tags, and the sizes of fields in bytes. */
export interface Release {
  isTagged: boolean;
  /** Whether types are letters, and whether each value label has eight characters. */
  hasLetterTypes: boolean;
  hasShortLabels: boolean;
  /** Above these lie the missing values. */
  largest: typeof LARGEST;
  timestamp: number;
  /** Of the number that gives a note's length. 0 where there are no notes. */
  noteLength: number;
  variableIndex: number;
  caseIndex: number;
  name: number;
  format: number;
  label: number;
  /** How many of the eight bytes that refer to a long string are its variable's number. The first that fits is taken. */
  referenceSplits: number[];
}

const V113: Release = {
  isTagged: false,
  hasLetterTypes: false,
  hasShortLabels: false,
  largest: LARGEST,
  timestamp: 18,
  noteLength: 4,
  variableIndex: 2,
  caseIndex: 4,
  name: 33,
  format: 12,
  label: 81,
  referenceSplits: [4],
};
// Before Stata 8 there is only one missing value.
const V111: Release = { ...V113, largest: { ...LARGEST, byte: 126, int: 32_766, long: 2_147_483_646 } };
const V110: Release = { ...V111, hasLetterTypes: true };
const V108: Release = { ...V110, name: 9, noteLength: 2 };
const V105: Release = {
  ...V108,
  label: 32,
  hasShortLabels: true,
  largest: { ...V108.largest, double: 2 ** 333 - 2 ** 280 },
};
const V104: Release = { ...V105, format: 7, timestamp: 0, noteLength: 0 };
const V114: Release = { ...V113, format: 49 };
const V117: Release = { ...V114, isTagged: true };
const V118: Release = { ...V117, caseIndex: 8, name: 129, format: 57, label: 321, referenceSplits: [2] };
// haven keeps the split of format 118.
const V119: Release = { ...V118, variableIndex: 4, referenceSplits: [3, 2] };
const PLAIN_RELEASES = { 104: V104, 105: V105, 108: V108, 110: V110, 111: V111, 113: V113, 114: V114, 115: V114 };
const RELEASES: Partial<Record<number, Release>> = { ...PLAIN_RELEASES, 117: V117, 118: V118, 119: V119 };

export interface Header {
  release: Release;
  variables: number;
  cases: number;
}

export function isStataFile(bytes: Uint8Array): boolean {
  const start = latin1(bytes.subarray(0, OPENING.length));
  return start === OPENING || PLAIN_START.test(start);
}

/** Reads one section, between its tags where the format has them. */
export function section<T>(reader: ByteReader, { isTagged }: Release, tag: string, read: () => T): T {
  if (isTagged) reader.expect(`<${tag}>`);
  const content = read();
  if (isTagged) reader.expect(`</${tag}>`);
  return content;
}

/** Sets the reader's byte order. */
export const readHeader = (reader: ByteReader): Header => (reader.isNext(OPENING) ? readTagged : readPlain)(reader);

function readPlain(reader: ByteReader): Header {
  const [number, byteOrder] = reader.take(4);
  const release = releaseOf(number);
  reader.isLittleEndian = byteOrder === 2;
  const [variables, cases] = [reader.unsigned(release.variableIndex), reader.unsigned(release.caseIndex)];
  // The file's label, and when it was saved.
  reader.skip(release.label + release.timestamp);
  return { release, variables, cases };
}

function readTagged(reader: ByteReader): Header {
  reader.expect(`${OPENING}<header><release>`);
  const digits = latin1(reader.take(3));
  if (!/^\d+$/.test(digits) || Number(digits) < 117) throw reader.unexpected('an impossible format number');
  const release = releaseOf(Number(digits));
  reader.expect('</release>');
  const field = <T>(tag: string, read: () => T): T => section(reader, release, tag, read);
  const byteOrder = field('byteorder', () => latin1(reader.take(3)));
  if (byteOrder !== 'LSF' && byteOrder !== 'MSF') throw reader.unexpected('no byte order');
  reader.isLittleEndian = byteOrder === 'LSF';
  const variables = field('K', () => reader.unsigned(release.variableIndex));
  const cases = field('N', () => reader.unsigned(release.caseIndex));
  field('label', () => reader.skip(reader.unsigned(release === V117 ? 1 : 2)));
  field('timestamp', () => reader.skip(reader.unsigned(1)));
  reader.expect('</header>');
  // Some programs write wrong offsets here, and the sections can be read in order without them.
  field('map', () => reader.skip(14 * 8));
  return { release, variables, cases };
}

function releaseOf(number: number): Release {
  const release = RELEASES[number];
  if (release) return release;
  const message =
    `This Stata file has format ${number}, and only formats 104 to 119 can be read. ` +
    'In Stata, save it again with saveold, or as CSV with export delimited.';
  throw new GlbError('unsupported-file', message);
}
