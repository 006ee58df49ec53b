// The guesses made while reading, as tables of plain text.
import { formatCount, formatList } from '../common/format';
import type { DroppedRows } from '../input/dataset';
import type { Report } from './report';
import { numberColumn, textColumn, type Table } from './tabulate';

export function excludedTable({ input }: Report): Table {
  return {
    title: 'Columns left out',
    columns: [textColumn('Column'), textColumn('Reason')],
    rows: input.excluded.map(({ name, reason }) => [name, reason]),
    notes: [],
  };
}

export const isForGaps = ({ code }: DroppedRows): boolean => code === 'missing-answer' || code === 'no-answers';

export function droppedRowsTable({ input, lead }: Report): Table {
  // Each scale drops its own people for their gaps.
  const dropped = input.droppedRows.filter((rows) => lead === 'total' || !isForGaps(rows));
  return {
    title: 'Rows dropped',
    columns: [
      numberColumn('Rows'),
      textColumn('Reason'),
      textColumn(input.layout.shape === 'transposed' ? 'Columns' : 'Lines'),
    ],
    rows: dropped.map(({ count, reason, lines }) => [
      formatCount(count),
      reason,
      lines.join(', ') + (lines.length > 0 && lines.length < count ? ', …' : ''),
    ]),
    notes: [],
  };
}

export function keyTable({ input: { key = [] } }: Report): Table {
  const rows = key.length > 0 ? [[key.map(({ item, answers }) => `${item}: ${answers.join(' or ')}`).join(', ')]] : [];
  return { title: 'Key', columns: [textColumn('Right answers')], rows, notes: [] };
}

export function labelTable({ input }: Report): Table {
  return {
    title: 'Answer words',
    columns: [textColumn('Items'), textColumn('Scores')],
    rows: input.labels.map(({ items, scores }) => [
      items.length === input.items.length ? 'All' : formatList(items, 4),
      scores.map(({ label, score }) => `${label} = ${score}`).join(', '),
    ]),
    notes: [],
  };
}

/** One row for each reason, since choosing a few items of a wide file leaves out hundreds of columns. */
export function excludedByReason(report: Report): Table {
  const table = excludedTable(report);
  const namesFor = (reason: string): string[] => table.rows.filter((row) => row[1] === reason).map(([name]) => name);
  const reasons = [...new Set(table.rows.map(([, reason]) => reason))];
  const rows = reasons.map((reason) => [reason, namesFor(reason).join(', ')]);
  return { ...table, columns: ['Reason', 'Columns'].map(textColumn), rows };
}
