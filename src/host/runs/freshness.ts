// Keeps results in step with their data: an edit marks them out of date, and a pause in typing computes them again.
import * as vscode from 'vscode';
import { firstPlanUriOf, planUriOf } from '../plans/plan-file';
import { isSameUri, openDocumentOf } from '../documents';
import { changesDefaults, isEnabled } from '../settings';
import { findAgain, fingerprintOf, type Fingerprint } from '../../document/fingerprint';
import { crosses, followEdit, touches } from '../../document/spans';
import type { Analyses } from './analyses';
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

export function keepFresh(
  context: vscode.ExtensionContext,
  analyses: Analyses,
  inPanel: () => Analysis | undefined,
): void {
  const timers = new WeakMap<Analysis, NodeJS.Timeout>();
  const watchers = new Map<Analysis, vscode.Disposable>();
  /** Each part as it was before an edit reached over its edge. */
  const uncut = new WeakMap<Source, Fingerprint | undefined>();

  /** What is out of sight waits, or one changed setting would start a thread for every file of the day. */
  function isDue(analysis: Analysis): boolean {
    const { state, reading, source } = analysis;
    if (!state.stale || state.refusal || state.activity !== 'idle') return false;
    if ((reading?.size ?? 0) > SMALL_INPUT || !isEnabled('recomputeOnEdit', source.uri)) return false;
    const editors = vscode.window.visibleTextEditors;
    return analysis === inPanel() || editors.some(({ document }) => isSameUri(document.uri, source.uri));
  }

  function schedule(analysis: Analysis): void {
    clearTimeout(timers.get(analysis));
    const timer = setTimeout(() => void (isDue(analysis) && analysis.run()), PAUSE_MS);
    timers.set(analysis, timer);
  }

  function outdate(analysis: Analysis): void {
    analysis.invalidate();
    schedule(analysis);
  }

  function followEdits({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    for (const analysis of analyses.of(document.uri)) {
      const { source } = analysis;
      const wasLost = source.spans.length === 0;
      let affected = false;
      for (const change of contentChanges) {
        const { rangeOffset: start, rangeLength, text } = change;
        const edit = { start, end: start + rangeLength, inserted: text.length };
        affected ||= affects(source, change);
        if (source.spans.some((span) => crosses(edit, span))) uncut.set(source, source.fingerprint);
        source.spans = followEdit(source.spans, edit);
      }
      if (reason === vscode.TextDocumentChangeReason.Undo) affected = undoCut(source, document) || affected;
      findPart(source, document);
      if (affected || (wasLost && source.spans.length > 0)) outdate(analysis);
    }
  }

  /** The text that comes back would otherwise lie all inside the part, or all outside. */
  function undoCut(source: Source, document: vscode.TextDocument): boolean {
    const fingerprint = uncut.get(source);
    const spans = fingerprint ? findAgain(document.getText(), fingerprint) : [];
    if (spans.length > 0) source.spans = spans;
    return spans.length > 0 && uncut.delete(source);
  }

  /** For a file that changes while it has no text document: one that is closed, binary or very large. And for its plan. */
  function watch(analysis: Analysis): void {
    const { uri, kind } = analysis.source;
    if (vscode.workspace.fs.isWritableFileSystem(uri.scheme) === undefined) return;
    const folder = vscode.Uri.joinPath(uri, '..');
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '*'));
    const onChange = (changed: vscode.Uri): void => {
      const isPlan = kind === 'file' && [planUriOf(uri), firstPlanUriOf(uri)].some((plan) => isSameUri(changed, plan));
      if (isPlan || (isSameUri(changed, uri) && !openDocumentOf(uri))) outdate(analysis);
    };
    for (const event of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete]) event(onChange);
    watchers.set(analysis, watcher);
  }

  function forget(analysis: Analysis): void {
    clearTimeout(timers.get(analysis));
    watchers.get(analysis)?.dispose();
    watchers.delete(analysis);
  }

  context.subscriptions.push(
    { dispose: () => analyses.all.forEach(forget) },
    analyses.onDidAdd(watch),
    analyses.onDidRemove(forget),
    analyses.onDidMove(({ analysis }) => {
      analysis.source.spans = [];
      findPart(analysis.source, openDocumentOf(analysis.source.uri));
      forget(analysis);
      watch(analysis);
      outdate(analysis);
    }),
    vscode.workspace.onDidChangeTextDocument(followEdits),
    vscode.workspace.onDidOpenTextDocument((document) => {
      for (const { source } of analyses.of(document.uri)) findPart(source, document);
    }),
    vscode.workspace.onDidSaveTextDocument((document) => {
      for (const { source, reading } of analyses.of(document.uri)) {
        if (reading) reading.unsaved = false;
        if (source.spans.length > 0) source.fingerprint = fingerprintOf(document.getText(), source.spans);
      }
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri, isClosed }) => {
      // The event also comes when only the language changes. Nothing tells of the edits to a closed file.
      for (const analysis of isClosed ? analyses.of(uri) : []) {
        analysis.source.spans = [];
        if (analysis.reading?.unsaved) outdate(analysis);
      }
    }),
    vscode.window.onDidChangeVisibleTextEditors(() => analyses.all.filter(isDue).forEach(schedule)),
    vscode.workspace.onDidChangeConfiguration((event) => {
      for (const analysis of analyses.all) if (changesDefaults(event, analysis.source.uri)) outdate(analysis);
    }),
  );
}
