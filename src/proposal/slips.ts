// Scores that may be typing slips.
import { isQuarterMark } from '../input/cells/numbers';
import type { Range } from '../plan/plan';
import { countIn, type Distribution } from './distribution';
import type { Draft } from './drafts';
import { SURE_END } from './spread';

const MOST_SLIPS = 3;
/** A slip is this many times the furthest answer, and some steps more, since 2 may well follow 1. */
const [NEAREST_SLIP, STEPS_TO_SLIP] = [1.5, 2];
/** This many of the furthest answers show how a scale thins out. */
const TAIL = 8;

/**
 * The few values in each of the columns of one scale that lie far beyond all its other answers, as 45 among marks of
 * 0 to 20. Times and counts thin out slowly, so the wider their tail, the wider the gap must be.
 */
export function findSlips(columns: readonly Distribution[]): number[][] {
  const depth = MOST_SLIPS + TAIL;
  const sizes = columns
    .flatMap((counts) => [...counts].filter((_, at) => at < depth || at >= counts.size - depth))
    .flatMap(([score, count]) => Array<number>(Math.min(count, depth)).fill(Math.abs(score)))
    .sort((a, b) => b - a);
  const isBeforeGap = (size: number, at: number): boolean => {
    const [next, last] = [sizes[at + 1], sizes[at + TAIL]];
    return size > NEAREST_SLIP * next + STEPS_TO_SLIP && size / next > (next / last) ** 2;
  };
  const nearest = sizes.slice(0, MOST_SLIPS).findLast(isBeforeGap);
  return columns.map((counts) => (nearest ? [...counts.keys()].filter((score) => Math.abs(score) >= nearest) : []));
}

/** The few scores over the most marks, and a minus sign by mistake: the scale's only negative answer, with a gap above it. */
export function impossibleScores(items: readonly Draft[], answers: readonly Distribution[]): number[][] {
  const negatives = answers.reduce((sum, counts) => sum + countIn(counts, (score) => score < 0), 0);
  return answers.map((counts, at) => {
    const isImpossible = (score: number): boolean =>
      score > (items[at].column.mostMarks ?? Infinity) || (negatives === 1 && score <= -2 && isQuarterMark(score));
    return [...counts.keys()].filter(isImpossible).slice(-MOST_SLIPS);
  });
}

/** The ends of reversed items' ranges that one answer alone sets, beyond a pile of others. */
export function loneEnds(
  items: readonly Draft[],
  answers: readonly Distribution[],
  ranges: readonly Range[],
): number[] {
  const countOf = (score: number): number => answers.reduce((sum, counts) => sum + (counts.get(score) ?? 0), 0);
  const isLone = (end: number, inward: number): boolean => countOf(end) === 1 && countOf(end + inward) >= SURE_END;
  return ranges
    .filter((_, at) => items[at].entry.reversed && !items[at].wording)
    .flatMap(([low, high]) => [low < 1 && isLone(low, 1) ? low : [], isLone(high, -1) ? high : []].flat());
}
