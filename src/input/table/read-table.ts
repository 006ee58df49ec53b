// From rows of cells to a DataTable: its shape, its people and its key.
import type { Control } from '../../common/control';
import type { Notice } from '../../common/notice';
import { say, told } from '../../common/phrase';
import { quote } from '../../common/quote';
import { splitList } from '../../options/list';
import { option } from '../../options/mention';
import type { ReadOptions } from '../dataset';
import { takeKeys } from '../keys/key-rows';
import { tooFewPeople } from '../refusals';
import type { DataTable } from '../contents';
import { headOf, type Row, type Source } from '../rows/source';
import { findLong, type LongColumns } from '../shapes/find-long';
import { pivot } from '../shapes/pivot';
import { hasItemsInRows, turn } from '../shapes/transposed';
import { blankMissingCodes } from './missing-codes';
import { openTable, type OpenTable } from './open-table';
import { keepPeople } from './people';
import { repeatedRows } from './repeated-rows';
import { keepWhere } from './where';

export const isTurned = (source: Source, head: readonly Row[], { layout, long, items }: ReadOptions): boolean =>
  layout === undefined
    ? long === undefined && !source.declarations && hasItemsInRows(head) && !namesColumnsOf(head, items)
    : layout === 'transposed';

/** Whoever names the columns as the items means them so. */
const namesColumnsOf = (head: readonly Row[], items: ReadOptions['items']): boolean =>
  splitList(items ?? []).some((entry) => head[0].cells.includes(String(entry).split(':')[0]));

function openTurned(source: Source, options: ReadOptions, control: Control): OpenTable {
  const turned = turn(source, options.layout !== undefined);
  const opened = openTable(
    turned.source,
    headOf(turned.source.rows()),
    { ...options, header: options.header === 'none' ? 'none' : undefined },
    control,
  );
  for (const column of opened.table.columns) column.locate = turned.locator(column);
  return { ...opened, layout: { ...opened.layout, headerLine: null } };
}

function pivotedNotice({ person, item, score }: LongColumns): Notice {
  const words = say`The table has a row for each answer, and was reshaped: the person is in ${quote(person.name)}, the item in ${quote(item.name)} and the answer in ${quote(score.name)}. For other columns, use ${option('long')}.`;
  return { code: 'reshaped', severity: 'info', ...told(words) };
}

function pivoted(opened: OpenTable, long: LongColumns, options: ReadOptions): OpenTable {
  const { table, described } = pivot(opened.table, long);
  const { layout, notices } = opened;
  const description = `${layout.description}, a row for each answer`;
  return {
    ...opened,
    table,
    platform: {
      description,
      namesItems: true,
      whyNotItem: ({ index }) => (index < described ? 'about the person, not an answer' : undefined),
    },
    layout: {
      ...layout,
      description,
      shape: 'long',
      columns: table.columns.map(({ name }) => name),
      columnLabels: undefined,
    },
    notices: [...notices, ...(options.long === undefined ? [pivotedNotice(long)] : [])],
  };
}

export function readTable(source: Source, head: readonly Row[], options: ReadOptions, control: Control): DataTable {
  const read = isTurned(source, head, options)
    ? openTurned(source, options, control)
    : openTable(source, head, options, control);
  const found = options.keepRows || read.isDeclared ? { keys: [], notices: [] } : takeKeys(read.table, read.above);
  blankMissingCodes(read.table, splitList(options.missingCodes ?? []), read.decimal);
  read.platform?.recode?.();
  const rowNotices = [...found.notices, ...(options.keepRows ? [] : keepPeople(read))];
  const filters = keepWhere(read.table, options, read.decimal);
  const long =
    found.keys.length > 0 || read.layout.shape
      ? undefined
      : findLong(read.table, read.platform ? { layout: 'wide', ...options } : options);
  const opened = long ? pivoted(read, long, options) : read;
  const { table, platform } = opened;
  if (table.lines.length < 2) throw tooFewPeople(table.lines.length);
  const keys = platform?.keys?.() ?? found.keys;
  const { columnLabels, ...layout } = opened.layout;
  const questions = new Map(columnLabels?.map(({ column, label }) => [column, label]));
  for (const column of table.columns) {
    column.question = questions.get(column.name);
    const isFilter = opened.notices.some(
      (notice) => notice.column === column.name && notice.code === 'declared-filter',
    );
    const declared = column.declared?.weight ? "the file's weight" : isFilter && "the file's filter";
    column.notItem = declared || platform?.whyNotItem(column);
  }
  const isApplied = ({ code, column }: Notice): boolean =>
    code === 'declared-filter' && filters.some((filter) => filter.column === column);
  return {
    kind: 'scores',
    ...table,
    decimal: opened.decimal,
    keys,
    namesItems: platform?.namesItems ?? false,
    versions: platform?.versions?.index,
    filters,
    long: long && [long.person.name, long.item.name, long.score.name],
    layout: { ...layout, ...(columnLabels && { columnLabels }) },
    notices: [
      ...opened.notices.filter((notice) => !isApplied(notice)),
      ...(platform?.notices?.() ?? []),
      ...rowNotices,
      ...repeatedRows(table),
    ],
  };
}
