import type { Control } from '../../common/control';
import type { Notice } from '../../common/notice';
import { shorten } from '../../common/quote';
import { guessDecimal } from '../cells/decimal';
import { labelKey } from '../cells/kinds';
import type { Decimal } from '../cells/numbers';
import type { Layout, ReadOptions } from '../dataset';
import type { Platform } from '../platforms/platform';
import { recognisePlatform } from '../platforms/recognise';
import { textsByColumn, type Row, type Source } from '../rows/source';
import { Body } from './body';
import { extraHeaderNotices, findHeader, headerOf } from './header';
import { loadTable } from './load';
import type { Table } from './table';

const LONGEST_LABEL = 120;

export interface OpenTable {
  table: Table;
  platform: Platform | null;
  decimal: Decimal;
  /** Whether the file declares its columns, so that every row is a case. */
  isDeclared: boolean;
  /** The rows before the header. */
  above: Row[];
  layout: Layout;
  notices: Notice[];
}

/** Finds the header and the decimal mark in the first rows, and loads the cells under the header. */
export function openTable(source: Source, head: readonly Row[], options: ReadOptions, control: Control): OpenTable {
  const profile = new Body(head, new Set(options.words?.map(labelKey)));
  const header = source.declarations
    ? headerOf(head[0].line, head[0].cells, 1)
    : findHeader(head, profile, options.header);
  const { delimiter } = source.layout;
  const body = head.slice(header.rowsAbove).filter((row) => !profile.isComment(row));
  let guess = guessDecimal(textsByColumn(body), delimiter, options.decimal);
  const { table, notices } = loadTable(source, { header, profile, decimal: guess.decimal }, control);
  // The first decimals may come after the head.
  const texts = table.columns.map((column) => column.texts.slice(0, 1000));
  if (guess.decimal === 'none') guess = guessDecimal(texts, delimiter);
  const platform = recognisePlatform(table, header.extraRows);
  for (const column of table.columns) {
    const asked = platform || column.grid !== undefined ? header.extraRows.at(0)?.cells[column.index] : undefined;
    const label = shorten(column.declared?.label ?? String(asked ?? ''), LONGEST_LABEL);
    if (label !== '' && label !== column.name) column.question = label;
  }
  const columnLabels = table.columns.flatMap(({ name, question }) =>
    question ? { column: name, label: question } : [],
  );
  const layout = {
    ...source.layout,
    description: platform?.description ?? source.layout.description,
    columns: table.columns.map(({ name }) => name),
    ...(columnLabels.length > 0 && { columnLabels }),
    headerLine: header.line,
    ...(guess.decimal !== 'none' && { decimal: guess.decimal }),
  };
  return {
    table,
    platform,
    decimal: guess.decimal,
    isDeclared: source.declarations !== undefined,
    above: head.slice(0, header.rowsAbove).filter(({ line }) => line < header.line!),
    layout,
    notices: [
      ...source.notices,
      ...header.notices,
      ...(platform ? [] : extraHeaderNotices(header)),
      ...guess.notices,
      ...notices.filter(({ code }) => code !== 'short-rows' || !platform?.hasShortRows),
    ],
  };
}
