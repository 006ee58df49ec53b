// The hover and the inline result as Markdown. All text that comes from a file is escaped here.
import { formatCoefficient, formatInterval, prose } from '../../common/format';
import type { Notice } from '../../common/notice';
import { inEditorWords } from '../../options/mention';
import { COEFFICIENTS, intervalOf, listCoefficients } from '../../report/coefficients';
import { describeInput, describeMeaning, describeStudy, describeUnsettled, headline } from '../../report/describe';
import type { ItemStatistics, Report } from '../../report/report';
import { AT_BOUND_NOTE, ITEM_COLUMNS } from '../../report/tabulate-items';
import { scaleTable } from '../../report/tabulate-scales';
import { reportInView } from '../../bridge/in-view';
import type { AnalysisState } from '../../bridge/state';
import { plainInMarkdown as plain } from '../plain-text';

const WEAKEST_COLUMNS = ['itemRest', 'alphaIfDropped', 'glbIfDropped'];
const WEAKEST_COUNT = 3;
const MOST_NOTICES = 3;
const SEVERITIES = { info: 'Note', warning: 'Warning', error: 'Error' };

function table([labels, ...rows]: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const rule = labels.map((_, column) => (column === 0 ? ':--' : '--:'));
  return [line(labels.map(plain)), line(rule), ...rows.map((row) => line(row.map(plain)))].join('\n');
}

const paragraphs = (...parts: (string | false)[]): string => parts.filter(Boolean).join('\n\n');
const noticeLine = (notice: Notice): string => `**${SEVERITIES[notice.severity]}:** ${plain(inEditorWords(notice))}`;

function bounds({ coefficients }: Report): string {
  const lines = listCoefficients(coefficients).flatMap(([key, coefficient]) => {
    if (!COEFFICIENTS[key].main || coefficient.value === null) return [];
    const ends = intervalOf(coefficient);
    const interval = ends ? ` (${formatInterval(ends)})` : '';
    return `- ${plain(COEFFICIENTS[key].name)} **${formatCoefficient(coefficient.value)}**${interval}`;
  });
  return lines.join('\n');
}

function weakestItems({ items }: Report): string {
  const describe = (item: ItemStatistics): string => {
    const known = ITEM_COLUMNS.filter(({ key }) => WEAKEST_COLUMNS.includes(key) && item[key] !== null);
    return `- **${plain(item.name.trim())}**: ${plain(known.map(({ label, format }) => `${label} ${format(item)}`).join(' · '))}`;
  };
  const ranked = items.filter(({ itemRest }) => itemRest !== null).sort((a, b) => a.itemRest! - b.itemRest!);
  return items.length > 2 ? ranked.slice(0, WEAKEST_COUNT).map(describe).join('\n') : '';
}

function notices(report: Report): string {
  const unshown = report.notices.length - MOST_NOTICES;
  const lines = report.notices.slice(0, MOST_NOTICES).map(noticeLine);
  return paragraphs(...lines, unshown > 0 && `The full report has ${unshown} more.`);
}

/** In parts under plain headings, each short enough for the editor to show without a scroll bar. Some may be empty. */
export function inlineResult(state: AnalysisState): Record<string, string> {
  const [{ refusal, stale }, report] = [state, reportInView(state)];
  if (refusal || !report) return { 'No result': refusal ? noticeLine(refusal) : 'Not computed.' };
  const { label, text } = headline(report);
  const outdated = stale ? ' (out of date)' : '';
  const unsettled = describeUnsettled(report);
  const top = unsettled !== null && `**${plain(unsettled)}**`;
  if (report.lead === 'scales') {
    const { columns, rows } = scaleTable(report, undefined, true);
    const scales = table([columns.map(({ label }) => label), ...rows.slice(0, report.scales.length)]);
    return { [describeStudy(report) + outdated]: paragraphs(top, scales), Notices: notices(report) };
  }
  const meaning = plain(prose(describeMeaning(report), describeInput(report)));
  return {
    [`${label}: ${text}${outdated}`]: paragraphs(top, meaning, bounds(report)),
    Notices: notices(report),
    'Weakest items': weakestItems(report),
  };
}

/** An item's statistics within its first scale, or the reason why a column is not an item. */
export function columnHover(report: Report, name: string): string | undefined {
  const scale = report.scales.find(({ items }) => items.includes(name));
  const { items, excluded: leftOut } = scale?.result ?? { items: report.items, excluded: report.input.excluded };
  const item = items.find((candidate) => candidate.name === name);
  if (!item) {
    const excluded = leftOut.find((column) => column.name === name);
    return excluded && `**${plain(name.trim())}** is left out: ${plain(excluded.reason)}`;
  }
  const statistics = ITEM_COLUMNS.filter(({ key }) => key !== 'name' && (item[key] ?? null) !== null);
  const reversed = report.input.reversed.includes(name) ? ' (reversed)' : '';
  const rows = statistics.map(({ label, format }) => [label, format(item)]);
  const scope =
    report.lead === 'scales' && (scale ? plain(`Within the scale ${scale.name}.`) : 'Among all items together.');
  return paragraphs(table([[name + reversed, ''], ...rows]), scope, item.errorVariance === 0 && plain(AT_BOUND_NOTE));
}
