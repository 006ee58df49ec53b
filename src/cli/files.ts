// Reading, saving and printing, with a plain refusal for each failure of the file system.
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { GlbError } from '../common/errors';
import { MAX_FILE_BYTES } from '../common/limits';
import { printable } from '../common/printable';
import { replaceFile } from '../disk/replace-file';

export const STANDARD_INPUT = '-';
export const sourceName = (path: string): string => (path === STANDARD_INPUT ? 'standard input' : path);

const LARGE_FILE_BYTES = 2 ** 20;
const PLAINER: Record<string, string | undefined> = { EISDIR: 'it is a folder', ENOENT: 'no such file or folder' };

const refusal = (action: string, reason: string): GlbError =>
  new GlbError('file-failed', `Cannot ${action}: ${reason}.`);

/** Any other error is returned as it is. */
export function fileError(action: string, error: unknown): unknown {
  const { errno, code = '' } = error as NodeJS.ErrnoException;
  return errno === undefined ? error : refusal(action, PLAINER[code] ?? getSystemErrorMap().get(errno)?.[1] ?? code);
}

async function attempt<T>(action: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw fileError(action, error);
  }
}

const statSource = (path: string): Promise<fs.BigIntStats> =>
  attempt(`read ${sourceName(path)}`, () =>
    path === STANDARD_INPUT ? fs.fstatSync(0, { bigint: true }) : fs.statSync(path, { bigint: true }),
  );

function checkSize(path: string, bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  const limit = `${MAX_FILE_BYTES / 2 ** 20} MB`;
  throw new GlbError('too-large', `Cannot read ${sourceName(path)}: it is larger than the limit of ${limit}.`);
}

/** A pipe has no size to ask for, so it is refused as soon as it has given too much. */
async function readPipe(path: string): Promise<Buffer> {
  const stream: AsyncIterable<Buffer> = path === STANDARD_INPUT ? process.stdin : fs.createReadStream(path);
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of stream) {
    bytes += chunk.length;
    checkSize(path, bytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The bytes of a file, a pipe or standard input. */
export async function readSource(path: string): Promise<Buffer> {
  const stats = await statSource(path);
  checkSize(path, Number(stats.size));
  const file = path === STANDARD_INPUT ? 0 : path;
  return attempt(`read ${sourceName(path)}`, () => (stats.isFile() ? fs.readFileSync(file) : readPipe(path)));
}

/** Frees a file's bytes at once, by sending them nowhere. V8 would keep them through most of the analysis. */
export function release({ buffer, length }: Buffer): void {
  // Small buffers share a pool, and are not worth the time.
  if (length < LARGE_FILE_BYTES) return;
  const { port1: nowhere } = new MessageChannel();
  nowhere.close();
  nowhere.postMessage(null, [buffer as ArrayBuffer]);
}

/** Refuses a target before the work is done: an input under any of its names, a folder, or a place that is closed. */
export async function checkTarget(path: string, inputs: string[]): Promise<void> {
  const [action, sources] = [`save ${path}`, await Promise.all(inputs.map(statSource))];
  await attempt(action, () => {
    const target = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
    if (target?.isDirectory()) throw refusal(action, 'it is a folder');
    if (target?.isFile() && sources.some(({ dev, ino }) => target.dev === dev && target.ino === ino)) {
      throw refusal(action, 'it is the input, which is never overwritten');
    }
    fs.accessSync(target ? path : dirname(path), fs.constants.W_OK);
  });
}

export const save = (path: string, content: string | Uint8Array): Promise<void> =>
  attempt(`save ${path}`, () => {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    // A pipe or a device must not be replaced.
    if (old && !old.isFile()) return fs.writeFileSync(path, content);
    return replaceFile(fs, path, content, old?.mode, process.platform === 'win32');
  });

/** Node's stream takes a write to a file for done when a full disk has cut it short. */
export const print = (content: string | Uint8Array): Promise<unknown> =>
  attempt('print the report', () =>
    fs.fstatSync(1).isFile() ? fs.writeFileSync(1, content) : process.stdout.write(content),
  );

export const warn = (message: string): void => void process.stderr.write(`glb: ${printable(message)}\n`);
