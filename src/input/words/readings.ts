// The ways to rank a set of answers by what is known of their words. Each is a guess.
import type { Word } from '../columns/survey';
import { LITTLE, MUCH, NONE, partsByLanguage, SOME, UTTERLY, VERY, type Parts } from './cues';
import { isTwoWay, middleOf, type Family } from './families';
import { foldWord, ranksOf } from './vocabulary';
import { heightOf, keyOf } from './wording';

/** Of each answer; undefined where its words do not tell. */
type Ranks = (number | undefined)[];

export interface Reading {
  ranks: Ranks;
  /** How many different ranks there are. */
  count: number;
  /** Where the ranks are those of a known scale. */
  family?: Family;
}

const [LONGEST_ANSWER, LONGEST_PHRASE] = [160, 8];
/** "Useful" is more than "Somewhat useful", and less than "Very useful". */
const PLAIN = SOME + 0.5;

/** A word, or one sign of a script that has no spaces. */
const TOKEN = /[\u3040-\u9fff]|(?:(?![\u3040-\u9fff])[\p{L}\p{M}'’])+/gu;

const toReading = (ranks: Ranks): Reading => ({
  ranks,
  count: new Set(ranks.filter((rank) => rank !== undefined)).size,
});

/** For each family, the rank of the longest known phrase in the answer, and the length of that phrase. */
function phrasesIn(word: Word): Map<Family, { rank: number; length: number }> {
  const tokens = word.text.slice(0, LONGEST_ANSWER).match(TOKEN) ?? [];
  const phrases = tokens.flatMap((_, start) =>
    tokens
      .slice(start, start + LONGEST_PHRASE)
      .map((_, more) => foldWord(tokens.slice(start, start + more + 1).join(' '))),
  );
  return new Map(
    [...phrases.filter((phrase) => phrase.length > 2 || phrase > '\u3000'), keyOf(word)]
      .sort((a, b) => a.length - b.length)
      .flatMap((phrase) => [...ranksOf(phrase)].map(([family, rank]) => [family, { rank, length: phrase.length }])),
  );
}

/** By the family that tells most of them apart. */
function byKnownPhrases(words: readonly Word[]): Reading[] {
  const phrases = words.map(phrasesIn);
  const families = [...new Set(phrases.flatMap((own) => [...own.keys()]))].filter((family) => !isTwoWay(family));
  const fits = families.map((family) => {
    const found = phrases.map((own) => own.get(family));
    const length = found.reduce((sum, phrase) => sum + (phrase?.length ?? 0), 0);
    return { ...toReading(found.map((phrase) => phrase?.rank)), family, length };
  });
  return fits.sort((a, b) => b.count - a.count || b.length - a.length).slice(0, 1);
}

/** How much of its word an answer claims; below 0 where it denies it. */
function amountIn({ degrees, isNegated, rest }: Parts, all: readonly Parts[]): number | undefined {
  if (degrees.includes(NONE)) return -2 * UTTERLY;
  const isPlain = isNegated || all.filter((other) => other.rest === rest).length > 1;
  const [least, most] = [Math.min(...degrees), Math.max(...degrees)];
  // "Very little" is less than "Little", and "Very much" more than "Much".
  const stressed = least === LITTLE ? LITTLE / 2 : most + 0.5;
  const amount =
    degrees.length === 0 ? (isPlain ? PLAIN : undefined) : least <= MUCH && most >= VERY ? stressed : least;
  return amount !== undefined && isNegated ? -amount : amount;
}

const isNeutral = (word: Word): boolean =>
  [...ranksOf(keyOf(word))].some(([family, rank]) => rank === middleOf(family));

/** The middle answer lies between the two sides. Without two alike, it follows "A little". */
function withMiddle(ranks: Ranks, words: readonly Word[]): Ranks {
  const sides = ranks.reduce<number>((sum, rank, at) => sum + (isNeutral(words[at]) ? 0 : Math.sign(rank ?? 0)), 0);
  return ranks.map((rank, at) => (isNeutral(words[at]) ? (sides === 0 ? 0 : LITTLE + 0.5) : rank));
}

const byDegree = (parts: readonly Parts[]): Ranks => parts.map((own) => amountIn(own, parts));

/** Two words, each in several degrees. Where nothing shows which is the high one, it is the one that people lean to. */
function byOpposites(parts: readonly Parts[], words: readonly Word[]): Ranks {
  const membersOf = (pole: string): Word[] => words.filter((_, at) => parts[at].rest === pole);
  const poles = [...new Set(parts.map(({ rest }) => rest))].filter((pole) => membersOf(pole).length > 1);
  if (poles.length !== 2) return [];
  const sum = (pole: string, valueOf: (word: Word) => number): number =>
    membersOf(pole).reduce((total, word) => total + (valueOf(word) || 0), 0);
  const lead = (valueOf: (word: Word) => number): number => sum(poles[0], valueOf) - sum(poles[1], valueOf);
  const prefixed = Number(poles[1].endsWith(poles[0])) - Number(poles[0].endsWith(poles[1]));
  const high = poles[(prefixed || lead(heightOf) || lead(({ count }) => count)) > 0 ? 0 : 1];
  return byDegree(parts).map((amount, at) =>
    amount !== undefined && poles.includes(parts[at].rest) ? (parts[at].rest === high ? amount : -amount) : undefined,
  );
}

/** How often: "Never", "1 or 2 times", "3 times a week". Other amounts, such as ages and hours, describe the person. */
function byNumber(parts: readonly Parts[], words: readonly Word[]): Ranks {
  const ranks = parts.map(({ degrees, isNegated, period }, at) => {
    const numbers = (words[at].text.match(/\d+/g) ?? []).slice(0, 2).map(Number);
    if (numbers.length > 0) return ((numbers[0] + numbers.at(-1)!) / 2) * (period ?? 1);
    if (degrees.includes(NONE) || isNegated) return 0;
    return period && period * (degrees.some((degree) => degree <= SOME) ? 2.5 : 1);
  });
  return ranks.includes(0) || new Set(parts.flatMap(({ period }) => period ?? [])).size > 1 ? ranks : [];
}

/** Those that tell most answers apart come first. */
export function readingsOf(words: readonly Word[]): Reading[] {
  const byCues = partsByLanguage(words.map(({ text }) => text.slice(0, LONGEST_ANSWER))).flatMap((parts) => [
    withMiddle(byOpposites(parts, words), words),
    byNumber(parts, words),
    withMiddle(byDegree(parts), words),
  ]);
  // Among single words, nothing shows that an unknown one is a step of the same scale.
  const areSingle = words.every(({ text }) => /^[^\s\u3040-\ud7ff]+$/.test(text));
  const sound = byCues.filter((ranks) => !areSingle || !ranks.includes(undefined));
  return [...byKnownPhrases(words), ...sound.map(toReading)].sort((a, b) => b.count - a.count);
}
