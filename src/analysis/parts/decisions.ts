// A pass mark: who passes, and how sure that is.
import { summarise } from '../../common/summary';
import { amountOf } from '../../options/types';
import type { Range } from '../../plan/plan';
import { sum } from '../../statistics/moments';
import { decisionConsistency } from '../../statistics/score-error';
import { bandedTotals, itemsOf, rangeOfTotal } from '../bands';
import type { Part } from '../part';
import type { PlannedTest } from '../test';

/** Adding fractions leaves a total this far from what it is. */
const ROUNDING = 1e-9;
/** Marks come in whole, half or quarter points. */
const STEPS = [1, 0.5, 0.25];

export const passes = (total: number, passMark: number): boolean => total >= passMark - ROUNDING;
export const isTooClose = (band: Range | undefined, passMark: number): boolean =>
  !!band && !passes(band[0], passMark) && passes(band[1], passMark);

/** The mark is that of the whole test, where a scale holds all the items. Else it is that of each total that can reach it. */
export function passMarkOf(test: PlannedTest, names?: readonly string[]): number | undefined {
  if (test.plan.passMark === undefined || !test.people) return undefined;
  const isWhole = (some?: readonly string[]): boolean => itemsOf(test, some).length === itemsOf(test).length;
  const hasWhole = test.scales.length === 0 || test.scales.some(({ items }) => isWhole(items));
  const [low, high] = rangeOfTotal(test, names);
  const passMark = amountOf(test.plan.passMark, high);
  // Whoever gives 0.6 for a test of many points means 60%.
  const isFraction = low >= 0 && Number(test.plan.passMark) < 1 && high > 2;
  const isInRange = passMark > low && passMark <= high && passMark < Infinity;
  return isWhole(names) === hasWhole && isInRange && !isFraction ? passMark : undefined;
}

export const decisionsPart: Part = {
  fills: [],
  readsOtherScales: true,
  decline: ({ test, items }) => passMarkOf(test, items) === undefined && {},
  run({ test, items }) {
    const passMark = passMarkOf(test, items)!;
    const banded = bandedTotals(test, items);
    const { sums, shares, models } = banded;
    const rows = test.people!.counted().filter((row) => !Number.isNaN(sums[row]));
    if (rows.length === 0) return {};
    const step = STEPS.find((each) => rows.every((row) => shares[row] < 1 || sums[row] % each === 0));
    const cut = step ? (Math.ceil(passMark / step) - 0.5) * step : passMark;
    const ofModel = new Map(
      [...new Set(models)].map((model) => [model, model ? decisionConsistency(cut, model) : NaN]),
    );
    const consistency = sum(rows.map((row) => ofModel.get(models[row])!)) / rows.length;
    const close = summarise(rows.filter((row) => isTooClose(banded.bandAt(row), passMark)).map((row) => sums[row]));
    const decisions = {
      passMark,
      ...(typeof test.plan.passMark === 'string' && { outOf: rangeOfTotal(test, items)[1] }),
      people: rows.length,
      passed: rows.filter((row) => passes(sums[row], passMark)).length / rows.length,
      consistency: Number.isNaN(consistency) ? null : consistency,
      ...(close.count > 0 && { tooClose: { people: close.count, from: close.min, to: close.max } }),
    };
    return { decisions };
  },
};
