// Known words that a form wrote in its own way.
import { distance } from 'fastest-levenshtein';
import { ANY_WORD } from '../../input/words/languages';
import { foldWord, knownKeys, LONGEST_WORD, meansNoAnswer, ranksOf } from '../../input/words/vocabulary';
import type { ColumnProfile } from '../profile';
import { answersIn, keyOf, keysIn, lettersOf, readAs } from './wording';

const [SHORTEST, LONG, FEWEST_PEOPLE, MOST_SLIPS] = [5, 10, 3, 2];
/** With two answers, "Married" and "Not married" would be a scale. */
const [FEWEST_STEPS, MOST_STEPS] = [3, 11];

export const isKnown = (key: string): boolean => ranksOf(key).size > 0;

/** "Agree | Setuju" and "Agree (Setuju)": one language will do, if it still tells all the answers apart. */
function takeOneLanguage({ words }: ColumnProfile): void {
  const parts = words.map(({ text }) => text.split(/ \/ | ?\| ?|\n| ?\(|\)$/).filter(Boolean));
  if (words.length < 2 || parts.some(({ length }) => length < 2) || words.some((word) => isKnown(keyOf(word)))) return;
  const inEach = parts[0].map((_, at) => parts.map((own) => own[at] ?? ''));
  const language = inEach.find(
    (texts) =>
      new Set(texts.map(foldWord)).size === texts.length &&
      texts.every((text) => isKnown(foldWord(text)) || meansNoAnswer(text)),
  );
  language?.forEach((text, at) => readAs(words[at], text));
}

/** A word that several people chose, in a column that lacks its right spelling, was misspelt on the form. */
function misspellingsIn(profile: ColumnProfile): [written: string, meant: string][] {
  const words = answersIn(profile);
  const known = words.map(keyOf).filter(isKnown);
  if (known.length < 2) return [];
  return words.flatMap((word) => {
    const key = keyOf(word);
    if (known.includes(key) || word.count < FEWEST_PEOPLE || key.length < SHORTEST) return [];
    // It must start alike, since "un" and "in" are no slips. In a short word, only letters may have changed places.
    const near = [...knownKeys()].filter(
      (other) =>
        other.startsWith(key.slice(0, 2)) &&
        distance(other, key) <= MOST_SLIPS &&
        (key.length >= LONG || lettersOf(other) === lettersOf(key)),
    );
    return near.length === 1 && !known.includes(near[0]) ? [[key, near[0]]] : [];
  });
}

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

function findRewrite(keys: readonly string[]): ((key: string) => string) | undefined {
  if (keys.length < FEWEST_STEPS) return undefined;
  return sharedPieces(keys)
    .flatMap((piece) => [ANY_WORD, ''].map((standIn) => (key: string) => key.replaceAll(piece, standIn)))
    .find((rewrite) => areSteps(keys.map(rewrite)));
}

/** "Not at all crowded … Extremely crowded" is read with a stand-in for that word, or without it, where that gives a known scale. */
function readAroundOwnWord(profiles: readonly ColumnProfile[]): void {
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

export function respell(profiles: readonly ColumnProfile[]): void {
  profiles.forEach(takeOneLanguage);
  const meant = new Map(profiles.flatMap(misspellingsIn));
  for (const word of profiles.flatMap(answersIn)) if (meant.has(keyOf(word))) readAs(word, meant.get(keyOf(word))!);
  readAroundOwnWord(profiles);
}
