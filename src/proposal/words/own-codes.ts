// Scores answers by the numbers that they carry, in their text or as SPSS's and Stata's value labels, unless their words say otherwise.
import { groupBy, isMonotone } from '../../common/collections';
import { labelKey } from '../../input/cells/kinds';
import { EMPTY, TEXT } from '../../input/table/table';
import { middleOf } from '../../input/words/families';
import { countOfWords, numberAt, type ColumnProfile } from '../profile';
import { findCodebooks, type CodedColumn, type CodedWord } from './coded-columns';
import { byKnownScales } from './known-scales';
import { assign, countsByFamily, isNonAnswer, labelsIn, rankIn } from './wording';

const FEW_STEPS = 7;

export function byOwnCodes(profiles: readonly ColumnProfile[]): void {
  for (const book of findCodebooks(profiles)) {
    if (contradictsWords(book)) overCodes(book.map(({ profile }) => profile));
    else byCodes(book);
  }
}

/** Scores the words, and notes that their numbers were not used. */
export function overCodes(profiles: readonly ColumnProfile[]): void {
  byKnownScales(profiles);
  for (const { wording } of profiles) if (wording?.scale) wording.scale.overrulesCodes = true;
}

function byCodes(book: readonly CodedColumn[]): void {
  const labels = [...new Map(book.flatMap(({ labels }) => labels).map((label) => [label.word.text, label])).values()];
  const codes = labels.filter(({ word }) => !isNonAnswer(word)).map(({ score }) => score);
  // "Don't know (3)" between 1 and 5 is the author's middle.
  const centre = (Math.min(...codes) + Math.max(...codes)) / 2;
  const isScored = ({ word, score }: CodedWord): boolean =>
    !isNonAnswer(word) || (score === centre && !codes.includes(score));
  const scores = labels
    .filter(isScored)
    .map(({ word, score }) => ({ label: word.text, score }))
    .sort((a, b) => a.score - b.score);
  const scoreOf = new Map(scores.map(({ label, score }) => [label, score]));
  // A generated code that is skipped may be an answer that nobody gave, or one that was deleted.
  const isGenerated = labels.every(({ words, isLoose }) => isLoose && words === '');
  const isDoubtful = isGenerated && new Set(codes).size <= Math.max(...codes) - Math.min(...codes);
  const scale = scores.length > 0 ? { scores, isDoubtful } : null;
  for (const { profile } of book) assign(profile, { scale }, ({ text }) => scoreOf.get(text));
}

/** A survey program numbers the answers as they were added. Codes that fall all the way are the author's choice. */
function contradictsWords(book: readonly CodedColumn[]): boolean {
  if (book.some(({ profile }) => profile.numberCount > 0)) return false;
  const labels = book.flatMap((column) => column.labels).filter(({ word }) => !isNonAnswer(word));
  const words = labels.map(({ word }) => word);
  const [family] = [...countsByFamily(words)].find(([, count]) => count === countOfWords(words)) ?? [];
  if (!family) return false;
  const steps = [...new Map(labels.map(({ word, score }) => [score, rankIn(family, word)!]))]
    .map(([score, rank]) => ({ score, rank }))
    .sort((a, b) => a.score - b.score);
  const middle = middleOf(family);
  const ranks = steps.map(({ rank }) => rank);
  // Among many steps of frequency, neighbours such as "Occasionally" and "Sometimes" come in either order.
  if (middle === undefined && family.ladder.length > FEW_STEPS)
    return [1, -1].every((sign) => ranks.some((a, at) => ranks.slice(at).some((b) => sign * (a - b) > 1)));
  if (middle === undefined || new Set(ranks).size < ranks.length) return !isMonotone(ranks);
  const centres = steps.flatMap((a) =>
    steps.filter((b) => a.rank <= b.rank && a.rank + b.rank === 2 * middle).map((b) => a.score + b.score),
  );
  const hasJump = steps.some(({ score }, at) => at > 0 && score - steps[at - 1].score > 1);
  if (new Set(centres).size > 1) return hasJump || !isMonotone(ranks);
  // Where both sides have their degrees in the same unusual order, that order is meant.
  return !isMonotone(centres.length > 1 ? ranks.map((rank) => Math.sign(rank - middle)) : ranks);
}

/** The column as if its labels had been saved in place of its values. */
function inWords(profile: ColumnProfile): CodedColumn {
  const { column, numberCount } = profile;
  const labels = column.declared!.valueLabels!.flatMap(({ label, score }, at) => {
    const word = { code: at + 1, text: label, count: column.cells.count((cell) => numberAt(profile, cell) === score) };
    return word.count > 0 ? [{ word, score, words: label, isLoose: false }] : [];
  });
  const words = labels.map(({ word }) => word);
  const wordCount = countOfWords(words);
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
export function spellOutMisordered(profiles: readonly ColumnProfile[], lists: readonly string[][]): ColumnProfile[] {
  const listed = lists.map((labels) => new Set(labels.map(labelKey)));
  const labelled = profiles.filter(({ column, wordCount }) => column.declared?.valueLabels && wordCount === 0);
  const books = groupBy(labelled, ({ column }) => JSON.stringify(column.declared!.valueLabels));
  return [...books.values()].flatMap((book) => {
    const worded = book.map(inWords);
    const answers = worded.flatMap(({ profile }) => labelsIn(profile));
    const isListed =
      worded.every(({ profile }) => profile.numberCount === 0) &&
      listed.some((set) => answers.every((text) => set.has(text)));
    if (!isListed && !contradictsWords(worded)) return [];
    book.forEach((profile, at) => spellOut(profile, worded[at]));
    return book;
  });
}
