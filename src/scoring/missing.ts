// Which rows a policy for missing answers drops, and what the user is told of it.
import { compact } from '../common/collections';
import { GlbError, type Fix } from '../common/errors';
import { countOf, formatCount, formatList, formatPercent } from '../common/format';
import type { Notice } from '../common/notice';
import { say, sentences, told, type Words } from '../common/phrase';
import { shorten } from '../common/quote';
import type { MissingPolicy } from '../input/dataset';
import { tooFewPeople } from '../input/refusals';
import type { WhyDropped } from '../input/table/table';
import { option } from '../options/mention';
import { sum } from '../statistics/moments';
import { nameOf, scoreAt, type Item } from './items';
import { requireOverlap, suitsMaximumLikelihood, USE_EVERYONE } from './overlap';

/** Dropping more than the first share of the people is worth a warning, and more than the second a question. */
const [MANY, TOO_MANY] = [0.2, 1 / 3];

export const gapsIn = ({ scores, summary }: Item): number => scores.length - summary.count;

export interface Gaps {
  items: readonly Item[];
  /** Marks the rows that the policy drops. */
  drop: Uint8Array;
  /** Marks the rows with no answers at all, which are no item's fault. */
  blank: Uint8Array;
}

export function findGaps(items: readonly Item[], rowCount: number, policy: MissingPolicy): Gaps {
  const [holed, none] = [items.filter((item) => gapsIn(item) > 0), new Uint8Array(rowCount)];
  if (holed.length === 0) return { items, drop: none, blank: none };
  const [some, blank] = [new Uint8Array(rowCount), new Uint8Array(rowCount)];
  const [counts, scores] = [new Uint16Array(rowCount), new Float64Array(rowCount)];
  for (const item of holed) {
    item.scores.read(scores);
    for (let row = 0; row < rowCount; row++) {
      if (!Number.isNaN(scores[row])) continue;
      some[row] = 1;
      if (++counts[row] === items.length) blank[row] = 1;
    }
  }
  return { items, blank, drop: { listwise: some, pairwise: blank, ml: blank, zero: none }[policy] };
}

export function whyDropped({ drop, blank }: Gaps, row: number): WhyDropped | undefined {
  if (!drop[row]) return undefined;
  return blank[row]
    ? { code: 'no-answers', reason: 'no answers at all' }
    : { code: 'missing-answer', reason: 'a missing answer' };
}

/** Whether an item has the same score in all the rows that are kept. */
export function isConstant(item: Item, drop: Uint8Array | null, policy: MissingPolicy): boolean {
  let first = NaN;
  for (let row = 0; row < item.scores.length; row++) {
    const value = policy === 'zero' ? scoreAt(item, row) || 0 : scoreAt(item, row);
    if (drop?.[row] || Number.isNaN(value)) continue;
    if (Number.isNaN(first)) first = value;
    else if (value !== first) return false;
  }
  return true;
}

export function requireEnoughPeople({ items, drop }: Gaps): void {
  const left = drop.length - sum(drop);
  // Any two people correlate perfectly, which is no basis when there were more.
  if (left >= Math.max(2, Math.min(3, drop.length))) return;
  if (left === drop.length) throw tooFewPeople(left);
  requireOverlap(items);
  const { worst, cost } = costliest(items);
  const { advice, fixes } = otherWays(items, worst);
  const message = say`Too few people are left: ${left} of ${formatCount(drop.length)} answered every item. ${cost} ${advice}`;
  throw new GlbError('too-few-people', message, { fixes });
}

/** Maximum likelihood is offered only where it would work. */
function otherWays(items: readonly Item[], toLeaveOut: readonly Item[]): { advice: Words; fixes: Fix[] } {
  const zero = say`${option('missing', 'zero')} if no answer means no marks`;
  const fixes = toLeaveOut.map((item): Fix => ({ action: 'exclude', item: nameOf(item) }));
  return suitsMaximumLikelihood(items)
    ? { advice: say`To use everyone, choose ${option('missing', 'ml')}, or ${zero}.`, fixes: [USE_EVERYONE, ...fixes] }
    : { advice: say`Leave such items out, or use ${zero}.`, fixes };
}

