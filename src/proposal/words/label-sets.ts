// Scores words by the user's own lists, each from lowest to highest.
import { labelKey } from '../../input/cells/kinds';
import { parseNumber, type Decimal } from '../../input/cells/numbers';
import { countOfWords, numberAt, type ColumnProfile } from '../profile';
import { answerCount, assign, countsByFamily, type AnswerScale } from './wording';

interface LabelSet {
  scale: AnswerScale;
  ofWord: Map<string, number>;
  /** For the labels that are numbers. */
  ofNumber: Map<number, number>;
}

interface Fit {
  set: LabelSet;
  /** How many of the column's answers the set has. */
  count: number;
  numbersFit: boolean;
}

/** Each column takes the set that has most of its answers. */
export function byLabelSets(profiles: readonly ColumnProfile[], lists: readonly string[][], decimal: Decimal): void {
  const sets = lists.map((labels) => toLabelSet(labels, decimal));
  const fits = profiles.map((profile) => bestFits(profile, sets));
  const sure = profiles.map((profile, index) => sureSet(profile, fits[index]));
  profiles.forEach((profile, index) => {
    if (fits[index].length === 0) return;
    const { set, numbersFit } = nearestFit(fits[index], sure, index);
    const { column } = profile;
    if (numbersFit) column.cells = column.cells.map((cell) => set.ofNumber.get(numberAt(profile, cell)) ?? cell);
    assign(profile, { scale: set.scale, clashes: !numbersFit }, ({ text }) => set.ofWord.get(labelKey(text)));
  });
}

function toLabelSet(labels: readonly string[], decimal: Decimal): LabelSet {
  const scores = labels.map((label, index) => ({ label, score: index + 1 }));
  const ofNumber = new Map(scores.map(({ label, score }) => [parseNumber(label, decimal), score]));
  ofNumber.delete(NaN);
  const ofWord = new Map(scores.map(({ label, score }) => [labelKey(label), score]));
  return { scale: { scores, isDoubtful: false, isGiven: true }, ofWord, ofNumber };
}

function bestFits(profile: ColumnProfile, sets: readonly LabelSet[]): Fit[] {
  const fits = sets.map((set) => {
    const fitsSet = (number: number): boolean => Number.isNaN(number) || set.ofNumber.has(number);
    const numbersFit = profile.column.cells.count((cell) => !fitsSet(numberAt(profile, cell))) === 0;
    const words = profile.words.filter(({ text }) => set.ofWord.has(labelKey(text)));
    return { set, numbersFit, count: countOfWords(words) + (numbersFit ? profile.numberCount : 0) };
  });
  const most = Math.max(0, ...fits.map(({ count }) => count));
  const answers = answerCount(profile);
  if (most === 0 || most < answers / 2 || (most < answers && fitsAFamily(profile))) return [];
  return fits.filter(({ count }) => count === most);
}

/** Such a column is on another scale than the labels', although they share words. */
const fitsAFamily = ({ words, wordCount, numberCount }: ColumnProfile): boolean =>
  numberCount === 0 && [...countsByFamily(words).values()].includes(wordCount);

/** The only set that fits, or one that the column uses in full. */
function sureSet({ words }: ColumnProfile, fits: readonly Fit[]): LabelSet | undefined {
  if (fits.length < 2) return fits[0]?.set;
  const keys = new Set(words.map(({ text }) => labelKey(text)));
  return fits.find(({ set }) => [...set.ofWord.keys()].every((key) => keys.has(key)))?.set;
}

/** The set of the nearest column that leaves no doubt, from the column itself outward; else the shortest. */
function nearestFit(fits: readonly Fit[], sure: readonly (LabelSet | undefined)[], index: number): Fit {
  for (let step = 0; step < sure.length; step++) {
    const shared =
      fits.find(({ set }) => set === sure[index - step]) ?? fits.find(({ set }) => set === sure[index + step]);
    if (shared) return shared;
  }
  return fits.reduce((a, b) => (b.set.ofWord.size < a.set.ofWord.size ? b : a));
}
