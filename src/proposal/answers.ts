// How the cells of a scale's items become scores: their words, their range and their codes for no answer.
import { ascending, groupBy, orNone } from '../common/collections';
import { GlbError } from '../common/errors';
import { say } from '../common/phrase';
import { quote } from '../common/quote';
import { median } from '../common/summary';
import { labelKey } from '../input/cells/kinds';
import { looksLikeNumber } from '../input/cells/numbers';
import { placeOf, type Column } from '../input/table/table';
import { meansNoAnswer } from '../input/words/vocabulary';
import { option } from '../options/mention';
import { rangeOf } from '../options/types';
import { withoutBlanks, type Answers, type Plan, type Range, type ScalePlan } from '../plan/plan';
import { namesOf, type Scored } from './candidates';
import { findCodes } from './codes';
import { without, type Distribution } from './distribution';
import type { Draft } from './drafts';
import { hasFault } from './faults';
import { findSlips, impossibleScores, loneEnds } from './slips';
import { endsSooner, haveOwnTops, isMeasure, joinSpreads, spreadOf, type Spread } from './spread';

const MOST_STEPS = 11;
/** A code is no chance gap once the answers at the top, times the steps up to it, are this many. */
const CLEAR_GAP = 6;

export interface Proposed {
  answers: Answers;
  /** The numbers that were taken for no answer. */
  codes: number[];
  /** Those that count as scores, though they may be typing slips. */
  slips?: number[];
}

