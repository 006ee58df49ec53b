// What was done with the data, before any coefficient.
import { displayName, version } from '../../../package.json';
import { unique } from '../../common/collections';
import { countOf, formatCount, formatList } from '../../common/format';
import type { ColumnReason, RowReason } from '../../common/roles';
import type { MissingPolicy } from '../../input/dataset';
import { endsOf } from '../../plan/plan';
import { countDroppedRows, hasRepeatedPeople, isForcedToOne } from '../../report/describe';
import type { Report } from '../../report/report';
import { leadingReports } from '../../report/scale-report';
import { isForGaps } from '../../report/tabulate-input';
import { capitalised, nounsOf, sizeOf, type Sentences } from './figures';
import { cite } from './references';

const MISSING_TREATMENT: Record<MissingPolicy, string> = {
  listwise: 'handled by listwise deletion',
  pairwise: 'handled by pairwise deletion',
  zero: 'scored as 0',
  ml: `handled by maximum likelihood (${cite('ml')})`,
};
/** The reasons for which an item is left out, as against a column that never was one. */
const OF_ITEMS: ColumnReason[] = ['excluded', 'everyone-right', 'nobody-right', 'constant-in-use'];
/** Lines of the file that stand for nobody. */
const NOT_PEOPLE: RowReason[] = ['summary', 'key', 'not-data'];
/** More are no sentence that anyone would read. */
const MOST_RANGES = 6;

/** The people who were not left out before the gaps were looked at, and the most that a total then lost for them. */
function sampleOf(report: Report): { size: number; lost: number } {
  const totals = leadingReports(report).map(({ input }) => {
    const lost = countDroppedRows({ droppedRows: input.droppedRows.filter(isForGaps) });
    return { size: (input.people ?? 0) + lost, lost };
  });
  return { size: Math.max(...totals.map(({ size }) => size)), lost: Math.max(...totals.map(({ lost }) => lost)) };
}

/** How many there were at the start, and who was then left out. */
function sampleSentences(report: Report): Sentences {
  const { input, items, plan } = report;
  const { item, person } = nounsOf(report);
  if (input.kind === 'matrix') {
    const matrix = items.every(({ variance }) => variance === 1) ? 'correlation' : 'covariance';
    return [
      `The data were the ${matrix} matrix of ${countOf(input.items.length, item)}${input.people ? ` from ${countOf(input.people, person)}` : ''}.`,
    ];
  }
  // A paper must not name whom a filter left out.
  const namesSomeone = (reason: string): boolean =>
    [...(plan.person ?? []), ...(plan.identifiers ?? [])].some((column) => reason.startsWith(`${column} `));
  const droppedRows = input.droppedRows
    .filter((rows) => !isForGaps(rows) && !NOT_PEOPLE.includes(rows.code))
    .map((rows) => (namesSomeone(rows.reason) ? { ...rows, reason: 'chosen individually' } : rows));
  const [{ size }, dropped] = [sampleOf(report), countDroppedRows({ droppedRows })];
  // Nothing says how many people a dropped row of counts, or of a long table, stood for.
  if ((input.weight?.kind === 'counts' || input.layout.shape === 'long') && dropped > 0) {
    const rows = droppedRows.map(({ count, reason }) => `${countOf(count, 'row')} (${reason})`);
    return [`The data comprised ${countOf(size, person)}, after leaving out ${formatList(rows)}.`];
  }
  // A filter may have chosen one of each person's occasions.
  const areRecords =
    hasRepeatedPeople(report) || droppedRows.some(({ code }) => code === 'attempt' || code === 'filter');
  const leftOut = droppedRows.map(({ count, reason }) => `${countOf(count, 'was', 'were')} left out (${reason})`);
  return [
    `The data comprised ${countOf(size + dropped, areRecords ? 'record' : person)}.`,
    dropped > 0 && `Of these, ${formatList(leftOut)}.`,
  ];
}

