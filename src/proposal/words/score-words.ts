// Gives scores to answers that are words.
import { isMissingCode, parseNumber, type Decimal } from '../../input/cells/numbers';
import { EMPTY } from '../../input/table/table';
import { isAnswerWord } from '../../input/words/known-words';
import { countOfWords, numberAt, type ColumnProfile } from '../profile';
import { byAnchors } from './anchors';
import { byKnownScales } from './known-scales';
import { byLabelSets } from './label-sets';
import { byOwnCodes, overCodes, spellOutMisordered } from './own-codes';
import { assign, isNonAnswer, MOST_WORDS } from './wording';

/** The first rule that fits a column gives it its wording. Columns that share a scale share the object. */
export function scoreWords(profiles: readonly ColumnProfile[], labelSets: readonly string[][], decimal: Decimal): void {
  const unscored = (some = profiles): ColumnProfile[] => some.filter(({ wording }) => !wording);
  const inWords = (most: number): ColumnProfile[] =>
    unscored().filter(({ words }) => words.length > 0 && words.length <= most);
  byLabelSets(profiles, labelSets, decimal);
  const misordered = spellOutMisordered(unscored(), labelSets);
  byLabelSets(misordered, labelSets, decimal);
  overCodes(unscored(misordered));
  for (const profile of inWords(Infinity)) asMarksOutOf(profile, decimal);
  byOwnCodes(inWords(MOST_WORDS));
  byAnchors(inWords(MOST_WORDS));
  inWords(MOST_WORDS).forEach(blankCodes);
  byKnownScales(inWords(MOST_WORDS));
  // Numbers, and "Don't know" for the rest.
  for (const profile of inWords(MOST_WORDS))
    if (profile.numberCount > 0 && profile.words.every(isNonAnswer)) profile.wording = { scale: null, strays: [] };
}

/** Among words, -99 can only mean no answer. */
function blankCodes(profile: ColumnProfile): void {
  const { column, numberCount, words } = profile;
  const isCode = (cell: number): boolean => isMissingCode(numberAt(profile, cell));
  if (numberCount === 0 || !words.some(({ text }) => isAnswerWord(text)) || column.cells.count(isCode) < numberCount)
    return;
  const codes = new Set<number>();
  column.cells.tally((cell) => void (isCode(cell) && codes.add(numberAt(profile, cell))));
  profile.codes = [...codes];
  column.cells = column.cells.map((cell) => (isCode(cell) ? EMPTY : cell));
  profile.numberCount = 0;
}

/** "7 / 10" is 7, where the whole column is out of the same number. */
function asMarksOutOf(profile: ColumnProfile, decimal: Decimal): void {
  const parts = (text: string): number[] => text.split('/').map((part) => parseNumber(part.trim(), decimal));
  const [, most, third] = parts(profile.words[0].text);
  if (!(most >= 0) || third !== undefined || profile.wordCount <= profile.numberCount) return;
  const marksOf = (text: string): number =>
    parts(text).length === 2 && parts(text)[1] === most ? parts(text)[0] : NaN;
  if (countOfWords(profile.words.filter(({ text }) => marksOf(text) <= most)) > 0.8 * profile.wordCount)
    assign(profile, { scale: null, outOf: most }, ({ text }) => marksOf(text));
}
