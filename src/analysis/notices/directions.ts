// Items that run against the rest, or do not hang together at all.
import { formatCoefficient } from '../../common/format';
import type { Notice } from '../../common/notice';
import { aside, say, sentences, told } from '../../common/phrase';
import { columnsOf, pickPeople } from '../../common/view';
import type { InputSummary } from '../../input/dataset';
import { answersOf } from '../../input/keys/answers';
import { sampleRows } from '../../input/table/table';
import { flagHint, option } from '../../options/mention';
import { alphaFrom, feldtInterval } from '../../statistics/alpha';
import { modalAlpha } from '../../statistics/modal-agreement';
import { totalOf } from '../../statistics/moments';
import type { Subject } from '../subject';
import { suspectsIn } from '../suspects';
import { listItems, placeOf } from './place';

/** Alpha of the standardised items says nothing below the first, and below the second only if chance could give it. */
const [NOTHING, WEAK] = [0.2, 0.5];
/** Options show in an alpha that is not good, and that scoring the commonest answer as right raises by this much. */
const [GOOD, GAIN] = [0.75, 0.15];
const [MOST_OPTIONS, ROWS_SAMPLED] = [8, 1000];

/** One notice for all. It quotes no r: the one behind it is of items that were turned to agree, and is in no table. */
export function negativeNotice(items: string[], input: InputSummary, rest: string, more = ''): Notice {
  const [reversed, others] = [true, false].map((wanted) =>
    items.filter((item) => input.reversed.includes(item) === wanted),
  );
  const [it, is] = others.length === 1 ? ['it', 'is'] : ['they', 'are'];
  const how = aside(say` with ${option('reverse')} or ${option('reverseSuggested')}`);
  const words = sentences(
    `${listItems(items)} ${items.length === 1 ? 'runs' : 'run'} against ${rest}.`,
    others.length > 0 &&
      say`If ${it} ${is} worded the other way round, reverse ${others.length === 1 ? 'it' : 'them'}${how}; if there are right answers, check the key.`,
    reversed.length > 0 && `You have reversed ${listItems(reversed)}: check whether that is right.`,
    more,
  );
  const fixes = others.map((item) => ({ action: 'reverse' as const, item }));
  return { code: 'negative-item', severity: 'warning', blocks: true, ...told(words), ...placeOf(input, items), fixes };
}

/** More often an exam without its key than a bad scale. */
function unrelatedNotice({ sample: { correlations, people }, dataset }: Subject): Notice | undefined {
  const { length } = correlations;
  const alpha = alphaFrom(length, length, totalOf(correlations));
  if (dataset.kind === 'matrix' || alpha >= GOOD) return;
  const some = pickPeople(dataset.view, sampleRows(people!, ROWS_SAMPLED));
  const mayBeOptions =
    dataset.items.every(({ key, summary }) => !key && summary.max - summary.min < MOST_OPTIONS) &&
    columnsOf(some).every((scores) => new Set(scores.filter(Number.isFinite)).size <= MOST_OPTIONS);
  const isWeak = alpha < NOTHING || (alpha < WEAK && feldtInterval(alpha, length, people!)[0] <= 0);
  if (!isWeak && !(mayBeOptions && modalAlpha(some) >= Math.max(WEAK, alpha + GAIN))) return;
  const questions = mayBeOptions
    ? dataset.items.map(({ column }) => ({ columns: [column.name], answers: answersOf(column) }))
    : [];
  const unkeyed = questions.every(({ answers }) => answers.length <= MOST_OPTIONS) ? questions : [];
  const words = sentences(
    `The items hardly hang together: their mean correlation is ${formatCoefficient((totalOf(correlations) - length) / (length * (length - 1)))}.`,
    unkeyed.length > 0
      ? say`If they are an exam's numbered options, or its true-or-false questions, give the key${flagHint('key')}.`
      : `Check ${dataset.summary.key ? 'the key' : 'that they are the items of one scale'}.`,
  );
  const notice: Notice = { code: 'unrelated-items', severity: 'warning', blocks: true, ...told(words) };
  return unkeyed.length > 0 ? { ...notice, unkeyed } : notice;
}

/** Items that run against each other hang together once they are reversed, unless they are an exam's. */
export function directionNotices(subject: Subject): Notice[] {
  const { test, dataset, sample, items, group } = subject;
  // One scale may rightly run against another, or have nothing to do with it.
  if (!items && !group && test.scales.length > 0) return [];
  const [suspects, unrelated] = [suspectsIn(sample, test, group), group ? undefined : unrelatedNotice(subject)];
  if (suspects.length === 0) return unrelated ? [unrelated] : [];
  const isTied = 2 * suspects.length === sample.names.length;
  const tie = isTied ? 'As many items run one way as the other, so check which of them are the reversed ones.' : '';
  const negative = negativeNotice(suspects, dataset.summary, 'the other items', tie);
  return [{ ...negative, ...(unrelated?.unkeyed && { unkeyed: unrelated.unkeyed }) }];
}