/** A measure has no range of its own, and a question with a key has its own sentence. */
function rangeSentence(report: Report): string | false {
  const { input, plan, scales } = report;
  const nouns = nounsOf(report);
  const rangeOf = new Map(
    plan.columns.map(({ name, answers }) => {
      const isClosed = typeof answers === 'object' && !answers.open && (answers.range ?? answers.words);
      return [name, isClosed && `from ${endsOf(answers).join(' to ').replaceAll('-', '−')}`];
    }),
  );
  const ranges = unique(input.items.map((item) => rangeOf.get(item)));
  const known = ranges.filter((range) => typeof range === 'string');
  if (known.length === 0 || known.length > MOST_RANGES) return false;
  const where = (range: string): string => {
    const items = input.items.filter((item) => rangeOf.get(item) === range);
    const whole = scales.filter((scale) => scale.items.every((item) => items.includes(item)));
    const isOfScales = items.every((item) => whole.some((scale) => scale.items.includes(item)));
    return `${range} on ${isOfScales ? formatList(whole.map(({ name }) => name)) : countOf(items.length, nouns.item)}`;
  };
  return `${capitalised(nouns.answer)}s were scored ${ranges.length === 1 ? known[0] : known.map(where).join('; ')}.`;
}

function missingSentences(report: Report): Sentences {
  const { input, plan, lead } = report;
  const { answer, person } = nounsOf(report);
  const items = new Set(input.items);
  const missing = plan.columns.flatMap(
    ({ name, answers }) => (items.has(name) && typeof answers === 'object' && answers.missing) || [],
  );
  const codes = unique(missing).map((code) => (/^-?\d+$/.test(code) ? code.replace('-', '−') : `"${code}"`));
  const { size, lost } = sampleOf(report);
  const isWithin = lead === 'scales' && input.missing === 'listwise';
  const loss =
    lost > 0
      ? `, which dropped ${lead === 'scales' ? 'up to ' : ''}${formatCount(lost)} of ${countOf(size, person)}`
      : '';
  return [
    codes.length > 0 && `${capitalised(answer)}s of ${formatList(codes, MOST_RANGES)} were treated as missing.`,
    leadingReports(report).some(({ items }) => items.length === 0 || items.some(({ missing }) => missing)) &&
      `Missing ${answer}s were ${MISSING_TREATMENT[input.missing]}${isWithin ? ' within each scale' : ''}${loss}.`,
  ];
}

function analysisSentence(report: Report): string {
  const { input, items, lead, scale, scales } = report;
  const count = countOf(items.length, nounsOf(report).item);
  const total = scale === undefined ? count : `the ${count} of the ${scale}${/\bscale$/i.test(scale) ? '' : ' scale'}`;
  const size = input.people === null ? '' : ` (${sizeOf(input.people)})`;
  const subject =
    lead === 'scales'
      ? `on each of ${countOf(scales.length, 'scale')}`
      : `${report.plan.raters ? 'from' : 'on'} ${total}${size}`;
  return `The reliability of the total score ${subject} was estimated with the ${displayName} software (Version ${version}).`;
}

export function dataSentences(report: Report): Sentences {
  const { input, notices } = report;
  const { item, person, answer } = nounsOf(report);
  const were = (names: string[], what: string): string | false =>
    names.length > 0 &&
    `${capitalised(item)}${names.length > 1 ? `s ${formatList(names, 30)} were` : ` ${names[0]} was`} ${what}.`;
  const dependent = leadingReports(report).flatMap((each) =>
    isForcedToOne(each) ? [] : each.solution.dependentItems.map((at) => each.input.items[at]),
  );
  const leftOut = input.excluded.filter(({ code }) => OF_ITEMS.includes(code)).map(({ name }) => name);
  return [
    ...sampleSentences(report),
    rangeSentence(report),
    input.key && 'Answers were scored as right or wrong by a key.',
    were(leftOut, 'left out'),
    were(input.reversed, 'reverse-scored'),
    ...missingSentences(report),
    input.weight &&
      (input.weight.kind === 'counts'
        ? `Each row was counted as often as its weight (${input.weight.column}).`
        : `${capitalised(person)}s were weighted by ${input.weight.column}, and N is their unweighted number.`),
    notices.some(({ code }) => code === 'item-pool') &&
      `Each ${person} had ${answer}s for only some of the ${item}s, and the estimates are for the whole pool.`,
    notices.some(({ code }) => code === 'weak-prior') &&
      `A weak prior of uncorrelated ${answer}s kept the covariance matrix from being singular.`,
    hasRepeatedPeople(report) &&
      `Some ${person}s ${report.plan.raters ? 'were rated' : 'answered'} more than once, and each of their records counts in N.`,
    analysisSentence(report),
    were(unique(dependent), 'linearly dependent, which inflates the estimates'),
  ];
}
