// What was done with the data, before any coefficient.
import { displayName, version } from '../../../package.json';
import { countOf, formatCount, formatList } from '../../common/format';
import type { ColumnReason } from '../../common/roles';
import type { MissingPolicy } from '../../input/dataset';
import { endsOf } from '../../plan/plan';
import { hasRepeatedPeople, isForcedToOne } from '../../report/describe';
import type { Report } from '../../report/report';
import { isForGaps } from '../../report/tabulate-input';
import { sizeOf, type Sentences } from './figures';
import { cite } from './references';

const MISSING_TREATMENT: Record<MissingPolicy, string> = {
  listwise: 'handled by listwise deletion',
  pairwise: 'handled by pairwise deletion',
  zero: 'scored as 0',
  ml: `handled by maximum likelihood (${cite('ml')})`,
};
/** The reasons for which an item is left out, as against a column that never was one. */
const OF_ITEMS: ColumnReason[] = ['excluded', 'everyone-right', 'nobody-right', 'constant-in-use'];

/** More are no sentence that anyone would read. */
const MOST_RANGES = 6;

const itemsWere = (names: string[]): string =>
  names.length === 1 ? `Item ${names[0]} was` : `Items ${formatList(names, 30)} were`;

export function openingSentence({ input: { kind, people }, items, lead, scale, scales }: Report): string {
  const matrix = items.every(({ variance }) => variance === 1) ? 'correlation' : 'covariance';
  const source = kind === 'matrix' ? ` from their ${matrix} matrix` : '';
  const [count, size] = [countOf(items.length, 'item'), people === null ? '' : ` (${sizeOf(people)})`];
  const subject =
    lead === 'scales'
      ? `the total score on each of ${countOf(scales.length, 'scale')}`
      : `the total score on ${scale === undefined ? count : `the ${count} of ${/\bscale$/i.test(scale) ? `the ${scale}` : `the ${scale} scale`}`}${size}`;
  return `The reliability of ${subject} was estimated${source} with the ${displayName} software (Version ${version}).`;
}

/** A measure has no range of its own, and a question with a key has its own sentence. */
function rangeSentence({ input, plan, scales }: Report): string | false {
  const rangeOf = new Map(
    plan.columns.map(({ name, answers }) => {
      const isClosed = typeof answers === 'object' && !answers.open && (answers.range ?? answers.words);
      return [name, isClosed && `from ${endsOf(answers).join(' to ').replaceAll('-', '−')}`];
    }),
  );
  const ranges = [...new Set(input.items.map((item) => rangeOf.get(item)))];
  const known = ranges.filter((range) => typeof range === 'string');
  if (known.length === 0 || known.length > MOST_RANGES) return false;
  if (ranges.length === 1) return `Answers were scored ${known[0]}.`;
  const where = (range: string): string => {
    const items = input.items.filter((item) => rangeOf.get(item) === range);
    const whole = scales.filter((scale) => scale.items.every((item) => items.includes(item)));
    const isOfScales = items.every((item) => whole.some((scale) => scale.items.includes(item)));
    return `${range} on ${isOfScales ? formatList(whole.map(({ name }) => name)) : countOf(items.length, 'item')}`;
  };
  return `Answers were scored ${known.map(where).join('; ')}.`;
}

function codeSentence({ input, plan }: Report): string | false {
  const items = new Set(input.items);
  const missing = plan.columns.flatMap(
    ({ name, answers }) => (items.has(name) && typeof answers === 'object' && answers.missing) || [],
  );
  const codes = [...new Set(missing)].map((code) => (/^-?\d+$/.test(code) ? code.replace('-', '−') : `"${code}"`));
  return codes.length > 0 && `Answers of ${formatList(codes, MOST_RANGES)} were treated as missing.`;
}

function droppedSentences({ input, lead, items, scales }: Report): Sentences {
  const [gaps, others] = [true, false].map((wanted) => input.droppedRows.filter((rows) => isForGaps(rows) === wanted));
  const dropped = gaps.reduce((sum, { count }) => sum + count, 0);
  const all = input.people! + dropped;
  const fewest = Math.min(...scales.map(({ result }) => result.people ?? 0));
  const treatment = `Missing answers were ${MISSING_TREATMENT[input.missing]}`;
  const lost =
    lead === 'scales'
      ? input.missing === 'listwise' &&
        ` within each scale${items.length > 0 ? `, which dropped up to ${formatCount(all - fewest)} of ${countOf(all, 'respondent')}` : ''}`
      : dropped > 0 && `, which dropped ${formatCount(dropped)} of ${countOf(all, 'respondent')}`;
  return [
    ...others.map(
      ({ count, reason }) => `Before the analysis, ${countOf(count, 'row was', 'rows were')} left out (${reason}).`,
    ),
    (items.length === 0 || items.some(({ missing }) => missing)) && `${treatment}${lost || ''}.`,
  ];
}

export function dataSentences(report: Report): Sentences {
  const { input, solution, notices } = report;
  const dependent = isForcedToOne(report) ? [] : solution.dependentItems.map((item) => input.items[item]);
  const leftOut = input.excluded.filter(({ code }) => OF_ITEMS.includes(code)).map(({ name }) => name);
  return [
    rangeSentence(report),
    codeSentence(report),
    input.key && 'Answers were scored as right or wrong by a key.',
    leftOut.length > 0 && `${itemsWere(leftOut)} left out.`,
    input.reversed.length > 0 && `${itemsWere(input.reversed)} reverse-scored.`,
    ...droppedSentences(report),
    input.weight &&
      (input.weight.kind === 'counts'
        ? `Each row was counted as often as its weight (${input.weight.column}).`
        : `Respondents were weighted by ${input.weight.column}, and N is their unweighted number.`),
    notices.some(({ code }) => code === 'item-pool') &&
      'Each respondent answered only some of the items, and the estimates are for the whole pool.',
    notices.some(({ code }) => code === 'weak-prior') &&
      'A weak prior of uncorrelated answers kept the covariance matrix from being singular.',
    hasRepeatedPeople(report) && 'Some respondents answered more than once, and each of their records counts in N.',
    dependent.length > 0 && `${itemsWere(dependent)} linearly dependent, which inflates the estimates.`,
  ];
}
