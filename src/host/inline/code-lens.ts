import * as vscode from 'vscode';
import { keepingLast } from '../../common/collections';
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
import { toggleCommand } from './inline-panel';
import { anchorLine } from './places';

const COMPUTE = 'Compute greatest lower bound';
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
  const title = resultTitle(state);
  const isRunning = state.activity === 'running';
  const isDue = !isRunning && (state.activity === 'cancelled' || (state.stale && !state.refusal) || !title);
  const prefix = source.kind === 'selection' ? 'Selection: ' : '';
  const lenses = [
    title && { title: prefix + title, command: toggleCommand(id), tooltip: 'Show or hide the result here' },
    title && { title: 'Open report', command: 'glb.showReport' },
    isRunning && { title: `$(loading~spin)${GAP}Cancel`, command: '_glb.cancel', tooltip: 'Stop computing' },
    isDue && { title: title ? 'Compute again' : COMPUTE, command: '_glb.run' },
  ];
  return lenses.flatMap((lens) => (lens ? { ...lens, arguments: [id] } : []));
}

const lensOn = (line: number, command: vscode.Command): vscode.CodeLens =>
  new vscode.CodeLens(new vscode.Range(line, 0, line, 0), command);

export function registerCodeLens(context: vscode.ExtensionContext, analyses: Analyses): void {
  const changed = new vscode.EventEmitter<void>();
  // Lenses are asked for again at each step of a run, while the text stays the same.
  const lastOffers = keepingLast<Offer[]>();

  function offersIn(document: vscode.TextDocument): Offer[] {
    if (vscode.languages.match(SEARCHED_DOCUMENTS, document) === 0) return [];
    return lastOffers(document, `${document.version} ${document.languageId}`, () => findOffers(document));
  }

  function provideCodeLenses(document: vscode.TextDocument): vscode.CodeLens[] {
    if (!isEnabled('codeLens', document)) return [];
    const offers = offersIn(document).filter(({ source }) => !analyses.find(source));
    const offer = { title: COMPUTE, command: '_glb.computeInPlace' };
    return [
      ...offers.map(({ line, source }) => lensOn(line, { ...offer, arguments: [source] })),
      ...analyses.of(document.uri).flatMap((analysis) => {
        const line = anchorLine(analysis, document);
        return line === undefined ? [] : commandsFor(analysis).map((command) => lensOn(line, command));
      }),
    ];
  }

  context.subscriptions.push(
    changed,
    analyses.onDidChange(() => changed.fire()),
    vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('glb.codeLens') && changed.fire()),
    // Any document may hold a selection that was analysed.
    vscode.languages.registerCodeLensProvider('*', { provideCodeLenses, onDidChangeCodeLenses: changed.event }),
  );
}
