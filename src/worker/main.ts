// The worker thread: takes one task at a time, so that no computation holds up the editor.
import type { Progress } from '../common/control';
import type { Preview, Report } from '../report/report';
import { joinHost } from './platform';
import type { FromWorker, ToWorker } from './protocol';
import { toRefusal } from './refusal';
import { perform } from './tasks';

const PROGRESS_INTERVAL_MS = 100;

let current: Int32Array = new Int32Array(1);
const host = joinHost((message) => void receive(message));

function throttled(send: (message: FromWorker) => void): (progress: Progress) => void {
  let lastSent = 0;
  return (progress) => {
    if (performance.now() - lastSent < PROGRESS_INTERVAL_MS) return;
    lastSent = performance.now();
    send({ type: 'progress', progress });
  };
}

async function receive(message: ToWorker): Promise<void> {
  if (message === 'cancel') return void Atomics.store(current, 0, 1);
  const cancelled = (current = message.cancelled);
  const send = await host;
  const signal = {
    get aborted() {
      return Atomics.load(cancelled, 0) === 1;
    },
  };
  const showing = {
    onPreview: (preview: Preview) => send({ type: 'preview', preview }),
    onPartialReport: (report: Report) => send({ type: 'partial', report }),
  };
  await perform(message.task, { signal, onProgress: throttled(send) }, showing).then(
    (result) => send({ type: 'done', result }),
    (error) => send({ type: 'failed', refusal: toRefusal(error) }),
  );
}
