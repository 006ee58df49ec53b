import { compact, type Absent } from '../common/collections';
import { printable } from '../common/printable';
import type { Report } from '../report/report';
import type { Table } from '../report/table';
import { outline, type Chapter, type ExportOptions } from './outline';
import { hang, wrap } from './text-layout';
import { textTable } from './text-table';

export const DEFAULT_WIDTH = 100;

const MORE = 'Add --full for every coefficient and item statistic, what was read, and the proof.';

export interface TextOptions extends ExportOptions {
  /** The length of a line, in a terminal's cells. */
  width?: number;
}

/** The report for a terminal. */
export function toText(report: Report, { width = DEFAULT_WIDTH, ...options }: TextOptions = {}): string {
  const paragraph = (text: string): string => wrap(printable(text), width).join('\n');
  const section = (table: Table): string => `${table.title.toUpperCase()}\n${textTable(table, width)}`;
  const chapter = ({ title, unsettled, lead, summary, notices, blocks }: Chapter, at: number): (string | Absent)[] => [
    (at > 0 ? `${'='.repeat(width)}\n` : '') + paragraph(title),
    unsettled && paragraph(unsettled),
    lead && textTable(lead, width),
    ...summary.map(paragraph),
    ...notices.map(({ label, message }) => hang(`${label}: `, printable(message), width).join('\n')),
    ...blocks.flatMap(({ text, inPlaceOfCharts, table = inPlaceOfCharts }) => [
      text && paragraph(text),
      table && section(table),
    ]),
  ];
  const parts = [...outline(report, options).flatMap(chapter), options.brief && paragraph(MORE)];
  return `${compact(parts).join('\n\n')}\n`;
}
