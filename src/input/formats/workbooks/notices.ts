// Where what is read from a sheet differs from what its user sees in it.
import { countOf, formatList } from '../../../common/format';
import type { Notice } from '../../../common/notice';
import { quote } from '../../../common/quote';
import type { Grid } from './grid';
import { columnLetters, type Sheet, type Span } from './sheet';

const SHOWN = 5;

export const CALCULATE = 'Open the workbook in Excel or LibreOffice, have it calculated, and save it.';

const listed = (noun: string, names: string[]): string =>
  names.length === 0 ? '' : `${noun}${names.length === 1 ? '' : 's'} ${formatList(names, SHOWN)}`;

export function sheetNotices(sheet: Sheet, { rows, positions, strays }: Grid): Notice[] {
  const names = sheet.namesRow()?.cells;
  const describe = (column: number): string =>
    columnLetters(column) + (names?.get(column) ? ` (${quote(String(names.get(column)))})` : '');
  const lines = rows.map(({ line }) => line);
  const hidden = [
    listed('row', within(lines, sheet.hiddenLines).map(String)),
    listed('column', within([...positions.keys()], sheet.hiddenColumns).map(describe)),
  ].filter(Boolean);
  const notices: Notice[] = [];
  if (hidden.length > 0) {
    const message = `What is hidden or filtered out in the sheet was read like the rest: ${hidden.join('; ')}. To leave it out, copy the visible cells to a new sheet.`;
    notices.push({ code: 'hidden-cells', severity: 'warning', message });
  }
  if (sheet.unsaved.size > 0) {
    const count = [...sheet.unsaved.values()].reduce((a, b) => a + b);
    const columns = [...sheet.unsaved.keys()].sort((a, b) => a - b).map(describe);
    const message = `No value was saved for ${countOf(count, 'formula')} in ${listed('column', columns)}. Such a cell counts as empty. ${CALCULATE}`;
    notices.push({ code: 'unsaved-formulas', severity: 'warning', message });
  }
  if (strays.length > 0) {
    const message = `Far from the table, and left out: ${listed('cell', strays)}.`;
    notices.push({ code: 'stray-cells', severity: 'info', message });
  }
  return notices;
}

/** Those of the rising places that lie in one of the rising spans. */
function within(places: readonly number[], spans: readonly Span[]): number[] {
  let at = 0;
  return places.filter((place) => {
    while (at < spans.length && spans[at][1] < place) at++;
    return at < spans.length && spans[at][0] <= place;
  });
}
