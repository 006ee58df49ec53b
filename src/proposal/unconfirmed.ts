// What is only guessed, and could change the result.
import type { Fix } from '../common/errors';
import { countOf, formatList } from '../common/format';
import type { Notice } from '../common/notice';
import { aside, say, sentences, told } from '../common/phrase';
import { shorten } from '../common/quote';
import { option } from '../options/mention';

export type Guess =
  | { about: 'scales'; names: string[] }
  /** `usable` are those that could be put back. */
  | { about: 'left-out'; columns: string[]; usable: string[] }
  | { about: 'unlike' | 'strangers' | 'marks' | 'changed-key'; columns: string[] }
  | { about: 'codes'; columns: string[]; codes: number[] }
  | { about: 'summary-rows'; count: number }
  | { about: 'key-of-numbers'; line: number };

const MOST_FIXES = 4;

const listed = (names: readonly string[], most = 4): string =>
  formatList(
    names.map((name) => shorten(name, 24)),
    most,
  );

function describe(guess: Guess): string {
  switch (guess.about) {
    case 'scales':
      return `the items form ${countOf(guess.names.length, 'scale')} (${listed(guess.names, 6)})`;
    case 'left-out':
      return `${listed(guess.columns)} ${guess.columns.length > 1 ? 'are no items' : 'is no item'}`;
    case 'unlike':
      return `${listed(guess.columns)} ${guess.columns.length > 1 ? 'are items' : 'is an item'}, though with other answers than the rest`;
    case 'strangers':
      return `${listed(guess.columns)} ${guess.columns.length > 1 ? 'are items' : 'is an item'}, though not named like the rest, nor clearly related to them`;
    case 'marks':
      return `the key's row has the most marks for ${listed(guess.columns)}`;
    case 'changed-key':
      return `the file's key, which has changed for ${listed(guess.columns)}, is the right one`;
    case 'codes':
      return `${listed(guess.codes.map(String))} ${guess.codes.length > 1 ? 'mean' : 'means'} no answer in ${listed(guess.columns)}`;
    case 'summary-rows':
      return `${countOf(guess.count, 'row holds', 'rows hold')} statistics, and no person`;
    case 'key-of-numbers':
      return `the numbers on line ${guess.line} are the right answers`;
  }
}

function fixesFor(guess: Guess): Fix[] {
  const setting = (title: string, options: Record<string, string | boolean>): Fix[] => [
    { action: 'set-options', title, options },
  ];
  if (guess.about === 'left-out') return guess.usable.slice(0, MOST_FIXES).map((item) => ({ action: 'include', item }));
  if (guess.about === 'unlike' || guess.about === 'strangers')
    return guess.columns.slice(0, MOST_FIXES).map((item) => ({ action: 'exclude', item }));
  if (guess.about === 'codes')
    return setting(`Count ${listed(guess.codes.map(String))} as a score`, { keepValues: true });
  if (guess.about === 'summary-rows') return setting('Keep all rows', { keepRows: true });
  return guess.about === 'key-of-numbers' ? setting('The answers are scores: use no key', { key: 'none' }) : [];
}

export function unconfirmedNotices(guesses: readonly Guess[]): Notice[] {
  if (guesses.length === 0) return [];
  const fixes = guesses.flatMap(fixesFor);
  const hasCodes = guesses.some(({ about }) => about === 'codes');
  const words = sentences(
    `Guessed: ${guesses.map(describe).join('; ')}.`,
    aside(
      say`If that is right, add ${option('accept', 'unconfirmed')}, or save it with --format plan. If not, use ${option('scale')} or ${option('items')}${hasCodes ? say`, or ${option('keepValues')}` : ''}.`,
      'Check it, and confirm it.',
    ),
  );
  const items = [...new Set(guesses.flatMap((guess) => ('columns' in guess ? guess.columns : [])))];
  return [
    {
      code: 'unconfirmed',
      severity: 'warning',
      blocks: true,
      ...told(words),
      ...(items.length > 0 && { items }),
      fixes: [{ action: 'confirm' }, ...fixes],
    },
  ];
}
