// Gives scores to answers that are words.
import { isMissingCode, parseNumber, type Decimal } from '../cells/numbers';
import { countOfWords, numberAt, type Survey } from '../columns/survey';
import { EMPTY } from '../table/table';
import { byAnchors } from './anchors';
import { byKnownScales } from './known-scales';
import { byLabelSets } from './label-sets';
import { isAnswerWord } from './known-words';
import { reviseByLikelyOrder } from './likely-order';
import { byOwnCodes, overCodes } from './own-codes';
import { spellOutMisordered } from './value-labels';
import { assign, isNonAnswer, MOST_WORDS, type Wording } from './wording';

/** Fills in the meanings of the columns whose words lie on a scale. Columns that share a scale share the object. */
export function scoreWords(
  surveys: readonly Survey[],
  labelSets: readonly string[][],
  decimal: Decimal,
): Map<Survey, Wording> {
  const wordings = byLabelSets(surveys, labelSets, decimal);
  const misordered = spellOutMisordered(surveys.filter((survey) => !wordings.has(survey)));
  for (const [survey, wording] of byLabelSets(misordered, labelSets, decimal)) wordings.set(survey, wording);
  for (const [survey, wording] of overCodes(misordered.filter((each) => !wordings.has(each))))
    wordings.set(survey, wording);
  const unscored = (): Survey[] => surveys.filter((survey) => survey.words.length > 0 && !wordings.has(survey));
  for (const survey of unscored()) {
    const wording = asMarksOutOf(survey, decimal);
    if (wording) wordings.set(survey, wording);
  }
  for (const rule of [byOwnCodes, byAnchors, byWords, asNumbersWithGaps]) {
    const found = rule(unscored().filter(({ words }) => words.length <= MOST_WORDS));
    for (const [survey, wording] of found) wordings.set(survey, wording);
  }
  return wordings;
}

/** Among words, -99 can only mean no answer. */
function blankCodes(survey: Survey): void {
  const { column, numberCount, words } = survey;
  const isCode = (cell: number): boolean => isMissingCode(numberAt(survey, cell));
  if (numberCount === 0 || !words.some(({ text }) => isAnswerWord(text)) || column.cells.count(isCode) < numberCount)
    return;
  column.cells = column.cells.map((cell) => (isCode(cell) ? EMPTY : cell), true);
  survey.numberCount = 0;
}

function byWords(surveys: readonly Survey[]): Map<Survey, Wording> {
  surveys.forEach(blankCodes);
  const wordings = byKnownScales(surveys);
  reviseByLikelyOrder(surveys, wordings);
  return wordings;
}

/** "7 / 10" is 7, where the whole column is out of the same number. */
function asMarksOutOf(survey: Survey, decimal: Decimal): Wording | null {
  const parts = (text: string): number[] => text.split('/').map((part) => parseNumber(part.trim(), decimal));
  const [, most, third] = parts(survey.words[0].text);
  if (!(most >= 0) || third !== undefined || survey.wordCount <= survey.numberCount) return null;
  const marksOf = (text: string): number =>
    parts(text).length === 2 && parts(text)[1] === most ? parts(text)[0] : NaN;
  if (countOfWords(survey.words.filter(({ text }) => marksOf(text) <= most)) <= 0.8 * survey.wordCount) return null;
  return { scale: null, strays: assign(survey, ({ text }) => marksOf(text)), clashes: false };
}

/** Numbers, and "Don't know" for the rest. */
function asNumbersWithGaps(surveys: readonly Survey[]): Map<Survey, Wording> {
  const columns = surveys.filter(({ words, numberCount }) => numberCount > 0 && words.every(isNonAnswer));
  return new Map(columns.map((survey) => [survey, { scale: null, strays: [], clashes: false }]));
}
