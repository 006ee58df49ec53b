import * as vscode from 'vscode';
import type { Progress } from '../../common/control';
import { GlbError } from '../../common/errors';
import type { Notice } from '../../common/notice';
import { SOLVER_NAMES } from '../../options/solvers';
import type { Options } from '../../options/table';
import { applyEdit, hasDecisions, scoringOf, type Edit, type Shown } from '../../plan/edits';
import type { Preview, Report } from '../../report/report';
import type { Setup } from '../../report/setup';
import { History } from '../../bridge/history';
import { coefficientsOf } from '../../bridge/in-view';
import { shownIn } from '../../bridge/shown';
import type { AnalysisState, Change, Entry, Extras } from '../../bridge/state';
import type { Caller, WorkerClient } from '../../worker/client';
import { NOT_KEPT, toRefusal, type Input, type InputTask, type Result, type Task } from '../../worker/protocol';
import { findPlan } from '../plans/plan-file';
import { baseName } from '../documents';
import { defaultSettings } from '../settings';
import { tryEntry } from './entries';
import { hasChanged, readSource, type Reading, type Source } from './source';

/** A run that is quicker than this goes from one whole Report to the next, without flickering through its parts. */
const PARTS_EVERY_MS = 250;

let analysesMade = 0;

/** What an edit changes, and Undo brings back. */
export type Step = Pick<AnalysisState, 'plan' | 'scale' | 'followsPlan'>;
type Running = Caller & { signal: AbortSignal };

const isEdit = (change: Change): change is Edit => !['undo', 'redo', 'choose-scale'].includes(change.action);

/** One file, selection or matrix, with its plan and its latest result. A new run cancels the last. */
export class Analysis implements vscode.Disposable {
  /** Stands for the analysis in the arguments of a command. */
  readonly id = ++analysesMade;
  state: AnalysisState;
  /** The panel that shows it, with its progress. */
  panel?: vscode.WebviewPanel;
  /** What the last run read, less the content. */
  reading?: Omit<Reading, 'content'> & { size: number };

  /** Under which the worker may still have the data. */
  private key?: string;
  private extras: Extras = {};
  private readonly history = new History<Step>();
  /** The edits that wait their turn, and the Set-up that the next of them waits for. Neither rejects. */
  private queue: Promise<unknown> = Promise.resolve();
  private prepared: Promise<unknown> = Promise.resolve();
  /** What the next result is compared with. */
  private baseline: AnalysisState['previous'];
  /** Whether this run has given a whole Report, and only solvers are left to compare. */
  private isComparing = false;
  private controller = new AbortController();
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly progressed = new vscode.EventEmitter<Progress>();
  private readonly previewed = new vscode.EventEmitter<Preview>();
  readonly onDidChange = this.changed.event;
  readonly onDidProgress = this.progressed.event;
  /** The new result in brief, while the old Report is still in view. */
  readonly onDidPreview = this.previewed.event;

  constructor(
    readonly source: Source,
    first: Step,
    readonly workers: WorkerClient,
  ) {
    this.state = { ...first, title: baseName(source.uri), activity: 'idle', stale: false };
  }

  /** The options that reproduce the current result. */
  get options(): Input['options'] {
    return { ...this.defaults, ...this.state.plan, ...this.extras };
  }

  get shown(): Shown {
    const { setup, scale } = this.state;
    return setup ? shownIn(setup, scale) : {};
  }

  /** A plan gives everyone the same result, whatever their settings. */
  get defaults(): Options {
    return this.state.planFile && this.state.followsPlan ? {} : defaultSettings(this.source.uri);
  }

  /** The Report, if it is whole and holds for the data and the plan as they are now. */
  get finishedReport(): Report | undefined {
    const { report, stale, refusal, activity } = this.state;
    return !stale && !refusal && activity === 'idle' && report?.pending.length === 0 ? report : undefined;
  }

