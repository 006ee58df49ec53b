// Whether two columns, or two runs of them, have the same answers.
import { isQuarterMark } from '../input/cells/numbers';
import { countIn, type Distribution } from './distribution';

/** Someone would have gone further, once the answers at an end, times the steps beyond it, are this many. */
export const SURE_END = 15;
const WIDEST_RATING = 11;
const [SLIPS, FAR] = [0.02, 50];

/** Stands for the words of a column that has a list of its own, of which only the number of steps can be compared. */
export const OWN_WORDS = {};

export interface Spread {
  /** A rating has a few whole steps. A coarse measure has whole, half or quarter points. */
  kind: 'rating' | 'coarse' | 'fine';
  low: number;
  high: number;
  /** How many answers lie at each end. */
  atLow: number;
  atHigh: number;
  /** The ends without a rare slip beyond them. */
  usualLow: number;
  usualHigh: number;
  /** Tells one set of answer words from another. */
  words?: object;
}

export function spreadOf(counts: Distribution, words?: object): Spread {
  const scores = [...counts.keys()];
  const [low, high] = [scores[0], scores.at(-1)!];
  const fractions = scores.filter((score) => !Number.isInteger(score));
  // Where gaps were filled with the item's mean, that is its only fraction.
  const isRating = fractions.length < 2 && Math.max(-low, high) <= WIDEST_RATING;
  const firstUsual = (inward: number[]): number => {
    let left = Math.max(SLIPS * countIn(counts), Math.min(1, countIn(counts) - 1));
    return inward.find((score) => (left -= counts.get(score)!) < 0)!;
  };
  return {
    kind: isRating ? 'rating' : fractions.every(isQuarterMark) ? 'coarse' : 'fine',
    ...{ low, high, atLow: counts.get(low)!, atHigh: counts.get(high)! },
    ...{ usualLow: firstUsual(scores), usualHigh: firstUsual(scores.toReversed()) },
    words,
  };
}

export function joinSpreads(a: Spread, b: Spread): Spread {
  const [low, high] = [Math.min(a.low, b.low), Math.max(a.high, b.high)];
  return {
    kind: a.kind === 'rating' || b.kind === 'fine' ? b.kind : a.kind,
    low,
    high,
    atLow: (a.low === low ? a.atLow : 0) + (b.low === low ? b.atLow : 0),
    atHigh: (a.high === high ? a.atHigh : 0) + (b.high === high ? b.atHigh : 0),
    usualLow: Math.min(a.usualLow, b.usualLow),
    usualHigh: Math.max(a.usualHigh, b.usualHigh),
    words: a.words,
  };
}

/** Whether the answers of `narrow` pile up at an end that those of `wide` pass. Ratings start at 1, whoever chose it. */
export const endsSooner = (narrow: Spread, wide: Spread, evidence = SURE_END): boolean =>
  (wide.usualHigh - narrow.high) * narrow.atHigh >= evidence ||
  (wide.usualLow < 1 && (narrow.low - wide.usualLow) * narrow.atLow >= evidence);

export const isMeasure = ({ kind }: Spread): boolean => kind !== 'rating';

/** Only clear evidence parts two columns, so that few people lose no item. */
export function shareAnswers(a: Spread, b: Spread): boolean {
  if (a.words !== b.words || (a.words && a.words !== OWN_WORDS)) return a.words === b.words;
  // Subtests may well have other units, but a postcode or a year is of another order.
  if (isMeasure(a) && isMeasure(b))
    return a.low < FAR * Math.max(-b.low, b.high) && b.low < FAR * Math.max(-a.low, a.high);
  return a.kind !== 'fine' && b.kind !== 'fine' && !endsSooner(a, b) && !endsSooner(b, a);
}

export const liesWithin = (inner: Spread, outer: Spread, margin = 0): boolean =>
  inner.words === outer.words && inner.usualLow >= outer.low - margin && inner.usualHigh <= outer.high + margin;

/** Whether the top jumps from most columns to the next, as with marks, of which some may lack a 0. Ratings share theirs. */
export function haveOwnTops(spreads: readonly Spread[]): boolean {
  const jumps = spreads.slice(1).filter(({ high }, at) => Math.abs(high - spreads[at].high) > 1);
  return Math.min(...spreads.map(({ low }) => low)) === 0 && jumps.length > Math.max(1, (spreads.length - 1) / 2);
}
