// The methods that were asked for: a short form, a pass mark, groups, retests and raters.
import { countOf, formatList, formatPercent, formatProbability } from '../../common/format';
import { splitList } from '../../options/list';
import { changesOf, differencesOf, retestsOf, type NamedRetest } from '../../report/agreement';
import type { Report } from '../../report/report';
import { leadingReports, namedReports } from '../../report/scale-report';
import { apaNumber, apaStyle, estimate, nounsOf, sizeOf, type Sentences } from './figures';
import { cite } from './references';

const ofScale = (name?: string): string => (name === undefined ? '' : ` of ${name}`);

export const raterSentences = (report: Report): Sentences =>
  namedReports(report).map(
    ([name, { agreement }]) =>
      agreement &&
      `The absolute agreement of the ${agreement.raters} raters${ofScale(name)} (two-way random effects, ${sizeOf(agreement.people, 'n')}; ${cite('icc')}) was ICC(2,1) = ${estimate(agreement.icc2)} for one rater, and ICC(2,k) = ${estimate(agreement.icc2k)} for their mean.`,
  );

function retestSentence(retest: NamedRetest): string {
  const { times, people, icc } = retest;
  const [mean, low, high, smallest] = changesOf(retest, 2).map((points) => points.replace('-', '−'));
  return `From ${times[0]} to ${times[1]} (${sizeOf(people, 'n')}), the test-retest reliability of the totals (absolute agreement; ${cite('icc')}) was ICC(2,1) = ${estimate(icc)}; the mean change was ${mean}, 95% CI [${low}, ${high}], and the smallest detectable change (${cite('smallestChange')}) was ${smallest}.`;
}

function ofOneTotal([name, report]: [string | undefined, Report]): Sentences {
  const { decisions, shortForm, input } = report;
  const { item, person } = nounsOf(report);
  const heldOut = shortForm?.heldOut;
  return [
    decisions &&
      `The pass mark${ofScale(name)} was ${decisions.passMark}, which ${formatPercent(decisions.passed)} reached.`,
    typeof decisions?.consistency === 'number' &&
      `The consistency of that decision was estimated at ${apaNumber(decisions.consistency)}, from α and a two-parameter model of the true scores (adapted from ${cite('consistency')}).`,
    shortForm &&
      `A short form${ofScale(name)} (${formatList(shortForm.items)}) was chosen to correlate most with the true score under the GLB's decomposition (the software's own method, not peer reviewed).`,
    heldOut &&
      `With the choice repeated in each fold of a cross-validation (${sizeOf(heldOut.people, 'n')}), its ${countOf(heldOut.length, item)} had α = ${apaNumber(heldOut.alpha)} in held-out ${person}s, and r = ${apaNumber(heldOut.correlation)} with the full form, which shares their error, and r = ${apaNumber(heldOut.droppedCorrelation)} with the dropped ${item}s.`,
    heldOut &&
      input.kind === 'matrix' &&
      'These respondents were simulated, as normal scores with exactly the given matrix.',
  ];
}

export function decisionSentences(report: Report): Sentences {
  const totals = leadingReports(report);
  const chosenHere = splitList(report.plan.chosenHere ?? [])
    .map(String)
    .filter((name) => totals.some(({ scale }) => scale === name));
  const differences = differencesOf(report).map(
    ({ name, chiSquare, df, p, without }) =>
      `${name === undefined ? '' : `for ${name} `}χ²(${df}) = ${chiSquare.toFixed(2)}, ${apaStyle(formatProbability(p))}${without ? ` (without ${formatList(without)})` : ''}`,
  );
  return [
    differences.length > 0 &&
      `A Wald test that α was equal in the groups, on log(1 − α) with jackknife variances (${cite('jackknife')}), gave ${differences.join('; ')}.`,
    ...retestsOf(report).map(retestSentence),
    ...namedReports(report).flatMap(ofOneTotal),
    totals.some(({ shortForm }) => shortForm) &&
      `A short form still needs to be validated in an independent sample (${cite('shortForm')}).`,
    chosenHere.length > 0 &&
      `The ${nounsOf(report).item}s of ${formatList(chosenHere)} were chosen in this same sample, so their estimates may run high (${cite('shortForm')}).`,
  ];
}
