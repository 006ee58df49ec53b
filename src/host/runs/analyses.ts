import * as vscode from 'vscode';
import type { WorkerClient } from '../../worker/client';
import type { Remembered } from '../../bridge/stored';
import { scoringOf } from '../../plan/edits';
import type { PlanStore } from '../plans/store';
import { isSameUri } from '../documents';
import { overlaps } from '../../document/spans';
import { Analysis } from './analysis';
import type { Source } from './source';

/** The analyses of this window. A document has at most one of its whole, one of a selection, and one per matrix. */
export class Analyses implements vscode.Disposable {
  private analyses: Analysis[] = [];
  private readonly added = new vscode.EventEmitter<Analysis>();
  private readonly changed = new vscode.EventEmitter<Analysis>();
  private readonly removed = new vscode.EventEmitter<Analysis>();
  readonly onDidAdd = this.added.event;
  readonly onDidChange = this.changed.event;
  readonly onDidRemove = this.removed.event;

  constructor(
    private readonly workers: WorkerClient,
    private readonly store: PlanStore,
  ) {}

  get all(): readonly Analysis[] {
    return this.analyses;
  }

  byId(id: unknown): Analysis | undefined {
    return this.analyses.find((analysis) => analysis.id === id);
  }

  of(uri: vscode.Uri): Analysis[] {
    return this.analyses.filter(({ source }) => isSameUri(source.uri, uri));
  }

  /** The analysis of this source: the one there is, or a new one that has yet to run. */
  open(source: Source, remembered?: Remembered): Analysis {
    const existing = this.of(source.uri).find(({ source: { kind, spans } }) => {
      return kind === source.kind && (kind !== 'matrix' || spans.some((span) => overlaps(span, source.spans[0])));
    });
    if (existing && source.kind !== 'selection') return existing;
    if (existing) this.remove(existing);
    return this.add(new Analysis(source, remembered ?? this.firstPlan(source), this.workers));
  }

  remove(analysis: Analysis): void {
    this.analyses = this.analyses.filter((other) => other !== analysis);
    analysis.dispose();
    this.removed.fire(analysis);
  }

  dispose(): void {
    for (const disposable of [...this.analyses, this.added, this.changed, this.removed]) disposable.dispose();
  }

  private firstPlan({ uri, kind }: Source): Remembered {
    if (kind === 'file') return this.store.get(uri);
    return { plan: kind === 'matrix' ? {} : scoringOf(this.store.get(uri).plan) };
  }

  private add(analysis: Analysis): Analysis {
    let stored = analysis.state;
    analysis.onDidChange(() => {
      const { source, state } = analysis;
      const isNew = state.plan !== stored.plan || state.scale !== stored.scale;
      // What a plan's file says stays in that file, so that a change to it is followed.
      if (source.kind === 'file' && isNew) this.store.set(source.uri, state.planFile?.isUsed ? { plan: {} } : state);
      stored = state;
      this.changed.fire(analysis);
    });
    this.analyses.push(analysis);
    this.added.fire(analysis);
    return analysis;
  }
}
