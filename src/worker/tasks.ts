import { analyzeContents } from '../analysis/analyze';
import { ALL_PARTS, ROW_PARTS } from '../analysis/parts';
import { personScoresOf } from '../analysis/person-scores';
import type { Control } from '../common/control';
import { checkedExcerpt, excerptVerbatim } from '../document/excerpt';
import { toJson } from '../export/json';
import { WRITERS } from '../export/render';
import { toScoresCsv } from '../export/scores';
import { readPlan } from '../plan/read';
import type { Report } from '../report/report';
import { keptContents, keptLayout } from './kept';
import type { Results, Task } from './protocol';

/** Past this, copying the correlations to the panel would hold up the editor. */
const MOST_CORRELATED_ITEMS = 300;

function lightened(report: Report): Report {
  return report.items.length > MOST_CORRELATED_ITEMS ? { ...report, correlations: undefined } : report;
}

const pages = (): Promise<typeof import('../export/pages')> => import('../export/pages');

export async function perform(
  task: Task,
  control: Control,
  sendPartial: (report: Report) => void,
): Promise<Results[keyof Results]> {
  if (task.type === 'export') return WRITERS[task.format](task.report, task.options, pages);
  if (task.type === 'plan') return readPlan(task.bytes, task.name);
  if (task.type === 'layout') return keptLayout(task);
  if (task.type === 'excerpt') {
    const { text, spans, isTableFile } = task;
    return isTableFile === undefined ? excerptVerbatim(text, spans) : checkedExcerpt(text, spans, isTableFile);
  }
  const contents = await keptContents(task, control);
  const options = { ...task.options, ...control };
  switch (task.type) {
    case 'analyze': {
      const onPartialReport = (report: Report): void => sendPartial(lightened(report));
      return lightened(await analyzeContents(contents, { ...options, correlations: true, onPartialReport }));
    }
    case 'study':
      return analyzeContents(contents, options, ALL_PARTS, ROW_PARTS);
    case 'scores':
      return toScoresCsv(personScoresOf(contents, options), { byteOrderMark: true });
    case 'certify':
      return toJson(await analyzeContents(contents, { ...options, certificate: true }));
  }
}
