// Whether groups, times and raters agree: sentences and tables.
import {
  countOf,
  decimalsFor,
  formatCoefficient,
  formatInterval,
  formatList,
  formatProbability,
  prose,
  toFixed,
} from '../common/format';
import { SMALLEST_GROUP } from '../common/limits';
import type { AlphaDifference } from '../statistics/alpha-difference';
import type { Icc, Iccs } from '../statistics/icc';
import type { Retest } from '../statistics/retest';
import type { Report } from './report';
import { namedReports } from './scale-report';
import { numeric, table, type Table } from './table';

/** On the rows that every rater scored. */
export type Agreement = Iccs & { people: number; raters: number };
/** On those who answered every item at both times. */
export type NamedRetest = Retest & { times: [first: string, second: string]; people: number };
/** A group that is too small, or whose alpha has no robust interval, takes no part. */
export type GroupDifference = AlphaDifference & { without?: string[] };

const LEVEL = 0.05;
const WHICH_ICC =
  'Report the first if one rater will score each case, and the second if you will use the mean of as many. Alpha and the GLB are blind to a rater who is always harsher.';

export const retestsOf = ({ scalePairs }: Report): NamedRetest[] =>
  scalePairs.flatMap(({ icc, retest }) => (icc && retest ? [{ icc, ...retest }] : []));

/** With the name of its scale, where there are several. */
export const differencesOf = (report: Report): (GroupDifference & { name?: string })[] =>
  namedReports(report).flatMap(([name, { alphaDifference }]) => (alphaDifference ? { name, ...alphaDifference } : []));

function describeDifference({ name, chiSquare, df, p, without }: GroupDifference & { name?: string }): string {
  const verdict = `differs between the groups by ${p < LEVEL ? 'more' : 'no more'} than`;
  const rest = without ? `, without ${formatList(without, 6)}` : '';
  return `${name === undefined ? 'Alpha' : `The alpha of ${name}`} ${verdict} chance explains (χ²(${df}) = ${chiSquare.toFixed(2)}, ${formatProbability(p)}${rest}).`;
}

export function describeDifferences(report: Report): string {
  const differences = differencesOf(report);
  const isComplete =
    differences.length === Math.max(1, report.scales.length) && differences.every(({ without }) => !without);
  const need = `The test of whether alpha differs takes only groups of at least ${SMALLEST_GROUP} people with a jackknife interval, and needs two.`;
  return prose(...differences.map(describeDifference), report.plan.by !== undefined && !isComplete && need);
}

const estimate = ({ value, interval }: Icc): string =>
  value === null
    ? 'not defined'
    : formatCoefficient(value) + (interval ? ` (95% interval ${formatInterval(interval)})` : '');

/** A retest's points all have one precision, which shows the width of the mean change's interval. */
export function changesOf(
  { meanChange: { value, interval }, smallestChange }: Retest,
  fewestDecimals: number,
): string[] {
  const decimals = decimalsFor(interval[1] - interval[0] || 1, fewestDecimals, 8);
  return [value, ...interval, smallestChange].map((points) => toFixed(points, decimals));
}

export function describeRetest(retest: NamedRetest): string {
  const { times, people, icc } = retest;
  const [mean, low, high, smallest] = changesOf(retest, 1);
  return prose(
    `From ${times[0]} to ${times[1]}, the agreement of the totals, ICC(2,1), is ${estimate(icc)} in ${countOf(people, 'person', 'people')}.`,
    `The mean change is ${mean} points (${low} to ${high}).`,
    `One person's change is beyond error once it lies more than ${smallest} points from that.`,
  );
}

export const describeAgreement = ({ icc2, icc2k, raters }: Agreement): string =>
  `The raters' absolute agreement is ${estimate(icc2)} for one rater, ICC(2,1), and ${estimate(icc2k)} for the mean of all ${raters}, ICC(2,k). ${WHICH_ICC}`;

const ICC_USES: Record<keyof Iccs, [name: string, use: string]> = {
  icc2: ['ICC(2,1)', 'Absolute agreement: one rater, of any such raters'],
  icc2k: ['ICC(2,k)', 'Absolute agreement: the mean of the raters'],
  icc3: ['ICC(3,1)', 'Consistency: one rater, where harshness does not matter'],
  icc3k: ['ICC(3,k)', 'Consistency: the mean of these same raters. It is alpha'],
  icc1: ['ICC(1,1)', 'Each row had other raters: one rater'],
  icc1k: ['ICC(1,k)', 'Each row had other raters: their mean'],
};

export function agreementTable(agreement: Agreement): Table {
  const rows = Object.entries(ICC_USES).map(([key, [name, use]]) => {
    const { value, interval } = agreement[key as keyof Iccs];
    return [name, formatCoefficient(value), formatInterval(interval), use];
  });
  const note = `They rest on ${countOf(agreement.people, 'row')} with a score from every rater.`;
  return table('Intraclass correlations', ['ICC', numeric('Value', '95% interval'), 'Use it for'], rows, note);
}
