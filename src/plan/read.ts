import * as jsonc from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import { GlbError } from '../common/errors';
import { toPlan } from './check';
import type { Plan } from './plan';

const LONGEST_PLAN = 1 << 24;

/** The first field that an object has twice, of which JSON would silently keep the last. */
function findRepeat({ type, children = [] }: Node): Node | undefined {
  const seen = new Set<unknown>();
  for (const child of children) {
    const name: unknown = child.children?.[0]?.value;
    const repeat = type === 'object' && seen.has(name) ? child : findRepeat(child);
    if (repeat) return repeat;
    seen.add(name);
  }
  return undefined;
}

/** The text of a plan as a Plan. A bad one is refused with its line. */
export function readPlan(bytes: Uint8Array, name: string): Plan {
  // Windows PowerShell's > saves UTF-16.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes.subarray(0, LONGEST_PLAN));
  const refuse = (offset: number, fault: string): GlbError => {
    const lines = text.slice(0, offset).split('\n');
    const place = `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
    return new GlbError('bad-plan', `The plan ${name} cannot be used, at ${place}: ${fault}.`);
  };
  if (bytes.length > LONGEST_PLAN) throw refuse(0, 'it is too long for a plan');
  const errors: ParseError[] = [];
  let root: Node | undefined, repeat: Node | undefined, json: object;
  try {
    root = jsonc.parseTree(text, errors, { allowTrailingComma: true });
    repeat = root && findRepeat(root);
    json = (root && jsonc.getNodeValue(root)) as object;
  } catch {
    throw refuse(0, 'it is nested too deeply');
  }
  if (errors.length > 0) {
    const cause = jsonc.printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
    throw refuse(errors[0].offset, `it is not JSON (${cause.toLowerCase()})`);
  }
  if (root?.type !== 'object') throw refuse(0, 'it must be an object, in { }');
  if (repeat) throw refuse(repeat.offset, `"${String(repeat.children![0].value)}" is there twice`);
  return toPlan(json, (path, problem) => {
    const node = jsonc.findNodeAtLocation(root, path) ?? root;
    return refuse((node.parent?.type === 'property' ? node.parent : node).offset, problem);
  });
}
