// What a file says of itself, and of the machine that wrote it.
import { GlbError } from '../../../common/errors';
import { declaredEncoding } from '../../text/encodings';
import { latin1, type ByteReader } from '../binary/byte-reader';
import { EXTENSION, type Dictionary } from './dictionary';

const COMPRESSIONS = ['none', 'bytecode', 'zlib'] as const;
const LAYOUT_AT = 64;
/** The date, the time, the file's label and padding. */
const UNUSED_BYTES = 84;
const OTHER_FLOATS = [2, 3];

export interface Header {
  compression: (typeof COMPRESSIONS)[number];
  /** The weight's slot in a case, from 0; −1 where there is none. */
  weightSlot: number;
  /** Not every program counts them. */
  cases?: number;
  /** A bytecode stands for itself less this. */
  bias: number;
}

const layoutIn = (bytes: Uint8Array): string => latin1(bytes.subarray(LAYOUT_AT, LAYOUT_AT + 4));
const isLayout = (layout: string): boolean => /^(?:[\cB\cC]\0{3}|\0{3}[\cB\cC])$/.test(layout);

function unreadable(what: string, advice = 'Open it in SPSS or PSPP, and save it again.'): GlbError {
  return new GlbError('unsupported-file', `This SPSS file ${what}, and cannot be read. ${advice}`);
}

/** Refuses the kinds of SPSS file that are not read. */
export function isSpssFile(bytes: Uint8Array): boolean {
  const start = latin1(bytes, 20);
  if (start.endsWith('\0ENCRYPTEDSAV')) throw unreadable('has a password', 'In SPSS, save a copy without one.');
  if (start.startsWith('\x5b\xc6\xd3\xf2') && isLayout(layoutIn(bytes))) throw unreadable('is in EBCDIC');
  // A table's first name could start with $FL2 too.
  return /^\$FL[23]/.test(start) && ('@(#)'.startsWith(start.slice(4, 8)) || isLayout(layoutIn(bytes)));
}

/** Sets the reader's byte order. */
export function readHeader(reader: ByteReader): Header {
  const isZipped = reader.isNext('$FL3');
  reader.skip(LAYOUT_AT + 4);
  const layout = layoutIn(reader.bytes);
  if (!isLayout(layout)) throw reader.unexpected('no byte order');
  reader.isLittleEndian = layout.endsWith('\0');
  // The size of a case, which many programs write wrongly.
  reader.skip(4);
  const compression = COMPRESSIONS[reader.int32()] as Header['compression'] | undefined;
  const [weight, cases, bias] = [reader.int32(), reader.int32(), reader.float64()];
  reader.skip(UNUSED_BYTES);
  if (!compression || isZipped !== (compression === 'zlib')) throw reader.unexpected('an unknown compression');
  if (compression !== 'none' && !(Number.isInteger(bias) && Math.abs(bias) < 256))
    throw reader.unexpected('an impossible compression bias');
  return { compression, weightSlot: weight - 1, bias, ...(cases > 0 && { cases }) };
}

/** No encoding where the file names none that is known. Old versions say ASCII, whatever they wrote. */
export function readMachine({ extensions }: Dictionary): { encoding?: string; systemMissing: number } {
  const { [EXTENSION.integers]: integers, [EXTENSION.floats]: floats, [EXTENSION.encoding]: encoding } = extensions;
  const [, , , , floatKind = 1, , , codePage = 0] = integers?.list(8, 4, () => integers.int32()) ?? [];
  if (OTHER_FLOATS.includes(floatKind)) throw unreadable('has the numbers of an IBM mainframe or a VAX');
  const name = encoding?.key(Math.min(encoding.left, 64)) ?? '';
  const known = [name, codePage].map(declaredEncoding).find((each) => each && !each.startsWith('utf-16'));
  return { encoding: known, systemMissing: floats?.float64() ?? NaN };
}
