// What the rules for answer words share.
import { unique } from '../../common/collections';
import { labelKey } from '../../input/cells/kinds';
import type { Family } from '../../input/words/families';
import { wordsIn } from '../../input/words/known-words';
import { foldWord, meansNoAnswer, ranksOf } from '../../input/words/vocabulary';
import { countOfWords, type ColumnProfile, type Word } from '../profile';

/** No scale has more words, even with differences in spelling. */
export const MOST_WORDS = 60;

export interface AnswerScale {
  /** From lowest to highest. */
  scores: { label: string; score: number }[];
  /** Whether the distances between the words are a guess. */
  isDoubtful: boolean;
  /** Whether the user listed its words. */
  isGiven?: boolean;
  /** Whether only the data tell which end is the high one. */
  isOrderGuessed?: boolean;
  /** Whether the answers carry numbers that contradict their words, and were not used. */
  overrulesCodes?: boolean;
}

export interface Wording {
  scale: AnswerScale | null;
  /** For marks such as 7 / 10. */
  outOf?: number;
  /** The words that the scale does not have. */
  strays: Word[];
  /** Whether some of them are options that no other column has, so that it is another kind of question. */
  hasOwnOptions?: boolean;
  /** Whether numbers stand among words that have no numbers of their own. */
  clashes?: boolean;
}

const readings = new WeakMap<Word, { key: string; isNonAnswer: boolean }>();

/** Each word is looked up many times, and folded once. */
function read(word: Word): { key: string; isNonAnswer: boolean } {
  if (!readings.has(word)) readAs(word, wordsIn(word.text));
  return readings.get(word)!;
}

export function readAs(word: Word, words: string): void {
  readings.set(word, { key: foldWord(words), isNonAnswer: meansNoAnswer(words) });
}

/** The folded word, without any number that it carries. */
export const keyOf = (word: Word): string => read(word).key;
export const lettersOf = (key: string): string => [...key].sort().join('');
export const isNonAnswer = (word: Word): boolean => read(word).isNonAnswer;
export const rankIn = (family: Family, word: Word): number | undefined => ranksOf(keyOf(word)).get(family);

/** How many answers each family has among these words, for the families that have any. */
export function countsByFamily(words: readonly Word[]): Map<Family, number> {
  const counts = new Map<Family, number>();
  for (const word of words) {
    for (const family of ranksOf(keyOf(word)).keys()) counts.set(family, (counts.get(family) ?? 0) + word.count);
  }
  return counts;
}

export const answersIn = ({ words }: ColumnProfile): Word[] => words.filter((word) => !isNonAnswer(word));
export const keysIn = (profile: ColumnProfile): string[] => unique(answersIn(profile).map(keyOf));
export const labelsIn = (profile: ColumnProfile): string[] =>
  unique(answersIn(profile).map(({ text }) => labelKey(text)));
export const answerCount = (profile: ColumnProfile): number => profile.numberCount + countOfWords(answersIn(profile));

/** Gives a column its wording. The words without a score are its strays. */
export function assign(
  profile: ColumnProfile,
  found: Omit<Wording, 'strays'>,
  scoreOf: (word: Word) => number | undefined,
): Wording {
  for (const word of profile.words) profile.meanings[word.code] = scoreOf(word) ?? NaN;
  const strays = answersIn(profile).filter(({ code }) => Number.isNaN(profile.meanings[code]));
  return (profile.wording = { ...found, strays });
}

/** From -0.5 for the lowest of known words to 0.5 for the highest; NaN for an unknown one. */
export function heightOf(word: Word): number {
  const heights = [...ranksOf(keyOf(word))].map(([{ ladder }, rank]) => rank / (ladder.length - 1) - 0.5);
  return heights.reduce((sum, height) => sum + height, 0) / heights.length;
}
