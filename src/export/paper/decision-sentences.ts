// The methods that were asked for: a short form, a pass mark, groups, retests and raters.
import { countOf, formatList, formatPercent, formatProbability } from '../../common/format';
import { splitList } from '../../options/list';
import { differencesOf, retestsOf } from '../../report/agreement';
import type { Report, Requested } from '../../report/report';
import type { Icc } from '../../statistics/icc';
import { apaNumber, apaStyle, points, sizeOf, type Sentences } from './figures';
import { cite } from './references';

const withInterval = (value: number | null, interval: number[] | undefined, format = apaNumber): string =>
  format(value) + (interval ? `, 95% CI [${interval.map(format).join(', ')}]` : '');
const icc = ({ value, interval }: Icc): string => withInterval(value, interval);
const ofScale = (name?: string): string => (name === undefined ? '' : ` of ${name}`);

const totalsOf = (report: Report): { name?: string; result: Requested }[] =>
  report.scales.length > 0 ? report.scales : [{ result: report }];

export const raterSentences = (report: Report): Sentences =>
  totalsOf(report).map(
    ({ name, result: { agreement } }) =>
      agreement &&
      `The absolute agreement of the ${agreement.raters} raters${ofScale(name)} (two-way random effects, ${sizeOf(agreement.people, 'n')}; ${cite('icc')}) was ICC(2,1) = ${icc(agreement.icc2)} for one rater, and ICC(2,k) = ${icc(agreement.icc2k)} for their mean.`,
  );

function ofOneTotal({ decisions, shortForm }: Requested, isMatrix: boolean, name?: string): Sentences {
  const heldOut = shortForm?.heldOut;
  return [
    decisions &&
      `The pass mark${ofScale(name)} was ${decisions.passMark}, which ${formatPercent(decisions.passed)} reached.`,
    typeof decisions?.consistency === 'number' &&
      `The consistency of that decision was estimated at ${apaNumber(decisions.consistency)}, from α and a two-parameter model of the true scores (adapted from ${cite('consistency')}).`,
    shortForm &&
      `A short form${ofScale(name)} (${formatList(shortForm.items)}) was chosen to correlate most with the true score under the GLB's decomposition (the software's own method, not peer reviewed).`,
    !!heldOut &&
      `With the choice repeated in each fold of a cross-validation (${sizeOf(heldOut.people, 'n')}), its ${countOf(heldOut.length, 'item')} had α = ${apaNumber(heldOut.alpha)} in held-out respondents, and r = ${apaNumber(heldOut.correlation)} with the full form, which shares their error, and r = ${apaNumber(heldOut.droppedCorrelation)} with the dropped items.`,
    !!heldOut && isMatrix && 'These respondents were simulated, as normal scores with exactly the given matrix.',
  ];
}

export function decisionSentences(report: Report): Sentences {
  const { scales, scale, plan } = report;
  const chosenHere = splitList(plan.chosenHere ?? [])
    .map(String)
    .filter((name) => name === scale || scales.some((each) => each.name === name));
  const differences = differencesOf(report).map(
    ({ name, chiSquare, df, p, without }) =>
      `${name === undefined ? '' : `for ${name} `}χ²(${df}) = ${chiSquare.toFixed(2)}, ${apaStyle(formatProbability(p))}${without ? ` (without ${formatList(without)})` : ''}`,
  );
  const totals = totalsOf(report);
  return [
    differences.length > 0 &&
      `A Wald test that α was equal in the groups, on log(1 − α) with jackknife variances (${cite('jackknife')}), gave ${differences.join('; ')}.`,
    ...retestsOf(report).map(
      ({ times, people, meanChange, smallestChange, ...retest }) =>
        `From ${times[0]} to ${times[1]} (${sizeOf(people, 'n')}), the test-retest reliability of the totals (absolute agreement; ${cite('icc')}) was ICC(2,1) = ${icc(retest.icc)}; the mean change was ${withInterval(meanChange.value, meanChange.interval, points)}, and the smallest detectable change (${cite('smallestChange')}) was ${points(smallestChange)}.`,
    ),
    ...totals.flatMap(({ name, result }) => ofOneTotal(result, report.input.kind === 'matrix', name)),
    totals.some(({ result }) => result.shortForm) &&
      `A short form still needs to be validated in an independent sample (${cite('shortForm')}).`,
    chosenHere.length > 0 &&
      `The items of ${formatList(chosenHere)} were chosen in this same sample, so their estimates may run high (${cite('shortForm')}).`,
  ];
}
