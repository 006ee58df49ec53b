// The value labels of SPSS and Stata. The values are the scores, unless the labels' words contradict them.
import { numberAt, type Survey, type Word } from '../columns/survey';
import { EMPTY, TEXT } from '../table/table';
import type { CodedColumn } from './coded-columns';
import { contradictsWords } from './own-codes';

/** The column as if its labels had been saved in place of its values. */
function inWords(survey: Survey): CodedColumn {
  const { column, numberCount } = survey;
  const labels = column.declared!.valueLabels!.flatMap(({ label, score }, at) => {
    const word: Word = {
      code: at + 1,
      text: label,
      count: column.cells.count((cell) => numberAt(survey, cell) === score),
    };
    return word.count > 0 ? [{ word, score, words: label, isLoose: false }] : [];
  });
  const wordCount = labels.reduce((sum, { word }) => sum + word.count, 0);
  const words = labels.map(({ word }) => word);
  return { survey: { ...survey, words, wordCount, numberCount: numberCount - wordCount }, labels };
}

function spellOut(survey: Survey, worded: CodedColumn): void {
  const { column } = survey;
  const codes = new Map(worded.labels.map(({ word, score }) => [score, TEXT + word.code]));
  column.cells = column.cells.map((cell) => codes.get(numberAt(survey, cell)) ?? EMPTY, true);
  column.texts = ['', ...column.declared!.valueLabels!.map(({ label }) => label)];
  column.declared = { ...column.declared, valueLabels: undefined };
  Object.assign(survey, worded.survey, { meanings: new Float64Array(column.texts.length).fill(NaN) });
}

/** Puts the labels in place of values that are out of their order, and returns those columns. */
export function spellOutMisordered(surveys: readonly Survey[]): Survey[] {
  const books = new Map<string, Survey[]>();
  for (const survey of surveys.filter(({ column, wordCount }) => column.declared?.valueLabels && wordCount === 0)) {
    const key = JSON.stringify(survey.column.declared!.valueLabels);
    (books.get(key) ?? books.set(key, []).get(key)!).push(survey);
  }
  return [...books.values()].flatMap((book) => {
    const worded = book.map(inWords);
    if (!contradictsWords(worded)) return [];
    book.forEach((survey, at) => spellOut(survey, worded[at]));
    return book;
  });
}
