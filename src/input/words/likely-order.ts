// Scales whose words are known only in part: "I never do this … I always do this", or one unknown step among known ones.
// The known words give most of the order, and the data the rest. The user has the last word.
import { labelKey } from '../cells/kinds';
import type { Survey, Word } from '../columns/survey';
import { arrange, type Strength } from './arrange';
import { readingsOf, type Reading } from './readings';
import { groupBySharedWords, labelsIn, strengthOf, type Group } from './shared-words';
import { ranksOf } from './vocabulary';
import { usualScale } from './whole-scale';
import { assign, keyOf, type Wording } from './wording';

const [FEWEST_COLUMNS, FEWEST_RANKS, FEWEST_PEOPLE, WHOLE_SCALE, MOST_READINGS] = [3, 3, 3, 5, 2];
/** The share of the strongest order's squared correlations that the known words must leave. */
const LEAST_STRENGTH = 0.8;

/** From lowest to highest, without the words that seem to mean no answer. Undefined if the data contradict the reading. */
function orderBy({ family, ranks, count }: Reading, strength: Strength): number[] | undefined {
  const known = ranks.filter((rank) => rank !== undefined);
  const isWholeScale = family && count >= WHOLE_SCALE && usualScale(family, known)?.length === count;
  const placed = (order: readonly number[]): number[] => order.filter((at) => !isWholeScale || ranks[at] !== undefined);
  const rises = (order: number[]): boolean =>
    order.flatMap((at) => ranks[at] ?? []).every((rank, at, all) => at === 0 || rank >= all[at - 1]);
  const [order, strongest] = [rises, undefined].map((isAllowed) =>
    placed(arrange((some) => strength(placed(some)), ranks.length, isAllowed)),
  );
  return strength(order) >= LEAST_STRENGTH * strength(strongest) ? order : undefined;
}

function likelyOrder(group: Group): Word[] | undefined {
  const words = [...group.words.values()];
  const readings = readingsOf(words).filter(({ count }) => count >= Math.max(FEWEST_RANKS, 0.55 * words.length));
  if (readings.length === 0) return undefined;
  const strength = strengthOf(group);
  for (const reading of readings.slice(0, MOST_READINGS)) {
    const order = orderBy(reading, strength);
    if (order) return order.map((at) => words[at]);
  }
  return undefined;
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
