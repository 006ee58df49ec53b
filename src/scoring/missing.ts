// Which rows a policy for missing answers drops, and what the user is told of it.
import { GlbError, type Fix } from '../common/errors';
import { countOf, formatCount, formatList, formatPercent } from '../common/format';
import type { Notice } from '../common/notice';
import { say, sentences, told, type Words } from '../common/phrase';
import { shorten } from '../common/quote';
import type { DroppedRows, MissingPolicy } from '../input/dataset';
import { tooFewPeople } from '../input/refusals';
import { keptRows } from '../input/table/table';
import { option } from '../options/mention';
import { sum } from '../statistics/moments';
import { scoreAt, type Item } from './items';
import { requireOverlap, suitsMaximumLikelihood, USE_EVERYONE } from './overlap';

const MISSING_ANSWER = { code: 'missing-answer', reason: 'a missing answer' } as const;
const NO_ANSWERS = { code: 'no-answers', reason: 'no answers at all' } as const;
/** Dropping more than the first share of the people is worth a warning, and more than the second a question. */
const [MANY, TOO_MANY] = [0.2, 1 / 3];

export const gapsIn = ({ scores, summary }: Item): number => scores.length - summary.count;

/** Which rows the policy drops. */
export function rowsToDrop(items: readonly Item[], rowCount: number, policy: MissingPolicy): Uint8Array {
  const drop = new Uint8Array(rowCount);
  const holed = items.filter((item) => gapsIn(item) > 0);
  if (policy === 'zero' || holed.length < (policy === 'listwise' ? 1 : Math.max(1, items.length))) return drop;
  const [gaps, scores] = [new Uint16Array(rowCount), new Float64Array(rowCount)];
  for (const item of holed) {
    item.scores.read(scores);
    for (let row = 0; row < rowCount; row++) if (Number.isNaN(scores[row])) gaps[row]++;
  }
  const least = policy === 'listwise' ? 1 : items.length;
  for (let row = 0; row < rowCount; row++) if (gaps[row] >= least) drop[row] = 1;
  return drop;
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

export function requireEnoughPeople(items: readonly Item[], drop: Uint8Array): void {
  const left = drop.length - sum(drop);
  // Any two people correlate perfectly, which is no basis when there were more.
  if (left >= Math.max(2, Math.min(3, drop.length))) return;
  if (left === drop.length) throw tooFewPeople(left);
  requireOverlap(items);
  const { advice, fixes } = otherWays(items);
  const message = say`Too few people are left: ${left} of ${formatCount(drop.length)} answered every item. ${describeCost(items)} ${advice}`;
  throw new GlbError('too-few-people', message, { fixes: [...fixes, ...excludeFixes(costliest(items))] });
}

/** The rows that are kept, or null for all, and what is to be said of the others. */
export function applyPolicy(
  lines: Uint32Array,
  items: readonly Item[],
  drop: Uint8Array,
  policy: MissingPolicy,
): { rows: Uint32Array | null; dropped: DroppedRows[]; notices: Notice[] } {
  if (items.every((item) => gapsIn(item) === 0)) return { rows: null, dropped: [], notices: [] };
  // The rows with no answers at all are those that pairwise deletion drops.
  const blank = rowsToDrop(items, drop.length, 'pairwise');
  const dropped: DroppedRows[] = [];
  const rows = keptRows({ lines, dropped }, (row) =>
    drop[row] ? (blank[row] ? NO_ANSWERS : MISSING_ANSWER) : undefined,
  );
  return { rows, dropped, notices: missingNotices({ items, lines, drop, blank }, policy) };
}

/** Maximum likelihood is offered only where it would work. */
function otherWays(items: readonly Item[]): { advice: Words; fixes: Fix[] } {
  const zero = say`${option('missing', 'zero')} if no answer means no marks`;
  return suitsMaximumLikelihood(items)
    ? { advice: say`To use everyone, choose ${option('missing', 'ml')}, or ${zero}.`, fixes: [USE_EVERYONE] }
    : { advice: say`Leave such items out, or use ${zero}.`, fixes: [] };
}

interface Gaps {
  items: readonly Item[];
  lines: Uint32Array;
  /** Marks the rows that are dropped. */
  drop: Uint8Array;
  /** Marks the rows with no answers at all, which are no item's fault. */
  blank: Uint8Array;
}

function costliest(items: readonly Item[], blankRows = 0): Item[] {
  return items
    .filter((item) => gapsIn(item) > blankRows)
    .sort((a, b) => gapsIn(b) - gapsIn(a))
    .slice(0, 3);
}

function describeCost(items: readonly Item[], blankRows = 0): string {
  const costs = costliest(items, blankRows).map(
    (item) => `${shorten(item.column.name)} (${formatCount(gapsIn(item) - blankRows)})`,
  );
  return `The most answers are missing from ${formatList(costs)}.`;
}

const excludeFixes = (items: readonly Item[]): Fix[] =>
  items.map(({ column }) => ({ action: 'exclude', item: column.name }));

function missingNotices(gaps: Gaps, policy: MissingPolicy): Notice[] {
  const blankRows = sum(gaps.blank);
  const missing = gaps.items.reduce((total, item) => total + gapsIn(item) - blankRows, 0);
  const notices = blankRows > 0 ? [blankNotice(gaps, policy)] : [];
  if (missing === 0) return notices;
  return [...notices, policy === 'listwise' ? listwiseNotice(gaps, missing) : keptNotice(missing, policy)];
}

const wasOrWere = (count: number): string => (count === 1 ? 'was' : 'were');
const describeShare = (count: number, rows: number, noun = 'row'): string =>
  `${formatCount(count)} of ${countOf(rows, noun)} (${formatPercent(count / rows)})`;

function blankNotice({ lines, blank }: Gaps, policy: MissingPolicy): Notice {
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

function listwiseNotice({ items, lines, drop, blank }: Gaps, missing: number): Notice {
  const blankRows = sum(blank);
  const count = sum(drop) - blankRows;
  const rows = drop.length - blankRows;
  const share = describeShare(count, rows, blankRows > 0 ? 'other row' : 'row');
  const found = `${share} ${wasOrWere(count)} dropped for a missing answer. ${describeCost(items, blankRows)}`;
  const worst = costliest(items, blankRows);
  const line = lines[drop.findIndex((mark, row) => mark === 1 && blank[row] === 0)];
  const notice = { code: 'rows-dropped' as const, line, items: worst.map(({ column }) => column.name) };
  if (count <= MANY * rows) return { ...notice, severity: 'info', message: found };
  // Leaving an item out helps only if it has far more gaps than the rest.
  const outstanding = worst.filter((item) => gapsIn(item) - blankRows > (2 * missing) / items.length);
  const { advice, fixes } = otherWays(items);
  return {
    ...notice,
    severity: 'warning',
    ...(count > TOO_MANY * rows && { blocks: true }),
    ...told(sentences(found, advice)),
    fixes: [...fixes, ...excludeFixes(outstanding)],
  };
}

function keptNotice(missing: number, policy: MissingPolicy): Notice {
  const message =
    policy === 'zero'
      ? `${countOf(missing, 'missing answer was', 'missing answers were')} scored as 0.`
      : `${countOf(missing, 'answer is', 'answers are')} missing. ${policy === 'ml' ? 'Maximum likelihood uses all the others, and assumes that a gap does not depend on the answer that it hides.' : 'Each covariance rests on the people who answered both items.'}`;
  return { code: 'missing-answers', severity: 'info', message };
}
