// Two scales that are one test, given twice.
import { setOptions } from '../common/errors';
import { formatList } from '../common/format';
import type { Notice } from '../common/notice';
import { aside, say, told } from '../common/phrase';
import { quote } from '../common/quote';
import { badOption } from '../options/check';
import { eachOf, joinList, splitList } from '../options/list';
import { option } from '../options/mention';
import { foldName } from '../common/nearest';
import type { ItemSet } from '../plan/plan';
import type { ScalePair } from '../report/report';
import { personTotals } from '../scoring/person-totals';
import { indices } from '../statistics/moments';
import { retestOf } from '../statistics/retest';
import { itemsOf } from './bands';
import { areOccasions } from './suspects';
import type { PlannedTest } from './test';

export type Times = [first: ItemSet, second: ItemSet];

/** The pairs that the plan names. */
export function retestsIn({ plan, scales }: PlannedTest): Times[] {
  const named = eachOf(plan.retest).flatMap((list) => splitList(list).map(String));
  const times = named.map((name) => {
    const scale =
      scales.find((each) => each.name === name) ?? scales.find((each) => foldName(each.name) === foldName(name));
    if (scale) return scale;
    const names = scales.map((each) => quote(each.name));
    const known =
      names.length > 0 ? `The scales are ${formatList(names, 12)}.` : say`Name both with ${option('scale')}.`;
    throw badOption(say`No scale is called ${quote(name)} (in ${option('retest')}). ${known}`);
  });
  return indices(Math.ceil(times.length / 2)).map((pair) => {
    const [first, second] = [times[2 * pair], times.at(2 * pair + 1)];
    if (!second || first === second) throw badOption(say`${option('retest')} takes two scales, such as pre,post.`);
    if (first.items.length === second.items.length) return [first, second];
    throw badOption(
      say`${option('retest')} needs the same items twice, but ${quote(first.name)} has ${first.items.length} and ${quote(second.name)} has ${second.items.length}.`,
    );
  });
}

/** Nothing with fewer than two people. Whoever was absent at one time has no total there, even where a gap scores 0. */
export function retestFigures(test: PlannedTest, times: Times): Pick<ScalePair, 'icc' | 'retest'> {
  const totals = times.map(({ items }) => personTotals(itemsOf(test, items), { ...test.plan, leastAnswers: 1 }));
  const rows = test
    .people!.counted()
    .filter((row) => totals.every(({ sums, shares }) => shares[row] === 1 && !Number.isNaN(sums[row])));
  if (rows.length < 2) return {};
  const [first, second] = totals.map(({ sums }) => rows.map((row) => sums[row]));
  const { icc, ...figures } = retestOf(first, second);
  return { icc, retest: { times: [times[0].name, times[1].name], people: rows.length, ...figures } };
}

/** Each scale with the next time at which it was given. */
export function retestOffers({ plan, scales, people }: PlannedTest): Notice[] {
  if (plan.retest !== undefined || !people) return [];
  const pairs = scales.flatMap((first, at) => {
    const second = scales.slice(at + 1).find((later) => areOccasions(first, later));
    return second ? [[first.name, second.name]] : [];
  });
  if (pairs.length === 0) return [];
  const retest = pairs.map((pair) => joinList(pair, 'values'));
  const words = say`${formatList(pairs[0].map(quote))} seem to be one test, given twice. If nothing should have changed between the times, their agreement is its retest reliability${aside(say`: add ${option('retest', retest[0])}`)}.`;
  return [{ code: 'retest', severity: 'info', ...told(words), fixes: [setOptions('Treat as a retest', { retest })] }];
}
