// The worker thread: takes one task at a time, so that no computation holds up the editor.
import { joinHost } from './platform';
import { toRefusal, type Listeners, type ToWorker } from './protocol';
import { TASKS } from './tasks';

const PROGRESS_INTERVAL_MS = 100;

let current: Int32Array = new Int32Array(1);
const host = joinHost((message) => void receive(message));

async function receive(message: ToWorker): Promise<void> {
  if (message === 'cancel') return void Atomics.store(current, 0, 1);
  const cancelled = (current = message.cancelled);
  const send = await host;
  const signal = {
    get aborted() {
      return Atomics.load(cancelled, 0) === 1;
    },
  };
  let lastProgress = 0;
  const listeners: Listeners = {
    onProgress(value) {
      if (performance.now() - lastProgress < PROGRESS_INTERVAL_MS) return;
      lastProgress = performance.now();
      send({ listener: 'onProgress', value });
    },
    onPreview: (value) => send({ listener: 'onPreview', value }),
    onPartialReport: (value) => send({ listener: 'onPartialReport', value }),
  };
  try {
    send({ result: await TASKS[message.task.type](message.task as never, { signal, ...listeners }) });
  } catch (error) {
    send({ refusal: toRefusal(error) });
  }
}
