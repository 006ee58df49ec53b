// The workbooks that are zip archives: .xlsx and .ods.
import type { ParsingOptions, WorkBook } from '@e965/xlsx';
import { gzipSync, strFromU8, strToU8, unzipSync } from 'fflate';
import type { Control } from '../../../common/control';
import { formatCount } from '../../../common/format';
import { MAX_UNPACKED_BYTES, MAX_WORKBOOK_CELLS } from '../../../common/limits';
import { viewOf } from '../binary/byte-reader';
import { protectedWorkbook, unsupportedArchive } from '../unsupported';
import { expectIntact, tooLarge } from './damage';
import { copyCells, sheetsOf, VALUES } from './from-sheetjs';
import { surveyOds } from './ods-survey';
import type { Sheet, Workbook } from './sheet';

const DIRECTORY_ENTRY = 0x02014b50;

type Parts = Record<string, Uint8Array | undefined>;

/** SheetJS gives hidden rows and columns only with the styles, and unsaved formulas only with the stubs. */
const XLSX: ParsingOptions = { ...VALUES, cellFormula: true, cellStyles: true, sheetStubs: true };

export async function readArchive(bytes: Uint8Array, control: Control): Promise<Workbook> {
  const names: string[] = [];
  unzipSync(bytes, { filter: ({ name }) => names.push(name.replaceAll('\\', '/')) < 0 });
  if (names.includes('xl/workbook.xml') || names.includes('workbook.xml')) {
    return { sheets: await readXlsx(unpack(bytes)), description: 'Excel workbook' };
  }
  const sheets = names.includes('content.xml') && (await readOds(unpack(bytes), control));
  if (!sheets) throw unsupportedArchive(names);
  return { sheets, description: 'OpenDocument spreadsheet' };
}

async function readXlsx(parts: Parts): Promise<Sheet[]> {
  // SheetJS makes an object for each cell, however empty, and for each column that has a style.
  let objects = 0;
  for (const part of Object.values(parts)) {
    for (const [, lastColumn] of strFromU8(part!).matchAll(/<(?:\w+:)?(?:c[\s/>]|col\s[^<>]*\bmax=["'](\d{6,}))/g)) {
      objects += Number(lastColumn ?? 1);
      if (objects > MAX_WORKBOOK_CELLS)
        throw tooLarge(`has more cells than the limit of ${formatCount(MAX_WORKBOOK_CELLS)}`);
    }
  }
  return sheetsOf(await parse(parts, XLSX));
}

async function readOds(parts: Parts, control: Control): Promise<Sheet[] | null> {
  if (strFromU8(parts['META-INF/manifest.xml'] ?? new Uint8Array()).includes('encryption-data'))
    throw protectedWorkbook();
  const sheets = surveyOds(parts['content.xml']!, control);
  if (!sheets) return null;
  // The styles are optional, but not to SheetJS.
  const book = await parse({ 'styles.xml': strToU8('<styles/>'), ...parts }, VALUES);
  expectIntact(new Set(sheets.map(({ name }) => name)).size === sheets.length);
  // The library passes over a sheet with no rows.
  for (const sheet of sheets) if (book.SheetNames.includes(sheet.name)) copyCells(book.Sheets[sheet.name], sheet);
  return sheets;
}

/** Leaves out pictures and the like. Unlike SheetJS, fflate never unpacks more than the size that an entry declares. */
function unpack(bytes: Uint8Array): Parts {
  let total = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, size, originalSize }) => {
      if (!/\.(?:xml|rels|vml)$/i.test(name) || /pivotCacheRecords/.test(name)) return false;
      total += Math.max(size, originalSize);
      if (total <= MAX_UNPACKED_BYTES) return true;
      throw tooLarge(`unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MB`);
    },
  });
  const checksums = listedChecksums(bytes);
  expectIntact(Object.values(parts).every((part) => checksums.has(checksumOf(part))));
  return Object.fromEntries(Object.entries(parts).map(([name, part]) => [name.replaceAll('\\', '/'), part]));
}

/** Neither library checks them, or gives them. Each stands 16 bytes into an entry of the archive's directory. */
function listedChecksums(bytes: Uint8Array): Set<number> {
  const [view, checksums] = [viewOf(bytes), new Set<number>()];
  for (let at = bytes.indexOf(0x50); at >= 0 && at + 20 <= bytes.length; at = bytes.indexOf(0x50, at + 1))
    if (view.getUint32(at, true) === DIRECTORY_ENTRY) checksums.add(view.getUint32(at + 16, true));
  return checksums;
}

/** A gzip stream ends in the same CRC-32, and its size. */
const checksumOf = (part: Uint8Array): number => viewOf(gzipSync(part, { level: 0 }).subarray(-8)).getUint32(0, true);

async function parse(parts: Parts, options: ParsingOptions): Promise<WorkBook> {
  const { containers, parseArchive } = await import('./sheetjs.js');
  const archive = containers.utils.cfb_new();
  for (const [name, part] of Object.entries(parts)) containers.utils.cfb_add(archive, name, part!, { unsafe: true });
  return parseArchive(archive, { ...options });
}
