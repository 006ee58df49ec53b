// Refuses a method that was asked for where it can give nothing, and offers those that the names suggest.
import { formatTotal } from '../common/format';
import type { Notice } from '../common/notice';
import { say } from '../common/phrase';
import { quote } from '../common/quote';
import type { Contents } from '../input/contents';
import { badOption } from '../options/check';
import { splitList } from '../options/list';
import { option } from '../options/mention';
import { rangeOfTotal } from './bands';
import type { Request } from './options';
import { passMarkOf } from './parts/decisions';
import { raterOffers } from './parts/raters';
import { canShorten, choiceOf, chosenHereNotices } from './parts/short-form';
import { retestOffers, retestsIn } from './retests';
import { testFor, type PlannedTest } from './test';

function checkShortForm(test: PlannedTest): void {
  const { plan, summary } = test;
  const barred = splitList(plan.pinOut ?? []);
  const odd = splitList(plan.pinIn ?? []).find(
    (name) => barred.includes(name) || !summary.items.includes(String(name)),
  );
  if (odd !== undefined)
    throw badOption(say`${option('pinIn')} has ${quote(String(odd))}, which is left out or pinned out.`);
  const totals = test.totals.map(({ items = summary.items }) => items);
  if (totals.some((items) => canShorten(test, items))) return;
  const longest = totals.reduce((a, b) => (b.length > a.length ? b : a));
  const { pinned, free } = choiceOf(test, longest);
  const pins =
    pinned.length + barred.length > 0
      ? `, of which ${pinned.length} are pinned in and ${longest.length - pinned.length - free.length} out`
      : '';
  throw badOption(
    say`${option('shorten', plan.shorten)} cannot be met: the ${totals.length > 1 ? 'longest scale' : 'test'} has ${longest.length} items${pins}.`,
  );
}

/** For the whole file: what one scale cannot meet, another may. */
export function checkedTest(contents: Contents, request: Request): PlannedTest {
  const test = testFor(contents, request);
  const { plan, totals, summary } = test;
  const unweighted = (['passMark', 'raters', 'retest'] as const).find((name) => (plan[name] ?? false) !== false);
  if (unweighted && summary.weight?.kind === 'sampling')
    throw badOption(
      say`${option(unweighted)} cannot take sampling weights. To count each row once, use ${option('weight', 'none')}.`,
    );
  if (plan.shorten !== undefined) checkShortForm(test);
  if (plan.passMark !== undefined && totals.every(({ items }) => passMarkOf(test, items) === undefined)) {
    const range = rangeOfTotal(test);
    const mark = option('passMark', plan.passMark);
    if (typeof plan.passMark === 'string' && range[1] === Infinity)
      throw badOption(
        say`${mark} needs the highest possible total, and an item has no known top. Give it in points, or put each top in its column's name, as in Q1 (/4).`,
      );
    const ends = range.every(Number.isFinite)
      ? ` All the items together run from ${range.map(formatTotal).join(' to ')}.`
      : '';
    throw badOption(
      say`With ${mark}, nobody or nearly everybody must pass. Give it in points of the total, or as a share with %.${ends}`,
    );
  }
  retestsIn(test);
  return test;
}

export const requestNotices = (test: PlannedTest): Notice[] => [
  ...chosenHereNotices(test),
  ...retestOffers(test),
  ...(test.plan.raters ? [] : raterOffers(test)),
];
