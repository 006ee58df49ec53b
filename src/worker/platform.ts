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

type Listener = (message: FromWorker) => void;
type Started = { postMessage(message: ToWorker): void; terminate(): unknown };

async function startInNode(script: Script, onMessage: Listener, onEnd: (reason?: string) => void): Promise<Started> {
  const worker = new (await import('node:worker_threads')).Worker(script.path).on('message', onMessage);
  return worker.on('error', ({ message }) => onEnd(message)).on('exit', () => onEnd());
}

/** A browser's worker cannot load the editor's own addresses, so it gets a copy of the script. */
let copy: string | undefined;

async function startInBrowser(script: Script, onMessage: Listener, onEnd: (reason: string) => void): Promise<Started> {
  copy ??= URL.createObjectURL(new Blob([(await script.read()).slice()], { type: 'text/javascript' }));
  const worker = new Worker(copy);
  worker.onmessage = ({ data }: MessageEvent<FromWorker>) => onMessage(data);
  worker.onerror = ({ message }) => onEnd(message);
  return worker;
}

/** What is posted before the thread has started waits for it. */
export function startThread(script: Script, onMessage: Listener, onEnd: (reason?: string) => void): Thread {
  const started = (isNode ? startInNode : startInBrowser)(script, onMessage, onEnd);
  const use = (act: (worker: Started) => unknown): void =>
    void started.then(act).catch(({ message }: Error) => onEnd(message));
  return {
    post: (message) => use((worker) => worker.postMessage(message)),
    end: () => use((worker) => worker.terminate()),
  };
}

/** In the thread: listens to the host, and returns the way to answer. */
export async function joinHost(onMessage: (message: ToWorker) => void): Promise<Listener> {
  if (!isNode) self.onmessage = ({ data }: MessageEvent<ToWorker>) => onMessage(data);
  const port = isNode ? (await import('node:worker_threads')).parentPort!.on('message', onMessage) : self;
  return (message) => port.postMessage(message);
}
