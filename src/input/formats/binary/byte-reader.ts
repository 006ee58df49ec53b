import { isomorphicDecode } from '@exodus/bytes/encoding.js';
import type { ErrorCode } from '../../../common/codes';
import { GlbError } from '../../../common/errors';

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** A character for each byte, for tags and keys, whatever the file's encoding. */
export const latin1 = (bytes: Uint8Array, length = bytes.length): string => isomorphicDecode(bytes.subarray(0, length));

export function joinBytes(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((size, { length }) => size + length, 0));
  let end = 0;
  for (const part of parts) whole.set(part, (end += part.length) - part.length);
  return whole;
}

/** Reads forwards, and checks every length against the bytes that are there before anything is made from it. */
export class ByteReader {
  at = 0;
  isLittleEndian = true;
  /** What is being read, for a refusal: "its variable names". */
  part = 'its header';
  readonly view: DataView;

  constructor(
    readonly bytes: Uint8Array,
    /** The program that wrote them, for a refusal. */
    private readonly program: string,
    /** Where the end is known to be there, a length that runs past it is damage. */
    private readonly isWhole = false,
  ) {
    this.view = viewOf(bytes);
  }

  get left(): number {
    return this.bytes.length - this.at;
  }

  /** `where` follows "it ends". */
  cutShort(where: string): GlbError {
    return this.refusal('cut-short', `cut short: it ends ${where}`);
  }

  damaged(cause: string): GlbError {
    return this.refusal('damaged-file', `damaged: ${cause}`);
  }

  /** Damage at the place that is being read. */
  unexpected(what: string): GlbError {
    return this.damaged(`there is ${what} in ${this.part}`);
  }

  private refusal(code: ErrorCode, state: string): GlbError {
    const advice = `Copy or download it again, or save it again from ${this.program}.`;
    return new GlbError(code, `This ${this.program} file is ${state}. ${advice}`);
  }

  /** Returns where the skipped bytes start. */
  skip(length: number): number {
    if (length < 0 || (length > this.left && this.isWhole)) throw this.unexpected('a wrong length');
    if (length > this.left) throw this.cutShort(`in ${this.part}`);
    this.at += length;
    return this.at - length;
  }

  take(length: number): Uint8Array {
    return this.bytes.subarray(this.skip(length), this.at);
  }

  /** A reader of the next bytes alone. */
  record(length: number): ByteReader {
    const { isLittleEndian, part } = this;
    return Object.assign(new ByteReader(this.take(length), this.program, true), { isLittleEndian, part });
  }

  /** Of entries that take at least `size` bytes each. */
  count(size: number, count = this.int32()): number {
    this.at = this.skip(count * size);
    return count;
  }

  list<T>(count: number, size: number, read: () => T): T[] {
    return Array.from({ length: this.count(size, count) }, read);
  }

  /** Of a field that ends at a NUL, or at its width. */
  key(width: number): string {
    return latin1(this.take(width)).split('\0', 1)[0];
  }

  isNext(text: string): boolean {
    return latin1(this.bytes.subarray(this.at, this.at + text.length)) === text;
  }

  expect(text: string): void {
    if (latin1(this.take(text.length)) !== text) throw this.unexpected(`no ${text} where it belongs`);
  }

  unsigned(size: number): number {
    return unsignedAt(this.view, this.skip(size), size, this.isLittleEndian);
  }

  int32(): number {
    return this.view.getInt32(this.skip(4), this.isLittleEndian);
  }

  int64(): number {
    return Number(this.view.getBigInt64(this.skip(8), this.isLittleEndian));
  }

  float64(): number {
    return this.view.getFloat64(this.skip(8), this.isLittleEndian);
  }
}

/** Of any size, since Stata has integers of 3, 5 and 6 bytes. */
export function unsignedAt(view: DataView, at: number, size: number, isLittleEndian: boolean): number {
  let value = 0;
  for (let i = 0; i < size; i++) value = 256 * value + view.getUint8(at + (isLittleEndian ? size - 1 - i : i));
  return value;
}
