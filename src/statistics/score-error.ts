// The error of one person's total, and of a decision made with it, by Livingston and Lewis's effective test length.
import incompleteBeta from '@stdlib/math-base-special-betainc';
import type { Interval } from './alpha-jackknife';
import { Z_95 } from './moments';
import { integrate, ruleBeyond } from './ordinal/bivariate-normal';

/** Of the true share, for the integral over it. */
const STEPS = 2000;

export interface Totals {
  mean: number;
  variance: number;
  /** From 0 to 1. */
  reliability: number;
  /** The lowest and the highest possible total. If one is infinite, errors are taken as normal, and alike at every score. */
  range: Interval;
}

/** How many right-or-wrong items would be as reliable. NaN where no number would. */
function effectiveLength({ mean, variance, reliability, range: [low, high] }: Totals): number {
  const length = ((mean - low) * (high - mean) - reliability * variance) / (variance * (1 - reliability));
  return length > 0 && length < Infinity ? length : NaN;
}

/** 1.96 standard errors of measurement, which are alike at every score. */
export const marginOf = ({ variance, reliability }: Totals, answered: number): number =>
  Z_95 * Math.sqrt((variance * (1 - reliability)) / answered);

/**
 * The 95% band for the true score behind a total: Wilson's interval for its share of the range. A total that was
 * prorated from a part of the items rests on a test that is shorter by as much.
 */
export function bandOf(total: number, totals: Totals, answered = 1): Interval {
  const n = answered * effectiveLength(totals);
  const [low, high] = totals.range;
  const possible = (centre: number, reach: number): Interval => [
    Math.max(low, centre - reach),
    Math.min(high, centre + reach),
  ];
  if (Number.isNaN(n)) return possible(total, marginOf(totals, answered));
  const [share, pull] = [Math.min(1, Math.max(0, (total - low) / (high - low))), Z_95 ** 2 / n];
  const unit = (high - low) / (1 + pull);
  return possible(low + unit * (share + pull / 2), unit * Math.sqrt(pull * share * (1 - share) + pull ** 2 / 4));
}

/** The share of people who would fall on the same side of `cut` twice. It lies between two possible totals. */
export function decisionConsistency(cut: number, totals: Totals): number {
  const { mean, variance, reliability, range } = totals;
  const n = effectiveLength(totals);
  if (Number.isNaN(n)) {
    const z = (cut - mean) / Math.sqrt(variance);
    return 1 + 2 * integrate(z, z, ruleBeyond(Math.atanh(reliability)));
  }
  const [low, high] = range;
  const needed = (n * (cut - low)) / (high - low) + 0.5;
  const sameTwice = (share: number): number => {
    const passes = incompleteBeta(share, needed, n - needed + 1);
    return passes ** 2 + (1 - passes) ** 2;
  };
  const meanShare = (mean - low) / (high - low);
  if (reliability === 0) return sameTwice(meanShare);
  // The true shares follow a beta distribution, whose density may be infinite at an end: so sum its mass in each step.
  const size = ((mean - low) * (high - mean)) / (reliability * variance) - 1;
  let [consistency, below] = [0, 0];
  for (let step = 1; step <= STEPS; step++) {
    const upTo = incompleteBeta(step / STEPS, size * meanShare, size * (1 - meanShare));
    consistency += (upTo - below) * sameTwice((step - 0.5) / STEPS);
    below = upTo;
  }
  return consistency;
}
