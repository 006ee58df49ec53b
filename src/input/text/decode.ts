import { getBOMEncoding, normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding.js';
import { checkpoint, type Control } from '../../common/control';
import { GlbError } from '../../common/errors';
import { formatCount } from '../../common/format';
import { MAX_LINE_LENGTH, MAX_LINES } from '../../common/limits';
import type { Notice } from '../../common/notice';
import { say, told } from '../../common/phrase';
import { option } from '../../options/mention';
import { refuseBinaryText } from '../formats/unsupported';
import { detectEncoding, WESTERN } from './encodings';

const CHUNK = 1 << 16;

/** Text that is decoded piece by piece on each pass, so that a large file is never held twice. */
export interface Text {
  /** Whole lines, each ended by a single \n. */
  chunks(): Iterable<string>;
  lineCount: number;
  length: number;
  /** Not there for text that came as a string. */
  encoding?: string;
  /** Whether it holds U+FFFD, which a decoder puts for bytes that it cannot read. */
  hasLostCharacters: boolean;
  notices: Notice[];
}

export function decode(content: string | Uint8Array, encoding: string | undefined, control: Control): Text {
  if (typeof content === 'string') return measure(() => slices(content), control);
  const as = (name: string, fatal: boolean): Text => ({
    ...measure(() => decoded(content, name, fatal), control),
    encoding: name,
  });
  const marked = getBOMEncoding(content);
  // The name utf-16 leaves the order of the bytes to the mark.
  const declared =
    encoding === undefined || (/^utf-16$/i.test(encoding) && marked === 'utf-16be')
      ? marked
      : normalizeEncoding(encoding);
  // A detector can prefer a code page to valid UTF-8. The zero bytes of UTF-16 would pass for valid too.
  const mayBeUtf8 = content.subarray(0, 256).filter((byte) => byte === 0).length < 4;
  try {
    if (declared || mayBeUtf8) return as(declared ?? 'utf-8', true);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const words = say`The file is not valid ${declared ?? ''} text. Name its encoding with ${option('encoding')}, or save it as UTF-8.`;
    if (declared) throw new GlbError('bad-encoding', words);
  }
  const detected = detectEncoding(content);
  const text = as(detected ?? WESTERN, false);
  if (detected === WESTERN || detected?.startsWith('utf-')) return text;
  const words = say`The file is not UTF-8, so it was read as ${detected ?? WESTERN}. If its words look wrong, give its encoding with ${option('encoding')}.`;
  return { ...text, notices: [{ code: 'encoding-guessed', severity: 'info', ...told(words) }] };
}

const pastLimit = (what: string, limit: number): GlbError =>
  new GlbError('too-large', `${what} than the limit of ${formatCount(limit)}.`);

function* slices(text: string): Iterable<string> {
  for (let at = 0; at < text.length; at += CHUNK) yield text.slice(at, at + CHUNK);
}

function* decoded(bytes: Uint8Array, encoding: string, fatal: boolean): Iterable<string> {
  const decoder = new TextDecoder(encoding, { fatal });
  for (let at = 0, end; at < bytes.length; at = end) {
    // A piece that ends with a line need not be copied again.
    end = at + (bytes.subarray(at, at + CHUNK).lastIndexOf(0x0a) + 1 || CHUNK);
    yield decoder.decode(bytes.subarray(at, end), { stream: true });
  }
  yield decoder.decode();
}

function* wholeLines(pieces: Iterable<string>): Iterable<string> {
  let rest = '';
  // A byte-order mark may be doubled or misread, and a CR LF can be split between two pieces.
  let skipped: RegExp | null = /^(?:\ufeff|ï»¿)+/;
  for (const piece of pieces) {
    const whole = skipped ? piece.replace(skipped, '') : piece;
    const text = whole.includes('\r') ? whole.replace(/\r\n?/g, '\n') : whole;
    skipped = piece.endsWith('\r') ? /^\n/ : null;
    const end = text.lastIndexOf('\n') + 1;
    // Joining gives a flat string, which is faster to scan than the pair that + makes.
    if (end > 0) yield rest === '' && end === text.length ? text : [rest, text.slice(0, end)].join('');
    rest = end > 0 ? text.slice(end) : rest + text;
    if (rest.length > MAX_LINE_LENGTH) throw pastLimit('A line has more characters', MAX_LINE_LENGTH);
  }
  // DOS ended files with Ctrl+Z.
  if (rest !== '') yield `${rest.replace(/\cZ$/, '')}\n`;
}

function measure(pieces: () => Iterable<string>, control: Control): Text {
  const chunks = (): Iterable<string> => wholeLines(pieces());
  let [lineCount, length, hasLostCharacters] = [0, 0, false];
  for (const chunk of chunks()) {
    checkpoint(control, { task: 'Reading', fraction: 0 });
    if (length === 0) refuseBinaryText(chunk.slice(0, 4096));
    length += chunk.length;
    hasLostCharacters ||= chunk.includes('\ufffd');
    for (let at = chunk.indexOf('\n'); at >= 0; at = chunk.indexOf('\n', at + 1)) lineCount++;
    if (lineCount > MAX_LINES) throw pastLimit('The file has more lines', MAX_LINES);
  }
  return { chunks, lineCount, length, hasLostCharacters, notices: [] };
}
