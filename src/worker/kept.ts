// The last file, and what was read from it, so that a change of items reads nothing again.
import { readFor } from '../analysis/analyze';
import type { Memory } from '../analysis/memory';
import { checkRequest } from '../analysis/options';
import type { Control } from '../common/control';
import { GlbError } from '../common/errors';
import type { Layout } from '../input/dataset';
import { readLayout } from '../input/read';
import type { Contents } from '../input/contents';
import type { Plan } from '../plan/plan';
import { readingOf } from '../plan/reading';
import { NOT_KEPT, type Input } from './protocol';

interface Read {
  how: string;
  contents: Contents;
  memory: Memory;
}

let kept: { key: string; content: string | Uint8Array; read?: Read } | undefined;

const howToRead = (plan: Plan): string => JSON.stringify(readingOf(plan));

function take({ key, content, options }: Input): NonNullable<typeof kept> {
  if (content !== undefined) kept = { key, content };
  if (kept?.key !== key) throw new GlbError(NOT_KEPT, 'The file has to be read again.');
  checkRequest(options);
  if (kept.read?.how !== howToRead(options)) delete kept.read;
  return kept;
}

export async function keptReading(input: Input, control: Control): Promise<Read> {
  const file = take(input);
  file.read ??= {
    how: howToRead(input.options),
    contents: await readFor(file.content, { ...input.options, ...control }),
    memory: new Map(),
  };
  return file.read;
}

export async function keptLayout(input: Input): Promise<Layout> {
  const { content, read } = take(input);
  return read?.contents.layout ?? readLayout(content, { ...input.options, ...readingOf(input.options) });
}
