// Keeps a result in step with its data: an edit marks it out of date, and a pause in typing computes it again.
import * as vscode from 'vscode';
import { firstPlanUriOf, planUriOf } from '../plans/plan-file';
import { isOnFileSystem, isSameUri, onDocument, openDocumentOf } from '../documents';
import { changesDefaults, isEnabled } from '../settings';
import { findAgain, fingerprintOf, type Fingerprint } from '../../document/fingerprint';
import { crosses, followEdit, touches } from '../../document/spans';
import type { Analysis } from './analysis';
import { findPart, type Source } from './source';

const PAUSE_MS = 600;
/** Larger input is computed again only on request. */
const SMALL_INPUT = 1024 * 1024;

/** An edit above a matrix matters only if it moves the lines that the notices name. */
function affects({ kind, spans }: Source, change: vscode.TextDocumentContentChangeEvent): boolean {
  if (kind === 'file') return true;
  const edit = { start: change.rangeOffset, end: change.rangeOffset + change.rangeLength };
  if (!spans.some((span) => edit.start <= span.end + 2)) return false;
  const movesLines = !change.range.isSingleLine || change.text.includes('\n');
  return kind === 'selection' || movesLines || edit.start > spans[0].start || touches(edit, spans[0]);
}

/** What is out of sight waits, or one changed setting would start a thread for every file of the day. */
function isDue({ state, reading, source, panel }: Analysis): boolean {
  if (!state.stale || state.refusal || state.activity !== 'idle') return false;
  if ((reading?.size ?? 0) > SMALL_INPUT || !isEnabled('recomputeOnEdit', source.uri)) return false;
  return !!panel || vscode.window.visibleTextEditors.some(({ document }) => isSameUri(document.uri, source.uri));
}

/** For a file that changes while it has no text document: one that is closed, binary or very large. And for its plan. */
function watch({ uri, kind }: Source, onChange: () => void): vscode.Disposable {
  const pattern = new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), '*');
  const watcher = vscode.workspace.createFileSystemWatcher(pattern);
  const plans = kind === 'file' ? [planUriOf(uri), firstPlanUriOf(uri)] : [];
  const matters = (changed: vscode.Uri): boolean =>
    isSameUri(changed, uri) ? !openDocumentOf(uri) : plans.some((plan) => isSameUri(changed, plan));
  for (const event of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete])
    event((changed) => matters(changed) && onChange());
  return watcher;
}

export function keepFresh(analysis: Analysis): vscode.Disposable[] {
  const { source } = analysis;
  const { uri } = source;
  let timer: NodeJS.Timeout | undefined;
  /** The part as it was before an edit reached over its edge. */
  let uncut: Fingerprint | undefined;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => void (isDue(analysis) && analysis.run()), PAUSE_MS);
  }

  function followEdits({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    const wasLost = source.spans.length === 0;
    let affected = false;
    for (const change of contentChanges) {
      const { rangeOffset: start, rangeLength, text } = change;
      const edit = { start, end: start + rangeLength, inserted: text.length };
      affected ||= affects(source, change);
      if (source.spans.some((span) => crosses(edit, span))) uncut = source.fingerprint;
      source.spans = followEdit(source.spans, edit);
    }
    // The text that an undo brings back would otherwise lie all inside the part, or all outside.
    const restored =
      uncut && reason === vscode.TextDocumentChangeReason.Undo ? findAgain(document.getText(), uncut) : [];
    if (restored.length > 0) [source.spans, uncut, affected] = [restored, undefined, true];
    findPart(source, document);
    if (affected || (wasLost && source.spans.length > 0)) analysis.invalidate();
  }

  return [
    { dispose: () => clearTimeout(timer) },
    ...(isOnFileSystem(uri) ? [watch(source, () => analysis.invalidate())] : []),
    analysis.onDidChange(schedule),
    vscode.window.onDidChangeVisibleTextEditors(schedule),
    vscode.workspace.onDidChangeConfiguration((event) => changesDefaults(event, uri) && analysis.invalidate()),
    vscode.workspace.onDidChangeTextDocument((event) => isSameUri(event.document.uri, uri) && followEdits(event)),
    onDocument(vscode.workspace.onDidOpenTextDocument, uri, (document) => findPart(source, document)),
    onDocument(vscode.workspace.onDidSaveTextDocument, uri, (document) => {
      if (analysis.reading) analysis.reading.unsaved = false;
      if (source.spans.length > 0) source.fingerprint = fingerprintOf(document.getText(), source.spans);
    }),
    onDocument(vscode.workspace.onDidCloseTextDocument, uri, ({ isClosed }) => {
      // The event also comes when only the language changes. Nothing tells of the edits to a closed file.
      if (isClosed) source.spans = [];
      if (isClosed && analysis.reading?.unsaved) analysis.invalidate();
    }),
  ];
}
