// R compresses a file as a whole. Each of the three unpackers verifies the checksums.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- Declarations of a package cannot be imported.
/// <reference path="./seek-bzip.d.ts" />
import { checkpoint, type Control } from '../../../common/control';
import { GlbError } from '../../../common/errors';
import { MAX_FILE_BYTES } from '../../../common/limits';
import { tooLarge } from '../../refusals';
import { joinBytes, latin1 } from '../binary/byte-reader';

type Take = (chunk: Uint8Array) => void;
type Unpacker = (bytes: Uint8Array, take: Take) => Promise<void>;

const CHUNK = 1 << 16;
const streamOf = (bytes: Uint8Array): ReadableStream<Uint8Array<ArrayBuffer>> => new Blob([bytes.slice()]).stream();

const gzip: Unpacker = (bytes, take) => drain(streamOf(bytes).pipeThrough(new DecompressionStream('gzip')), take);

const xz: Unpacker = async (bytes, take) => {
  const { XzReadableStream } = await import('xz-decompress');
  await drain(new XzReadableStream(streamOf(bytes)), take);
};

const bzip2: Unpacker = async (bytes, take) => {
  const { decode } = await import('@openpgp/seek-bzip');
  const chunk = new Uint8Array(CHUNK);
  let filled = 0;
  const writeByte = (byte: number): void => {
    chunk[filled] = byte;
    filled = (filled + 1) % CHUNK;
    if (filled === 0) take(chunk.slice());
  };
  decode(bytes, { writeByte });
  take(chunk.subarray(0, filled));
};

const UNPACKERS: [start: RegExp, Unpacker][] = [
  [/^.\x8b\cH/s, gzip],
  [/^BZh\d1AY/, bzip2],
  [/^\xfd7zXZ/, xz],
];

/** Bytes that are not compressed come back as they are. */
export async function unpack(bytes: Uint8Array, control: Control): Promise<Uint8Array> {
  const unpacker = UNPACKERS.find(([start]) => start.test(latin1(bytes, 8)))?.[1];
  if (!unpacker) return bytes;
  const chunks: Uint8Array[] = [];
  let size = 0;
  await unpacker(bytes, (chunk) => {
    size += chunk.length;
    if (size > MAX_FILE_BYTES) throw tooLarge('The file unpacks to more than');
    if (chunks.push(chunk) % 64 === 0) checkpoint(control, { task: 'Reading', fraction: 0 });
  }).catch((error: unknown) => {
    if (error instanceof GlbError) throw error;
    const message = 'This compressed file is damaged or cut short. Get a new copy, or save it again.';
    throw new GlbError('damaged-file', message);
  });
  return joinBytes(chunks);
}

async function drain(stream: ReadableStream<Uint8Array>, take: Take): Promise<void> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) take(next.value);
  } finally {
    // Until then, xz unpacks no other file.
    await reader.cancel();
  }
}
