import { GlbError } from '../../common/errors';
import { latin1 } from './binary/byte-reader';

const FROM_SPREADSHEET = 'Open it in Excel or LibreOffice, and use File > Save As with the type CSV or .xlsx.';
const FROM_R = 'Load it in R, and save the table with saveRDS(data, "scores.rds"), or as CSV.';
const UNPACK = 'Unpack it, and choose the CSV file inside.';
const COPY_TABLE = 'Copy the table from it into a text file, or into a spreadsheet saved as CSV.';
const EXPORT = 'Open it in the program that made it, and save or export the table as CSV.';

/** How a file starts, as Latin-1; what it then is; and how to get CSV from it. */
const SIGNATURES: [start: RegExp, what: string, advice: string][] = [
  [/^<stata_dta>|^[f-s][\cA\cB]\cA\0/, 'a Stata data file (.dta)', 'In Stata, save it as CSV with export delimited.'],
  [/^\0{12}\xc2\xea\x81|^HEADER RECORD\*{7}/, 'a SAS data file', 'In SAS, save it as CSV with PROC EXPORT.'],
  [/^RD[ABX]\d\r?\n|^X\n\0\0\0|^A\r?\n[23]\r?\n\d{6}\r?\n/, 'an R data file in ASCII or an old format', FROM_R],
  [/^.\x8b\cH|^BZh\d1AY|^\xfd7zXZ/s, 'compressed', UNPACK],
  [/^\(\xb5\/\xfd/, 'compressed with zstd', `${UNPACK} If it is from R: ${FROM_R}`],
  [/^7z\xbc\xaf|^Rar!\cZ/, 'a compressed archive', UNPACK],
  [/^%PDF-/, 'a PDF document', 'Copy the table from it into a text file, or export the scores as CSV.'],
  [/^MATLAB \d\.\d MAT/, 'a MATLAB data file (.mat)', 'In MATLAB, save it as CSV with writematrix.'],
  [/^\x93NUMPY/, 'a NumPy array (.npy)', 'Save it as CSV with numpy.savetxt.'],
  [/^PAR1\cU|^ARROW1\0/, 'a Parquet or Arrow file', EXPORT],
  [/^SQLite format 3/, 'an SQLite database', EXPORT],
  [/^\x89PNG|^\xff\xd8\xff|^GIF8[79]a/, 'a picture', 'Type or export the scores as CSV.'],
  [/^\{\\rtf/, 'a rich text document (.rtf)', 'Save it as plain text or CSV.'],
  [/^(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table[\s>])/i, 'a web page or an XML file', FROM_SPREADSHEET],
  [/^\xff\xfe\0\0|^\0\0\xfe\xff/, 'UTF-32 text', 'Save it as CSV in UTF-8.'],
];

/** A name that a zip archive holds, and what the archive then is. */
const ARCHIVES: [entry: RegExp, what: string, advice: string][] = [
  [/^xl\/workbook\.bin$/, 'a binary Excel workbook (.xlsb)', FROM_SPREADSHEET],
  [/^content\.xml$/, 'an OpenDocument file other than a spreadsheet', COPY_TABLE],
  [/^word\//, 'a Word document', COPY_TABLE],
  [/^Index\/.*\.iwa$/, 'a Numbers document', 'In Numbers, use File > Export To > CSV.'],
  [/^(?:xdata\.json|internal\.sqlite)$/, 'a jamovi or JASP file', EXPORT],
];

function unsupported(what: string, advice: string): GlbError {
  return new GlbError('unsupported-file', `This file is ${what}, which cannot be read. ${advice}`);
}

export const protectedWorkbook = (): GlbError =>
  unsupported('a workbook with a password', 'Open it, and save a copy with no password, or as CSV.');

export const unsupportedDocument = (): GlbError =>
  unsupported('an old Office document other than a workbook', COPY_TABLE);

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;

export function refuseKnownFormats(bytes: Uint8Array): void {
  const start = latin1(bytes, 64);
  const known = SIGNATURES.find(([signature]) => signature.test(start));
  if (known) throw unsupported(known[1], known[2]);
}

export function unsupportedArchive(entries: readonly string[]): GlbError {
  const known = ARCHIVES.find(([pattern]) => entries.some((entry) => pattern.test(entry)));
  return known ? unsupported(known[1], known[2]) : unsupported('a zip archive', UNPACK);
}

/** Text has hardly any control character but tabs and line ends. With a NUL among them, far fewer are believed. */
export function refuseBinaryText(start: string): void {
  const controls = start.match(/[^\P{Cc}\t\n\r\f\v\x80-\x9f]/gu)?.length ?? 0;
  if (controls > 2 + start.length / (start.includes('\0') ? 50 : 10))
    throw unsupported('binary data, not text', EXPORT);
}
