// Scales whose words are known only in part: "I never do this … I always do this", or one unknown step among known ones.
// The known words give most of the order, and the data the rest. The user has the last word.
import { labelKey } from '../cells/kinds';
import type { Survey, Word } from '../columns/survey';
import { arrange } from './arrange';
import { isTwoWay, type Family } from './families';
import { groupBySharedWords, labelsIn, strengthOf, type Group } from './shared-words';
import { foldWord, ranksOf } from './vocabulary';
import { usualScale } from './whole-scale';
import { assign, keyOf, type Wording } from './wording';

const [FEWEST_COLUMNS, FEWEST_RANKS, FEWEST_PEOPLE, WHOLE_SCALE] = [3, 3, 3, 5];
const [LONGEST_ANSWER, LONGEST_PHRASE] = [160, 8];
/** The share of the strongest order's squared correlations that the known words must leave. */
const LEAST_STRENGTH = 0.8;

/** A word, or one sign of a script that has no spaces. */
const TOKEN = /[\u3040-\u9fff]|(?:(?![\u3040-\u9fff])[\p{L}\p{M}'’])+/gu;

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

/** Each word's rank, if any, in the family that tells most of them apart. */
function bestRanks(
  words: readonly Word[],
): { family: Family; ranks: (number | undefined)[]; count: number } | undefined {
  const phrases = words.map(phrasesIn);
  const families = [...new Set(phrases.flatMap((own) => [...own.keys()]))].filter((family) => !isTwoWay(family));
  const fits = families.map((family) => {
    const found = phrases.map((own) => own.get(family));
    const ranks = found.map((phrase) => phrase?.rank);
    const count = new Set(ranks.filter((rank) => rank !== undefined)).size;
    return { family, ranks, count, length: found.reduce((sum, phrase) => sum + (phrase?.length ?? 0), 0) };
  });
  return fits.sort((a, b) => b.count - a.count || b.length - a.length).at(0);
}

/** From lowest to highest, without the words that seem to mean no answer. */
function likelyOrder(group: Group): Word[] | undefined {
  const words = [...group.words.values()];
  const fit = bestRanks(words);
  if (!fit || fit.count < Math.max(FEWEST_RANKS, 0.55 * words.length)) return undefined;
  const { family, ranks, count } = fit;
  const known = ranks.filter((rank) => rank !== undefined);
  const isWholeScale = count >= WHOLE_SCALE && usualScale(family, known)?.length === count;
  const strength = strengthOf(group);
  const placed = (order: readonly number[]): number[] => order.filter((at) => !isWholeScale || ranks[at] !== undefined);
  const rises = (order: number[]): boolean =>
    order.flatMap((at) => ranks[at] ?? []).every((rank, at, all) => at === 0 || rank >= all[at - 1]);
  const [order, strongest] = [rises, undefined].map((isAllowed) =>
    placed(arrange((some) => strength(placed(some)), words.length, isAllowed)),
  );
  return strength(order) >= LEAST_STRENGTH * strength(strongest) ? order.map((at) => words[at]) : undefined;
}

/** A word that is rare, or in one column alone, is a slip or an option of that question. */
function areOptions({ surveys, words }: Group): boolean {
  const columnsWith = (label: string): number => surveys.filter((survey) => labelsIn(survey).includes(label)).length;
  return [...words].every(
    ([label, word]) => ranksOf(keyOf(word)).size > 0 || (word.count >= FEWEST_PEOPLE && columnsWith(label) > 1),
  );
}

/** With the neighbours in which nobody happened to choose an unknown word. */
function withNeighbours({ surveys, words }: Group, all: readonly Survey[]): Survey[] {
  const at = new Map(all.map((survey) => [survey.column.index, survey]));
  const members = new Set(surveys);
  for (const { column } of members) {
    for (const next of [-1, 1].flatMap((step) => at.get(column.index + step) ?? [])) {
      if (next.numberCount === 0 && labelsIn(next).every((label) => words.has(label))) members.add(next);
    }
  }
  return [...members].sort((a, b) => a.column.index - b.column.index);
}

function scoreBy(order: readonly Word[], { words }: Group): (survey: Survey) => Wording {
  const scores = order.map(({ text }, at) => ({ label: text, score: at + 1 }));
  const scoreOf = new Map(scores.map(({ label, score }) => [labelKey(label), score]));
  const unplaced = [...words.values()].filter((word) => !order.includes(word)).map(({ text }) => text);
  const scale = { scores, isDoubtful: false, guess: { unplaced } };
  return (survey) => {
    assign(survey, ({ text }) => scoreOf.get(labelKey(text)));
    return { scale, strays: [], clashes: false };
  };
}

/** Revises what the known words alone made of the columns. Options in no likely order are left for the user to order. */
export function reviseByLikelyOrder(surveys: readonly Survey[], wordings: Map<Survey, Wording>): void {
  const unread = surveys.filter((survey) => survey.numberCount === 0 && wordings.get(survey)?.strays.length !== 0);
  for (const group of groupBySharedWords(unread).filter(areOptions)) {
    const members = withNeighbours(group, surveys);
    if (members.length < FEWEST_COLUMNS) continue;
    const order = likelyOrder({ ...group, surveys: members });
    const score = order && scoreBy(order, group);
    for (const survey of members) {
      if (score) wordings.set(survey, score(survey));
      else if (group.words.size > FEWEST_RANKS) wordings.delete(survey);
    }
  }
}
