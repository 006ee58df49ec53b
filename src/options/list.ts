import { unique } from '../common/collections';

/** A string is a comma-separated list, as on the command line. In an array, an exact name is always that name. */
export type List = string | readonly (string | number)[];

const ENTRY = /\s*(?:"((?:[^"]|"")*)"\s*(?=,|$)|([^,]*))(?:,|$)/gy;

/** Splits a string at its commas. As in CSV, double quotes protect an entry, and are doubled inside it. */
export function splitList(list: List, keepsBlanks = false): readonly (string | number)[] {
  if (typeof list !== 'string') return list;
  return [...list.matchAll(ENTRY)].flatMap(([whole, quoted, bare = '']) =>
    quoted === undefined ? bare.trim() || (keepsBlanks && whole ? '' : []) : quoted.replaceAll('""', '"'),
  );
}

/** The string that means the same as a list. Among `columns` a number is written `#3`, as `3` might be a name. */
export function joinList(list: List, of: 'columns' | 'values' = 'columns'): string {
  if (typeof list === 'string') return list;
  const write = (entry: string | number): string => {
    if (typeof entry === 'number') return of === 'columns' ? `#${entry}` : String(entry);
    return /[,"]|^\s|\s$|^$/.test(entry) ? `"${entry.replaceAll('"', '""')}"` : entry;
  };
  return list.map(write).join(',');
}

export const adding = (list: List = [], ...entries: string[]): string[] =>
  unique([...splitList(list).map(String), ...entries]);

/** The entries of an option that may be given several times. */
export const eachOf = (given: string | readonly string[] = []): readonly string[] =>
  typeof given === 'string' ? [given] : given;

/** `NAME=VALUE` as its two sides. */
export function splitAssignment(entry: string): [name: string, value: string] {
  const at = entry.indexOf('=');
  return [entry.slice(0, at).trim(), entry.slice(at + 1).trim()];
}
