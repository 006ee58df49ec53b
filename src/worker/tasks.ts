import { analyzeContents } from '../analysis/analyze';
import type { Request } from '../analysis/options';
import { FIRST_PARTS, SCRIPT_PARTS } from '../analysis/parts';
import { personScoresOf } from '../analysis/person-scores';
import { checkFit, enteredKey, scalesInScript } from '../analysis/entries';
import { setupOf } from '../analysis/setup';
import type { Control } from '../common/control';
import type { ReportFormat } from '../common/file-formats';
import { checkedExcerpt, excerptVerbatim } from '../document/excerpt';
import type { Span } from '../document/spans';
import { toJson } from '../export/json';
import { toRScript } from '../export/r/script';
import { WRITERS, type RenderOptions } from '../export/render';
import { describeUnscored, toScoresCsv } from '../export/scores';
import type { Contents } from '../input/contents';
import { readPlan } from '../plan/read';
import type { Report } from '../report/report';
import { keptLayout, keptReading } from './kept';
import type { Input, Listeners } from './protocol';

/** Past 300 items, copying the correlations to the panel would hold up the editor. */
const FOR_PANEL = { correlations: true, mostCorrelated: 300 };

/** A task on the kept file. `forPanel` adds the listeners, and what is remembered of earlier runs. */
function onData<T>(work: (contents: Contents, request: Request & Input['options'], forPanel: Request) => T) {
  return async (input: Input, { signal, onProgress, ...showing }: Control & Listeners): Promise<T> => {
    const { contents, memory } = await keptReading(input, { signal, onProgress });
    const request = { ...input.options, signal, onProgress };
    return work(contents, request, { ...request, ...showing, ...FOR_PANEL, memory });
  };
}

export const TASKS = {
  layout: keptLayout,
  setup: onData((contents, _request, forPanel) => setupOf(contents, forPanel)),
  analyze: onData((contents, _request, forPanel) => analyzeContents(contents, forPanel)),
  /** Only refuses, where the options do not fit the data. */
  check: onData(checkFit),
  /** The option `key`, by question. */
  key: onData(enteredKey),
  /** Enough to tell whether two sets of options give one result. */
  brief: onData((contents, request) => analyzeContents(contents, request, FIRST_PARTS, true)),
  scores: onData((contents, request) => {
    const scores = personScoresOf(contents, request);
    return { csv: toScoresCsv(scores, { byteOrderMark: true }), unscored: describeUnscored(scores) };
  }),
  /** The script reads the option `fileName`, or else the saved scores. */
  r: onData(async (contents, request) =>
    toRScript(await analyzeContents(contents, request, SCRIPT_PARTS), contents, request.fileName),
  ),
  json: onData(async (contents, request) => toJson(await analyzeContents(contents, { ...request, certificate: true }))),
  export: ({ format, report, options }: { format: ReportFormat; report: Report; options: RenderOptions }) =>
    WRITERS[format](report, options, () => import('../export/pages')),
  plan: ({ bytes, name }: { bytes: Uint8Array; name: string }) => readPlan(bytes, name),
  scales: ({ script, columns }: { script: string | Uint8Array; columns: string[] }) => scalesInScript(script, columns),
  /** Without `isTableFile`, exactly the text of the spans. */
  excerpt: ({ text, spans, isTableFile }: { text: string; spans: Span[]; isTableFile?: boolean }) =>
    isTableFile === undefined ? excerptVerbatim(text, spans) : checkedExcerpt(text, spans, isTableFile),
};
