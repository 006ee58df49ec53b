import { fstatSync, writeFileSync } from 'node:fs';
import { fileError } from './file-errors';

/** Node's stream takes a write to a file for done when a full disk has cut it short. */
export function print(content: string | Uint8Array): void {
  try {
    if (fstatSync(1).isFile()) writeFileSync(1, content);
    else process.stdout.write(content);
  } catch (error) {
    throw fileError('print the report', error);
  }
}
