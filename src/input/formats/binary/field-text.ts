import { TextDecoder } from '@exodus/bytes/encoding.js';
import type { Notice } from '../../../common/notice';
import { say, told } from '../../../common/phrase';
import { option } from '../../../options/mention';
import { WESTERN } from '../../text/encodings';
import { latin1 } from './byte-reader';

const SPACE = 0x20;
/** Up to this length, joining ASCII characters is faster than a call of the decoder. */
const SHORT = 12;

/**
 * Decodes fields of text, which end at a NUL or are padded with spaces. Old files name no encoding, and files in UTF-8
 * often keep fields from an older one, so a field that is not UTF-8 is taken for Windows-1252.
 */
export class FieldText {
  private readonly decoder: InstanceType<typeof TextDecoder>;
  private readonly fallback = new TextDecoder(WESTERN);
  private hasFallenBack = false;

  constructor(private readonly declared: string | undefined) {
    this.decoder = new TextDecoder(declared ?? 'utf-8');
  }

  read(bytes: Uint8Array, start = 0, limit = bytes.length): string {
    let end = start;
    let bits = 0;
    for (let at = start; at < limit && bytes[at] !== 0; at++) {
      bits |= bytes[at];
      if (bytes[at] !== SPACE) end = at + 1;
    }
    if (bits >= 0x80 || end - start > SHORT) return this.decode(bytes.subarray(start, end)).trim();
    let text = '';
    for (let at = start; at < end; at++) text += String.fromCharCode(bytes[at]);
    return text.trim();
  }

  /** Of the fields read so far. */
  get encoding(): string {
    return this.hasFallenBack ? WESTERN : this.decoder.encoding;
  }

  get notices(): Notice[] {
    if (!this.hasFallenBack) return [];
    const words = say`Some text in the file is not UTF-8, so it was read as Windows-1252. If labels look wrong, give its encoding with ${option('encoding')}, such as windows-1251 or shift_jis.`;
    return [{ code: 'encoding-guessed', severity: 'info', ...told(words) }];
  }

  private decode(bytes: Uint8Array): string {
    // Streaming holds back a character that the field's width cut in two.
    const text = this.decoder.decode(bytes, { stream: true });
    const isCut = this.decoder.decode() !== '';
    if (this.decoder.encoding !== 'utf-8') return text;
    // With no other sign of UTF-8, what looks like half a character is the last letter of "café".
    const isDoubtful = isCut && this.declared === undefined && !/\P{ASCII}/u.test(text);
    // Text may hold the replacement character itself.
    if (!isDoubtful && (!text.includes('\ufffd') || latin1(bytes).includes('\xef\xbf\xbd'))) return text;
    this.hasFallenBack = true;
    return this.fallback.decode(bytes);
  }
}
