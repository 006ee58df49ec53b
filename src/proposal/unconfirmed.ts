// What is only guessed, and could change the result.
import { orNone, unique } from '../common/collections';
import type { Fix } from '../common/errors';
import type { Notice } from '../common/notice';
import { aside, say, sentences, told } from '../common/phrase';
import { listNames } from '../common/quote';
import { option } from '../options/mention';
import { withoutBlanks } from '../plan/plan';

const MOST_FIXES = 4;

export interface Guess {
  /** A clause, which follows "Guessed:". */
  claim: string;
  /** A guess about no columns is none. */
  columns?: string[];
  line?: number;
  /** For where it is wrong. */
  fixes?: Fix[];
}

export const listed = (names: readonly string[], most = 4): string => listNames(names, most, 24);

export const fixesFor = (action: 'include' | 'exclude', names: readonly string[]): Fix[] =>
  names.slice(0, MOST_FIXES).map((item) => ({ action, item }));

export function noItemsGuess(columns: string[], usable: readonly string[]): Guess {
  const claim = `${listed(columns)} ${columns.length > 1 ? 'are no items' : 'is no item'}`;
  return { claim, columns, fixes: fixesFor('include', usable) };
}

export function unconfirmedNotices(all: readonly Guess[]): Notice[] {
  const guesses = all.filter(({ columns }) => columns?.length !== 0);
  if (guesses.length === 0) return [];
  const fixes: Fix[] = [{ action: 'confirm' }, ...guesses.flatMap(({ fixes = [] }) => fixes)];
  const hasCodes = fixes.some((fix) => fix.action === 'set-options' && fix.options.keepValues);
  const hasSlips = fixes.some(({ action }) => action === 'treat-as-missing');
  const others = say`${hasCodes ? say`, or ${option('keepValues')}` : ''}${hasSlips ? '. Correct a slip in the file, or empty its cell' : ''}`;
  const how = say`If that is right, add ${option('accept', 'unconfirmed')}, or save it with --format plan. If not, use ${option('scale')} or ${option('items')}${others}.`;
  const words = sentences(
    `Guessed: ${guesses.map(({ claim }) => claim).join('; ')}.`,
    aside(how, 'Check it, and confirm it.'),
  );
  const line = guesses.find((guess) => guess.line)?.line;
  const items = orNone(unique(guesses.flatMap(({ columns = [] }) => columns)));
  return [
    withoutBlanks({ code: 'unconfirmed', severity: 'warning', blocks: true, ...told(words), line, items, fixes }),
  ];
}
