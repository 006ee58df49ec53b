// The columns that hold the chosen options of an exam.
import { groupBy } from '../../common/collections';
import { isOptionLetter } from '../../input/cells/kinds';
import { isBackgroundName, isVersionName, stemOf } from '../../input/cells/names';
import type { Candidate } from '../candidates';
import { countOfWords } from '../profile';

const MOST_OPTIONS = 11;

const holdsLetters = ({ profile: { words, wordCount, numberCount } }: Candidate): boolean =>
  countOfWords(words.filter(({ text }) => isOptionLetter(text))) >= 0.8 * (wordCount + numberCount);

/** A few words that recur, unlike names or remarks. */
export const holdsOptions = ({ plain, profile: { words, wordCount } }: Candidate): boolean =>
  (plain?.role ?? 'text') === 'text' &&
  words.length > 0 &&
  words.length <= MOST_OPTIONS &&
  wordCount >= 1.5 * words.length;

/** The columns that are named like another, as q1 is like q2. */
export function withSiblings(candidates: readonly Candidate[]): Candidate[] {
  const byStem = groupBy(candidates, ({ column }) => stemOf(column.title));
  const siblings = new Set([...byStem].flatMap(([stem, alike]) => (stem !== null && alike.length > 1 ? alike : [])));
  return candidates.filter((candidate) => siblings.has(candidate));
}

/** The columns of letters, and the true-or-false or worded questions among them. A class or a version is a letter too, but stands alone. */
export function findChoices(candidates: readonly Candidate[]): Candidate[] {
  const asked = candidates.filter(({ column: { title } }) => !isBackgroundName(title) && !isVersionName(title));
  const all = asked.filter((each) => each.plain?.role === 'text' && holdsLetters(each));
  const numbered = withSiblings(all);
  const letters = numbered.length > all.length / 2 ? numbered : all.length > 2 ? all : [];
  if (letters.length === 0) return [];
  const stems = new Set(letters.map(({ column }) => stemOf(column.title)));
  const choices = new Set(letters);
  const isTwoWay = ({ wording }: Candidate): boolean => wording?.scale?.scores.at(-1)?.score === 1;
  for (const inTurn of [asked, asked.toReversed()]) {
    inTurn.forEach((candidate, at) => {
      const stem = stemOf(candidate.column.title);
      // Where only A and D were chosen, they were read as "Agree" and "Disagree".
      const isUnrated = !candidate.wording || isTwoWay(candidate) || holdsLetters(candidate);
      const isNamedAlike = stem !== null && stems.has(stem) && isUnrated;
      if (holdsOptions(candidate) && (isNamedAlike || (isTwoWay(candidate) && choices.has(inTurn[at - 1]))))
        choices.add(candidate);
    });
  }
  return candidates.filter((candidate) => choices.has(candidate));
}
