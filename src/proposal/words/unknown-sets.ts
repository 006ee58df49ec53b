// Finds the sets of answer words that the user has to put in order.
import type { AnswerSet } from '../../common/errors';
import type { ColumnProfile, Word } from '../profile';
import { arrange } from './arrange';
import { numberInLabel } from '../../input/words/known-words';
import { findOwnOptions } from './own-options';
import { groupBySharedWords, strengthOf } from './shared-words';
import { heightOf } from './wording';

/** Each in a first arrangement, from lowest to highest. Shared sets come first, in the order of the file. */
export function findUnknownSets(columns: readonly ColumnProfile[]): AnswerSet[] {
  const groups = groupBySharedWords(columns);
  const shared = groups.map((group) => {
    const words = [...group.words.values()];
    const inOrder = arrange(strengthOf(group), words.length).map((index) => words[index]);
    return {
      columns: group.profiles.map(({ column }) => column.name),
      answers: lowestFirst(inOrder).map(({ text }) => text),
    };
  });
  const inGroups = new Set(groups.flatMap(({ profiles }) => profiles));
  return [...shared, ...findOwnOptions(columns.filter((profile) => !inGroups.has(profile)))];
}

/** Correlations cannot tell the direction. Numbers or known words may; failing those, people lean to the high end. */
function lowestFirst(words: Word[]): Word[] {
  const trend = (valueOf: (word: Word) => number): number =>
    words.reduce((sum, word, at) => sum + (valueOf(word) || 0) * (at - (words.length - 1) / 2), 0);
  const rises = words.map(({ text }) => numberInLabel(text)).filter((number) => !Number.isNaN(number));
  const direction = rises[rises.length - 1] - rises[0] || trend(heightOf) || trend(({ count }) => count);
  return direction < 0 ? words.toReversed() : words;
}
