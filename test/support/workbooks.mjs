// Simulated workbooks of each kind.
import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

/** Each sheet is its rows. `change` may edit the library's workbook before it is written. */
export function written(bookType, sheets, change = () => {}) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  change(book);
  return new Uint8Array(write(book, { bookType, type: 'array', cellStyles: true, bookSST: bookType !== 'biff5' }));
}

/** The same archive, with some of its parts replaced, or changed by a function of their text. */
export function withParts(bytes, parts) {
  const files = unzipSync(bytes);
  for (const [name, part] of Object.entries(parts))
    files[name] = strToU8(typeof part === 'string' ? part : part(strFromU8(files[name])));
  return zipSync(files);
}

/** A cell that starts with < is its own XML. No row or cell says where it is. */
export function xlsxRows(rows, attributesOf = () => '') {
  const cell = (value) => {
    if (typeof value === 'number') return `<c><v>${value}</v></c>`;
    return value.startsWith('<') ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  return rows.map((cells, at) => `<row${attributesOf(at)}>${cells.map(cell).join('')}</row>`).join('');
}

export const worksheet = (rows, before = '') => `<worksheet>${before}<sheetData>${rows}</sheetData></worksheet>`;

export function odsRows(rows, attributesOf = () => '') {
  const cell = (value) => {
    if (typeof value === 'number') return `<table:table-cell office:value-type="float" office:value="${value}"/>`;
    if (value.startsWith('<')) return value;
    return `<table:table-cell office:value-type="string"><text:p>${value}</text:p></table:table-cell>`;
  };
  return rows
    .map((cells, at) => `<table:table-row${attributesOf(at)}>${cells.map(cell).join('')}</table:table-row>`)
    .join('');
}

/** Each sheet is the XML of its columns and rows. */
export function ods(sheets, hidden = []) {
  const style = '<style:style style:name="away"><style:table-properties table:display="false"/></style:style>';
  const tables = Object.entries(sheets).map(
    ([name, xml]) =>
      `<table:table table:name="${name}" table:style-name="${hidden.includes(name) ? 'away' : 'plain'}">${xml}</table:table>`,
  );
  const body = `<office:body><office:spreadsheet>${tables.join('')}</office:spreadsheet></office:body>`;
  const content = `<office:document-content><office:automatic-styles>${style}</office:automatic-styles>${body}</office:document-content>`;
  return zipSync({
    'META-INF/manifest.xml': strToU8(
      '<manifest:manifest><manifest:file-entry manifest:full-path="/" manifest:media-type="application/vnd.oasis.opendocument.spreadsheet"/></manifest:manifest>',
    ),
    'content.xml': strToU8(content),
  });
}
