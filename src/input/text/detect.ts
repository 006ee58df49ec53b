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
  const first = Math.max(
    0,
    bytes.findIndex((byte) => byte > 0x7f),
  );
  const start = first - (first % SAMPLE);
  const matches = analyse(bytes.subarray(start, first + SAMPLE));
  return matches.flatMap(({ name, confidence }) => (confidence > POSSIBLE && ENCODINGS[name]) || [])[0];
}
