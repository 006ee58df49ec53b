// What the extension host and its worker thread say to each other.
import type { Request } from '../analysis/options';
import { GlbError } from '../common/errors';
import type { Notice } from '../common/notice';
import type { Plan } from '../plan/plan';
import type { TASKS } from './tasks';

export interface Input {
  /** Names the content. A worker that has kept it needs no content, and one that has not refuses with `NOT_KEPT`. */
  key: string;
  content?: string | Uint8Array;
  options: Plan & { scaleInView?: string; comparedScale?: string; fileName?: string };
}

export const NOT_KEPT = 'not-kept';

export type TaskName = keyof typeof TASKS;
export type Task<T extends TaskName = TaskName> = { type: T } & Parameters<(typeof TASKS)[T]>[0];
export type Result<T extends TaskName> = Awaited<ReturnType<(typeof TASKS)[T]>>;
/** The tasks that work on a file's data. */
export type InputTask = { [T in TaskName]: Task<T> extends Input ? T : never }[TaskName];

export type Listeners = Pick<Request, 'onProgress' | 'onPreview' | 'onPartialReport'>;

/** `cancelled` turns from 0 to 1 in shared memory, since a busy thread reads no message. A browser has only the message. */
export type ToWorker = { task: Task; cancelled: Int32Array } | 'cancel';

/** Every task ends with one outcome. Before that, the worker calls the host's listeners by name. */
export type Outcome = { result?: unknown; refusal?: Notice };
export type FromWorker = Outcome | { listener: keyof Listeners; value: unknown };

/** An error as plain data that can cross to another thread or a page, and that is fit to show: it has no stack. */
export function toRefusal(error: unknown): Notice {
  if (error instanceof GlbError) {
    const { code, message, phrase, line, column, columnIndex, fixes, unordered, unkeyed } = error;
    return { severity: 'error', code, message, phrase, line, column, columnIndex, fixes, unordered, unkeyed };
  }
  const cause = error instanceof Error ? error.message : String(error);
  return { severity: 'error', code: 'failed', message: `The analysis failed: ${cause}` };
}
