// What the user is told about missing answers.
import type { Fix } from '../common/errors';
import { countOf, formatCount, formatList, formatPercent } from '../common/format';
import type { Notice } from '../common/notice';
import { say, sentences, told, type Words } from '../common/phrase';
import { shorten } from '../common/quote';
import type { MissingPolicy } from '../input/dataset';
import { option } from '../options/mention';
import { sum } from '../statistics/moments';
import type { Item } from './items';
import { suitsMaximumLikelihood, USE_EVERYONE } from './overlap';

/** Dropping more than the first share of the people is worth a warning, and more than the second a question. */
const [MANY, TOO_MANY] = [0.2, 1 / 3];

export const gapsIn = ({ scores, summary }: Item): number => scores.length - summary.count;

/** Maximum likelihood is offered only where it would work. */
export function otherWays(items: readonly Item[]): { advice: Words; fixes: Fix[] } {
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

export function costliest(items: readonly Item[], blankRows = 0): Item[] {
  return items
    .filter((item) => gapsIn(item) > blankRows)
    .sort((a, b) => gapsIn(b) - gapsIn(a))
    .slice(0, 3);
}

export function describeCost(items: readonly Item[], blankRows = 0): string {
  const costs = costliest(items, blankRows).map(
    (item) => `${shorten(item.column.name)} (${formatCount(gapsIn(item) - blankRows)})`,
  );
  return `The most answers are missing from ${formatList(costs)}.`;
}

export const excludeFixes = (items: readonly Item[]): Fix[] =>
  items.map(({ column }) => ({ action: 'exclude', item: column.name }));

export function missingNotices(gaps: Gaps, policy: MissingPolicy): Notice[] {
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
