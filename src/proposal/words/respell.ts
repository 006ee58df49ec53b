// Known words that a form wrote in its own way.
import { distance } from 'fastest-levenshtein';
import type { ColumnProfile } from '../profile';
import { foldWord, knownKeys, meansNoAnswer, ranksOf } from '../../input/words/vocabulary';
import { answersIn, keyOf, lettersOf, readAs } from './wording';

const [SHORTEST, LONG, FEWEST_PEOPLE, MOST_SLIPS] = [5, 10, 3, 2];

const isKnown = (key: string): boolean => ranksOf(key).size > 0;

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

export function respell(profiles: readonly ColumnProfile[]): void {
  profiles.forEach(takeOneLanguage);
  const meant = new Map(profiles.flatMap(misspellingsIn));
  for (const word of profiles.flatMap(answersIn)) if (meant.has(keyOf(word))) readAs(word, meant.get(keyOf(word))!);
}
