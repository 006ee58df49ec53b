import * as vscode from 'vscode';
import { shorten } from '../../common/quote';
import { inEditorWords } from '../../options/mention';
import { describeUnsettled } from '../../report/describe';
import { describeResult } from '../../bridge/in-view';
import type { AnalysisState } from '../../bridge/state';
import type { Analyses } from '../runs/analyses';
import type { Analysis } from '../runs/analysis';
import { SEARCHED_DOCUMENTS } from '../documents';
import { plainInLabel } from '../plain-text';
import { isEnabled } from '../settings';
import { findOffers, type Offer } from './find-offers';
import { anchorLine } from './places';

const LONGEST_REFUSAL = 90;
/** A lens drops an ordinary space after an icon. */
const GAP = '\u00a0';

function resultTitle(state: AnalysisState): string | undefined {
  const { report, refusal, stale, activity } = state;
  if (refusal && activity !== 'running')
    return `$(error)${GAP}${plainInLabel(shorten(inEditorWords(refusal), LONGEST_REFUSAL))}`;
  if (!report) return undefined;
  const result = plainInLabel(describeResult(report, state));
  if (stale) return `$(history)${GAP}${result} (out of date)`;
  const warned = report.notices.some(({ severity }) => severity !== 'info');
  return `${warned ? `$(warning)${GAP}` : ''}${describeUnsettled(report) ? 'Not ready: ' : ''}${result}`;
}

function commandsFor({ id, state, source }: Analysis): vscode.Command[] {
  const lens = (title: string, command: string, tooltip?: string): vscode.Command => {
    return { title, command, tooltip, arguments: [id] };
  };
  const title = resultTitle(state);
  const isRunning = state.activity === 'running';
  const isDue = !isRunning && (state.activity === 'cancelled' || (state.stale && !state.refusal) || !title);
  const prefix = source.kind === 'selection' ? 'Selection: ' : '';
  return [
    title !== undefined && lens(prefix + title, '_glb.toggleInline', 'Show or hide the result here'),
    title !== undefined && lens('Open report', 'glb.showReport'),
    isRunning && lens(`$(loading~spin)${GAP}Cancel`, '_glb.cancel', 'Stop computing'),
    isDue && lens(title ? 'Compute again' : 'Compute greatest lower bound', '_glb.recompute'),
  ].filter((command) => command !== false);
}

const lensOn = (line: number, command: vscode.Command): vscode.CodeLens =>
  new vscode.CodeLens(new vscode.Range(line, 0, line, 0), command);

export function registerCodeLens(context: vscode.ExtensionContext, analyses: Analyses): void {
  const changed = new vscode.EventEmitter<void>();
  // Lenses are asked for again at each step of a run, while the text stays the same.
  const found = new WeakMap<vscode.TextDocument, { key: string; offers: Offer[] }>();

  function offersIn(document: vscode.TextDocument): Offer[] {
    if (vscode.languages.match(SEARCHED_DOCUMENTS, document) === 0) return [];
    const key = `${document.version} ${document.languageId}`;
    if (found.get(document)?.key !== key) found.set(document, { key, offers: findOffers(document) });
    return found.get(document)?.offers ?? [];
  }

  function provideCodeLenses(document: vscode.TextDocument): vscode.CodeLens[] {
    if (!isEnabled('codeLens', document)) return [];
    const results = analyses.of(document.uri);
    const offers = offersIn(document).filter(({ source }) => !analyses.find(source));
    const title = 'Compute greatest lower bound';
    return [
      ...offers.map(({ line, source }) => lensOn(line, { title, command: '_glb.computeInPlace', arguments: [source] })),
      ...results.flatMap((analysis) => {
        const line = anchorLine(analysis, document);
        return line === undefined ? [] : commandsFor(analysis).map((command) => lensOn(line, command));
      }),
    ];
  }

  context.subscriptions.push(
    changed,
    analyses.onDidChange(() => changed.fire()),
    analyses.onDidRemove(() => changed.fire()),
    vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('glb.codeLens') && changed.fire()),
    // Any document may hold a selection that was analysed.
    vscode.languages.registerCodeLensProvider('*', { provideCodeLenses, onDidChangeCodeLenses: changed.event }),
  );
}
