// Gives scores to answers that are words.
import { isMissingCode, parseNumber, type Decimal } from '../../input/cells/numbers';
import { countOfWords, numberAt, type ColumnProfile } from '../profile';
import { EMPTY } from '../../input/table/table';
import { byAnchors } from './anchors';
import { byKnownScales } from './known-scales';
import { byLabelSets } from './label-sets';
import { isAnswerWord } from '../../input/words/known-words';
import { byOwnCodes, overCodes } from './own-codes';
import { spellOutMisordered } from './value-labels';
import { assign, isNonAnswer, MOST_WORDS, type Wording } from './wording';

/** Fills in the meanings of the columns whose words lie on a scale. Columns that share a scale share the object. */
export function scoreWords(
  profiles: readonly ColumnProfile[],
  labelSets: readonly string[][],
  decimal: Decimal,
): Map<ColumnProfile, Wording> {
  const wordings = byLabelSets(profiles, labelSets, decimal);
  const misordered = spellOutMisordered(
    profiles.filter((profile) => !wordings.has(profile)),
    labelSets,
  );
  for (const [profile, wording] of byLabelSets(misordered, labelSets, decimal)) wordings.set(profile, wording);
  for (const [profile, wording] of overCodes(misordered.filter((each) => !wordings.has(each))))
    wordings.set(profile, wording);
  const unscored = (): ColumnProfile[] =>
    profiles.filter((profile) => profile.words.length > 0 && !wordings.has(profile));
  for (const profile of unscored()) {
    const wording = asMarksOutOf(profile, decimal);
    if (wording) wordings.set(profile, wording);
  }
  for (const rule of [byOwnCodes, byAnchors, byWords, asNumbersWithGaps]) {
    const found = rule(unscored().filter(({ words }) => words.length <= MOST_WORDS));
    for (const [profile, wording] of found) wordings.set(profile, wording);
  }
  return wordings;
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

function byWords(profiles: readonly ColumnProfile[]): Map<ColumnProfile, Wording> {
  profiles.forEach(blankCodes);
  return byKnownScales(profiles);
}

/** "7 / 10" is 7, where the whole column is out of the same number. */
function asMarksOutOf(profile: ColumnProfile, decimal: Decimal): Wording | null {
  const parts = (text: string): number[] => text.split('/').map((part) => parseNumber(part.trim(), decimal));
  const [, most, third] = parts(profile.words[0].text);
  if (!(most >= 0) || third !== undefined || profile.wordCount <= profile.numberCount) return null;
  const marksOf = (text: string): number =>
    parts(text).length === 2 && parts(text)[1] === most ? parts(text)[0] : NaN;
  if (countOfWords(profile.words.filter(({ text }) => marksOf(text) <= most)) <= 0.8 * profile.wordCount) return null;
  return { scale: null, outOf: most, strays: assign(profile, ({ text }) => marksOf(text)), clashes: false };
}

/** Numbers, and "Don't know" for the rest. */
function asNumbersWithGaps(profiles: readonly ColumnProfile[]): Map<ColumnProfile, Wording> {
  const columns = profiles.filter(({ words, numberCount }) => numberCount > 0 && words.every(isNonAnswer));
  return new Map(columns.map((profile) => [profile, { scale: null, strays: [], clashes: false }]));
}
