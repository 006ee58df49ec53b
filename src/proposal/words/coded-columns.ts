// Finds the columns whose answers carry their own numbers, such as "4 - Agree".
import { isAnswerWord, readLabel, type CodedLabel } from '../../input/words/known-words';
import { countOfWords, type ColumnProfile, type Word } from '../profile';
import { isNonAnswer, keyOf } from './wording';

export type CodedWord = Omit<CodedLabel, 'code'> & { word: Word; score: number };

export interface CodedColumn {
  profile: ColumnProfile;
  /** With the non-answers. */
  labels: CodedWord[];
}

/** From 0 to 10 is the longest scale that has words. */
const WIDEST_SPAN = 10;

function readColumn(profile: ColumnProfile): CodedColumn {
  const labels = profile.words.flatMap((word) => {
    const label = readLabel(word.text);
    return label ? [{ word, score: label.code, words: label.words, isLoose: label.isLoose }] : [];
  });
  const loose = labels.filter(({ isLoose }) => isLoose);
  const areSteps = loose.length === 0 || areLooseSteps(loose, profile);
  return { profile, labels: areSteps ? labels : labels.filter(({ isLoose }) => !isLoose) };
}

/** Not "1 hour, 2 hours" or "Week 1, Week 2", nor a remark such as "4 maybe" where others wrote 4. */
function areLooseSteps(loose: readonly CodedWord[], { column, numberCount }: ColumnProfile): boolean {
  const scores = loose.map(({ score }) => score);
  const extend = (a: CodedWord, b: CodedWord): boolean =>
    keyOf(a.word).startsWith(keyOf(b.word)) && keyOf(a.word).length <= keyOf(b.word).length + 2;
  const shareUnit = loose.some((a) => a.words !== '' && loose.some((b) => a.score !== b.score && extend(a, b)));
  if (shareUnit) return false;
  if (numberCount === 0) return Math.max(...scores) - Math.min(...scores) <= WIDEST_SPAN;
  return loose.every(({ words, score }) => words !== '' && !column.cells.includes(score));
}

function isCoded({ profile, labels }: CodedColumn): boolean {
  const words = labels.map(({ word }) => word);
  // Each label has its own number, which "Ann (2)" and "Bob (2)" have not.
  const isScale = new Set(labels.map(({ score }) => score)).size >= labels.length * 0.6;
  // Answers recur, unlike the "Team (12)" of a single row.
  const recur =
    profile.numberCount > 0 ||
    labels.some((label) => isAnswerWord(label.words)) ||
    labels.length < 0.8 * profile.wordCount;
  const others = profile.words.filter((word) => !words.includes(word) && !isNonAnswer(word));
  return isScale && recur && countOfWords(words) > countOfWords(others);
}

/** Columns that give the same words the same numbers. Together they show more of the scale than each does. */
export function findCodebooks(profiles: readonly ColumnProfile[]): CodedColumn[][] {
  const coded = profiles.map(readColumn).filter(isCoded);
  // "1 Poor, 2 Fair" in one column alone may be a list of anything.
  const columns = coded.filter(({ labels }) => coded.length > 1 || !labels.some(({ isLoose }) => isLoose));
  const books: { columns: CodedColumn[]; scoreOf: Map<string, number> }[] = [];
  for (const column of columns.toSorted((a, b) => b.labels.length - a.labels.length)) {
    const entries = column.labels.map(({ word, score }) => ({ key: keyOf(word) || word.text, score }));
    const fitsIn = ({ scoreOf }: (typeof books)[number]): boolean =>
      entries.some(({ key }) => scoreOf.has(key)) &&
      entries.every(({ key, score }) =>
        scoreOf.has(key) ? scoreOf.get(key) === score : ![...scoreOf.values()].includes(score),
      );
    let book = books.find(fitsIn);
    if (!book) books.push((book = { columns: [], scoreOf: new Map() }));
    book.columns.push(column);
    for (const { key, score } of entries) book.scoreOf.set(key, score);
  }
  return books.map((book) => book.columns);
}
