// Edits of how answers become scores.
import { ascending, orNone, unique } from '../../common/collections';
import { adding, eachOf, joinList, splitList, type List } from '../../options/list';
import { rangeOf } from '../../options/types';
import type { Shown } from '../edits';
import { changeColumns, endsOf, withoutBlanks, type Answers, type Plan, type Range } from '../plan';
import { withScalesHeld } from './scales';

export type AnswerEdit = { items: string[] } & (
  | { action: 'treat-as-missing'; value: string }
  /** A word takes this place among the steps, from 0, or else becomes the highest. */
  | { action: 'count-as-score'; value: string; place?: number }
  /** By so many steps towards the highest. */
  | { action: 'move-word'; value: string; by: number }
  | { action: 'turn-words' }
  | { action: 'set-end'; end: 'low' | 'high'; value: number }
);

/** A new order takes the place of any earlier one of the same words. */
export function orderWords({ labels, labelSet, ...plan }: Plan, sets: string[][], missing: string[]): Plan {
  const ordered = sets.map((words) => new Set([...words, ...missing]));
  const isReplaced = (list: List): boolean =>
    ordered.some((words) => splitList(list).every((word) => words.has(String(word))));
  const earlier = [...(labels === undefined ? [] : [joinList(labels, 'values')]), ...eachOf(labelSet)];
  return {
    ...plan,
    labelSet: [...earlier.filter((list) => !isReplaced(list)), ...sets.map((words) => joinList(words, 'values'))],
    missingCodes: missing.length > 0 ? adding(plan.missingCodes, ...missing) : plan.missingCodes,
  };
}

/** From lowest to highest, each with all its spellings. */
export function stepsOf({ words = [] }: Answers): { score: number; words: string[] }[] {
  const scores = ascending(words.map(([, score]) => score));
  return scores.map((score) => ({ score, words: words.filter((each) => each[1] === score).map(([word]) => word) }));
}

/** The scores stay where they are, and the words take their new places. */
function withSteps(answers: Answers, change: (steps: string[][]) => string[][]): Answers {
  const before = stepsOf(answers);
  const steps = change(before.map(({ words }) => words)).filter(({ length }) => length > 0);
  const scoreAt = (at: number): number => before[at]?.score ?? (before.at(-1)?.score ?? 0) + 1 + at - before.length;
  const words = steps.flatMap((step, at) => step.map((word): [string, number] => [word, scoreAt(at)]));
  return words.length > 0 ? { ...answers, words } : answers;
}

const isWordOf = ({ words = [] }: Answers, value: string): boolean => words.some(([word]) => word === value);

/** A code is no end of the scale, on which an item would be reversed. */
function asMissing(answers: Answers, value: string, scores: readonly number[]): Answers {
  const missing = adding(answers.missing, value);
  if (isWordOf(answers, value)) {
    const spellings = stepsOf(answers).find(({ words }) => words.includes(value))!.words;
    const rest = withSteps(answers, (steps) => steps.filter((step) => !step.includes(value)));
    return { ...rest, missing: adding(missing, ...spellings) };
  }
  const others = ascending(scores).filter((score) => score !== Number(value));
  if (!answers.range || others.length === 0) return { ...answers, missing };
  const [low, high] = answers.range;
  const range: Range = [low === Number(value) ? others[0] : low, high === Number(value) ? others.at(-1)! : high];
  return { ...answers, range: range[0] <= range[1] ? range : answers.range, missing };
}

function asScore(answers: Answers, value: string, place = Infinity): Answers {
  const codes = answers.missing?.filter((code) => code.toLowerCase() !== value.toLowerCase());
  const known = { ...answers, missing: orNone(codes ?? []) };
  if (isWordOf(answers, value)) return known;
  if (value.trim() === '' || !Number.isFinite(Number(value)))
    return answers.words ? withSteps(known, (steps) => steps.toSpliced(place, 0, [value])) : known;
  const [low, high] = endsOf(answers);
  return { ...known, range: [Math.min(low, Number(value)), Math.max(high, Number(value))] };
}

function changed(answers: Answers, edit: AnswerEdit, scores: readonly number[]): Answers {
  switch (edit.action) {
    case 'treat-as-missing':
      return asMissing(answers, edit.value, scores);
    case 'count-as-score':
      return asScore(answers, edit.value, edit.place);
    case 'turn-words':
      return withSteps(answers, (steps) => steps.toReversed());
    case 'move-word':
      return withSteps(answers, (steps) => {
        const from = steps.findIndex((step) => step.includes(edit.value));
        return from < 0 ? steps : steps.toSpliced(from, 1).toSpliced(Math.max(0, from + edit.by), 0, steps[from]);
      });
    case 'set-end': {
      const [low, high] = endsOf(answers);
      const range: Range = edit.end === 'low' ? [edit.value, high] : [low, edit.value];
      return range[0] < range[1] ? { ...answers, range } : answers;
    }
  }
}

/** The options for words and ranges would win over the entries, so what came of them takes their place. */
function withAnswersHeld(given: Plan, shown: Shown): Plan {
  const { labels, labelSet, range, ...plan } = given;
  if (!shown.plan || (labels ?? labelSet ?? range) === undefined) return given;
  const ends = rangeOf(range);
  const own = new Map(
    shown.plan.columns.flatMap(({ name, answers }): [string, Answers][] => {
      if (typeof answers !== 'object') return [];
      if (answers.source === 'user') return [[name, answers]];
      // The range also holds for the items that are reversed later.
      const [low, high] = endsOf(answers);
      const isWithin = ends && answers.range && !answers.words && low >= ends[0] && high <= ends[1];
      return isWithin ? [[name, withoutBlanks({ ...answers, range: ends, open: undefined, source: 'user' })]] : [];
    }),
  );
  const held = withScalesHeld(plan, shown);
  return changeColumns(held, [...own.keys()], (column) => ({ ...column, answers: own.get(column.name) }));
}

export function editAnswers(plan: Plan, edit: AnswerEdit, shown: Shown): Plan {
  const proposed = new Map(shown.plan?.columns.map(({ name, answers }) => [name, answers]));
  const scores = unique(edit.items.flatMap((name) => shown.scoresIn?.(name) ?? []));
  return changeColumns(withAnswersHeld(plan, shown), edit.items, (column) => {
    const answers = column.answers ?? proposed.get(column.name);
    if (typeof answers !== 'object') return column;
    return { ...column, answers: withoutBlanks({ ...changed(answers, edit, scores), source: 'user' as const }) };
  });
}
