// R's .rds, which holds one object, and .rda or .RData, which hold a pairlist of them.
import type { Control } from '../../../common/control';
import { GlbError } from '../../../common/errors';
import { formatList } from '../../../common/format';
import { MAX_FILE_BYTES } from '../../../common/limits';
import type { Notice } from '../../../common/notice';
import { say, told } from '../../../common/phrase';
import { quote } from '../../../common/quote';
import { option } from '../../../options/mention';
import type { ReadOptions } from '../../dataset';
import { tooLarge } from '../../refusals';
import { refuseWide } from '../../rows/size';
import { headOf, type Row, type Source } from '../../rows/source';
import { codePageName } from '../../text/code-pages';
import { ByteReader, faultsOf, latin1 } from '../binary/byte-reader';
import { FieldText } from '../binary/field-text';
import { refuseKnownFormats } from '../unsupported';
import { findSheet, likeliestSheet } from '../workbooks/choose-sheet';
import { Sheet } from '../workbooks/sheet';
import { readObject, type Decode } from './objects';
import { tablesIn, type RTable } from './tables';
import { unpack } from './unpack';

/** The line that `save` adds, and version 2 or 3 in either byte order. */
const START = /^(RD[XB][23]\n)?(?:X\n\0\0\0[\cB\cC]|(B)\n[\cB\cC]\0\0\0)/;
const [IS_LATIN_1, IS_UTF_8] = [1 << 14, 1 << 15];
const TABLES_COMPARED = 200;

/** Null where the bytes are not one of R's files. */
export async function rSource(packed: Uint8Array, options: ReadOptions, control: Control): Promise<Source | null> {
  const bytes = await unpack(packed, control);
  const start = START.exec(latin1(bytes.subarray(0, 16)));
  if (!start) {
    if (bytes !== packed) refuseKnownFormats(bytes);
    return null;
  }
  const [{ length }, isWorkspace, isLittleEndian] = start;
  const reader = new ByteReader(bytes, faultsOf('R'));
  reader.isLittleEndian = Boolean(isLittleEndian);
  reader.skip(length - 4);
  const [version] = reader.list(3, 4, () => reader.int32());
  const locale = version === 3 ? latin1(reader.take(reader.int32())) : '';
  const text = new FieldText(options.encoding ?? encodingOf(locale));
  const [western, utf8] = [new FieldText('windows-1252'), new FieldText('utf-8')];
  const decode: Decode = (from, to, flags) =>
    (flags & IS_UTF_8 ? utf8 : flags & IS_LATIN_1 ? western : text).read(bytes, from, to);

  reader.part = 'its objects';
  const root = readObject(reader, decode, control);
  if (reader.left > 0) throw reader.faults.damaged('it goes on after its last object');
  const objects = isWorkspace ? (root.tags ?? []) : [''];
  const tables = tablesIn(
    objects.map((name, index) => [name, isWorkspace ? root.items![index] : root]),
    reader.faults,
  );
  const table = chooseTable(tables, options);
  const { name, rows, columns, isSquare } = table;
  const others = tables.filter((other) => other !== table).map((other) => quote(other.name));
  const words = say`The table ${quote(name)} was read. To read ${formatList(others, 5)}, use ${option('sheet')}.`;
  const choice: Notice[] = [{ code: 'other-sheets', severity: 'info', ...told(words) }];
  // The first answers have a say in the encoding that is reported.
  headOf(rowsOf(table));
  return {
    layout: {
      description: 'R data file',
      delimiter: null,
      ...(text.encoding !== 'utf-8' && { encoding: text.encoding }),
      ...(name && { sheets: tables.map((each) => each.name), sheet: name }),
    },
    notices: [...(options.sheet === undefined && others.length > 0 ? choice : []), ...text.notices],
    lastLine: rows + 2,
    maxRows: rows + 2,
    isGrid: true,
    // Without declarations, a square is tried as a matrix.
    ...(!isSquare && { declarations: columns.map(({ declaration }) => declaration) }),
    rows: () => rowsOf(table),
  };
}

/** Of the strings that name none. Windows gives a code page. */
function encodingOf(locale: string): string | undefined {
  const codePage = /^CP(\d+)$/.exec(locale)?.[1];
  const name = codePage ? codePageName(Number(codePage)) : locale;
  return /^(?:windows-125[0-8]|iso-8859-(?:[1-9]|1[35])|shift_jis|gbk|gb18030|big5|euc-(?:jp|kr)|koi8-[ru])$/i.test(
    name,
  )
    ? name
    : undefined;
}

function chooseTable(tables: RTable[], { sheet: wanted }: ReadOptions): RTable {
  if (tables.length === 0)
    throw new GlbError(
      'empty',
      'The R file holds no data frame or matrix. In R, save one with saveRDS(data, "scores.rds").',
    );
  const sheets = tables.map(({ name }) => new Sheet(name, false));
  if (wanted === undefined && tables.length > 1)
    for (const [index, table] of tables.slice(0, TABLES_COMPARED).entries())
      for (const { line, cells } of headOf(rowsOf(table)))
        cells.forEach((cell, column) => sheets[index].put(line, column, cell));
  const isNamed = wanted !== undefined && tables[0].name !== '';
  const table = tables[sheets.indexOf(isNamed ? findSheet(sheets, wanted) : likeliestSheet(sheets))];
  refuseWide(table.columns.length);
  // A sequence takes a few bytes, however long it is. Written out, a cell takes at least four.
  if (4 * table.rows * table.columns.length > MAX_FILE_BYTES) throw tooLarge('The file unpacks to more than');
  const foreign = table.columns.find(({ isForeign }) => isForeign);
  if (!foreign) return table;
  const message = `Only the R package that made the column ${quote(foreign.name)} can read it. Load the file in R, and save the table with saveRDS(data, "scores.rds", version = 2).`;
  throw new GlbError('unsupported-file', message);
}

function* rowsOf({ columns, rows, isSquare, people }: RTable): Iterable<Row> {
  yield { line: 1, cells: columns.map(({ name }) => name) };
  for (let row = 0; row < rows; row++) yield { line: row + 2, cells: columns.map(({ at }) => at(row)) };
  if (isSquare && people) yield { line: rows + 2, cells: [`N = ${people}`] };
}
