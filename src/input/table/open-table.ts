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
import { declaredHeader, extraHeaderNotices, findHeader } from './header';
import { loadTable } from './load';
import { Body } from './body';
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
  const header = source.declarations ? declaredHeader(head[0]) : findHeader(head, profile, options.header);
  const { delimiter } = source.layout;
  const body = head.slice(header.rowsAbove).filter((row) => !profile.isComment(row));
  let guess = options.decimal
    ? { decimal: options.decimal, notices: [] }
    : guessDecimal(textsByColumn(body), delimiter);
  const { table, notices } = loadTable(source, { header, profile, decimal: guess.decimal }, control);
  if (guess.decimal === 'none')
    guess = guessDecimal(
      table.columns.map(({ texts }) => texts.slice(0, 1000)),
      delimiter,
    );
  const platform = recognisePlatform(table, header.extraRows);
  const columnLabels = table.columns.flatMap(({ name, index, declared, grid }) => {
    const asked = platform || grid !== undefined ? header.extraRows.at(0)?.cells[index] : undefined;
    const label = shorten(declared?.label ?? String(asked ?? ''), LONGEST_LABEL);
    return label === '' || label === name ? [] : [{ column: name, label }];
  });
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
