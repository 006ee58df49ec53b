// The guesses made while reading, as tables of plain text.
import { formatCount, formatList } from '../common/format';
import { groupBy } from '../common/collections';
import type { DroppedRows } from '../input/dataset';
import type { Report } from './report';
import { numeric, table, type Table } from './table';

/** One row for each reason, since choosing a few items of a wide file leaves out hundreds of columns. */
export function excludedTable({ input }: Report): Table {
  const byReason = groupBy(input.excluded, ({ reason }) => reason);
  const rows = [...byReason].map(([reason, columns]) => [reason, columns.map(({ name }) => name).join(', ')]);
  return table('Columns left out', ['Reason', 'Columns'], rows);
}

export const isForGaps = ({ code }: DroppedRows): boolean => code === 'missing-answer' || code === 'no-answers';

export function droppedRowsTable({ input, lead }: Report): Table {
  // Each scale drops its own people for their gaps.
  const dropped = input.droppedRows.filter((rows) => lead === 'total' || !isForGaps(rows));
  const rows = dropped.map(({ count, reason, lines }) => [
    formatCount(count),
    reason,
    lines.join(', ') + (lines.length > 0 && lines.length < count ? ', …' : ''),
  ]);
  const places = input.layout.shape === 'transposed' ? 'Columns' : 'Lines';
  return table('Rows dropped', [numeric('Rows'), 'Reason', places], rows);
}

export function keyTable({ input: { key = [] } }: Report): Table {
  const rows = key.length > 0 ? [[key.map(({ item, answers }) => `${item}: ${answers.join(' or ')}`).join(', ')]] : [];
  return table('Key', ['Right answers'], rows);
}

export function labelTable({ input }: Report): Table {
  const rows = input.labels.map(({ items, scores }) => [
    items.length === input.items.length ? 'All' : formatList(items, 4),
    scores.map(({ label, score }) => `${label} = ${score}`).join(', '),
  ]);
  return table('Answer words', ['Items', 'Scores'], rows);
}
