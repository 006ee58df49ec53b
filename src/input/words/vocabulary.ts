// Looks words up in all languages at once. The index is built on first use, so a table of numbers never pays for it.
import { fold, isMissing } from '../cells/kinds';
import { allFamilies, type Family } from './families';
import { LANGUAGES, spellings, type Language } from './languages';

export const LONGEST_WORD = 60;

/** Letters that people write for one another, and that no accent tells apart. */
const SAME_LETTERS: Record<string, string> = { ı: 'i', ł: 'l', ß: 'ss', ى: 'ي', ة: 'ه' };

/**
 * For comparing answers: as `fold`, and without spaces, which Korean and Russian writers place as they please, or
 * emoji, or Arabic vowel signs and hamza. Japanese voicing marks stay, since they make another word.
 */
export const foldWord = (text: string): string =>
  fold(text.replace(/\(\p{L}{1,3}\)/gu, (ending) => (ending === text ? ending.slice(1, -1) : '')))
    .replace(/[\u064b-\u065f]|[ \u0640、。،]|\ufe0f|[\u2639\u263a]|[\ud83d\ud83e][\udc00-\udfff]/g, '')
    .replace(/[ıłßىة]/g, (letter) => SAME_LETTERS[letter])
    .normalize('NFC');

interface Vocabulary {
  families: Family[];
  ranks: Map<string, Map<Family, number>>;
  nonAnswers: Set<string>;
  points: Set<string>;
}

let built: Vocabulary | undefined;

function build(): Vocabulary {
  const families = allFamilies();
  const ranks: Vocabulary['ranks'] = new Map();
  for (const family of families) {
    family.ladder.forEach((words, rank) => {
      for (const key of words.map(foldWord))
        ranks.set(key, (ranks.get(key) ?? new Map<Family, number>()).set(family, rank));
    });
  }
  const keys = (patterns: string[]): Set<string> => new Set(patterns.flatMap(spellings).map(foldWord));
  return {
    families,
    ranks,
    nonAnswers: keys(LANGUAGES.flatMap(({ nonAnswers }) => nonAnswers)),
    points: keys(LANGUAGES.map(({ points = '' }) => points)),
  };
}

const vocabulary = (): Vocabulary => (built ??= build());
let pieces: Set<string>[] | undefined;

const piecesOf = (language: Language): Set<string> =>
  new Set(foldWord(JSON.stringify(language).replace(/\{low\}|\{high\}|[()*"[\]{}:]/g, '|')).split('|'));

/** Whether a folded word could be put together from the pieces of one language's patterns. That spares most names the index. */
export function mayBeKnown(key: string): boolean {
  if (built) return true;
  return (pieces ??= LANGUAGES.map(piecesOf)).some((own) => {
    const reached = [0];
    for (let end = 1; end <= key.length; end++)
      if (reached.some((start) => own.has(key.slice(start, end)))) reached.push(end);
    return reached.at(-1) === key.length;
  });
}

const NOWHERE: ReadonlyMap<Family, number> = new Map();

export const families = (): readonly Family[] => vocabulary().families;

export const knownKeys = (): Iterable<string> => vocabulary().ranks.keys();

/** The rank of a folded word in each family that has it. */
export const ranksOf = (key: string): ReadonlyMap<Family, number> =>
  (key.length < 2 * LONGEST_WORD && mayBeKnown(key) && vocabulary().ranks.get(key)) || NOWHERE;

export const isKnown = (text: string): boolean => text.length < LONGEST_WORD && ranksOf(foldWord(text)).size > 0;

const isNonAnswer = (text: string): boolean =>
  text !== '' && (isMissing(text) || (mayBeKnown(foldWord(text)) && vocabulary().nonAnswers.has(foldWord(text))));

/** Such as "Don't know", "N/A", or both in one option. */
export const meansNoAnswer = (text: string): boolean =>
  text.length < LONGEST_WORD &&
  (isNonAnswer(text) || text.split(/(?<!\bn)\/| or /i).every((part) => isNonAnswer(part.trim())));

export const meansPoints = (text: string): boolean => vocabulary().points.has(foldWord(text));
