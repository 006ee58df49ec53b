import { placesIn, unique } from '../common/collections';
import { GlbError } from '../common/errors';
import { foldName, nearest } from '../common/nearest';
import { say, type Words } from '../common/phrase';
import { splitList, type List } from './list';

const span = (from: number, to: number): number[] =>
  Array.from({ length: Math.abs(to - from) + 1 }, (_, step) => from + (to < from ? -step : step));

/** The positions among `names` that a list means, each once, in the order of the list. `flag` is for messages. */
export function select(list: List, names: readonly string[], flag: Words): number[] {
  const entries = splitList(list);
  if (entries.length === 0) return [];
  const positions = placesIn(names);
  const isName = (entry: string | number): entry is string => typeof entry === 'string' && positions.has(entry);
  // A whole question, commas and all, is a likelier meaning than its fragments.
  if (typeof list === 'string' && isName(list) && !entries.every(isName)) return [positions.get(list)!];
  refuseMixedNumbers(entries, names, flag);
  const resolve = (entry: string | number): number[] => {
    const found = isName(entry) ? [positions.get(entry)!] : interpret(entry, names, flag);
    if (found.length === 0) throw unknownColumn(String(entry), names, flag);
    return found;
  };
  return unique(entries.flatMap(resolve));
}

/** Under a header of numbers, 25 is a name where a column has it, and else a position. One list cannot mean both. */
function refuseMixedNumbers(entries: readonly (string | number)[], names: readonly string[], flag: Words): void {
  const texts = entries.filter((entry) => typeof entry === 'string');
  const numbers = texts.filter((entry) => /^\d+(?:\s*[-–:]\s*\d+)?$/.test(entry));
  const isNamed = (entry: string): boolean => (byName(entry, names) ?? byRange(entry, names)) !== undefined;
  const [named, placed] = [numbers.find(isNamed), numbers.find((entry) => !isNamed(entry))];
  if (named === undefined || placed === undefined) return;
  const message = say`In ${flag}, "${named}" fits the names of the columns, but "${placed}" does not, and could only be a position. Correct the name, or write each position with #, as in "#${placed}".`;
  throw new GlbError('unknown-column', message);
}

/** The one column that a name or a number means. */
export function selectOne(entry: string | number, names: readonly string[], flag: Words): number {
  const found = select([entry], names, flag);
  if (found.length === 1) return found[0];
  throw new GlbError('unknown-column', say`${flag} takes one column, but "${entry}" means ${found.length}.`);
}

function interpret(entry: string | number, names: readonly string[], flag: Words): number[] {
  if (typeof entry === 'number') return byNumber(`#${entry}`, names, flag) ?? [];
  const named = byName(entry, names);
  if (named !== undefined) return [named];
  return byRange(entry, names) ?? byNumber(entry, names, flag) ?? byPattern(entry, names);
}

/** Letter case and spacing may differ, where that leaves only one candidate. */
function byName(text: string, names: readonly string[]): number | undefined {
  if (names.includes(text)) return names.indexOf(text);
  const folded = foldName(text);
  const matches = names.flatMap((name, index) => (foldName(name) === folded ? [index] : []));
  return matches.length === 1 ? matches[0] : undefined;
}

function byNumber(text: string, names: readonly string[], flag: Words): number[] | undefined {
  const match = /^#?(\d+)(?:\s*[-–:]\s*#?(\d+))?$/.exec(text);
  if (!match) return undefined;
  const ends = [Number(match[1]), Number(match[2] ?? match[1])];
  const outside = ends.find((end) => end < 1 || end > names.length);
  if (outside !== undefined) {
    const message = say`${flag} asks for column ${outside}, but the columns are numbered 1 to ${names.length}.`;
    throw new GlbError('unknown-column', message);
  }
  return span(ends[0] - 1, ends[1] - 1);
}

/** `A1:A5` or `A1-A5`. Names can hold those signs too, so each is tried as the one between the ends. */
function byRange(text: string, names: readonly string[]): number[] | undefined {
  for (const { index } of text.matchAll(/[:–-]/g)) {
    const from = byName(text.slice(0, index).trim(), names);
    const to = byName(text.slice(index + 1).trim(), names);
    if (from !== undefined && to !== undefined) return span(from, to);
  }
  return undefined;
}

export function byPattern(pattern: string, names: readonly string[]): number[] {
  const matching = (change: (text: string) => string): number[] =>
    names.flatMap((name, index) => (fits([...change(pattern)], [...change(name)]) ? [index] : []));
  const sameCase = matching((text) => text);
  return sameCase.length > 0 ? sameCase : matching(foldName);
}

/** Matches `*` and `?`. A regular expression would take exponential time on a pattern with many stars. */
function fits(pattern: string[], name: string[]): boolean {
  let [p, n, star, resume] = [0, 0, -1, 0];
  while (n < name.length) {
    if (pattern[p] === '*') [star, resume] = [p++, n];
    else if (pattern[p] === '?' || pattern[p] === name[n]) [p, n] = [p + 1, n + 1];
    else if (star >= 0) [p, n] = [star + 1, ++resume];
    else return false;
  }
  return pattern.slice(p).every((character) => character === '*');
}

function unknownColumn(text: string, names: readonly string[], flag: Words): GlbError {
  const ends = text.split(':').map((end) => end.trim());
  const isRange = ends.length === 2 && ends.some((end) => byName(end, names) !== undefined);
  const wanted = isRange ? (ends.find((end) => byName(end, names) === undefined) ?? text) : text;
  const problem = wanted.includes('*') ? 'No column matches' : 'No column is called';
  const suggestion = nearest(wanted.replaceAll('*', ''), names);
  return new GlbError('unknown-column', say`${problem} "${wanted}" (in ${flag}). The nearest name is "${suggestion}".`);
}
