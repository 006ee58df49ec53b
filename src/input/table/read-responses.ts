// From rows of cells to Responses: the shape of the table, its people, its key and its columns.
import type { Control } from '../../common/control';
import type { Notice } from '../../common/notice';
import { say, told } from '../../common/phrase';
import { splitList } from '../../options/list';
import { option } from '../../options/mention';
import { guessColumns } from '../columns/guess';
import { blankMissingCodes } from '../columns/survey';
import type { ReadOptions } from '../dataset';
import { takeKeys } from '../keys/key-rows';
import { quote, tooFewPeople } from '../refusals';
import type { Responses } from '../responses';
import { headOf, type Row, type Source } from '../rows/source';
import { findLong, type LongColumns } from '../shapes/find-long';
import { pivot } from '../shapes/pivot';
import { hasItemsInRows, turn } from '../shapes/transposed';
import { openTable, type OpenTable } from './open-table';
import { keepPeople } from './people';
import { keepWritten } from './table';
import { FILTER, keepWhere } from './where';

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

export function readResponses(source: Source, head: readonly Row[], options: ReadOptions, control: Control): Responses {
  const read = isTurned(source, head, options)
    ? openTurned(source, options, control)
    : openTable(source, head, options, control);
  const found = options.keepRows || read.isDeclared ? { keys: [], notices: [] } : takeKeys(read.table, read.above);
  blankMissingCodes(read.table, splitList(options.missingCodes ?? []), read.decimal);
  read.platform?.recode?.();
  const rowNotices = [...found.notices, ...(options.keepRows ? [] : keepPeople(read))];
  const filters = keepWhere(read.table, options).map(({ name }) => name);
  const long =
    found.keys.length > 0 || read.layout.shape
      ? undefined
      : findLong(read.table, read.platform ? { layout: 'wide', ...options } : options);
  const opened = long ? pivoted(read, long, options) : read;
  const { table, platform } = opened;
  if (table.lines.length < 2) throw tooFewPeople(table.lines.length);
  const keys = platform?.keys?.() ?? found.keys;
  const notices = [...opened.notices, ...(platform?.notices?.() ?? [])];
  const known = table.columns.map((column) => (filters.includes(column.name) ? FILTER : platform?.whyNotItem(column)));
  table.columns.forEach(keepWritten);
  const { columnLabels, ...layout } = opened.layout;
  return {
    kind: 'scores',
    ...guessColumns(opened, known, control),
    lines: table.lines,
    dropped: table.dropped,
    rowNotices,
    keys,
    versions: platform?.versions?.index,
    layout: { ...layout, ...(columnLabels && { columnLabels }) },
    notices,
  };
}
