// Each person's total on some items, with the band in which their true score likely lies.
import { GlbError } from '../common/errors';
import type { Range } from '../plan/plan';
import { nameOf, type Item } from '../scoring/items';
import { personTotals, type PersonTotals } from '../scoring/person-totals';
import { rawAlpha } from '../statistics/alpha';
import { sum } from '../statistics/moments';
import { bandOf, type Totals } from '../statistics/score-error';
import { meanOfTotal, orRefusal, Subject } from './subject';
import type { PlannedTest } from './test';

interface BandedTotals extends PersonTotals {
  /** For each row, what is known of the totals of its test. Nothing where that has no alpha from 0 to 1. */
  models: (Totals | undefined)[];
  bandAt(row: number): Range | undefined;
}

/** With those that do not vary, which count in a total too. */
export const itemsOf = ({ people }: PlannedTest, names?: readonly string[]): Item[] =>
  people!.items.filter((item) => names?.includes(nameOf(item)) ?? true);

export const isAnswered = ({ summary }: Item): boolean => summary.count > 0;

/** The lowest and the highest possible total. */
export function rangeOfTotal(test: PlannedTest, names?: readonly string[]): Range {
  const items = itemsOf(test, names).filter(isAnswered);
  const lowOf = ({ ends, scores, summary }: Item): number =>
    test.plan.missing === 'zero' && summary.count < scores.length ? Math.min(0, ends[0]) : ends[0];
  return [sum(items.map(lowOf)), sum(items.map(({ ends }) => ends[1]))];
}

export function bandedTotals(test: PlannedTest, names?: string[]): BandedTotals {
  const totals = personTotals(itemsOf(test, names), test.plan);
  const [range, models] = [rangeOfTotal(test, names), Array<Totals | undefined>(totals.sums.length).fill(undefined)];
  // Each version of an exam has its own questions in each column, and so its own error.
  for (const group of test.versions.length > 0 ? test.versions : [undefined]) {
    const model = orRefusal(() => {
      const subject = new Subject(test, names, group);
      const { sample } = subject;
      return { mean: meanOfTotal(subject)!, variance: sample.total, reliability: rawAlpha(sample), range };
    });
    if (model instanceof GlbError || !(model.reliability >= 0 && model.reliability <= 1)) continue;
    for (const row of group?.rows ?? models.keys()) if (!Number.isNaN(totals.sums[row])) models[row] = model;
  }
  const { sums, shares } = totals;
  return { ...totals, models, bandAt: (row) => models[row] && bandOf(sums[row], models[row], shares[row]) };
}
