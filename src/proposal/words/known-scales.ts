// Scores the words that we know. All columns together tell the scale, so that a word has the same score in each.
import { distance } from 'fastest-levenshtein';
import { groupBy } from '../../common/collections';
import { isTwoWay, middleOf, type Family } from '../../input/words/families';
import { isLetter, wordsIn } from '../../input/words/known-words';
import { families, foldWord } from '../../input/words/vocabulary';
import { countOfWords, type ColumnProfile, type Word } from '../profile';
import { isKnown, respell } from './respell';
import { byScale, tally, wholeScale } from './whole-scale';
import {
  answerCount,
  answersIn,
  assign,
  countsByFamily,
  isNonAnswer,
  keyOf,
  keysIn,
  lettersOf,
  rankIn,
} from './wording';

export function byKnownScales(profiles: readonly ColumnProfile[]): void {
  respell(profiles);
  if (!profiles.some(({ words }) => words.map(keyOf).some(isKnown))) return;
  for (const [family, members] of byFamily(profiles))
    if (family) for (const group of byScale(family, inKnownOrder(family, members))) scoreGroup(family, group);
}

/** Each column goes to the family that has most of its answers; of equals, to the one that most columns fit. */
function byFamily(profiles: readonly ColumnProfile[]): Map<Family | undefined, ColumnProfile[]> {
  const support = countsByFamily(profiles.flatMap(answersIn));
  const possible = families().filter((family) => support.has(family) && showsEnough(family, profiles));
  return groupBy(profiles, (profile) => {
    const fits = countsByFamily(answersIn(profile));
    const most = Math.max(0, ...possible.map((family) => fits.get(family) ?? 0));
    if (most <= answerCount(profile) / 2) return undefined;
    const equals = possible.filter((family) => fits.get(family) === most);
    // Yes and no are also two steps of "Definitely yes, Yes, Rather yes".
    const twoWay = equals.find((family) => isTwoWay(family) && tally(family, [profile]).size === 2);
    return twoWay ?? equals.reduce((a, b) => (support.get(b)! > support.get(a)! ? b : a));
  });
}

function inKnownOrder(family: Family, group: readonly ColumnProfile[]): ColumnProfile[] {
  const hasCleanColumn = group.some((profile) => straysFrom(family, profile).length === 0);
  const onScale = group.filter((profile) => isOnScale(family, profile, hasCleanColumn));
  const unordered = new Set(onScale.filter((profile) => hasTie(family, profile)).flatMap(keysIn));
  return onScale.filter((profile) => !keysIn(profile).every((key) => unordered.has(key)));
}

function showsEnough(family: Family, profiles: readonly ColumnProfile[]): boolean {
  if (!family.needsBothSides) return true;
  const seen = tally(family, profiles);
  return [...family.ladder.keys()].slice(1, -1).every((rank) => seen.has(rank) || rank === middleOf(family));
}

const straysFrom = (family: Family, profile: ColumnProfile): Word[] =>
  answersIn(profile).filter((word) => rankIn(family, word) === undefined);

const isSlip = (stray: Word, known: readonly string[]): boolean =>
  known.some((word) => distance(word, keyOf(stray)) <= Math.min(2, word.length / 3));

/** A few strays are mistakes in an item. More make it another kind of question, such as "No", "No", "It was long". */
function isOnScale(family: Family, profile: ColumnProfile, hasCleanColumn: boolean): boolean {
  const strays = straysFrom(family, profile);
  const known = profile.words.filter((word) => !strays.includes(word)).map(keyOf);
  // F is also female, and N none.
  if (known.every(isLetter)) return strays.length === 0 || (known.length > 1 && countOfWords(strays) === 1);
  // One known word makes no scale: "Right" is also a hand.
  const areFew = known.length > 1 && countOfWords(strays) <= profile.wordCount / 10;
  return strays.every((stray) => isSlip(stray, known)) || areFew || (hasCleanColumn && strays.length <= 2);
}

/** A question that offers both "Often" and "Frequently" means them as two steps, and we do not know their order. */
function hasTie(family: Family, { words }: ColumnProfile): boolean {
  if (isTwoWay(family)) return false;
  const ranked = words.filter((word) => ![undefined, middleOf(family)].includes(rankIn(family, word)));
  // "Agree strongly" is "Strongly agree".
  return new Set(ranked.map(keyOf).map(lettersOf)).size > new Set(ranked.map((word) => rankIn(family, word))).size;
}

function scoreGroup(family: Family, group: readonly ColumnProfile[]): void {
  const ranked = group.flatMap(({ words }) => words).filter((word) => rankIn(family, word) !== undefined);
  // In some languages "Hard to say" is the usual middle. Beside a real middle it is no answer.
  const hasMiddle = ranked.some((word) => rankIn(family, word) === middleOf(family) && !isNonAnswer(word));
  const isScored = (word: Word): boolean => rankIn(family, word) !== undefined && !(hasMiddle && isNonAnswer(word));
  const scored = ranked.filter(isScored);
  const { ranks, isDoubtful } = wholeScale(family, tally(family, group));
  const scoreOfRank = (rank: number): number => ranks.indexOf(rank) + (family.lowest ?? 1);
  const written = [...new Map(scored.toReversed().map((word) => [foldWord(wordsIn(word.text)), word])).values()];
  const scores = ranks.flatMap((rank) => {
    const labels = written.filter((word) => rankIn(family, word) === rank).map(({ text }) => text);
    if (labels.length === 0) labels.push(family.ladder[rank][0]);
    return labels.map((label) => ({ label, score: scoreOfRank(rank) }));
  });
  const scale = { scores, isDoubtful: isDoubtful || scored.some(isNonAnswer) };
  const scoreOf = (word: Word): number => (isScored(word) ? scoreOfRank(rankIn(family, word)!) : NaN);
  for (const profile of group) {
    const wording = assign(profile, { scale, clashes: profile.numberCount > 0 }, scoreOf);
    const isOwnOption = (word: Word): boolean =>
      word.count > 2 &&
      !isSlip(word, written.map(keyOf)) &&
      (isTwoWay(family) || group.every((other) => other === profile || !keysIn(other).includes(keyOf(word))));
    wording.hasOwnOptions = wording.strays.some(isOwnOption);
  }
}
