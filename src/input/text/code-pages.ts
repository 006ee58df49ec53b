import { normalizeEncoding } from '@exodus/bytes/encoding.js';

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
