// How the cells of a scale's items become scores: their words, their range and their codes for no answer.
import { median } from '../common/summary';
import { labelKey } from '../input/cells/kinds';
import type { Column } from '../input/table/table';
import { meansNoAnswer } from '../input/words/vocabulary';
import { withoutBlanks, type Answers, type Range } from '../plan/plan';
import type { Scored } from './candidates';
import { findCodes } from './codes';
import { without } from './distribution';
import { endsSooner, isMeasure, joinSpreads, spreadOf, type Spread } from './spread';
import { isNonAnswer } from './words/wording';

const MOST_STEPS = 11;
/** A code is no chance gap once the answers at the top, times the steps up to it, are this many. */
const CLEAR_GAP = 6;

export interface Proposed {
  answers: Answers;
  /** The numbers that were taken for no answer. */
  codes: number[];
}

/** The steps that a statistics file labels, also those that nobody chose. Beside a few steps, 88 is none, whatever its label. */
export function labelledSteps({ declared }: Column): { label: string; score: number }[] {
  const given =
    declared?.valueLabels?.filter(({ label, score }) => !declared.isMissing?.(score) && !meansNoAnswer(label)) ?? [];
  const steps = given.filter(({ score }) => !/^-?(?:77|88|9[6-9]|777|888|99[6-9])$/.test(String(score)));
  const scores = steps.every(({ score }) => Math.abs(score) <= MOST_STEPS) ? steps : given;
  return scores.length > 1 && scores.length <= MOST_STEPS ? scores.toSorted((a, b) => a.score - b.score) : [];
}

/** Whether 0 fills whole rows of ratings, and is nobody else's answer: so some programs save a form that was left blank. */
function isZeroBlank(items: readonly Scored[]): boolean {
  const isRating = ({ counts, wording }: Scored): boolean =>
    !wording && counts.size > 3 && counts.keys().next().value === 0;
  if (items.length < 3 || !items.every(isRating)) return false;
  const columns = items.map(({ profile }) => profile.column.cells);
  return columns[0].findRow((first, row) => columns.some((cells) => (cells.at(row) === 0) !== (first === 0))) < 0;
}

function codesIn(items: readonly Scored[]): number[][] {
  const blank = isZeroBlank(items) ? [0] : [];
  const apart = findCodes(
    items.map(({ counts }) => counts),
    CLEAR_GAP,
  );
  return items.map(({ profile: { column }, counts, wording }, at) => {
    const named = new Set([...labelledSteps(column), ...(wording?.scale?.scores ?? [])].map(({ score }) => score));
    const labelled = column.declared?.valueLabels?.filter(
      ({ label, score }) => meansNoAnswer(label) && counts.has(score),
    );
    const isAtEnd = (score: number): boolean =>
      [...named].every((step) => step < score) || [...named].every((step) => step > score);
    const codes = [
      ...[...apart[at], ...blank].filter((code) => !named.has(code)),
      ...(labelled ?? []).map(({ score }) => score).filter(isAtEnd),
    ];
    return new Set(codes).size < counts.size ? [...new Set(codes)].sort((a, b) => a - b) : [];
  });
}

/** The commonest top among the scale's items that holds this one's answers, or the next, if few people came near it. */
function topFor(own: Spread, byTop: ReadonlyMap<number, { spread: Spread; count: number }>): number {
  const [top, { spread }] = [...byTop]
    .filter(([high]) => high >= own.high)
    .sort((a, b) => b[1].count - a[1].count || b[0] - a[0])[0];
  const next = byTop.get(top + 1)?.spread;
  return next && !endsSooner(spread, { ...next, usualHigh: next.high, usualLow: 1 }) ? top + 1 : top;
}

/** A rating starts at 1 even if nobody chose that, unless the scale's other items go lower. */
function rangesOf(spreads: readonly Spread[]): Range[] {
  const byTop = new Map<number, { spread: Spread; count: number }>();
  for (const spread of spreads.filter((each) => !isMeasure(each))) {
    const alike = byTop.get(spread.high);
    byTop.set(spread.high, {
      spread: alike ? joinSpreads(alike.spread, spread) : spread,
      count: (alike?.count ?? 0) + 1,
    });
  }
  const measures = spreads.filter(isMeasure);
  // Marks start at 0, and each question has its own top.
  const areMarks =
    median(spreads.map(({ low }) => low)) === 0 &&
    spreads.filter((own) => own.low < own.high && [...byTop.values()].some(({ spread }) => endsSooner(own, spread)))
      .length > 1;
  return spreads.map((own) => {
    if (isMeasure(own)) {
      const alike = measures.filter(
        ({ low, high }) => low <= own.low && high >= own.high && high - low <= 2 * (own.high - own.low),
      );
      const { low, high } = alike.reduce(joinSpreads);
      return [low, high];
    }
    if (areMarks && own.low >= 0) return [0, Math.max(1, own.high)];
    const top = topFor(own, byTop);
    const { low } = [top - 1, top].flatMap((high) => byTop.get(high)?.spread ?? []).reduce(joinSpreads, own);
    const isOwnStart = own.low >= 1 && low < 1 && endsSooner(own, { ...own, usualLow: low });
    return [isOwnStart ? 1 : low < 0 ? Math.min(low, -top) : Math.min(low, 1), top];
  });
}

/** For the items of one scale. With `keepValues`, no number is taken for a code. */
export function proposeAnswers(items: readonly Scored[], keepValues = false): Proposed[] {
  const codes = keepValues ? items.map(() => []) : codesIn(items);
  const spreads = items.map(({ counts }, at) => spreadOf(without(counts, codes[at])));
  const ranges = rangesOf(spreads);
  return items.map(({ profile, wording }, at): Proposed => {
    const { scale, outOf } = wording ?? {};
    const scored = profile.words.filter(({ code }) => !Number.isNaN(profile.meanings[code]));
    // Another spelling of a word is listed too, since scoring only looks words up.
    const steps = new Map(
      [...(scale?.scores ?? []), ...scored.map(({ text, code }) => ({ label: text, score: profile.meanings[code] }))]
        .toReversed()
        .map((step) => [labelKey(step.label), step]),
    );
    const words =
      scale &&
      [...steps.values()].sort((a, b) => a.score - b.score).map(({ label, score }): [string, number] => [label, score]);
    const declared = scale?.scores ?? labelledSteps(profile.column);
    const ends = [...declared.map(({ score }) => score), spreads[at].low, spreads[at].high];
    const isDeclared =
      declared.length > 0 && declared[0].score <= spreads[at].low && declared.at(-1)!.score >= spreads[at].high;
    const range: Range = outOf
      ? [Math.min(0, ...ends), outOf]
      : isDeclared
        ? [Math.min(...ends), Math.max(...ends)]
        : ranges[at];
    const hasNumbers = !scale || (profile.numberCount > 0 && !scale.isGiven);
    const unscored = profile.words.filter(
      (word) => !scored.includes(word) && (isNonAnswer(word) || !wording?.strays.includes(word)),
    );
    const missing = [
      ...(wording ? unscored.map(({ text }) => text) : []),
      ...[...(profile.codes ?? []), ...codes[at]].map(String),
    ];
    const answers = {
      words: words || undefined,
      range: hasNumbers ? range : undefined,
      open: (!scale && !outOf && !isDeclared && isMeasure(spreads[at])) || undefined,
      outOf,
      missing: missing.length > 0 ? missing : undefined,
      source: scale?.isGiven ? 'user' : !scale && isDeclared ? 'file' : 'guess',
    } as const;
    return { answers: withoutBlanks(answers), codes: codes[at] };
  });
}
