import type { Chart } from '../charts';
import { compact } from '../common/collections';
import type { Report } from '../report/report';
import type { Block, ChartName } from '../report/sections';
import type { Table } from '../report/table';
import { apaParagraph } from './apa';
import { HTML_STYLE } from './html-style';
import { outline, type Chapter, type ExportOptions } from './outline';
import { drawDetached, escapeMarkup } from './svg';

const WIDTH = { full: 760, half: 420, phone: 340 };
/** The page runs no script and fetches nothing, whatever the items are called. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

const paragraph = (text: string, className?: string): string =>
  `<p${className ? ` class="${className}"` : ''}>${escapeMarkup(text)}</p>`;

const heading = (level: number, title: string): string => `<h${level}>${escapeMarkup(title)}</h${level}>`;

const section = (level: number, title: string, ...parts: string[]): string =>
  parts.some(Boolean) ? [heading(level, title), ...parts].join('\n') : '';

function htmlTable({ title, columns, rows, notes, endsQuietly }: Table, className = ''): string {
  const cell = (text: string, index: number, scope?: 'col' | 'row'): string => {
    const tag = scope ? 'th' : 'td';
    const attributes = (scope ? ` scope="${scope}"` : '') + (columns[index].numeric ? ' class="number"' : '');
    return `<${tag}${attributes}>${escapeMarkup(text)}</${tag}>`;
  };
  const row = (cells: string[]): string => `<tr>${cells.join('')}</tr>`;
  return [
    `<div class="scroll" role="region" aria-label="${escapeMarkup(title)}" tabindex="0"><table${className && ` class="${className}"`}>`,
    `<thead>${row(columns.map(({ label }, index) => cell(label, index, 'col')))}</thead><tbody${endsQuietly ? ' class="ends-quietly"' : ''}>`,
    ...rows.map((cells) => row(cells.map((text, index) => cell(text, index, index === 0 ? 'row' : undefined)))),
    '</tbody></table></div>',
    ...notes.map((note) => paragraph(note, 'note')),
  ].join('\n');
}

function figure(chart: Chart, className = ''): string {
  const caption = `<figcaption>${escapeMarkup(chart.description)}</figcaption>`;
  return `<figure class="${className}">${chart.svg.outerHTML}${caption}</figure>`;
}

/** With no script to redraw it, a chart that stands alone is there twice: for a phone, and for anything wider. */
function chartsOf(names: ChartName[], report: Report): { first?: Chart; figures: string } {
  const charts = compact(names.map((name) => drawDetached(name, report, names.length > 1 ? WIDTH.half : WIDTH.full)));
  const [first] = charts;
  if (!first) return { figures: '' };
  if (names.length > 1)
    return { first, figures: `<div class="pair">${charts.map((chart) => figure(chart)).join('')}</div>` };
  return { first, figures: figure(first, 'wide') + figure(drawDetached(names[0], report, WIDTH.phone)!, 'narrow') };
}

function blockSection({ title, text, charts = [], table }: Block, report: Report, level: number): string {
  const { first, figures } = chartsOf(charts, report);
  const numbers = first ? `<details><summary>Show the numbers</summary>${htmlTable(first.table)}</details>` : '';
  return section(
    level,
    first?.title ?? title,
    text ? paragraph(text) : '',
    figures,
    table ? htmlTable(table) : numbers,
  );
}

function paperSection(report: Report): string {
  const { text, references } = apaParagraph(report);
  const entries = references.map(
    ({ lead, italic, rest }) =>
      `<p class="reference">${escapeMarkup(lead)}<i>${escapeMarkup(italic)}</i>${escapeMarkup(rest)}</p>`,
  );
  return section(2, 'For a paper', paragraph(text), ...entries);
}

function htmlChapter({ report, title, unsettled, lead, summary, notices, blocks }: Chapter, at: number): string[] {
  const level = at === 0 ? 1 : 2;
  return compact([
    heading(level, title),
    unsettled && paragraph(unsettled, 'notice warning'),
    lead && htmlTable(lead, 'estimates') + chartsOf(['scales'], report).figures,
    ...summary.map((sentence) => paragraph(sentence)),
    ...notices.map(
      ({ severity, label, message }) => `<p class="notice ${severity}"><b>${label}:</b> ${escapeMarkup(message)}</p>`,
    ),
    ...blocks.map((block) => blockSection(block, report, level + 1)),
  ]);
}

/** One page that holds its charts and styles. It has a heat map where the report has `correlations`. */
export function toHtml(report: Report, options: ExportOptions = {}): string {
  const body = [...outline(report, options).flatMap(htmlChapter), paperSection(report)];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(options.source ? `Reliability of ${options.source}` : 'Reliability report')}</title>
<style>${HTML_STYLE}</style>
</head>
<body>
<main>
${body.join('\n')}
</main>
</body>
</html>
`;
}
