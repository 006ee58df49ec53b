import { TextDecoder } from '@exodus/bytes/encoding.js';
import { declaredEncoding, WESTERN } from '../../text/encodings';
import { protectedWorkbook, unsupportedDocument } from '../unsupported';
import { expectIntact } from './damage';
import { sheetsOf, VALUES } from './from-sheetjs';
import type { Workbook } from './sheet';

const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];
const BEGINNINGS = [0x0009, 0x0209, 0x0409, 0x0809];
const [END, PASSWORD] = [0x000a, 0x002f];
/** Of the records numbered under 0x20, only the end, a page's header and its footer can be empty. */
const canBeEmpty = (type: number): boolean => type >= 0x20 || [END, 0x14, 0x15].includes(type);

/** Excel 2 to 4, and some statistics programs, write the records with no container. */
const isBareXls = (bytes: Uint8Array): boolean =>
  bytes[0] === 9 && BEGINNINGS.includes(9 + 256 * bytes[1]) && bytes[2] >= 4 && bytes[2] <= 16 && bytes[3] === 0;

export const isXls = (bytes: Uint8Array): boolean =>
  isBareXls(bytes) || COMPOUND_FILE.every((byte, at) => bytes[at] === byte);

export async function readXls(bytes: Uint8Array): Promise<Workbook> {
  const { parseRecords, setCodePages } = await import('./sheetjs.js');
  // Copies, as the library adds its own fields to what it is given.
  const records = new Uint8Array(isBareXls(bytes) ? bytes : await workbookStream(new Uint8Array(bytes)));
  checkRecords(records);
  // Before Excel 97, text is in a code page. This spares the library's own tables of them.
  const decode = (codePage: number, text: ArrayLike<number>): string =>
    new TextDecoder(declaredEncoding(codePage) ?? WESTERN).decode(Uint8Array.from(text));
  setCodePages({ utils: { decode } });
  return { sheets: sheetsOf(parseRecords(records, { ...VALUES, cellStyles: true })), description: 'Excel workbook' };
}

async function workbookStream(bytes: Uint8Array): Promise<ArrayLike<number>> {
  const { containers } = await import('./sheetjs.js');
  const streams = containers.read(bytes, { type: 'buffer' }).FileIndex;
  const named = new Map(streams.map((stream) => [stream.name.toLowerCase(), stream]));
  const stream = named.get('workbook') ?? named.get('book');
  if (stream) return stream.content ?? [];
  expectIntact(streams.length > 1);
  throw named.has('encryptedpackage') ? protectedWorkbook() : unsupportedDocument();
}

/** The library would read a part of a damaged file. Each record must fit, and each sheet that begins must end. Padding may follow the last. */
function checkRecords(records: Uint8Array): void {
  let depth = 0;
  for (let at = 0; at + 4 <= records.length;) {
    const [type, length] = [at, at + 2].map((low) => records[low] + 256 * records[low + 1]);
    if (BEGINNINGS.includes(type)) depth++;
    else if (depth === 0) break;
    // A stretch of zeros, where cells were lost, reads as empty records.
    expectIntact(length > 0 || canBeEmpty(type));
    if (type === END) depth--;
    if (type === PASSWORD) throw protectedWorkbook();
    at += 4 + length;
  }
  expectIntact(depth === 0);
}