  /** Never rejects: a refusal becomes part of the state. */
  async run(extras: Extras = {}): Promise<void> {
    const signal = this.restart();
    const wasFinished = this.finishedReport !== undefined;
    // Only after an edit are the data known to be the same.
    if (!this.state.stale || this.state.refusal) this.key = undefined;
    this.extras = { ...this.extras, ...extras };
    this.update({ activity: 'running' });
    const caller = { signal, onProgress: (progress: Progress) => this.progressed.fire(progress) };
    const prepared = this.prepare(caller);
    this.prepared = prepared.catch(() => undefined);
    try {
      await prepared;
      await this.compute(caller, wasFinished);
      if (!signal.aborted) this.update({ activity: 'idle' });
    } catch (error) {
      if (signal.aborted) return;
      this.extras = {};
      this.update({ activity: 'idle', refusal: toRefusal(error), stale: true });
    }
  }

  /** The choices now live in the plan's file, which no earlier step may therefore follow. */
  useSavedPlan(): Promise<void> {
    const { scale } = this.state;
    this.choose({ action: 'reset' });
    this.history.amend({ followsPlan: false });
    this.update({ scale });
    return this.run();
  }

  /** Takes the change in its turn, on the Set-up that the changes before it have made, and runs. */
  edit(change: Change): Promise<void> {
    return this.inTurn(() => {
      this.choose(change);
      if (change.action !== 'choose-scale' && this.state.stale) void this.run();
    });
  }

  /** The same for what was typed. It answers with the refusal of an entry that was not taken. */
  enter(entry: Entry): Promise<Notice | undefined> {
    return this.inTurn(async () => {
      const wasRunning = this.state.activity === 'running';
      // The thread that holds the file does one task at a time.
      this.restart();
      const refusal = await tryEntry(this, entry).then((edit) => void this.choose(edit), toRefusal);
      if (!refusal || wasRunning) void this.run();
      return refusal;
    });
  }

  /** Waits for the edits that are due, and then until nothing runs. */
  async settled(): Promise<void> {
    await this.queue;
    while (this.state.activity === 'running') {
      let listener: vscode.Disposable | undefined;
      await new Promise((resolve) => (listener = this.onDidChange(resolve)));
      listener?.dispose();
    }
  }

  /** The data have changed, or the settings. */
  invalidate(): void {
    this.key = undefined;
    this.outdate();
  }

  /** Gives the worker a task on the data, which are read only if it has not kept them. */
  async ask<T extends InputTask>(type: T, plan: Input['options'], caller: Caller = {}): Promise<Result<T>> {
    const options = { ...plan, scaleInView: this.state.scale };
    const run = (content?: Input['content']): Promise<Result<T>> =>
      this.workers.run({ type, key: this.key, content, options } as Task<T>, caller);
    try {
      if (this.key) return await run();
    } catch (error) {
      if ((error as GlbError).code !== NOT_KEPT) throw error;
    }
    const { content, ...reading } = await readSource(this.source, this.workers);
    caller.signal?.throwIfAborted();
    this.reading = { ...reading, size: content.length };
    this.key = crypto.randomUUID();
    this.update({ title: reading.title });
    return run(content);
  }

  cancel(): void {
    if (this.state.activity !== 'running') return;
    const activity = this.isComparing ? 'idle' : 'cancelled';
    this.restart();
    const { report } = this.state;
    // What was asked for and not reached must not be started again by the next run.
    this.extras = {
      compare: this.extras.compare && report?.comparison?.length === SOLVER_NAMES.length,
      comparedScale: this.extras.comparedScale,
      full: this.extras.full && report?.deferred.length === 0 && report.pending.length === 0,
    };
    this.update({ activity });
  }

  dispose(): void {
    this.cancel();
    this.changed.dispose();
  }

