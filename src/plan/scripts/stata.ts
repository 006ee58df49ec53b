// Stata's alpha a1-a5 b*, reverse(a1) generate(agree).
import { blank, lineAt, type Definition, type Term } from './definition';

const PREFIXES = '(?:(?:qui[a-z]*|cap[a-z]*|noi[a-z]*)[ \\t]*:?[ \\t]*|by(?:s[a-z]*)? [^:\\n]*:[ \\t]*)*';
const COMMAND = new RegExp(
  `^[ \\t]*(?:${PREFIXES}alpha[ \\t]+(?=[\\p{L}_*\`$])|(loc(?:al)?|gl(?:obal)?)[ \\t]+(\\w+)[ \\t]*=?)(.*)`,
  'gmu',
);
/** Stands for a line break inside a command, so that the lines keep their numbers. */
const JOINED = '\v';

const termsIn = (list = ''): Term[] =>
  [...list.matchAll(/([^\s-]+)(?:\s*-\s*([^\s-]+))?/g)].map(([, name, to]) => ({ name, to }));

function inCommands(script: string): string {
  const joined = script
    .replace(/\/\*[^]*?(?:\*\/|$)/g, (comment) => comment.replace(/[^\n]/g, ' ').replaceAll('\n', JOINED))
    .replace(/[ \t]\/{3}.*\n/g, JOINED)
    .replace(/(?:^|[ \t])\/\/.*/gm, '')
    .replace(/^[ \t]*#d[a-z]*[ \t]*;([^]*?)(?=^[ \t]*#d[a-z]*[ \t]+cr|(?![^]))/gm, (_, part: string) =>
      part.replace(/(?<!;[ \t]*|^)\n/g, JOINED).replaceAll(';', ''),
    );
  return blank(joined, /^[ \t]*\*.*/gm).replace(
    /^([ \t]*)(\v+)/gm,
    (_, space: string, breaks: string) => space + '\n'.repeat(breaks.length),
  );
}

export function readStata(script: string): Definition[] {
  const [text, macros] = [inCommands(script), new Map<string, string>()];
  return [...text.matchAll(COMMAND)].flatMap(({ 1: kind, 2: macro, 3: written, index }): Definition[] => {
    const rest = written.replace(
      /`(\w+)'|\$\{?(\w+)\}?/g,
      (whole, local?: string, global?: string) => macros.get(local ?? global!) ?? whole,
    );
    if (kind) {
      macros.set(macro, rest.replaceAll('"', '').slice(0, script.length));
      return [];
    }
    const [, list, options = ''] = /^([^,]*?)(?:\s(?:if|in)\s(?:[^,(]|\([^)]*\))*)?(?:,(.*))?$/s.exec(rest) ?? [];
    const valueOf = (name: string): string | undefined =>
      new RegExp(`(?:^|[\\s)])${name}[a-z]*\\(([^)]*)\\)`).exec(options)?.[1];
    const [name, line] = [valueOf('g')?.split(',')[0].trim(), lineAt(text.replaceAll(JOINED, '\n'), index)];
    // A macro that is left, as in a loop, is Stata's own.
    const mayBeOther = !/`\w+'/.test(list ?? '');
    return [{ name, line, terms: termsIn(list), reversed: termsIn(valueOf('r')), matching: 'stata', mayBeOther }];
  });
}
