import { analyzeContents } from '../analysis/analyze';
import type { Request } from '../analysis/options';
import { FIRST_PARTS, SCRIPT_PARTS } from '../analysis/parts';
import { personScoresOf } from '../analysis/person-scores';
import { checkFit, enteredKey, scalesInScript } from '../analysis/entries';
import { setupOf } from '../analysis/setup';
import type { Control } from '../common/control';
import { checkedExcerpt, excerptVerbatim } from '../document/excerpt';
import { toJson } from '../export/json';
import { toRScript } from '../export/r/script';
import { WRITERS } from '../export/render';
import { describeUnscored, toScoresCsv } from '../export/scores';
import { readPlan } from '../plan/read';
import { keptLayout, keptReading } from './kept';
import type { Results, Task } from './protocol';

/** Past this, copying the correlations to the panel would hold up the editor. */
const MOST_CORRELATED_ITEMS = 300;

const pages = (): Promise<typeof import('../export/pages')> => import('../export/pages');

export async function perform(
  task: Task,
  control: Control,
  showing: Pick<Request, 'onPreview' | 'onPartialReport'>,
): Promise<Results[keyof Results]> {
  if (task.type === 'export') return WRITERS[task.format](task.report, task.options, pages);
  if (task.type === 'plan') return readPlan(task.bytes, task.name);
  if (task.type === 'scales') return scalesInScript(task.script, task.columns);
  if (task.type === 'layout') return keptLayout(task);
  if (task.type === 'excerpt') {
    const { text, spans, isTableFile } = task;
    return isTableFile === undefined ? excerptVerbatim(text, spans) : checkedExcerpt(text, spans, isTableFile);
  }
  const { contents, memory } = await keptReading(task, control);
  const options = { ...task.options, ...control };
  const ofPanel = { ...options, ...showing, memory, correlations: true, mostCorrelated: MOST_CORRELATED_ITEMS };
  switch (task.type) {
    case 'analyze':
      return analyzeContents(contents, ofPanel);
    case 'setup':
      return setupOf(contents, ofPanel);
    case 'check':
      return void checkFit(contents, options);
    case 'key':
      return enteredKey(contents, options);
    case 'brief':
      return analyzeContents(contents, options, FIRST_PARTS, true);
    case 'scores': {
      const scores = personScoresOf(contents, options);
      return { csv: toScoresCsv(scores, { byteOrderMark: true }), unscored: describeUnscored(scores) };
    }
    case 'script':
      return toRScript(await analyzeContents(contents, options, SCRIPT_PARTS), contents, options.fileName);
    case 'certify':
      return toJson(await analyzeContents(contents, { ...options, certificate: true }));
  }
}
