import * as vscode from 'vscode';
import type { Progress } from '../../common/control';
import { GlbError } from '../../common/errors';
import type { Notice } from '../../common/notice';
import type { Layout } from '../../input/dataset';
import { SOLVER_NAMES } from '../../options/solvers';
import type { Options } from '../../options/table';
import { applyEdit, hasDecisions, type Edit, type Shown } from '../../plan/edits';
import type { Preview, Report } from '../../report/report';
import type { Setup } from '../../report/setup';
import { History } from '../../bridge/history';
import { shownIn } from '../../bridge/shown';
import type { AnalysisState, Change, Entry, Extras } from '../../bridge/state';
import type { Remembered } from '../../bridge/stored';
import type { Listeners, WorkerClient } from '../../worker/client';
import { NOT_KEPT, type Input, type InputTask, type Results } from '../../worker/protocol';
import { toRefusal } from '../../worker/refusal';
import { findPlan } from '../plans/plan-file';
import { baseName } from '../documents';
import { defaultSettings } from '../settings';
import { coalesce } from './coalesce';
import { tryEntry } from './entries';
import { hasChanged, readSource, type Reading, type Source } from './source';

/** A run that is quicker than this goes from one whole Report to the next, without flickering through its parts. */
const PARTS_EVERY_MS = 250;

let analysesMade = 0;

const isEdit = (change: Change): change is Edit => !['undo', 'redo', 'choose-scale'].includes(change.action);

/** One file, selection or matrix, with its plan and its latest result. A new run cancels the last. */
export class Analysis implements vscode.Disposable {
  /** Stands for the analysis in the arguments of a command. */
  readonly id = ++analysesMade;
  state: AnalysisState;
  /** Whether the panel shows it, with its progress. */
  isInView = false;
  /** What the last run read, less the content. */
  reading?: Omit<Reading, 'content'> & { size: number };

