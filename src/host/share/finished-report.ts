import * as vscode from 'vscode';
import { inEditorWords } from '../../options/mention';
import { describeUnsettled } from '../../report/describe';
import type { Report } from '../../report/report';
import type { Analysis } from '../runs/analysis';
import { hasChanged } from '../runs/source';
import { runWithProgress } from '../commands/progress';
import { plainInNotification } from '../plain-text';

export function confirm(message: string): void {
  vscode.window.setStatusBarMessage(`$(check) ${message}`, 6000);
}

/** For what leaves the editor without its notices. */
export function warnIfUnsettled(report: Report): void {
  const unsettled = describeUnsettled(report);
  if (unsettled) void vscode.window.showWarningMessage(unsettled);
}

/** Nothing that is out of date or unfinished leaves the editor: it is computed first. Undefined if that fails. */
export async function finishedReport(analysis: Analysis): Promise<Report | undefined> {
  if (await hasChanged(analysis.source, analysis.reading?.stamp)) analysis.invalidate();
  // An edit or a tick may stop the run that is awaited, and start another.
  do {
    if (analysis.state.activity !== 'running' && !analysis.finishedReport) await runWithProgress(analysis);
    await analysis.settled();
  } while (!analysis.finishedReport && !analysis.state.refusal && analysis.state.activity !== 'cancelled');
  const { refusal } = analysis.state;
  if (refusal) void vscode.window.showErrorMessage(plainInNotification(inEditorWords(refusal)));
  return analysis.finishedReport;
}
