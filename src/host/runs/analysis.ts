import * as vscode from 'vscode';
import type { Progress } from '../../common/control';
import { GlbError } from '../../common/errors';
import type { Layout } from '../../input/dataset';
import type { Options } from '../../options/table';
import { applyEdit, hasDecisions, type Shown } from '../../plan/edits';
import type { Plan } from '../../plan/plan';
import type { Report } from '../../report/report';
import { describeResult } from '../../bridge/describe-result';
import type { AnalysisState, Change, Extras } from '../../bridge/state';
import type { Remembered } from '../../bridge/stored';
import type { Listeners, WorkerClient } from '../../worker/client';
import { NOT_KEPT, type Input, type InputTask, type Results } from '../../worker/protocol';
import { toRefusal } from '../../worker/refusal';
import { findPlan } from '../plans/plan-file';
import { baseName } from '../documents';
import { defaultSettings } from '../settings';
import { coalesce } from './coalesce';
import { hasChanged, readSource, type Reading, type Source } from './source';

/** A run that is quicker than this goes from one whole Report to the next, without flickering through its parts. */
const PARTS_EVERY_MS = 250;

let analysesMade = 0;

/** One file, selection or matrix, with its plan and its latest result. A new run cancels the last. */
export class Analysis implements vscode.Disposable {
  /** Stands for the analysis in the arguments of a command. */
  readonly id = ++analysesMade;
  state: AnalysisState;
  /** What the last run read, less the content. */
  reading?: Omit<Reading, 'content'> & { size: number };
  /** Where the columns stand, also after a refusal. */
  layout?: Layout;

  /** Under which the worker may still have the data. */
  private key?: string;
  /** Whether a plan beside the data is used: until the user makes an edit, and again after a reset. */
  private wantsPlan: boolean;
  private extras: Extras = {};
  /** What the next result is compared with. */
  private baseline: AnalysisState['previous'];
  private controller = new AbortController();
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly progressed = new vscode.EventEmitter<Progress>();
  private readonly previewed = new vscode.EventEmitter<string>();
  readonly onDidChange = this.changed.event;
  readonly onDidProgress = this.progressed.event;
  /** The new result in brief, while the old Report is still in view. */
  readonly onDidPreview = this.previewed.event;

  constructor(
    readonly source: Source,
    { plan, scale }: Remembered,
    private readonly workers: WorkerClient,
  ) {
    this.state = { title: baseName(source.uri), plan, scale, activity: 'idle', revision: 0, stale: false };
    this.wantsPlan = source.kind === 'file' && !hasDecisions(plan);
  }

  /** The options that reproduce the current result. */
  get options(): Input['options'] {
    return { ...this.studyOptions, onlyScale: this.state.scale, ...this.extras };
  }

  /** Those of the whole file, whichever scale is shown. */
  get studyOptions(): Plan {
    return { ...this.defaults, ...this.state.plan };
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
    try {
      await this.compute(signal, wasFinished);
      if (!signal.aborted) this.update({ activity: 'idle' });
    } catch (error) {
      const layout = await this.ask('layout', this.options, { signal }).catch(() => undefined);
      if (signal.aborted) return;
      this.layout = layout;
      this.extras = {};
      this.update({ activity: 'idle', refusal: toRefusal(error), stale: true });
    }
  }

  /** Takes the change without running. */
  choose(change: Change): void {
    const isAnotherTest = change.action === 'choose-scale' || (change.action === 'set' && change.name === 'sheet');
    if (isAnotherTest) this.baseline = undefined;
    const { plan, scale, report, study, reportedScale, planFile } = this.state;
    if (change.action !== 'choose-scale') this.wantsPlan = change.action === 'reset' && this.source.kind === 'file';
    // The table of scales stays in view while one of them is computed.
    this.state = {
      ...this.state,
      study: reportedScale === undefined ? report : study,
      planFile: planFile && { ...planFile, isUsed: planFile.isUsed && change.action === 'choose-scale' },
    };
    if (change.action === 'choose-scale') return this.outdate({ plan, scale: change.scale });
    const keepsScale = !isAnotherTest && change.action !== 'reset' && change.action !== 'set-scales';
    this.outdate({ plan: applyEdit(plan, change, this.shown), scale: keepsScale ? scale : undefined });
  }

  /** The data have changed, or the settings. */
  invalidate(): void {
    this.key = undefined;
    this.outdate(this.state);
  }

  /** Gives the worker a task on the data, which are read only if it has not kept them. */
  async ask<T extends InputTask>(type: T, options: Input['options'], listeners: Listeners): Promise<Results[T]> {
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
    this.restart();
    const { report } = this.state;
    // What was asked for and not reached must not be started again by the next run.
    this.extras = {
      compare: this.extras.compare && report?.comparison !== undefined,
      full: this.extras.full && report?.deferred.length === 0 && report.pending.length === 0,
    };
    this.update({ activity: 'cancelled' });
  }

  dispose(): void {
    this.cancel();
    this.changed.dispose();
    this.progressed.dispose();
    this.previewed.dispose();
  }

  /** After a refusal, the last Report may be of another sheet. */
  private get shown(): Shown {
    const { layout, state } = this;
    const report = state.report?.input.layout.sheet === layout?.sheet ? state.report : undefined;
    return {
      columns: layout?.columns,
      sheet: layout?.sheet,
      plan: report?.plan,
      version: report?.input.version,
      scale: state.scale,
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
    this.controller = new AbortController();
    return this.controller.signal;
  }

  private async compute(signal: AbortSignal, wasFinished: boolean): Promise<void> {
    const listeners = { signal, onProgress: (progress: Progress) => this.progressed.fire(progress) };
    if (this.key && (await hasChanged(this.source, this.reading?.stamp))) this.key = undefined;

    if (this.source.kind === 'file') await this.followPlan(listeners);

    // A finished Report stays in view, rather than give way to a part of itself.
    const parts = coalesce(PARTS_EVERY_MS, (part: Report) => signal.aborted || wasFinished || this.accept(part));
    const offer = (part: Report): void => {
      const { stale, scale } = this.state;
      if (stale) this.previewed.fire(describeResult(part, { reportedScale: scale }));
      parts.offer(part);
    };
    const onPartialReport = this.state.report ? offer : (part: Report) => this.accept(part);
    const report = await this.ask('analyze', this.options, { ...listeners, onPartialReport }).finally(parts.stop);
    signal.throwIfAborted();
    this.accept(report);

    if (this.state.scale !== undefined) {
      // A fault in another scale's columns does not spoil this one's result.
      const study = await this.ask('study', this.studyOptions, listeners).catch(() => undefined);
      if (!signal.aborted) this.update({ study });
    }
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
    const { scale: chosen, stale, revision, previous, study } = this.state;
    const { scales, total } = report.plan;
    const scale = scales.some(({ name }) => name === chosen) || (total && report.lead === 'total') ? chosen : undefined;
    this.layout = report.input.layout;
    this.update({
      report,
      scale,
      reportedScale: scale,
      revision: revision + 1,
      stale: false,
      refusal: undefined,
      previous: stale ? this.baseline : previous,
      study: scale === undefined ? undefined : study,
    });
    this.baseline = coefficientsOf(report);
  }

  private update(changes: Partial<AnalysisState>): void {
    this.state = { ...this.state, ...changes };
    this.changed.fire();
  }
}

function coefficientsOf({ solution, coefficients, lead }: Report): AnalysisState['previous'] {
  if (lead === 'scales') return undefined;
  return { glb: solution.status === 'certified' ? solution.glb : null, alpha: coefficients.alpha.value };
}
