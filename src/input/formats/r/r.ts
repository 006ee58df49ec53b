// R's .rds, which holds one object, and .rda or .RData, which hold a pairlist of them.
import type { Control } from '../../../common/control';
import { GlbError } from '../../../common/errors';
import { MAX_FILE_BYTES } from '../../../common/limits';
import { quote } from '../../../common/quote';
import type { ReadOptions } from '../../dataset';
import { tooLarge } from '../../refusals';
import { refuseWide } from '../../rows/size';
import { headOf, type Source } from '../../rows/source';
import { declaredEncoding, WESTERN } from '../../text/encodings';
import { ByteReader, latin1 } from '../binary/byte-reader';
import { caseSource, rowsOf, type Cases } from '../binary/case-source';
import { FieldText } from '../binary/field-text';
import { chooseSheet } from '../choose-sheet';
import { refuseKnownFormats } from '../unsupported';
import { readObject, type Decode } from './objects';
import { tablesIn, type Named, type RTable } from './tables';
import { unpack } from './unpack';

/** The line that `save` adds, and version 2 or 3 in either byte order. */
const START = /^(RD[XB][23]\n)?(?:X\n\0\0\0[\cB\cC]|(B)\n[\cB\cC]\0\0\0)/;
const [IS_LATIN_1, IS_UTF_8] = [1 << 14, 1 << 15];

/** Null where the bytes are not one of R's files. */
export async function rSource(packed: Uint8Array, options: ReadOptions, control: Control): Promise<Source | null> {
  const bytes = await unpack(packed, control);
  const start = START.exec(latin1(bytes, 16));
  if (!start) {
    if (bytes !== packed) refuseKnownFormats(bytes);
    return null;
  }
  const [{ length }, isWorkspace, isLittleEndian] = start;
  const reader = new ByteReader(bytes, 'R');
  reader.isLittleEndian = Boolean(isLittleEndian);
  reader.skip(length - 4);
  const [version] = reader.list(3, 4, () => reader.int32());
  const locale = version === 3 ? reader.key(reader.int32()) : '';
  // A locale in UTF-8 says little of the strings that name no encoding: R keeps them as it read them.
  const text = new FieldText(options.encoding ?? (/^utf/i.test(locale) ? undefined : declaredEncoding(locale)));
  const [western, utf8] = [new FieldText(WESTERN), new FieldText('utf-8')];
  const decode: Decode = (from, to, flags) =>
    (flags & IS_UTF_8 ? utf8 : flags & IS_LATIN_1 ? western : text).read(bytes, from, to);

  reader.part = 'its objects';
  const root = readObject(reader, decode, control);
  if (reader.left > 0) throw reader.damaged('it goes on after its last object');
  const objects = isWorkspace ? (root.tags ?? []).map((name, at): Named => [name, root.items![at]]) : undefined;
  const tables = tablesIn(objects ?? [['', root]], reader);
  if (tables.length === 0) {
    const message = 'The R file holds no data frame or matrix. In R, save one with saveRDS(data, "scores.rds").';
    throw new GlbError('empty', message);
  }
  const wanted = tables[0].name === '' ? undefined : options.sheet;
  const { sheet, notices } = chooseSheet(tables, wanted, 'table', (each) =>
    headOf(rowsOf(each.columns, casesOf(each))),
  );
  refuseUnreadable(sheet);
  const source = caseSource('R data file', sheet.columns, casesOf(sheet), text);
  source.notices.unshift(...notices);
  if (sheet.name) source.layout = { ...source.layout, sheets: tables.map(({ name }) => name), sheet: sheet.name };
  // Without declarations, a square is tried as a matrix.
  return sheet.isSquare ? { ...source, declarations: undefined, people: sheet.people } : source;
}

const casesOf = ({ rows }: RTable): Cases<number> => ({
  count: rows,
  *each() {
    for (let row = 0; row < rows; row++) yield row;
  },
});

function refuseUnreadable({ rows, columns }: RTable): void {
  refuseWide(columns.length);
  // A sequence takes a few bytes, however long it is. Written out, a cell takes at least four.
  if (4 * rows * columns.length > MAX_FILE_BYTES) throw tooLarge('The file unpacks to more than');
  const foreign = columns.find(({ isForeign }) => isForeign);
  if (!foreign) return;
  const message = `Only the R package that made the column ${quote(foreign.name)} can read it. Load the file in R, and save the table with saveRDS(data, "scores.rds", version = 2).`;
  throw new GlbError('unsupported-file', message);
}
