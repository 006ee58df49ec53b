// Names an encoding, from what a file declares or from its bytes.
import { normalizeEncoding } from '@exodus/bytes/encoding.js';
import { analyse } from 'chardet';

export const WESTERN = 'windows-1252';
const SAMPLE = 1 << 16;
/** What chardet gives to an encoding that the bytes merely allow. */
const POSSIBLE = 10;

/** By chardet's names, the encodings in which Excel saves text. It takes a Windows code page for its ISO twin. */
const ENCODINGS: Record<string, string | undefined> = {
  'UTF-8': 'utf-8',
  'UTF-16LE': 'utf-16le',
  'UTF-16BE': 'utf-16be',
  'ISO-8859-1': WESTERN,
  'ISO-8859-2': 'windows-1250',
  'ISO-8859-9': 'windows-1254',
  'windows-1250': 'windows-1250',
  'windows-1251': 'windows-1251',
  'windows-1252': WESTERN,
  'windows-1254': 'windows-1254',
  'windows-1256': 'windows-1256',
  Big5: 'big5',
  'EUC-KR': 'euc-kr',
  GB18030: 'gbk',
  Shift_JIS: 'shift_jis',
};

/** Undefined where the text has too few words to tell. */
export function detectEncoding(bytes: Uint8Array): string | undefined {
  // The words may come after many rows of numbers.
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const start = first - (first % SAMPLE);
  const matches = analyse(bytes.subarray(start, first + SAMPLE));
  return matches.flatMap(({ name, confidence }) => (confidence > POSSIBLE && ENCODINGS[name]) || [])[0];
}

/** Those that are not called windows-N or iso-8859-N. */
const NAMES: Record<number, string> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  1200: 'utf-16le',
  10000: 'macintosh',
  20866: 'koi8-r',
  20932: 'euc-jp',
  21866: 'koi8-u',
  51932: 'euc-jp',
  51949: 'euc-kr',
  54936: 'gb18030',
  65001: 'utf-8',
};
const ISO_8859 = 28590;

/** The encoding that a file declares by its name, or by its number in Windows. "ASCII" is said of any. */
export function declaredEncoding(declared: string | number): string | undefined {
  const name = String(declared);
  if (/ascii|^ansi_x/i.test(name)) return undefined;
  const number = Number(/\d{3,}$/.exec(name)?.[0]);
  const byNumber = NAMES[number] ?? (number > ISO_8859 ? `iso-8859-${number - ISO_8859}` : `windows-${number}`);
  const found = normalizeEncoding(name) ?? normalizeEncoding(byNumber);
  return found && found !== 'replacement' ? found : undefined;
}
