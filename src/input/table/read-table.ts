// From rows of cells to a DataTable: its shape, its people and its key.
import type { Control } from '../../common/control';
import { countOf, formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import { say, told } from '../../common/phrase';
import { splitList } from '../../options/list';
import { option } from '../../options/mention';
import { mostMarksIn } from '../cells/most-marks';
import { mayLabelMostMarks } from '../cells/names';
import type { DataTable } from '../contents';
import type { ReadOptions } from '../dataset';
import { takeKeys } from '../keys/key-rows';
import { tooFewPeople } from '../refusals';
import type { Row, Source } from '../rows/source';
import { findLong } from '../shapes/find-long';
import { pivot } from '../shapes/pivot';
import { isTurned, openTurned } from '../shapes/transposed';
import { blankMissingCodes } from './missing-codes';
import { oddRows } from './odd-rows';
import { openTable, type OpenTable } from './open-table';
import { repeatedRows } from './repeated-rows';
import { findSummaryRows } from './summary-rows';
import { cellAt, dropRows, type Table } from './table';
import { keepWhere } from './where';
import { findWorkings } from './workings';

export function readTable(source: Source, head: readonly Row[], options: ReadOptions, control: Control): DataTable {
  const read = isTurned(source, head, options)
    ? openTurned(source, options, control)
    : openTable(source, head, options, control);
  const found = options.keepRows || read.isDeclared ? { keys: [], notices: [] } : takeKeys(read.table, read.above);
  blankMissingCodes(read.table.columns, splitList(options.missingCodes ?? []), read.decimal);
  read.platform?.recode?.();
  const rowNotices = [...found.notices, ...(options.keepRows ? [] : keepPeople(read))];
  const filters = keepWhere(read.table, options, read.decimal);
  const mayPivot = found.keys.length === 0 && !read.layout.shape;
  const long = mayPivot ? findLong(read.table, read.platform ? { layout: 'wide', ...options } : options) : undefined;
  const { table, platform, layout, notices } = long ? pivot(read, long, options.long !== undefined) : read;
  if (table.lines.length < 2) throw tooFewPeople(table.lines.length);
  const ownFilter = notices.find(({ code }) => code === 'declared-filter');
  const isApplied = filters.some(({ column }) => column === ownFilter?.column);
  for (const column of table.columns) {
    const declared = column.declared?.weight
      ? "the file's weight"
      : column.name === ownFilter?.column && "the file's filter";
    column.mostMarks ??= mostMarksIn(column.title);
    column.notItem = declared || platform?.whyNotItem(column);
  }
  return {
    kind: 'scores',
    ...table,
    decimal: read.decimal,
    keys: platform?.keys?.() ?? found.keys,
    namesItems: platform?.namesItems ?? false,
    versions: platform?.versions?.index,
    linesBelow: source.linesBelow ?? 0,
    filters,
    long: long && [long.person.name, long.item.name, long.score.name],
    layout,
    notices: [
      ...notices.filter((notice) => notice !== ownFilter || !isApplied),
      ...(platform?.notices?.() ?? []),
      ...rowNotices,
      ...(options.keepRows || read.isDeclared || platform || layout.shape ? [] : oddRows(table)),
      ...repeatedRows(table),
    ],
  };
}

/** Drops the rows that are not people's answers. */
function keepPeople({ table, platform, decimal, isDeclared }: OpenTable): Notice[] {
  const before = table.dropped.length;
  if (platform) dropRows(table, 'platform', (row) => platform.whyNotPerson?.(row));
  const summaries = isDeclared ? new Set() : findSummaryRows(table, decimal);
  for (const row of [0, 1]) if (summaries.has(row)) noteMostMarks(table, row);
  const workings = (isDeclared ? undefined : findWorkings(table)) ?? Infinity;
  const reasonFor = (row: number): string | undefined => {
    if (summaries.has(row)) return 'a row of statistics or of the most marks';
    return row >= workings ? 'counts or workings under the answers' : undefined;
  };
  if (summaries.size > 0 || workings < Infinity) dropRows(table, 'summary', reasonFor);
  const dropped = table.dropped.slice(before);
  if (dropped.length === 0) return [];
  const counts = dropped.map(({ count, reason }) => `${countOf(count, 'row')} (${reason})`);
  const words = say`Left out, as not being a person's answers: ${formatList(counts)}. To keep them, use ${option('keepRows')}.`;
  return [{ code: 'rows-dropped', severity: 'info', ...told(words), line: dropped[0].lines[0] }];
}

function noteMostMarks({ columns }: Table, row: number): void {
  const cells = columns.map((column) => cellAt(column, row));
  if (!cells.some((cell) => typeof cell === 'string' && mayLabelMostMarks(cell))) return;
  cells.forEach((cell, at) => typeof cell === 'number' && (columns[at].mostMarks = cell));
}
