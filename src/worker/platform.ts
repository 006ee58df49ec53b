// All that differs between the editor's two hosts: Node on the desktop, and a web worker in the browser.
import type { FromWorker, ToWorker } from './protocol';

export const isNode = typeof process === 'object' && typeof process.versions?.node === 'string';

export const isWindows = isNode ? process.platform === 'win32' : navigator.userAgent.includes('Windows');

export const homeFolder = isNode ? process.env[isWindows ? 'USERPROFILE' : 'HOME'] : undefined;

/** Node's own files, which the browser lacks. */
export const nodeFiles = (): Promise<typeof import('node:fs')> => import('node:fs');

export interface Thread {
  post(message: ToWorker): void;
  end(): void;
}

export interface Script {
  path: string;
  read(): PromiseLike<Uint8Array>;
}

export async function startThread(
  script: Script,
  onMessage: (message: FromWorker) => void,
  onEnd: (cause: unknown) => void,
): Promise<Thread> {
  if (isNode) {
    const worker = new (await import('node:worker_threads')).Worker(script.path);
    worker.on('message', onMessage).on('error', onEnd).on('exit', onEnd);
    return { post: (message) => worker.postMessage(message), end: () => void worker.terminate() };
  }
  // A browser's worker cannot load the editor's own addresses.
  const address = URL.createObjectURL(new Blob([(await script.read()).slice()], { type: 'text/javascript' }));
  const worker = new Worker(address);
  worker.onmessage = ({ data }: MessageEvent<FromWorker>) => onMessage(data);
  worker.onerror = ({ message }) => onEnd(new Error(message));
  const end = (): void => {
    worker.terminate();
    URL.revokeObjectURL(address);
    onEnd(undefined);
  };
  return { post: (message) => worker.postMessage(message), end };
}

/** In the thread: listens to the host, and returns the way to answer. */
export async function joinHost(onMessage: (message: ToWorker) => void): Promise<(message: FromWorker) => void> {
  if (!isNode) self.onmessage = ({ data }: MessageEvent<ToWorker>) => onMessage(data);
  const port = isNode ? (await import('node:worker_threads')).parentPort!.on('message', onMessage) : self;
  return (message) => port.postMessage(message);
}
