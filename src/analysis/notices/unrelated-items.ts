// Items that do not hang together at all are more often an exam without its key than a bad scale.
import type { Notice } from '../../common/notice';
import { say, sentences, told } from '../../common/phrase';
import { formatCoefficient } from '../../common/format';
import { columnsOf, pickPeople } from '../../common/view';
import { answersOf } from '../../input/keys/answers';
import { sampleRows } from '../../input/table/table';
import { flagHint } from '../../options/mention';
import type { Dataset } from '../../scoring/dataset';
import { alphaFrom, feldtInterval } from '../../statistics/alpha';
import { modalAlpha } from '../../statistics/modal-agreement';
import { totalOf } from '../../statistics/moments';
import type { Sample } from '../../statistics/sample';

/** Alpha of the standardised items says nothing below the first, and below the second only if chance could give it. */
const [NOTHING, WEAK] = [0.2, 0.5];
/** Options show in an alpha that is not good, and that scoring the commonest answer as right raises by this much. */
const [GOOD, GAIN] = [0.75, 0.15];
const [MOST_OPTIONS, ROWS_SAMPLED] = [8, 1000];

export function unrelatedItemNotices({ correlations, people }: Sample, dataset: Dataset): Notice[] {
  const { length } = correlations;
  const alpha = alphaFrom(length, length, totalOf(correlations));
  if (dataset.kind === 'matrix' || alpha >= GOOD) return [];
  const some = pickPeople(dataset.view, sampleRows(people!, ROWS_SAMPLED));
  const mayBeOptions =
    dataset.items.every(({ key, summary }) => !key && summary.max - summary.min < MOST_OPTIONS) &&
    columnsOf(some).every((scores) => new Set(scores.filter(Number.isFinite)).size <= MOST_OPTIONS);
  const isWeak = alpha < NOTHING || (alpha < WEAK && feldtInterval(alpha, length, people!)[0] <= 0);
  if (!isWeak && !(mayBeOptions && modalAlpha(some) >= Math.max(WEAK, alpha + GAIN))) return [];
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
  return [unkeyed.length > 0 ? { ...notice, unkeyed } : notice];
}
