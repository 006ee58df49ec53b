import { printable } from '../common/printable';
import type { Report } from '../report/report';
import type { Table } from '../report/table';
import { outline, type Chapter, type ExportOptions } from './outline';
import { displayWidth, pad } from './text-layout';

/** What would start emphasis, a link, HTML, code, mathematics, a citation, an emoji or a new cell. */
const MARKUP = /[\\`*_[\]<>|~$&#@^{}]|:(?=\S)|(?<=www)\./gi;
/** What would turn a paragraph into a list. */
const LIST_MARKER = /(?<=^\d+)[.)](?= |$)|^[-+](?![\d.])/;
/** The source lines up as far as this; one long cell does not widen all rows. */
const WIDEST_PADDING = 60;

/** Text that any Markdown reader shows as it is. */
export function escapeMarkdown(text: string): string {
  return printable(text).trim().replace(MARKUP, '\\$&').replace(LIST_MARKER, '\\$&');
}

function markdownTable({ columns, rows, notes }: Table): string {
  const [header, ...body] = [columns.map(({ label }) => label), ...rows].map((row) => row.map(escapeMarkdown));
  const widths = header.map((label, index) =>
    body.reduce(
      (widest, row) => Math.max(widest, Math.min(WIDEST_PADDING, displayWidth(row[index]))),
      label.length + 1,
    ),
  );
  const rule = widths.map((width, index) => '-'.repeat(width - 1) + (columns[index].numeric ? ':' : '-'));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, index) => pad(cell, widths[index], columns[index].numeric)).join(' | ')} |`;
  return [[header, rule, ...body].map(line).join('\n'), ...notes.map(escapeMarkdown)].join('\n\n');
}

function markdownChapter({ title, unsettled, lead, summary, notices, blocks }: Chapter, at: number): string {
  const level = at === 0 ? '#' : '##';
  const parts = [
    `${level} ${escapeMarkdown(title)}`,
    unsettled && `**${escapeMarkdown(unsettled)}**`,
    lead && markdownTable(lead),
    ...summary.map(escapeMarkdown),
    notices.map(({ label, message }) => `- **${label}:** ${escapeMarkdown(message)}`).join('\n'),
    ...blocks.flatMap(({ title, text, inPlaceOfCharts, table = inPlaceOfCharts }) => [
      (text || table) && `${level}# ${escapeMarkdown(title)}`,
      text && escapeMarkdown(text),
      table && markdownTable(table),
    ]),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

export const toMarkdown = (report: Report, options: ExportOptions = {}): string =>
  outline(report, options).map(markdownChapter).join('\n');
