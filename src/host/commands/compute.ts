import * as vscode from 'vscode';
import type { Change } from '../../bridge/state';
import { DEFAULT_SOLVER, SOLVER_NAMES, SOLVERS } from '../../options/solvers';
import type { Analyses } from '../runs/analyses';
import { wholeFile, type Source } from '../runs/source';
import { isSameUri } from '../documents';
import type { Panel } from '../panel/panel';
import { activeSource, pickSource, selectedSource } from './choose-source';
import { runWithProgress } from './progress';

export function registerComputeCommands(context: vscode.ExtensionContext, analyses: Analyses, panel: Panel): void {
  const sample = vscode.Uri.joinPath(context.extensionUri, 'media/samples/simulated-class.csv');
  const exam = vscode.Uri.joinPath(context.extensionUri, 'media/samples/simulated-exam.csv');

  /** A menu passes its file; the palette passes nothing. */
  async function choose(uri: unknown): Promise<Source | undefined> {
    if (uri instanceof vscode.Uri) return wholeFile(uri);
    if (panel.active) return panel.analysis?.source;
    return activeSource() ?? pickSource(sample, exam);
  }

  async function show(source: Source | undefined, change?: Change): Promise<void> {
    if (!source) return;
    const analysis = analyses.open(source);
    const done = runWithProgress(analysis, change);
    panel.show(analysis, { preserveFocus: true });
    await done;
  }

  async function computeWithSolver(source: Source | undefined): Promise<void> {
    if (!source) return;
    const current = analyses.planFor(source).solver ?? DEFAULT_SOLVER;
    const picks = SOLVER_NAMES.map((name) => ({
      label: name,
      description: name === current ? 'current' : undefined,
      detail: SOLVERS[name].summary,
    }));
    const pick = await vscode.window.showQuickPick(picks, { placeHolder: 'Choose a solver. All give the same GLB.' });
    if (pick) await show(source, { action: 'set', name: 'solver', value: pick.label });
  }

  async function openSample(uri = sample): Promise<void> {
    await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.One });
    await show(wholeFile(uri));
  }

  const { registerCommand } = vscode.commands;
  context.subscriptions.push(
    registerCommand('glb.compute', async (uri: unknown) => show(await choose(uri))),
    registerCommand('glb.computeWithSolver', async (uri: unknown) => computeWithSolver(await choose(uri))),
    registerCommand('glb.computeSelection', () => show(selectedSource())),
    registerCommand('glb.openSample', () => openSample()),
    registerCommand('glb.openSampleExam', () => openSample(exam)),
    registerCommand('_glb.computeInPlace', (source: Source) => runWithProgress(analyses.open(source))),
  );

  // `npm start` and F5 open a development window on the sample.
  const startsOnSample = vscode.workspace.textDocuments.some(({ uri }) => isSameUri(uri, sample));
  if (startsOnSample && context.extensionMode === vscode.ExtensionMode.Development) void openSample();
}
