import * as vscode from 'vscode';
import type { WorkerClient } from '../../worker/client';
import type { Remembered } from '../../bridge/stored';
import { hasDecisions, scoringOf } from '../../plan/edits';
import type { Plan } from '../../plan/plan';
import type { PlanStore } from '../plans/store';
import { isSameUri, openDocumentOf } from '../documents';
import { defaultSettings } from '../settings';
import { overlaps } from '../../document/spans';
import { Analysis, type Step } from './analysis';
import { findPart, type Source } from './source';

function isSamePart(a: Source, b: Source): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind) return false;
  if (a.kind === 'matrix') return a.spans.some((span) => b.spans.some((other) => overlaps(span, other)));
  return JSON.stringify(a.spans) === JSON.stringify(b.spans);
}

/** The analyses of this window. A document has at most one of its whole, one of a selection, and one per matrix. */
export class Analyses implements vscode.Disposable {
  /** Each analysis, with what serves it until it is removed or its file moves. */
  private readonly served = new Map<Analysis, vscode.Disposable>();
  private readonly changed = new vscode.EventEmitter<Analysis>();
  /** Also for one that is removed. */
  readonly onDidChange = this.changed.event;

  constructor(
    private readonly workers: WorkerClient,
    private readonly store: PlanStore,
    private readonly services: ((analysis: Analysis) => vscode.Disposable[])[],
  ) {}

  get all(): Analysis[] {
    return [...this.served.keys()];
  }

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
    const first = remembered ? { ...remembered, followsPlan: false } : this.firstPlan(source);
    const analysis = new Analysis(source, first, this.workers);
    let last = analysis.state;
    analysis.onDidChange(() => {
      const { plan, scale, followsPlan } = analysis.state;
      const isEdited = followsPlan ? !last.followsPlan : plan !== last.plan;
      if (isEdited || scale !== last.scale) this.remember(analysis);
      last = analysis.state;
      this.changed.fire(analysis);
    });
    this.serve(analysis);
    return analysis;
  }

  /** Follows a file to its new name, in place of any that had it. */
  move(from: vscode.Uri, to: vscode.Uri): void {
    const moving = this.of(from);
    if (moving.length > 0) for (const replaced of this.of(to)) this.remove(replaced);
    for (const analysis of moving) {
      findPart(Object.assign(analysis.source, { uri: to, spans: [] }), openDocumentOf(to));
      this.remember(analysis);
      this.serve(analysis);
      analysis.invalidate();
    }
  }

  remove(analysis: Analysis): void {
    analysis.dispose();
    this.served.get(analysis)?.dispose();
    this.served.delete(analysis);
    this.changed.fire(analysis);
  }

  dispose(): void {
    // The panel would take their removal for a reason to close, and not come back after a reload.
    this.changed.dispose();
    for (const analysis of this.all) this.remove(analysis);
  }

  find(source: Source): Analysis | undefined {
    return this.of(source.uri).find((analysis) => isSamePart(analysis.source, source));
  }

  private remember({ source, state }: Analysis): void {
    // What a plan's file says stays in that file, so that a change to it is followed.
    if (source.kind === 'file') this.store.set(source.uri, state.followsPlan ? { ...state, plan: {} } : state);
  }

  private firstPlan({ uri, kind }: Source): Step {
    if (kind === 'matrix') return { plan: {}, followsPlan: false };
    const own = this.store.get(uri);
    return { ...(kind === 'file' ? own : { plan: scoringOf(own.plan) }), followsPlan: !hasDecisions(own.plan) };
  }

  private serve(analysis: Analysis): void {
    this.served.get(analysis)?.dispose();
    this.served.set(analysis, vscode.Disposable.from(...this.services.flatMap((service) => service(analysis))));
  }
}
