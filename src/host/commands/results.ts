// The commands that act on a result that is already there.
import * as vscode from 'vscode';
import type { Analyses } from '../runs/analyses';
import type { Analysis } from '../runs/analysis';
import { wholeFile } from '../runs/source';
import type { Panel } from '../panel/panel';
import { copyCommandLine, copyParagraph } from '../share/copy';
import { savePlan, saveReport, saveScores } from '../share/save';
import { activeSource } from './choose-source';
import { runWithProgress } from './progress';

/** The result in the active editor, or else that in the panel, or else a new one for the active file. */
function currentAnalysis(analyses: Analyses, panel: Panel): Analysis | undefined {
  const uri = vscode.window.activeTextEditor?.document.uri;
  const inEditor = uri ? analyses.of(uri) : [];
  if (panel.analysis && (panel.active || inEditor.includes(panel.analysis))) return panel.analysis;
  const source = inEditor.length === 0 ? activeSource() : undefined;
  return inEditor.at(-1) ?? (source && analyses.open(source)) ?? panel.analysis;
}

export function registerResultCommands(context: vscode.ExtensionContext, analyses: Analyses, panel: Panel): void {
  /** The command's first argument may name the analysis, by its id or its file. */
  function register<A extends unknown[]>(command: string, act: (analysis: Analysis, ...rest: A) => unknown): void {
    const run = (target: unknown, ...rest: A): unknown => {
      const named = target instanceof vscode.Uri ? analyses.open(wholeFile(target)) : analyses.byId(target);
      const analysis = named ?? (typeof target === 'number' ? undefined : currentAnalysis(analyses, panel));
      if (analysis) return act(analysis, ...rest);
      return void vscode.window.showInformationMessage('Open a table of scores first, or compute a result.');
    };
    context.subscriptions.push(vscode.commands.registerCommand(command, run));
  }

  register('glb.showReport', async (analysis) => {
    panel.show(analysis, { preserveFocus: false });
    if (!analysis.state.report && analysis.state.activity === 'idle') await runWithProgress(analysis);
  });
  register('glb.copyParagraph', copyParagraph);
  register('glb.copyCommandLine', copyCommandLine);
  register('glb.saveReport', saveReport);
  register('glb.saveScores', saveScores);
  register('glb.savePlan', savePlan);
  register('glb.resetChoices', (analysis) => runWithProgress(analysis, { action: 'reset' }));
  register('_glb.run', runWithProgress);
  register('_glb.cancel', (analysis) => analysis.cancel());
}
