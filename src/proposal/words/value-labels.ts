// The value labels of SPSS and Stata. The values are the scores, unless the labels' words contradict them.
import { numberAt, type ColumnProfile, type Word } from '../profile';
import { labelKey } from '../../input/cells/kinds';
import { EMPTY, TEXT } from '../../input/table/table';
import type { CodedColumn } from './coded-columns';
import { contradictsWords } from './own-codes';
import { answersIn } from './wording';

/** The column as if its labels had been saved in place of its values. */
function inWords(profile: ColumnProfile): CodedColumn {
  const { column, numberCount } = profile;
  const labels = column.declared!.valueLabels!.flatMap(({ label, score }, at) => {
    const word: Word = {
      code: at + 1,
      text: label,
      count: column.cells.count((cell) => numberAt(profile, cell) === score),
    };
    return word.count > 0 ? [{ word, score, words: label, isLoose: false }] : [];
  });
  const wordCount = labels.reduce((sum, { word }) => sum + word.count, 0);
  const words = labels.map(({ word }) => word);
  return { profile: { ...profile, words, wordCount, numberCount: numberCount - wordCount }, labels };
}

function spellOut(profile: ColumnProfile, worded: CodedColumn): void {
  const { column } = profile;
  const codes = new Map(worded.labels.map(({ word, score }) => [score, TEXT + word.code]));
  column.cells = column.cells.map((cell) => codes.get(numberAt(profile, cell)) ?? EMPTY);
  column.texts = ['', ...column.declared!.valueLabels!.map(({ label }) => label)];
  column.declared = { ...column.declared, valueLabels: undefined };
  Object.assign(profile, worded.profile, { meanings: new Float64Array(column.texts.length).fill(NaN) });
}

/** Puts the labels in place of values that are out of their order, or whose labels the user has listed, and returns those columns. */
export function spellOutMisordered(
  profiles: readonly ColumnProfile[],
  labelSets: readonly string[][],
): ColumnProfile[] {
  const listed = labelSets.map((labels) => new Set(labels.map(labelKey)));
  const books = new Map<string, ColumnProfile[]>();
  for (const profile of profiles.filter(({ column, wordCount }) => column.declared?.valueLabels && wordCount === 0)) {
    const key = JSON.stringify(profile.column.declared!.valueLabels);
    (books.get(key) ?? books.set(key, []).get(key)!).push(profile);
  }
  return [...books.values()].flatMap((book) => {
    const worded = book.map(inWords);
    const answers = worded.flatMap(({ profile }) => answersIn(profile)).map(({ text }) => labelKey(text));
    const isListed =
      worded.every(({ profile }) => profile.numberCount === 0) &&
      listed.some((set) => answers.every((text) => set.has(text)));
    if (!isListed && !contradictsWords(worded)) return [];
    book.forEach((profile, at) => spellOut(profile, worded[at]));
    return book;
  });
}
