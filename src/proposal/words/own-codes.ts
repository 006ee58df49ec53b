// Scores answers by the numbers that they carry, unless their words say otherwise.
import { countOfWords, type ColumnProfile } from '../profile';
import { byCodebook, findCodedColumns, type CodedColumn, type CodedWord } from './coded-columns';
import { middleOf } from '../../input/words/families';
import { byKnownScales } from './known-scales';
import { assign, countsByFamily, isNonAnswer, rankIn, type Wording } from './wording';

const FEW_STEPS = 7;

export function byOwnCodes(profiles: readonly ColumnProfile[]): Map<ColumnProfile, Wording> {
  return new Map(
    byCodebook(findCodedColumns(profiles)).flatMap((book) => [
      ...(contradictsWords(book) ? overCodes(book.map(({ profile }) => profile)) : byCodes(book)),
    ]),
  );
}

/** Scores the words, and notes that their numbers were not used. */
export function overCodes(profiles: readonly ColumnProfile[]): Map<ColumnProfile, Wording> {
  const wordings = byKnownScales(profiles);
  for (const { scale } of wordings.values()) if (scale) scale.overrulesCodes = true;
  return wordings;
}

function byCodes(book: readonly CodedColumn[]): Map<ColumnProfile, Wording> {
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
  return new Map(
    book.map(({ profile }) => [
      profile,
      { scale, strays: assign(profile, ({ text }) => scoreOf.get(text)), clashes: false },
    ]),
  );
}

/** A survey program numbers the answers as they were added. Codes that fall all the way are the author's choice. */
export function contradictsWords(book: readonly CodedColumn[]): boolean {
  if (book.some(({ profile }) => profile.numberCount > 0)) return false;
  const labels = book.flatMap((column) => column.labels).filter(({ word }) => !isNonAnswer(word));
  const words = labels.map(({ word }) => word);
  const [family] = [...countsByFamily(words)].find(([, count]) => count === countOfWords(words)) ?? [];
  if (!family) return false;
  const steps = [...new Map(labels.map(({ word, score }) => [score, rankIn(family, word)!]))]
    .map(([score, rank]) => ({ score, rank }))
    .sort((a, b) => a.score - b.score);
  const isMonotone = (values: number[]): boolean =>
    [1, -1].some((sign) => values.every((value, at) => at === 0 || sign * (value - values[at - 1]) >= 0));
  const middle = middleOf(family);
  const ranks = steps.map(({ rank }) => rank);
  // Among many steps of frequency, neighbours such as "Occasionally" and "Sometimes" come in either order.
  if (middle === undefined && family.ladder.length > FEW_STEPS) {
    return [1, -1].every((sign) =>
      ranks.some((rank, at) => ranks.slice(at).some((later) => sign * (rank - later) > 1)),
    );
  }
  if (middle === undefined || new Set(ranks).size < ranks.length) return !isMonotone(ranks);
  const centres = steps.flatMap((a) =>
    steps.filter((b) => a.rank <= b.rank && a.rank + b.rank === 2 * middle).map((b) => a.score + b.score),
  );
  const hasJump = steps.some(({ score }, at) => at > 0 && score - steps[at - 1].score > 1);
  if (new Set(centres).size > 1) return hasJump || !isMonotone(ranks);
  // Where both sides have their degrees in the same unusual order, that order is meant.
  return !isMonotone(centres.length > 1 ? ranks.map((rank) => Math.sign(rank - middle)) : ranks);
}
