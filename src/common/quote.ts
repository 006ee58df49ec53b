// The user's own text, and a place in it, inside a message.
import type { Place } from './errors';
import { formatList } from './format';

const LONGEST_QUOTE = 60;

export function shorten(text: string, longest = LONGEST_QUOTE): string {
  const oneLine = text.slice(0, 2 * LONGEST_QUOTE).replace(/\s+/g, ' ');
  const characters = [...oneLine];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : oneLine;
}

export const quote = (text: string): string => `"${shorten(text)}"`;

export function listNames(names: readonly string[], most?: number, longest?: number): string {
  const shortened = names.map((name) => shorten(name, longest));
  return formatList(shortened, most);
}

/** A name for a scale that has none. */
export const spanOf = (items: readonly string[]): string => `${shorten(items[0], 24)} to ${shorten(items.at(-1)!, 24)}`;

export function describePlace({ line, column }: Place): string {
  return column === undefined ? `line ${line}` : `line ${line}, column ${shorten(column)}`;
}
