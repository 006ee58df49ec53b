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

/** The name of the encoding that a file declares by its number in Windows. */
export const codePageName = (number: number): string =>
  NAMES[number] ?? (number > ISO_8859 ? `iso-8859-${number - ISO_8859}` : `windows-${number}`);
