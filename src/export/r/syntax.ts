// R's literals. Whatever comes from the user's file enters a script through these alone.
import { compact, type Absent } from '../../common/collections';
import { printable, unicodeEscape, UNPRINTABLE } from '../../common/printable';

const WIDTH = 100;

/** R's strings can hold neither a null nor half of a surrogate pair. */
const escapeControl = (character: string): string =>
  unicodeEscape(character === '\0' || /\p{Cs}/u.test(character) ? '\ufffd' : character);

export const text = (value: string): string =>
  `"${value.replace(/["\\]/g, '\\$&').replace(UNPRINTABLE, escapeControl)}"`;

export const literal = (value: string | number | null): string =>
  typeof value === 'string' ? text(value) : Number.isFinite(value) ? String(value) : 'NA';

export const comment = (words: string): string => `# ${printable(words)}`;

/** On one line if that is short, and otherwise filled and indented. No literal holds a line break. */
export function call(name: string, ...parts: (string | Absent)[]): string {
  const given = compact(parts);
  const whole = `${name}(${given.join(', ')})`;
  if (whole.length <= WIDTH - 20 && !whole.includes('\n')) return whole;
  const lines: string[] = [];
  for (const part of given) {
    const joined = `${lines.at(-1)}, ${part}`;
    if (lines.length > 0 && joined.length <= WIDTH - 10 && !joined.includes('\n')) lines[lines.length - 1] = joined;
    else lines.push(part);
  }
  return `${name}(\n  ${lines.join(',\n').replaceAll('\n', '\n  ')}\n)`;
}

export const vector = (values: readonly (string | number | null)[]): string =>
  values.length === 1 ? literal(values[0]) : call('c', ...values.map(literal));

/** `c` would take the name "recursive" for its own argument. */
export const list = (entries: readonly (readonly [name: string, code: string])[]): string =>
  call('list', ...entries.map(([name, code]) => `${text(name)} = ${code}`));

export const column = (name: string): string => `data[[${text(name)}]]`;

/** A paragraph of the script, under its comment. None where it has no code. */
export const step = (title: string, ...lines: (string | Absent)[]): string[] =>
  lines.some(Boolean) ? [compact([comment(title), ...lines]).join('\n')] : [];