  /** Under which the worker may still have the data. */
  private key?: string;
  /** Whether a plan beside the data is used: until the user makes an edit, and again after a reset. */
  private wantsPlan: boolean;
  private extras: Extras = {};
  private readonly history = new History<Remembered & { wantsPlan: boolean }>();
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
    { plan, scale }: Remembered,
    readonly workers: WorkerClient,
  ) {
    this.state = { title: baseName(source.uri), plan, scale, activity: 'idle', revision: 0, stale: false };
    this.wantsPlan = source.kind === 'file' && !hasDecisions(plan);
  }

  /** The options that reproduce the current result. */
  get options(): Input['options'] {
    return { ...this.defaults, ...this.state.plan, ...this.extras };
  }

  /** Where the columns stand, also after a refusal. */
  get layout(): Layout | undefined {
    return this.state.setup?.layout;
  }

  get shown(): Shown {
    const { setup, scale } = this.state;
    return setup ? shownIn(setup, scale) : {};
  }

  /** A plan gives everyone the same result, whatever their settings. */
  get defaults(): Options {
    return this.state.planFile?.isUsed ? {} : defaultSettings(this.source.uri);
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
    const listeners = { signal, onProgress: (progress: Progress) => this.progressed.fire(progress) };
    const prepared = this.prepare(listeners);
    this.prepared = prepared.catch(() => undefined);
    try {
      await prepared;
      await this.compute(listeners, wasFinished);
      if (!signal.aborted) this.update({ activity: 'idle' });
    } catch (error) {
      if (signal.aborted) return;
      this.extras = {};
      this.update({ activity: 'idle', refusal: toRefusal(error), stale: true });
    }
  }

  /** Takes the change without running. */
  choose(change: Change): void {
    if (change.action === 'choose-scale') return this.update({ scale: change.scale });
    const { plan, scale, planFile } = this.state;
    const now = { plan, scale, wantsPlan: this.wantsPlan };
    const next = isEdit(change) ? this.edited(change) : this.history.step(change.action, now);
    if (!next) return;
    if (isEdit(change)) this.history.record(now);
    if (next.plan.sheet !== plan.sheet) this.baseline = undefined;
    this.wantsPlan = next.wantsPlan;
    this.state = { ...this.state, can: this.history.can, planFile: planFile && { ...planFile, isUsed: false } };
    this.outdate(next);
  }

  /** The choices now live in the plan's file, which no earlier step may therefore follow. */
  useSavedPlan(): Promise<void> {
    const { scale } = this.state;
    this.choose({ action: 'reset' });
    this.history.amend({ wantsPlan: false });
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

  afterEdits(): Promise<unknown> {
    return this.queue;
  }

  /** The data have changed, or the settings. */
  invalidate(): void {
    this.key = undefined;
    this.outdate(this.state);
  }

  /** Gives the worker a task on the data, which are read only if it has not kept them. */
  async ask<T extends InputTask>(type: T, plan: Input['options'], listeners: Listeners): Promise<Results[T]> {
    const options = { ...plan, scaleInView: this.state.scale };
    try {
      if (this.key) return await this.workers.run({ type, key: this.key, options }, listeners);
    } catch (error) {
      if ((error as GlbError).code !== NOT_KEPT) throw error;
    }
    const { content, ...reading } = await readSource(this.source, this.workers);
    listeners.signal?.throwIfAborted();
    this.reading = { ...reading, size: content.length };
    this.key = crypto.randomUUID();
    this.update({ title: reading.title });
    return this.workers.run({ type, key: this.key, content, options }, listeners);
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
    this.progressed.dispose();
    this.previewed.dispose();
  }

  private inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const done = this.queue.then(async () => {
      let awaited;
      while (awaited !== this.prepared) await (awaited = this.prepared);
      return work();
    });
    this.queue = done.catch(() => undefined);
    return done;
  }

  private edited(edit: Edit): Remembered & { wantsPlan: boolean } {
    const { plan, scale } = this.state;
    const isAnotherTest = edit.action === 'reset' || (edit.action === 'set' && edit.name === 'sheet');
    const isRenamed = edit.action === 'rename-scale' && edit.scale === scale;
    return {
      plan: applyEdit(plan, edit, this.shown),
      scale: isAnotherTest ? undefined : isRenamed ? edit.name : scale,
      wantsPlan: edit.action === 'reset' && this.source.kind === 'file',
    };
  }

  /** Marks the result as out of date, and stops any run, whose result would be so too. */
  private outdate({ plan, scale }: Remembered): void {
    this.restart();
    this.extras = {};
    this.update({ plan, scale, activity: 'idle', stale: true, refusal: undefined });
  }

  private restart(): AbortSignal {
    this.controller.abort();
    this.isComparing = false;
    this.controller = new AbortController();
    return this.controller.signal;
  }

  private async prepare(listeners: Listeners & { signal: AbortSignal }): Promise<void> {
    const { signal } = listeners;
    const show = (setup: Setup | undefined): void => void (signal.aborted || this.update({ setup }));
    try {
      if (this.key && (await hasChanged(this.source, this.reading?.stamp))) this.key = undefined;
      if (this.source.kind === 'file') await this.followPlan(listeners);
      show(await this.ask('setup', this.options, listeners));
    } catch (error) {
      // The other sheets stay on offer beside one that cannot be read.
      const last = this.layout?.sheets && { ...this.layout, columns: [], sheet: undefined };
      const layout = await this.ask('layout', this.options, { signal }).catch(() => last);
      show(layout && { layout, columns: [] });
      throw error;
    }
  }

  private async compute(listeners: Listeners & { signal: AbortSignal }, wasFinished: boolean): Promise<void> {
    const { signal } = listeners;
    // A finished Report stays in view, rather than give way to a part of itself.
    const parts = coalesce(PARTS_EVERY_MS, (part: Report) => signal.aborted || wasFinished || this.accept(part));
    const onPreview = (preview: Preview): void => void (this.state.stale && this.previewed.fire(preview));
    const isFirst = !this.state.report;
    const onPartialReport = (part: Report): void => {
      this.isComparing = part.comparison !== undefined;
      if (!isFirst && !this.isComparing) return parts.offer(part);
      parts.stop();
      this.accept(part);
    };
    const report = await this.ask('analyze', this.options, { ...listeners, onPreview, onPartialReport }).finally(
      parts.stop,
    );
    signal.throwIfAborted();
    this.accept(report);
  }

  private async followPlan(listeners: Listeners): Promise<void> {
    const found = await findPlan(this.source.uri);
    listeners.signal?.throwIfAborted();
    const { planFile } = this.state;
    if (!found && planFile) this.update({ planFile: undefined, ...(planFile.isUsed && { plan: {} }) });
    if (!found) return;
    this.state = { ...this.state, planFile: { name: found.name, isUsed: this.wantsPlan } };
    if (!this.wantsPlan) return;
    const plan = await this.workers.run({ type: 'plan', ...found }, listeners);
    listeners.signal?.throwIfAborted();
    this.update({ plan });
  }

  private accept(report: Report): void {
    const { stale, revision, previous } = this.state;
    this.update({
      report,
      comparedScale: this.extras.comparedScale,
      revision: revision + 1,
      stale: false,
      refusal: undefined,
      previous: stale ? this.baseline : previous,
    });
    this.baseline = coefficientsOf(report);
  }

  private update(changes: Partial<AnalysisState>): void {
    this.state = { ...this.state, ...changes };
    this.changed.fire();
  }
}

function coefficientsOf({ solution, coefficients, lead, scales }: Report): AnalysisState['previous'] {
  if (lead === 'scales')
    return scales.map(({ name, result: { glb, alpha } }) => ({ scale: name, glb: glb.value, alpha: alpha.value }));
  return [{ glb: solution.status === 'certified' ? solution.glb : null, alpha: coefficients.alpha.value }];
}
