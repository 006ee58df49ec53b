// Columns of text that share a few words, as the items of a scale do.
import { isDate, isEmail, labelKey } from '../../input/cells/kinds';
import { countOfWords, type ColumnProfile, type Word } from '../profile';
import { TEXT } from '../../input/table/table';
import { strengthIn, type Strength } from './arrange';
import { isLetter } from '../../input/words/known-words';
import { answersIn, MOST_WORDS } from './wording';

export interface WordGroup {
  profiles: ColumnProfile[];
  /** By `labelKey`, as first written, with the count in all the columns. */
  words: Map<string, Word>;
}

const MOST_IN_SET = 11;

/** In the order of the file. */
export function groupBySharedWords(columns: readonly ColumnProfile[]): WordGroup[] {
  const groups: WordGroup[] = [];
  for (const profile of columns.filter(mayBeItem).sort((a, b) => labelsIn(b).length - labelsIn(a).length)) {
    const keys = labelsIn(profile);
    const added = ({ words }: WordGroup): number => keys.filter((key) => !words.has(key)).length;
    const near = groups.filter(
      (group) => added(group) < keys.length / 2 && group.words.size + added(group) <= MOST_IN_SET,
    );
    let [group] = near.sort((a, b) => added(a) - added(b));
    if (near.length === 0) groups.push((group = { profiles: [], words: new Map() }));
    group.profiles.push(profile);
    tallyOptions(profile, group.words);
  }
  const sets = groups.filter(({ profiles, words }) => profiles.length > 1 && words.size > 1);
  for (const { profiles } of sets) profiles.sort((a, b) => a.column.index - b.column.index);
  return sets.sort((a, b) => a.profiles[0].column.index - b.profiles[0].column.index);
}

/** Adds its answers to `options`, in which all spellings of one count together. */
export function tallyOptions(profile: ColumnProfile, options: WordGroup['words'] = new Map()): WordGroup['words'] {
  for (const word of answersIn(profile)) {
    const first = options.get(labelKey(word.text)) ?? { ...word, count: 0 };
    options.set(labelKey(word.text), { ...first, count: first.count + word.count });
  }
  return options;
}

export const labelsIn = (profile: ColumnProfile): string[] => [
  ...new Set(answersIn(profile).map(({ text }) => labelKey(text))),
];

export function mayBeItem(profile: ColumnProfile): boolean {
  if (profile.words.length > MOST_WORDS || profile.numberCount > profile.wordCount) return false;
  const [words, size] = [answersIn(profile), labelsIn(profile).length];
  // Letters are the options of an exam, which need a key and have no order.
  const others = words.filter(({ text }) => isLetter(text) || isDate(text) || isEmail(text));
  return size <= MOST_IN_SET && countOfWords(words) >= 1.5 * size && countOfWords(others) < countOfWords(words) / 2;
}

/** The words are numbered as the group lists them. */
export function strengthOf({ profiles, words }: WordGroup): Strength {
  const keys = [...words.keys()];
  const numbers = new Map(
    profiles.map((profile) => [
      profile,
      new Map(profile.words.map(({ code, text }) => [TEXT + code, keys.indexOf(labelKey(text))])),
    ]),
  );
  return strengthIn(profiles, keys.length, (cell, profile) => numbers.get(profile)!.get(cell) ?? -1);
}
