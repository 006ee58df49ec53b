// Where what is read from a sheet differs from what its user sees in it.
import { countOf, formatList } from '../../../common/format';
import type { Notice } from '../../../common/notice';
import { quote } from '../../../common/quote';
import type { Grid } from './grid';
import { columnLetters, type Sheet, type Span } from './sheet';

const SHOWN = 5;

export const CALCULATE = 'Open the workbook in Excel or LibreOffice, have it calculated, and save it.';

export function sheetNotices(sheet: Sheet, grid: Grid): Notice[] {
  const names = sheet.namesRow();
  const listColumns = (columns: number[]): string => {
    const described = columns.map((column) => {
      const name = names?.values[names.columns.indexOf(column)];
      return columnLetters(column) + (name ? ` (${quote(String(name))})` : '');
    });
    return `${columns.length === 1 ? 'column' : 'columns'} ${formatList(described, SHOWN)}`;
  };
  return [...hiddenCells(sheet, grid, listColumns), ...unsavedFormulas(sheet, listColumns), ...strayCells(grid)];
}

type ListColumns = (columns: number[]) => string;

/** Those of the rising places that lie in a span. */
function within(places: readonly number[], spans: readonly Span[]): number[] {
  const sorted = spans.toSorted(([a], [b]) => a - b);
  let at = 0;
  return places.filter((place) => {
    while (at < sorted.length && sorted[at][1] < place) at++;
    return at < sorted.length && sorted[at][0] <= place;
  });
}

function hiddenCells(sheet: Sheet, { rows, positions }: Grid, listColumns: ListColumns): Notice[] {
  const used = rows.map(({ line }) => line);
  const lines = within(used, sheet.hiddenLines);
  const columns = within([...positions.keys()], sheet.hiddenColumns);
  const parts = [
    ...(lines.length > 0 ? [`${lines.length === 1 ? 'row' : 'rows'} ${formatList(lines.map(String), SHOWN)}`] : []),
    ...(columns.length > 0 ? [listColumns(columns)] : []),
  ];
  if (parts.length === 0) return [];
  const message = `What is hidden or filtered out in the sheet was read like the rest: ${parts.join('; ')}. To leave it out, copy the visible cells to a new sheet.`;
  return [{ code: 'hidden-cells', severity: 'warning', message }];
}

function unsavedFormulas({ unsaved }: Sheet, listColumns: ListColumns): Notice[] {
  if (unsaved.size === 0) return [];
  const count = [...unsaved.values()].reduce((a, b) => a + b);
  const columns = listColumns([...unsaved.keys()].sort((a, b) => a - b));
  const message = `No value was saved for ${countOf(count, 'formula')} in ${columns}. Such a cell counts as empty. ${CALCULATE}`;
  return [{ code: 'unsaved-formulas', severity: 'warning', message }];
}

function strayCells({ strays }: Grid): Notice[] {
  if (strays.length === 0) return [];
  const message = `Far from the table, and left out: ${strays.length === 1 ? 'cell' : 'cells'} ${formatList(strays, SHOWN)}.`;
  return [{ code: 'stray-cells', severity: 'info', message }];
}
