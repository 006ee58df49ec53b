// The host's end of the worker threads. It loads no solver, and starts a thread only when there is work.
import { GlbError } from '../common/errors';
import { isNode, startThread, type Script, type Thread } from './platform';
import type { FromWorker, Listeners, Outcome, Result, Task, TaskName } from './protocol';

export type Caller = Listeners & { signal?: AbortSignal };

/** How long a cancelled task has to stop by itself, which keeps its thread warm for the next. */
const GRACE_MS = 250;
/** An idle thread is ended after this long, which gives its memory back. */
const IDLE_MS = 300_000;

const cancellation = (): GlbError => new GlbError('cancelled', 'The analysis was cancelled.');

export class WorkerClient {
  /** Each living thread, with whoever listened to it last. */
  private readonly threads = new Map<Thread, (message: FromWorker) => void>();
  private idle?: { thread: Thread; timer: NodeJS.Timeout };
  /** Settles once the last cancelled task has stopped. Its thread holds the file, so the next task waits for it. */
  private stopping?: Promise<void>;

  constructor(private readonly script: Script) {}

  /** Rejects with a GlbError. After a cancellation it does so at once, and no listener hears any more. */
  async run<T extends TaskName>(task: Task<T>, { signal, ...listeners }: Caller = {}): Promise<Result<T>> {
    await this.stopping;
    if (signal?.aborted) throw cancellation();
    const thread = this.takeIdle() ?? this.start();
    const outcome = new Promise<Outcome>((settle) =>
      this.threads.set(thread, (message) => {
        if (!('listener' in message)) settle(message);
        else if (!signal?.aborted) listeners[message.listener]?.(message.value as never);
      }),
    );
    const cancelled = new Int32Array(isNode ? new SharedArrayBuffer(4) : new ArrayBuffer(4));
    thread.post({ task, cancelled });

    return new Promise((resolve, reject) => {
      const cancel = (): void => {
        Atomics.store(cancelled, 0, 1);
        thread.post('cancel');
        const deadline = setTimeout(() => this.end(thread), GRACE_MS);
        this.stopping = outcome.then(() => clearTimeout(deadline));
        reject(cancellation());
      };
      signal?.addEventListener('abort', cancel);
      void outcome.then(({ result, refusal }) => {
        signal?.removeEventListener('abort', cancel);
        if (this.idle || !this.threads.has(thread)) this.end(thread);
        else this.idle = { thread, timer: setTimeout(() => this.end(thread), IDLE_MS) };
        if (refusal) reject(new GlbError(refusal.code as GlbError['code'], refusal.message, refusal));
        else resolve(result as Result<T>);
      });
    });
  }

  dispose(): void {
    for (const thread of this.threads.keys()) this.end(thread);
  }

  private takeIdle(): Thread | undefined {
    const { idle } = this;
    clearTimeout(idle?.timer);
    this.idle = undefined;
    return idle?.thread;
  }

  private start(): Thread {
    const onMessage = (message: FromWorker): void => this.threads.get(thread)?.(message);
    const thread: Thread = startThread(this.script, onMessage, (reason) => this.end(thread, reason));
    return thread;
  }

  /** A task that is still running on it fails. */
  private end(thread: Thread, reason = 'its thread was ended'): void {
    if (this.idle?.thread === thread) this.takeIdle();
    const message = `The analysis stopped: ${reason}.`;
    this.threads.get(thread)?.({ refusal: { severity: 'error', code: 'failed', message } });
    if (this.threads.delete(thread)) thread.end();
  }
}
