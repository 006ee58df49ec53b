import type { Control } from '../../common/control';
import { GlbError } from '../../common/errors';
import { formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import { say, told } from '../../common/phrase';
import { quote } from '../../common/quote';
import { option } from '../../options/mention';
import type { ReadOptions } from '../dataset';
import { sourceOf, type Source } from '../rows/source';
import { isZip } from './unsupported';
import { readArchive } from './workbooks/archive';
import { findSheet, likeliestSheet } from './workbooks/choose-sheet';
import { damaged } from './workbooks/damage';
import { gridOf } from './workbooks/grid';
import { fillMerges } from './workbooks/merges';
import { CALCULATE, sheetNotices } from './workbooks/notices';
import { isXls, readXls } from './workbooks/xls';

export const isWorkbook = (bytes: Uint8Array): boolean => isZip(bytes) || isXls(bytes);

export async function workbookSource(bytes: Uint8Array, options: ReadOptions, control: Control): Promise<Source> {
  const { sheet: wanted, header } = options;
  const { sheets, description } = await (isZip(bytes) ? readArchive(bytes, control) : readXls(bytes)).catch(
    (error: unknown) => {
      throw error instanceof GlbError ? error : damaged();
    },
  );
  if (sheets.length === 0) throw new GlbError('empty', 'The workbook is empty.');
  const sheet = wanted === undefined ? likeliestSheet(sheets) : findSheet(sheets, wanted);
  const { name } = sheet;
  if (sheet.isEmpty) {
    const what = sheet.unsaved.size > 0 ? `has only formulas with no saved value. ${CALCULATE}` : 'is empty.';
    throw new GlbError('empty', `The sheet ${quote(name)} ${what}`);
  }
  const others = sheets.filter((other) => other !== sheet && !other.isEmpty).map((other) => quote(other.name));
  const words = say`The sheet ${quote(name)} was read. To read ${formatList(others, 5)}, use ${option('sheet')}.`;
  const choice: Notice[] = [{ code: 'other-sheets', severity: 'info', ...told(words) }];
  const isMerged = fillMerges(sheet, header === 'none' ? 0 : (header ?? sheet.namesRow()?.line ?? 0));
  const grid = gridOf(sheet.rows().filter(({ line }) => typeof header !== 'number' || line >= header));
  const source = sourceOf(grid.rows, description);
  return {
    ...source,
    layout: {
      ...source.layout,
      sheets: sheets.map((each) => each.name),
      sheet: name,
      ...(isMerged && { merged: true }),
    },
    notices: [...(wanted === undefined && others.length > 0 ? choice : []), ...sheetNotices(sheet, grid)],
  };
}
