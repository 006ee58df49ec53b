import * as vscode from 'vscode';
import type { WorkerClient } from '../../worker/client';
import type { Remembered } from '../../bridge/stored';
import { scoringOf } from '../../plan/edits';
import type { Plan } from '../../plan/plan';
import type { PlanStore } from '../plans/store';
import { isSameUri } from '../documents';
import { defaultSettings } from '../settings';
import { overlaps } from '../../document/spans';
import { Analysis } from './analysis';
import type { Source } from './source';

function isSamePart(a: Source, b: Source): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind) return false;
  if (a.kind === 'matrix') return a.spans.some((span) => b.spans.some((other) => overlaps(span, other)));
  return JSON.stringify(a.spans) === JSON.stringify(b.spans);
}

/** The analyses of this window. A document has at most one of its whole, one of a selection, and one per matrix. */
export class Analyses implements vscode.Disposable {
  all: readonly Analysis[] = [];
  private readonly added = new vscode.EventEmitter<Analysis>();
  private readonly changed = new vscode.EventEmitter<Analysis>();
  private readonly removed = new vscode.EventEmitter<Analysis>();
  private readonly moved = new vscode.EventEmitter<{ analysis: Analysis; from: vscode.Uri }>();
  readonly onDidAdd = this.added.event;
  readonly onDidChange = this.changed.event;
  readonly onDidRemove = this.removed.event;
  readonly onDidMove = this.moved.event;

  constructor(
    private readonly workers: WorkerClient,
    private readonly store: PlanStore,
  ) {}

  byId(id: unknown): Analysis | undefined {
    return this.all.find((analysis) => analysis.id === id);
  }

  of(uri: vscode.Uri): Analysis[] {
    return this.all.filter(({ source }) => isSameUri(source.uri, uri));
  }

  /** The plan that holds for this source, whether it has an analysis yet or not. */
  planFor(source: Source): Plan {
    return this.find(source)?.options ?? { ...defaultSettings(source.uri), ...this.firstPlan(source).plan };
  }

  /** The analysis of this source: the one there is, or a new one that has yet to run. */
  open(source: Source, remembered?: Remembered): Analysis {
    const existing = this.find(source);
    if (existing) return existing;
    for (const other of this.of(source.uri))
      if (source.kind === 'selection' && other.source.kind === 'selection') this.remove(other);
    return this.add(new Analysis(source, remembered ?? this.firstPlan(source), this.workers));
  }

  /** Follows a file to its new name, in place of any that had it. */
  move(from: vscode.Uri, to: vscode.Uri): void {
    const moving = this.of(from);
    if (moving.length > 0) for (const replaced of this.of(to)) this.remove(replaced);
    for (const analysis of moving) {
      analysis.source.uri = to;
      this.remember(analysis);
      this.moved.fire({ analysis, from });
    }
  }

  remove(analysis: Analysis): void {
    this.all = this.all.filter((other) => other !== analysis);
    analysis.dispose();
    this.removed.fire(analysis);
  }

  dispose(): void {
    for (const analysis of this.all) analysis.dispose();
  }

  find(source: Source): Analysis | undefined {
    return this.of(source.uri).find((analysis) => isSamePart(analysis.source, source));
  }

  private remember({ source, state }: Analysis): void {
    // What a plan's file says stays in that file, so that a change to it is followed.
    if (source.kind === 'file') this.store.set(source.uri, state.planFile?.isUsed ? { ...state, plan: {} } : state);
  }

  private firstPlan({ uri, kind }: Source): Remembered {
    if (kind === 'file') return this.store.get(uri);
    return { plan: kind === 'matrix' ? {} : scoringOf(this.store.get(uri).plan) };
  }

  private add(analysis: Analysis): Analysis {
    let stored = analysis.state;
    analysis.onDidChange(() => {
      const { state } = analysis;
      if (state.plan !== stored.plan || state.scale !== stored.scale) this.remember(analysis);
      stored = state;
      this.changed.fire(analysis);
    });
    this.all = [...this.all, analysis];
    this.added.fire(analysis);
    return analysis;
  }
}