function costliest(items: readonly Item[], blankRows = 0): { worst: Item[]; cost: string } {
  const holed = items.filter((item) => gapsIn(item) > blankRows);
  const worst = holed.sort((a, b) => gapsIn(b) - gapsIn(a)).slice(0, 3);
  const costs = worst.map((item) => `${shorten(nameOf(item))} (${formatCount(gapsIn(item) - blankRows)})`);
  return { worst, cost: `The most answers are missing from ${formatList(costs)}.` };
}

export function gapNotices(gaps: Gaps, lines: Uint32Array, policy: MissingPolicy): Notice[] {
  const blankRows = sum(gaps.blank);
  const missing = gaps.items.reduce((total, item) => total + gapsIn(item) - blankRows, 0);
  return compact([
    blankRows > 0 && blankNotice(gaps, lines, policy),
    missing > 0 && (policy === 'listwise' ? listwiseNotice(gaps, lines, missing) : keptNotice(missing, policy)),
  ]);
}

const wasOrWere = (count: number): string => (count === 1 ? 'was' : 'were');
const describeShare = (count: number, rows: number, noun = 'row'): string =>
  `${formatCount(count)} of ${countOf(rows, noun)} (${formatPercent(count / rows)})`;

function blankNotice({ blank }: Gaps, lines: Uint32Array, policy: MissingPolicy): Notice {
  const count = sum(blank);
  const line = lines[blank.indexOf(1)];
  const found = `${describeShare(count, blank.length)} had no answers at all, and ${wasOrWere(count)}`;
  if (policy === 'zero') {
    const message = `${found} scored as 0 throughout. That can raise the coefficients a lot: remove the rows of people who were absent.`;
    return { code: 'blank-rows', severity: 'warning', message, line };
  }
  const severity = count > MANY * blank.length ? 'warning' : 'info';
  return { code: 'rows-dropped', severity, message: `${found} dropped.`, line };
}

function listwiseNotice({ items, drop, blank }: Gaps, lines: Uint32Array, missing: number): Notice {
  const blankRows = sum(blank);
  const [count, rows] = [sum(drop) - blankRows, drop.length - blankRows];
  const { worst, cost } = costliest(items, blankRows);
  const share = describeShare(count, rows, blankRows > 0 ? 'other row' : 'row');
  const found = `${share} ${wasOrWere(count)} dropped for a missing answer. ${cost}`;
  const line = lines[drop.findIndex((mark, row) => mark === 1 && blank[row] === 0)];
  const notice = { code: 'rows-dropped' as const, line, items: worst.map(nameOf) };
  if (count <= MANY * rows) return { ...notice, severity: 'info', message: found };
  // Leaving an item out helps only if it has far more gaps than the rest.
  const outstanding = worst.filter((item) => gapsIn(item) - blankRows > (2 * missing) / items.length);
  const { advice, fixes } = otherWays(items, outstanding);
  const warning: Notice = { ...notice, severity: 'warning', ...told(sentences(found, advice)), fixes };
  return count > TOO_MANY * rows ? { ...warning, blocks: true } : warning;
}

function keptNotice(missing: number, policy: MissingPolicy): Notice {
  const message =
    policy === 'zero'
      ? `${countOf(missing, 'missing answer was', 'missing answers were')} scored as 0.`
      : `${countOf(missing, 'answer is', 'answers are')} missing. ${policy === 'ml' ? 'Maximum likelihood uses all the others, and assumes that a gap does not depend on the answer that it hides.' : 'Each covariance rests on the people who answered both items.'}`;
  return { code: 'missing-answers', severity: 'info', message };
}
