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

export class Freshness implements vscode.Disposable {
  private readonly timers = new Map<Analysis, NodeJS.Timeout>();
  private readonly watchers = new Map<Analysis, vscode.Disposable>();
  /** Each part as it was before an edit reached over its edge. */
  private readonly uncut = new WeakMap<Source, Fingerprint | undefined>();
  private readonly listeners: vscode.Disposable[];

  constructor(
    private readonly analyses: Analyses,
    private readonly isInPanel: (analysis: Analysis) => boolean,
  ) {
    this.listeners = [
      analyses.onDidAdd((analysis) => this.watch(analysis)),
      analyses.onDidRemove((analysis) => this.forget(analysis)),
      analyses.onDidMove(({ analysis }) => this.noteMoved(analysis)),
      vscode.workspace.onDidOpenTextDocument((document) => {
        for (const { source } of analyses.of(document.uri)) findPart(source, document);
      }),
      vscode.workspace.onDidChangeTextDocument((event) => this.followEdits(event)),
      vscode.workspace.onDidSaveTextDocument((document) => this.noteSaved(document)),
      vscode.workspace.onDidCloseTextDocument((document) => this.noteClosed(document)),
      vscode.window.onDidChangeVisibleTextEditors(() => {
        for (const analysis of analyses.all) if (this.isDue(analysis)) this.schedule(analysis);
      }),
      vscode.workspace.onDidChangeConfiguration((event) => {
        for (const analysis of analyses.all) if (changesDefaults(event, analysis.source.uri)) this.outdate(analysis);
      }),
    ];
  }

  dispose(): void {
    for (const analysis of this.analyses.all) this.forget(analysis);
    for (const listener of this.listeners) listener.dispose();
  }

  private followEdits({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    for (const analysis of this.analyses.of(document.uri)) {
      const { source } = analysis;
      const wasLost = source.spans.length === 0;
      let affected = false;
      for (const change of contentChanges) {
        const { rangeOffset: start, rangeLength, text } = change;
        const edit = { start, end: start + rangeLength, inserted: text.length };
        affected ||= affects(source, change);
        if (source.spans.some((span) => crosses(edit, span))) this.uncut.set(source, source.fingerprint);
        source.spans = followEdit(source.spans, edit);
      }
      if (reason === vscode.TextDocumentChangeReason.Undo) affected = this.undoCut(source, document) || affected;
      findPart(source, document);
      if (affected || (wasLost && source.spans.length > 0)) this.outdate(analysis);
    }
  }

  /** The text that comes back would otherwise lie all inside the part, or all outside. */
  private undoCut(source: Source, document: vscode.TextDocument): boolean {
    const fingerprint = this.uncut.get(source);
    const spans = fingerprint ? findAgain(document.getText(), fingerprint) : [];
    if (spans.length > 0) source.spans = spans;
    return spans.length > 0 && this.uncut.delete(source);
  }

  private noteSaved(document: vscode.TextDocument): void {
    for (const { source, reading } of this.analyses.of(document.uri)) {
      if (reading) reading.unsaved = false;
      if (source.spans.length > 0) source.fingerprint = fingerprintOf(document.getText(), source.spans);
    }
  }

  private noteClosed({ uri, isClosed }: vscode.TextDocument): void {
    // The event also comes when only the language changes.
    if (!isClosed) return;
    for (const analysis of this.analyses.of(uri)) {
      // Nothing tells of the edits to a closed file.
      analysis.source.spans = [];
      if (analysis.reading?.unsaved) this.outdate(analysis);
    }
  }

  private noteMoved(analysis: Analysis): void {
    const { source } = analysis;
    source.spans = [];
    findPart(source, openDocumentOf(source.uri));
    this.forget(analysis);
    this.watch(analysis);
    this.outdate(analysis);
  }

  /** For a file that changes while it has no text document: one that is closed, binary or very large. And for its plan. */
  private watch(analysis: Analysis): void {
    const { uri } = analysis.source;
    if (vscode.workspace.fs.isWritableFileSystem(uri.scheme) === undefined) return;
    const folder = vscode.Uri.joinPath(uri, '..');
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '*'));
    const onChange = (changed: vscode.Uri): void => {
      const isPlan = [planUriOf(uri), firstPlanUriOf(uri)].some((plan) => isSameUri(changed, plan));
      if (isPlan && analysis.source.kind === 'file') return this.outdate(analysis);
      if (isSameUri(changed, uri) && !openDocumentOf(uri)) this.outdate(analysis);
    };
    for (const event of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete]) event(onChange);
    this.watchers.set(analysis, watcher);
  }

  private outdate(analysis: Analysis): void {
    analysis.invalidate();
    this.schedule(analysis);
  }

  private schedule(analysis: Analysis): void {
    clearTimeout(this.timers.get(analysis));
    const timer = setTimeout(() => void (this.isDue(analysis) && analysis.run()), PAUSE_MS);
    this.timers.set(analysis, timer);
  }

  /** What is out of sight waits, or one changed setting would start a thread for every file of the day. */
  private isDue(analysis: Analysis): boolean {
    const { state, reading, source } = analysis;
    if (!state.stale || state.refusal || state.activity !== 'idle') return false;
    if ((reading?.size ?? 0) > SMALL_INPUT || !isEnabled('recomputeOnEdit', source.uri)) return false;
    const editors = vscode.window.visibleTextEditors;
    return this.isInPanel(analysis) || editors.some(({ document }) => isSameUri(document.uri, source.uri));
  }

  private forget(analysis: Analysis): void {
    clearTimeout(this.timers.get(analysis));
    this.timers.delete(analysis);
    this.watchers.get(analysis)?.dispose();
    this.watchers.delete(analysis);
  }
}
