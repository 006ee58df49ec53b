// Keeps results in step with their data: an edit marks them out of date, and a pause in typing computes them again.
import * as vscode from 'vscode';
import { firstPlanUriOf, planUriOf } from '../plans/plan-file';
import { isSameUri, openDocumentOf } from '../documents';
import { changesDefaults, isEnabled } from '../settings';
import { followEdit, touches } from '../../document/spans';
import type { Analyses } from './analyses';
import type { Analysis } from './analysis';
import type { Source } from './source';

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
  private readonly listeners: vscode.Disposable[];

  constructor(
    private readonly analyses: Analyses,
    private readonly isInPanel: (analysis: Analysis) => boolean,
  ) {
    this.listeners = [
      analyses.onDidAdd((analysis) => this.watch(analysis)),
      analyses.onDidRemove((analysis) => this.forget(analysis)),
      vscode.workspace.onDidChangeTextDocument((event) => this.followEdits(event)),
      vscode.workspace.onDidSaveTextDocument(({ uri }) => this.noteSaved(uri)),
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

  private followEdits({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    for (const analysis of this.analyses.of(document.uri)) {
      const { source } = analysis;
      let affected = false;
      for (const change of contentChanges) {
        const { rangeOffset: start, rangeLength, text } = change;
        affected ||= affects(source, change);
        source.spans = followEdit(source.spans, { start, end: start + rangeLength, inserted: text.length });
      }
      if (affected) this.outdate(analysis);
    }
  }

  private noteSaved(uri: vscode.Uri): void {
    for (const { reading } of this.analyses.of(uri)) if (reading) reading.unsaved = false;
  }

  private noteClosed({ uri, isClosed, isUntitled }: vscode.TextDocument): void {
    // The event also comes when only the language changes.
    if (!isClosed) return;
    for (const analysis of this.analyses.of(uri)) {
      if (isUntitled) this.analyses.remove(analysis);
      else if (analysis.reading?.unsaved) this.outdate(analysis);
    }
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
      if (!isSameUri(changed, uri) || openDocumentOf(uri)) return;
      // Nothing tells where a part of the file has gone.
      analysis.source.spans = [];
      this.outdate(analysis);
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
