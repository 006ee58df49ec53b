import * as vscode from 'vscode';
import { Analyses } from './host/runs/analyses';
import { keepFresh } from './host/runs/freshness';
import { followMoves } from './host/runs/moves';
import { PlanStore } from './host/plans/store';
import { registerComputeCommands } from './host/commands/compute';
import { registerResultCommands } from './host/commands/results';
import { registerCodeLens } from './host/inline/code-lens';
import { showProblems } from './host/inline/diagnostics';
import { registerHover } from './host/inline/hover';
import { offerInlinePanel } from './host/inline/inline-panel';
import { Panel } from './host/panel/panel';
import { WorkerClient } from './worker/client';

export function activate(context: vscode.ExtensionContext): void {
  const script = vscode.Uri.joinPath(context.extensionUri, 'dist/worker.js');
  const workers = new WorkerClient({ path: script.fsPath, read: () => vscode.workspace.fs.readFile(script) });
  const store = new PlanStore(context.globalState);
  const analyses = new Analyses(workers, store, [keepFresh, showProblems, offerInlinePanel]);
  const panel = new Panel(context, analyses);
  context.subscriptions.push(analyses, workers);

  followMoves(context, analyses, store);
  registerCodeLens(context, analyses);
  registerHover(context, analyses);
  registerResultCommands(context, analyses, panel);
  registerComputeCommands(context, analyses, panel);
}