  /** Does the work once the edits before it are taken, and their Set-up is known. */
  inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const { setup, refusal, activity } = this.state;
    // Before the first Set-up, an edit would take the place of a saved plan that has yet to be read.
    if (!setup && !refusal && activity !== 'running') void this.run();
    const done = this.queue.then(async () => {
      let awaited;
      while (awaited !== this.prepared) await (awaited = this.prepared);
      return work();
    });
    this.queue = done.catch(() => undefined);
    return done;
  }

  /** Takes the change without running. */
  private choose(change: Change): void {
    if (change.action === 'choose-scale') return this.update({ scale: change.scale });
    const { plan, scale, followsPlan } = this.state;
    const now = { plan, scale, followsPlan };
    const next = isEdit(change) ? this.edited(change) : this.history.step(change.action, now);
    if (!next) return;
    if (isEdit(change)) this.history.record(now);
    if (next.plan.sheet !== plan.sheet) this.baseline = undefined;
    this.outdate({ ...next, can: this.history.can });
  }

  private edited(edit: Edit): Step {
    const { plan, scale } = this.state;
    const isAnotherTest = edit.action === 'reset' || (edit.action === 'set' && edit.name === 'sheet');
    const isRenamed = edit.action === 'rename-scale' && edit.scale === scale;
    return {
      plan: applyEdit(plan, edit, this.shown),
      scale: isAnotherTest ? undefined : isRenamed ? edit.name : scale,
      followsPlan: edit.action === 'reset' && this.source.kind === 'file',
    };
  }

  /** Marks the result as out of date, and stops any run, whose result would be so too. */
  private outdate(changes?: Partial<AnalysisState>): void {
    this.restart();
    this.extras = {};
    this.update({ ...changes, activity: 'idle', stale: true, refusal: undefined });
  }

  private restart(): AbortSignal {
    this.controller.abort();
    this.isComparing = false;
    this.controller = new AbortController();
    return this.controller.signal;
  }

  private async prepare(caller: Running): Promise<void> {
    const { signal } = caller;
    const show = (setup: Setup | undefined): void => void (signal.aborted || this.update({ setup }));
    try {
      if (this.key && (await hasChanged(this.source, this.reading?.stamp))) this.key = undefined;
      if (this.source.kind === 'file' || this.state.followsPlan) await this.followPlan(caller);
      show(await this.ask('setup', this.options, caller));
    } catch (error) {
      // The other sheets stay on offer beside one that cannot be read.
      const known = this.state.setup?.layout;
      const last = known?.sheets && { ...known, columns: [], sheet: undefined };
      const layout = await this.ask('layout', this.options, { signal }).catch(() => last);
      show(layout && { layout, columns: [] });
      throw error;
    }
  }

  private async compute(caller: Running, wasFinished: boolean): Promise<void> {
    const { signal } = caller;
    const isFirst = !this.state.report;
    let waiting: Report | undefined;
    const showWaiting = (): void => {
      if (waiting && !signal.aborted) this.accept(waiting);
      waiting = undefined;
    };
    const onPartialReport = (part: Report): void => {
      this.isComparing = part.comparison !== undefined;
      // A finished Report stays in view, rather than give way to a part of itself.
      if (!wasFinished || this.isComparing) waiting = part;
      if (isFirst || this.isComparing) showWaiting();
    };
    const onPreview = (preview: Preview): void => void (this.state.stale && this.previewed.fire(preview));
    const timer = setInterval(showWaiting, PARTS_EVERY_MS);
    const done = this.ask('analyze', this.options, { ...caller, onPreview, onPartialReport });
    waiting = await done.finally(() => clearInterval(timer));
    showWaiting();
  }

  private async followPlan(caller: Running): Promise<void> {
    const found = await findPlan(this.source.uri);
    caller.signal.throwIfAborted();
    const isFile = this.source.kind === 'file';
    if (isFile && found?.name !== this.state.planFile) this.update({ planFile: found?.name });
    // Without a file, what is left of one that has gone is dropped.
    if (!this.state.followsPlan || (isFile && !found && !hasDecisions(this.state.plan))) return;
    const plan = found ? await this.workers.run({ type: 'plan', ...found }, caller) : {};
    caller.signal.throwIfAborted();
    // A selection only starts from its file's plan.
    this.update(isFile ? { plan } : { plan: scoringOf(plan), followsPlan: false });
  }

  private accept(report: Report): void {
    const previous = this.state.stale ? this.baseline : this.state.previous;
    this.update({ report, previous, comparedScale: this.extras.comparedScale, stale: false, refusal: undefined });
    this.baseline = coefficientsOf(report);
  }

  private update(changes: Partial<AnalysisState>): void {
    this.state = { ...this.state, ...changes };
    this.changed.fire();
  }
}
