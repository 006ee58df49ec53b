import type { Control } from '../../common/control';
import { GlbError } from '../../common/errors';
import { quote } from '../../common/quote';
import type { ReadOptions } from '../dataset';
import { sourceOf, type Source } from '../rows/source';
import { chooseSheet } from './choose-sheet';
import { isZip } from './unsupported';
import { readArchive } from './workbooks/archive';
import { damaged } from './workbooks/damage';
import { gridOf } from './workbooks/grid';
import { CALCULATE, sheetNotices } from './workbooks/notices';
import { isXls, readXls } from './workbooks/xls';

const ROWS_COMPARED = 500;

/** Null where the bytes are neither a workbook nor another zip archive. */
export async function workbookSource(
  bytes: Uint8Array,
  options: ReadOptions,
  control: Control,
): Promise<Source | null> {
  if (!isZip(bytes) && !isXls(bytes)) return null;
  const { header } = options;
  const opening = isZip(bytes) ? readArchive(bytes, control) : readXls(bytes);
  const { sheets, description } = await opening.catch((error: unknown) => {
    throw error instanceof GlbError ? error : damaged();
  });
  if (sheets.length === 0) throw new GlbError('empty', 'The workbook is empty.');
  const { sheet, notices } = chooseSheet(sheets, options.sheet, 'sheet', (each) => each.rows().slice(0, ROWS_COMPARED));
  if (sheet.isEmpty) {
    const what = sheet.unsaved.size > 0 ? `has only formulas with no saved value. ${CALCULATE}` : 'is empty.';
    throw new GlbError('empty', `The sheet ${quote(sheet.name)} ${what}`);
  }
  const isMerged = sheet.fillMerges(header === 'none' ? 0 : (header ?? sheet.namesRow()?.line ?? 0));
  const grid = gridOf(sheet.rows().filter(({ line }) => typeof header !== 'number' || line >= header));
  const names = { sheets: sheets.map(({ name }) => name), sheet: sheet.name };
  return {
    ...sourceOf(grid.rows, description),
    layout: { description, delimiter: null, ...names, ...(isMerged && { merged: true }) },
    notices: [...notices, ...sheetNotices(sheet, grid)],
  };
}
