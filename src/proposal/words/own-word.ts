// Scales that a form builds around a word of its own: "Not at all crowded … Extremely crowded", "Never true … Always true".
import type { ColumnProfile } from '../profile';
import { ANY_WORD } from '../../input/words/languages';
import { LONGEST_WORD, ranksOf } from '../../input/words/vocabulary';
import { answersIn, keyOf, keysIn, readAs } from './wording';

/** With two answers, "Married" and "Not married" would be a scale. */
const [FEWEST_STEPS, MOST_STEPS] = [3, 11];

type Rewrite = (key: string) => string;

/** Whether one family has them all, each at another rank. */
function areSteps(keys: readonly string[]): boolean {
  return [...ranksOf(keys[0]).keys()].some((family) => {
    const ranks = keys.map((key) => ranksOf(key).get(family));
    return !ranks.includes(undefined) && new Set(ranks).size === keys.length;
  });
}

/** The pieces that all but one of the keys have, longest first. The middle answer may lack the word. */
function sharedPieces(keys: readonly string[]): string[] {
  const pieces = new Set<string>();
  for (const key of keys.slice(0, 2)) {
    for (let start = 0; start < key.length; start++) {
      for (let end = start + 1; end <= key.length; end++) {
        const piece = key.slice(start, end);
        if (keys.filter((other) => other.includes(piece)).length < keys.length - 1) break;
        // One sign is a word in Chinese.
        if (piece.length > 2 || piece > '\u3000') pieces.add(piece);
      }
    }
  }
  return [...pieces].filter((piece) => !/\d/.test(piece)).sort((a, b) => b.length - a.length);
}

function findRewrite(keys: readonly string[]): Rewrite | undefined {
  if (keys.length < FEWEST_STEPS) return undefined;
  return sharedPieces(keys)
    .flatMap((piece) => [ANY_WORD, ''].map((standIn) => (key: string) => key.replaceAll(piece, standIn)))
    .find((rewrite) => areSteps(keys.map(rewrite)));
}

/** Reads such answers with a stand-in for that word, or without it, where they then are the steps of a known scale. */
export function readAroundOwnWord(profiles: readonly ColumnProfile[]): void {
  const unknown = profiles
    .filter(({ words, wordCount, numberCount }) => words.length <= MOST_STEPS && wordCount > words.length + numberCount)
    .map((profile) => ({ profile, keys: keysIn(profile) }))
    .filter(({ keys }) => keys.length > 0 && keys.every(({ length }) => length < LONGEST_WORD));
  // One such column is no scale, and not worth building the index of words.
  if (unknown.filter(({ keys }) => keys.length >= FEWEST_STEPS).length < 2) return;
  const bySet = new Map(unknown.map(({ keys }) => [keys.toSorted().join(), keys]));
  // A column in which few of the answers were given follows one that shows more.
  const rewritten = [...bySet.values()].flatMap((keys) => {
    const rewrite = areSteps(keys) ? undefined : findRewrite(keys);
    return rewrite ? [{ keys, rewrite }] : [];
  });
  for (const { profile, keys } of unknown) {
    const found = rewritten.find(
      ({ keys: others, rewrite }) =>
        keys.some((key) => key !== rewrite(key) && others.includes(key)) && areSteps(keys.map(rewrite)),
    );
    if (found) for (const word of answersIn(profile)) readAs(word, found.rewrite(keyOf(word)));
  }
}
