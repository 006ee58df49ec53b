// Finds the sets of answer words that the user has to put in order.
import { cutWhere } from '../../common/collections';
import type { AnswerSet } from '../../common/errors';
import { median } from '../../common/summary';
import { isDate, isEmail, labelKey } from '../../input/cells/kinds';
import { isLetter, numberInLabel } from '../../input/words/known-words';
import { byPlace, countOfWords, type ColumnProfile, type Word } from '../profile';
import { heightsOfWords, strengthIn, strongestOrder } from './arrange';
import { answersIn, heightOf, labelsIn, MOST_WORDS } from './wording';

const MOST_IN_SET = 11;
/** For a run of items that each have answers of their own. */
const [SHORTEST_RUN, WIDEST_GAP, FEWEST_STEPS, MOST_STEPS] = [5, 3, 3, 8];

/** By `labelKey`, as first written, with the count of all its spellings. */
type Options = Map<string, Word>;

interface WordGroup {
  profiles: ColumnProfile[];
  options: Options;
}

function tallyOptions(profile: ColumnProfile, options: Options = new Map()): Options {
  for (const word of answersIn(profile)) {
    const first = options.get(labelKey(word.text)) ?? { ...word, count: 0 };
    options.set(labelKey(word.text), { ...first, count: first.count + word.count });
  }
  return options;
}

function mayBeItem(profile: ColumnProfile): boolean {
  if (profile.words.length > MOST_WORDS || profile.numberCount > profile.wordCount) return false;
  const [words, size] = [answersIn(profile), labelsIn(profile).length];
  // Letters are the options of an exam, which need a key and have no order.
  const others = words.filter(({ text }) => isLetter(text) || isDate(text) || isEmail(text));
  return size <= MOST_IN_SET && countOfWords(words) >= 1.5 * size && countOfWords(others) < countOfWords(words) / 2;
}

function groupBySharedWords(columns: readonly ColumnProfile[]): WordGroup[] {
  const groups: WordGroup[] = [];
  for (const profile of columns.toSorted((a, b) => labelsIn(b).length - labelsIn(a).length)) {
    const keys = labelsIn(profile);
    const added = ({ options }: WordGroup): number => keys.filter((key) => !options.has(key)).length;
    const near = groups.filter(
      (each) => added(each) < keys.length / 2 && each.options.size + added(each) <= MOST_IN_SET,
    );
    let [group] = near.sort((a, b) => added(a) - added(b));
    if (!group) groups.push((group = { profiles: [], options: new Map() }));
    group.profiles.push(profile);
    tallyOptions(profile, group.options);
  }
  const sets = groups.filter(({ profiles, options }) => profiles.length > 1 && options.size > 1);
  for (const { profiles } of sets) profiles.sort(byPlace);
  return sets.sort((a, b) => byPlace(a.profiles[0], b.profiles[0]));
}

/** Correlations cannot tell the direction. Numbers or known words may; failing those, people lean to the high end. */
function arrangeShared({ profiles, options }: WordGroup): AnswerSet {
  const [keys, listed] = [[...options.keys()], [...options.values()]];
  const words = strongestOrder(strengthIn(profiles, keys), keys.length).map((at) => listed[at]);
  const trend = (valueOf: (word: Word) => number): number =>
    words.reduce((sum, word, at) => sum + (valueOf(word) || 0) * (at - (words.length - 1) / 2), 0);
  const rises = words.map(({ text }) => numberInLabel(text)).filter((number) => !Number.isNaN(number));
  const direction = rises[rises.length - 1] - rises[0] || trend(heightOf) || trend(({ count }) => count);
  const answers = (direction < 0 ? words.toReversed() : words).map(({ text }) => text);
  return { columns: profiles.map(({ column }) => column.name), answers };
}

/** Four statements from mild to severe, or the steps between two opposites. */
function arrangeOwn(run: readonly ColumnProfile[]): AnswerSet[] {
  const options = run.map((profile) => tallyOptions(profile));
  // Questions on the person differ in their number of options.
  const usual = median(options.map(({ size }) => size));
  const alike = options.filter(({ size }) => Math.abs(size - usual) <= 1);
  if (run.length < SHORTEST_RUN || usual < FEWEST_STEPS || alike.length < 0.8 * run.length) return [];
  return heightsOfWords(run, options).map((heights, at) => {
    const words = [...options[at].values()];
    const order = [...words.keys()].sort((a, b) => heights[a] - heights[b]);
    return { columns: [run[at].column.name], answers: order.map((place) => words[place].text) };
  });
}

/** Each in a first arrangement, from lowest to highest. Shared sets come first, in the order of the file. */
export function findUnknownSets(columns: readonly ColumnProfile[]): AnswerSet[] {
  const items = columns.filter(mayBeItem);
  const groups = groupBySharedWords(items);
  const grouped = new Set(groups.flatMap(({ profiles }) => profiles));
  const alone = items.filter(
    (each) => !grouped.has(each) && labelsIn(each).length > 1 && labelsIn(each).length <= MOST_STEPS,
  );
  const runs = cutWhere(alone, (next, run) => byPlace(next, run.at(-1)!) > WIDEST_GAP);
  return [...groups.map(arrangeShared), ...runs.flatMap(arrangeOwn)];
}
