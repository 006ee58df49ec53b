// The user's own text, and a place in it, inside a message.
import type { Place } from './errors';

const LONGEST_QUOTE = 60;

export function shorten(text: string, longest = LONGEST_QUOTE): string {
  const oneLine = text.slice(0, 2 * LONGEST_QUOTE).replace(/\s+/g, ' ');
  const characters = [...oneLine];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : oneLine;
}

export const quote = (text: string): string => `"${shorten(text)}"`;

export function describePlace({ line, column }: Place): string {
  return column === undefined ? `line ${line}` : `line ${line}, column ${shorten(column)}`;
}
