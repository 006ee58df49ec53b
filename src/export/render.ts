import type { ReportFormat } from '../common/file-formats';
import { writePlan } from '../plan/write';
import type { Report } from '../report/report';
import type { ChartName } from '../report/sections';
import { toApa } from './apa';
import { toCsv, type CsvOptions } from './csv';
import { toLatex } from './latex';
import { toJson } from './json';
import { toMarkdown } from './markdown';
import { toText, type TextOptions } from './text';

export interface RenderOptions extends TextOptions, CsvOptions {
  chart?: ChartName;
}

type Pages = () => Promise<typeof import('./pages')>;
/** Null where the chart that was asked for has nothing to draw. */
export type Output = string | Uint8Array | null;
type Writer = (report: Report, options: RenderOptions, pages: Pages) => Output | Promise<Output>;

export const WRITERS: Record<ReportFormat, Writer> = {
  text: toText,
  json: toJson,
  csv: toCsv,
  markdown: toMarkdown,
  html: async (report, options, pages) => (await pages()).toHtml(report, options),
  svg: async (report, { chart }, pages) =>
    (await pages()).toSvg(chart ?? (report.lead === 'scales' ? 'scales' : 'bounds'), report),
  apa: toApa,
  docx: async (report, _, pages) => (await pages()).toDocx(report),
  latex: toLatex,
  plan: ({ plan }) => writePlan(plan),
};