/** The steps that a statistics file labels, also those that nobody chose. Beside a few steps, 88 is none, whatever its label. */
function labelledSteps({ declared }: Column): { label: string; score: number }[] {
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

const namedScores = ({ profile, wording }: Scored): number[] =>
  [...labelledSteps(profile.column), ...(wording?.scale?.scores ?? [])].map(({ score }) => score);

/** Whether the file says that the item has this score. */
const isDeclaredScore = (item: Scored, score: number): boolean =>
  namedScores(item).includes(score) || (score >= 0 && score <= (item.wording?.outOf ?? item.column.mostMarks ?? -1));

function codesIn(items: readonly Scored[]): number[][] {
  const blank = isZeroBlank(items) ? [0] : [];
  const distributions = items.map(({ counts }) => counts);
  const apart = findCodes(distributions, CLEAR_GAP);
  return items.map((item, at) => {
    const [{ profile, counts }, named] = [item, namedScores(item)];
    const isAtEnd = (score: number): boolean => score > Math.max(...named) || score < Math.min(...named);
    const labelled = (profile.column.declared?.valueLabels ?? [])
      .filter(({ label, score }) => meansNoAnswer(label) && counts.has(score) && isAtEnd(score))
      .map(({ score }) => score);
    const codes = ascending([...[...apart[at], ...blank].filter((code) => !isDeclaredScore(item, code)), ...labelled]);
    return codes.length < counts.size ? codes : [];
  });
}

function slipsIn(items: readonly (Draft & Scored)[], answers: readonly Distribution[]): number[][] {
  const impossible = impossibleScores(items, answers);
  return findSlips(answers).map((far, at) => {
    const slips = ascending([...far, ...impossible[at]]);
    return slips.length < answers[at].size ? slips.filter((slip) => !isDeclaredScore(items[at], slip)) : [];
  });
}

/** A rating starts at 1 even if nobody chose that, unless the scale's other items go lower. */
function rangesOf(spreads: readonly Spread[]): Range[] {
  const ratings = spreads.filter((each) => !isMeasure(each));
  const byTop = groupBy(ratings, ({ high }) => high);
  const pools = new Map([...byTop].map(([top, alike]) => [top, alike.reduce(joinSpreads)]));
  const commonestFirst = [...byTop].sort((a, b) => b[1].length - a[1].length || b[0] - a[0]).map(([top]) => top);
  const measures = spreads.filter(isMeasure);
  // Marks start at 0, and each question has its own top.
  const hasOwnTop = (own: Spread): boolean =>
    own.low < own.high && [...pools.values()].some((pool) => endsSooner(own, pool));
  const mayBeMarks = median(spreads.map(({ low }) => low)) === 0 || haveOwnTops(spreads);
  const areMarks = mayBeMarks && spreads.filter(hasOwnTop).length > 1;
  return spreads.map((own) => {
    if (isMeasure(own)) {
      const alike = measures.filter(
        ({ low, high }) => low <= own.low && high >= own.high && high - low <= 2 * (own.high - own.low),
      );
      const { low, high } = alike.reduce(joinSpreads);
      return [low, high];
    }
    if (areMarks && own.low >= 0) return [0, Math.max(1, own.high)];
    // The commonest top that holds its answers, or the next, if few people came near it.
    const usual = commonestFirst.find((high) => high >= own.high)!;
    const next = pools.get(usual + 1);
    const top =
      next && !endsSooner(pools.get(usual)!, { ...next, usualHigh: next.high, usualLow: 1 }) ? usual + 1 : usual;
    const { low } = [top - 1, top].flatMap((high) => pools.get(high) ?? []).reduce(joinSpreads, own);
    const isOwnStart = own.low >= 1 && low < 1 && endsSooner(own, { ...own, usualLow: low });
    return [isOwnStart ? 1 : low < 0 ? Math.min(low, -top) : Math.min(low, 1), top];
  });
}

/** For the items of one scale. With `keepValues`, no number is taken for a code or a slip. */
function proposeAnswers(items: readonly (Draft & Scored)[], keepValues = false): Proposed[] {
  const codes = keepValues ? items.map(() => []) : codesIn(items);
  const given = items.map(({ counts }, at) => without(counts, codes[at]));
  const slips = keepValues ? codes : slipsIn(items, given);
  // A slip widens the range of its own item, and of no other.
  const spreads = given.map((counts, at) => spreadOf(without(counts, slips[at])));
  const ranges = rangesOf(spreads);
  const lone = keepValues ? [] : loneEnds(items, given, ranges);
  // Ratings "out of 5" share their top, and may start at 1.
  const startsAtZero = new Set(items.map(({ column }) => column.mostMarks)).size > 1 || spreads.some(isMeasure);
  return items.map(({ profile, wording }, at): Proposed => {
    const { scale, outOf } = wording ?? {};
    const scored = profile.words.filter(({ code }) => !Number.isNaN(profile.meanings[code]));
    // Another spelling of a word is listed too, since scoring only looks words up.
    const spellings = scored.map(({ text, code }) => ({ label: text, score: profile.meanings[code] }));
    const steps = new Map(
      [...(scale?.scores ?? []), ...spellings].reverse().map((step) => [labelKey(step.label), step]),
    );
    const words = [...steps.values()].map(({ label, score }): [string, number] => [label, score]);
    const declared = (scale?.scores ?? labelledSteps(profile.column)).map(({ score }) => score);
    const [{ low, high }, { mostMarks }] = [spreads[at], profile.column];
    const ends = declared.length === 0 && mostMarks ? [startsAtZero ? 0 : ranges[at][0], mostMarks] : declared;
    const isDeclared = ends[0] <= low && ends.at(-1)! >= high;
    const usual: Range = isDeclared ? [ends[0], ends.at(-1)!] : ranges[at];
    const [from, to] = outOf ? [Math.min(0, low, ...ends), outOf] : usual;
    const range: Range = [Math.min(from, ...slips[at]), Math.max(to, ...slips[at])];
    const hasNumbers = !scale || (profile.numberCount > 0 && !scale.isGiven);
    const unscored = profile.words.filter(
      (word) => wording && !scored.includes(word) && !wording.strays.includes(word),
    );
    const missing = [...unscored.map(({ text }) => text), ...(profile.codes ?? []), ...codes[at]].map(String);
    const answers = {
      words: scale ? words.sort((a, b) => a[1] - b[1]) : undefined,
      range: hasNumbers ? range : undefined,
      open: (!scale && !outOf && !isDeclared && isMeasure(spreads[at])) || undefined,
      outOf,
      missing: orNone(missing),
      source: scale?.isGiven ? 'user' : !scale && isDeclared ? 'file' : 'guess',
    } as const;
    const doubted = ascending([
      ...slips[at],
      ...lone.filter((end) => given[at].has(end) && !isDeclaredScore(items[at], end)),
    ]);
    return { answers: withoutBlanks(answers), codes: codes[at], slips: doubted };
  });
}

/** The range is for reversing, and says too that the numbers within it are no codes. */
function withRange({ answers, codes }: Proposed, { column, counts }: Draft, range: Range): Proposed {
  const isOutside = (score: number): boolean => score < range[0] || score > range[1];
  const scores = [...(counts?.keys() ?? [])].filter((score) => !answers.missing?.includes(String(score)));
  if (scores.some(isOutside)) {
    const words = say`${quote(column.name)} cannot be reversed on ${option('range', range.join())}: its answers run from ${scores[0]} to ${scores.at(-1)!}. Widen the range, or name the stray values in ${option('missingCodes')}.`;
    throw new GlbError('out-of-range', words, placeOf(column));
  }
  const missing = answers.missing?.filter((code) => !codes.includes(Number(code)) || isOutside(Number(code)));
  const given = withoutBlanks<Answers>({ ...answers, range, open: undefined, missing, source: 'user' });
  return { answers: given, codes: codes.filter(isOutside) };
}

function chosenFor(draft: Draft, proposed: Proposed | undefined, keepValues = false): Proposed | undefined {
  const { answers: planned } = draft.entry;
  if (typeof planned !== 'object') return hasFault(draft) ? undefined : proposed;
  // The option wins over a saved plan's codes, but not over an edit.
  const hasCodes = planned.source !== 'user' && !planned.words && planned.missing?.some(looksLikeNumber);
  if (proposed && keepValues && hasCodes) return proposed;
  if (!proposed || !draft.wording?.scale?.isGiven) return { answers: planned, codes: [] };
  return planned.missing ? { ...proposed, answers: { ...proposed.answers, missing: planned.missing } } : proposed;
}

/** The options' answers, else the plan's, else the proposed ones, also for columns that could be put back. An item's range and codes come from its first scale. */
export function answersFor(plan: Plan, scales: readonly ScalePlan[], drafts: readonly Draft[]): Map<string, Proposed> {
  const unkeyed = drafts.filter(({ question }) => question !== 'keyed');
  const scored = new Map(
    unkeyed.flatMap((draft) => (draft.counts ? [[draft.entry.name, draft as Draft & Scored]] : [])),
  );
  const proposed = new Map<string, Proposed>();
  for (const names of [...scales.map(({ items }) => items), ...[...scored.keys()].map((name) => [name])]) {
    const items = names.flatMap((name) => scored.get(name) ?? []);
    if (items.every(({ column }) => proposed.has(column.name))) continue;
    const found = proposeAnswers(items, plan.keepValues);
    namesOf(items).forEach((name, at) => proposed.set(name, proposed.get(name) ?? found[at]));
  }
  const range = rangeOf(plan.range);
  return new Map(
    unkeyed.flatMap((draft) => {
      const { name, reversed } = draft.entry;
      const chosen = chosenFor(draft, proposed.get(name), plan.keepValues);
      return chosen ? [[name, range && reversed ? withRange(chosen, draft, range) : chosen]] : [];
    }),
  );
}
