// The host's end of the worker threads. It loads no solver, and starts a thread only when there is work.
import type { Progress } from '../common/control';
import { GlbError } from '../common/errors';
import type { Preview, Report } from '../report/report';
import { isNode, startThread, type Script, type Thread } from './platform';
import type { FromWorker, Results, Task } from './protocol';

export interface Listeners {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  onPreview?: (preview: Preview) => void;
  onPartialReport?: (report: Report) => void;
}

/** How long a cancelled task has to stop by itself, which keeps its thread warm for the next. */
const GRACE_MS = 250;
/** An idle thread is ended after this long, which gives its memory back. */
const IDLE_MS = 300_000;

const cancellation = (): GlbError => new GlbError('cancelled', 'The analysis was cancelled.');

/** A thread, with whoever listens to it now. */
interface Worker {
  thread: Thread;
  listener?: { receive(message: FromWorker): void; fail(cause: unknown): void };
}

export class WorkerClient {
  private readonly workers = new Set<Worker>();
  private idle?: { worker: Worker; timer: NodeJS.Timeout };
  /** Settles once the last cancelled task has stopped. Its thread holds the file, so the next task waits for it. */
  private stopping?: Promise<void>;

  constructor(private readonly script: Script) {}

  /** Rejects with a GlbError. After a cancellation it does so at once, and no listener hears any more. */
  async run<T extends Task>(task: T, listeners: Listeners = {}): Promise<Results[T['type']]> {
    const { signal = new AbortController().signal } = listeners;
    await this.stopping;
    if (signal.aborted) throw cancellation();
    const worker = this.takeIdle() ?? (await this.start());
    if (signal.aborted) {
      this.release(worker);
      throw cancellation();
    }
    const cancelled = new Int32Array(isNode ? new SharedArrayBuffer(4) : new ArrayBuffer(4));
    let deadline: NodeJS.Timeout | undefined;
    let stopped: (() => void) | undefined;

    return new Promise((resolve, reject) => {
      const cancel = (): void => {
        Atomics.store(cancelled, 0, 1);
        worker.thread.post('cancel');
        this.stopping = new Promise((settle) => (stopped = settle));
        deadline = setTimeout(() => this.end(worker), GRACE_MS);
        reject(cancellation());
      };
      const fail = (cause: unknown): void => {
        detach();
        const reason = cause instanceof Error ? cause.message : 'its thread was ended';
        reject(new GlbError('failed', `The analysis stopped: ${reason}.`));
      };
      const receive = (message: FromWorker): void => {
        const heard = signal.aborted ? {} : listeners;
        if (message.type === 'progress') return heard.onProgress?.(message.progress);
        if (message.type === 'preview') return heard.onPreview?.(message.preview);
        if (message.type === 'partial') return heard.onPartialReport?.(message.report);
        detach();
        this.release(worker);
        if (message.type === 'done') resolve(message.result as Results[T['type']]);
        else reject(new GlbError(message.refusal.code as GlbError['code'], message.refusal.message, message.refusal));
      };
      const detach = (): void => {
        clearTimeout(deadline);
        stopped?.();
        signal.removeEventListener('abort', cancel);
        worker.listener = undefined;
      };
      signal.addEventListener('abort', cancel);
      worker.listener = { receive, fail };
      worker.thread.post({ task, cancelled });
    });
  }

  dispose(): void {
    for (const worker of this.workers) this.end(worker);
  }

  private takeIdle(): Worker | undefined {
    const { idle } = this;
    clearTimeout(idle?.timer);
    this.idle = undefined;
    return idle?.worker;
  }

  private async start(): Promise<Worker> {
    const onEnd = (cause: unknown): void => {
      worker.listener?.fail(cause);
      this.end(worker);
    };
    const worker: Worker = {
      thread: await startThread(this.script, (message) => worker.listener?.receive(message), onEnd),
    };
    this.workers.add(worker);
    return worker;
  }

  private release(worker: Worker): void {
    if (this.idle || !this.workers.has(worker)) return this.end(worker);
    this.idle = { worker, timer: setTimeout(() => this.end(worker), IDLE_MS) };
  }

  private end(worker: Worker): void {
    if (this.idle?.worker === worker) this.takeIdle();
    if (this.workers.delete(worker)) worker.thread.end();
  }
}
