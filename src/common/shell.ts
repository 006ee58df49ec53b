// A word as a shell must be given it, so that a command or a hint can be pasted.
import { UNPRINTABLE } from './printable';

/** A line break is safe inside quotes, where `$(…)` would drop it. Other control characters must not be pasted. */
function posixControl(character: string): string {
  if (character === '\n') return character;
  const octal = [...new TextEncoder().encode(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`);
  return `'"$(printf '${octal.join('')}')"'`;
}

export function quoteForPosix(word: string): string {
  if (/^(?!=)[\p{L}\p{N}_.,:=%/+-]+$/u.test(word)) return word;
  return `'${word.replaceAll("'", "'\\''").replace(UNPRINTABLE, posixControl)}'`;
}

/** PowerShell reads a bare comma as an array and `007` as a number, and takes curly quotes for straight ones. */
export function quoteForPowerShell(word: string): string {
  if (/^(--[a-z-]+|[a-z][\w.-]*|[1-9]\d{0,8}|-)$/i.test(word)) return word;
  const quoted = `'${word.replace(/['‘’‚‛]/g, '$&$&')}'`;
  const joined = quoted.replace(UNPRINTABLE, (character) => `' + [char]${character.charCodeAt(0)} + '`);
  return joined === quoted ? quoted : `(${joined})`;
}
