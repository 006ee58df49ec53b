// What a file says of the machine that wrote it.
import { TextDecoder } from '@exodus/bytes/encoding.js';
import { codePageName } from '../../text/code-pages';
import { latin1 } from '../binary/byte-reader';
import type { Dictionary } from './dictionary';
import { unreadable } from './header';

const OTHER_FLOATS = [2, 3];

export interface Machine {
  /** Undefined where the file names none that is known. Old versions say ASCII, whatever they wrote. */
  encoding?: string;
  systemMissing: number;
  /** The open ends of a range of missing values. */
  highest: number;
  lowest: number;
}

export function readMachine({ integers, floats, encoding }: Dictionary['extensions']): Machine {
  const [, , , , floatKind = 1, , , codePage = 0] = integers?.list(8, 4, () => integers.int32()) ?? [];
  if (OTHER_FLOATS.includes(floatKind)) throw unreadable('has the numbers of an IBM mainframe or a VAX');
  const [systemMissing, highest, lowest] = floats?.list(3, 8, () => floats.float64()) ?? [NaN, NaN, NaN];
  const name = latin1(encoding?.bytes.subarray(0, 64) ?? new Uint8Array()).replaceAll('\0', '');
  const names = [name, codePageName(Number(/\d{3,}$/.exec(name)?.[0])), codePageName(codePage)];
  return { encoding: names.find(isReadable), systemMissing, highest, lowest };
}

function isReadable(name: string): boolean {
  try {
    return !new TextDecoder(name).encoding.startsWith('utf-16');
  } catch {
    return false;
  }
}
