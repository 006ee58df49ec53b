// The coefficients of one total score.
import { countOf, formatBracketEnds, formatProbability } from '../../common/format';
import { intervalOf } from '../../report/coefficients';
import { isForcedToOne, isLooselyCertified } from '../../report/describe';
import type { Report } from '../../report/report';
import { apaNumber, apaStyle, capitalised, cautionOn, estimate, nounsOf, points, type Sentences } from './figures';
import { cite } from './references';

function glbSentence(report: Report): string {
  const { solution } = report;
  const name = `The greatest lower bound to reliability (GLB; ${cite('glb')})`;
  if (solution.bracket === null) return `${name} was not defined, as the matrix was not positive semidefinite.`;
  const between = `between ${formatBracketEnds(solution.bracket).map(apaStyle).join(' and ')}`;
  if (solution.status === 'not-converged') return `${name} did not converge; it was shown only to lie ${between}.`;
  if (isForcedToOne(report)) return `${name} was uninformative, as a singular matrix forced it to 1.`;
  const value = isLooselyCertified(report) ? between : apaNumber(solution.glb);
  return `${name} was ${value} in the sample, computed by semidefinite programming and verified by a duality certificate.`;
}

/** Without its full stop. */
export function biasSentence(isCrossValidated: boolean, how = ''): string {
  const bias = `sample GLB tends to overestimate the population value (${cite('glbBias')})`;
  const remedy = `it was also cross-validated${how} (the software's own method, not peer reviewed)`;
  return isCrossValidated ? `Because the ${bias}, ${remedy}` : `The ${bias}`;
}

function crossValidationSentence(report: Report): string | false {
  const crossValidated = report.coefficients.glbCrossValidated;
  if (crossValidated.value === null)
    return report.solution.status === 'certified' && !isForcedToOne(report) && `${biasSentence(false)}.`;
  const how = `, by fitting the bound to some ${nounsOf(report).person}s and scoring it on the others`;
  return `${biasSentence(true, how)}; the cross-validated GLB was ${estimate(crossValidated)}.`;
}

function alphaSentences({ coefficients: { alpha } }: Report): Sentences {
  // Only an indefinite matrix gives more than 1, which is no figure for a paper.
  if (alpha.value === null || alpha.value > 1) return [];
  const name = `Cronbach's α (${cite('alpha')})${alpha.kr20 ? ', here equal to KR-20,' : ''}`;
  const method = alpha.robustInterval ? `jackknife; ${cite('jackknife')}` : cite('alphaInterval');
  return [
    `${name} was ${estimate(alpha)}${intervalOf(alpha) ? ` (${method})` : ''}.`,
    cautionOn("Cronbach's α", alpha),
  ];
}

function omegaSentences(report: Report): Sentences {
  const { omega } = report.coefficients;
  if (omega.value === null) return [];
  const { fit } = omega;
  const test = fit?.test;
  const chiSquare =
    test &&
    `χ²(${test.degreesOfFreedom}) = ${test.chiSquare.toFixed(2)}, Bartlett-corrected ${apaStyle(formatProbability(test.pValue))}, RMSEA = ${apaNumber(test.rmsea)}, `;
  return [
    `McDonald's ω (${cite('omega')}), from a one-factor maximum likelihood model, was ${estimate(omega)}${omega.interval ? ' (bootstrap)' : ''}.`,
    fit?.poor && `That model fitted poorly, ${chiSquare ?? ''}SRMR = ${apaNumber(fit.srmr)}.`,
    fit?.heywoodItem !== undefined &&
      `${capitalised(nounsOf(report).item)} ${fit.heywoodItem} was a Heywood case, with no error variance.`,
  ];
}

function ordinalSentences({ coefficients: { alphaOrdinal, omegaCategorical } }: Report): Sentences {
  return [
    typeof alphaOrdinal?.value === 'number' &&
      `Ordinal α (${cite('alphaOrdinal')}), which describes the latent responses and not the total score, was ${estimate(alphaOrdinal)}.`,
    typeof omegaCategorical?.value === 'number' &&
      `Categorical ω (${cite('omegaCategorical')}) was ${estimate(omegaCategorical)}.`,
    cautionOn('categorical ω', omegaCategorical),
  ];
}

function structureSentences({ structure, coefficients: { omegaHierarchical, omegaTotal } }: Report): Sentences {
  const isFitted = typeof omegaHierarchical?.value === 'number' && typeof omegaTotal?.value === 'number';
  return [
    structure && `Parallel analysis (${cite('parallel')}) suggested ${countOf(structure.factors, 'factor')}.`,
    isFitted &&
      `With ${omegaHierarchical.method.split(',')[0]}, ω hierarchical (${cite('omegaHierarchical')}) was ${estimate(omegaHierarchical)}, and ω total ${estimate(omegaTotal)}.`,
    cautionOn('the ω hierarchical', omegaHierarchical),
  ];
}

export function totalSentences(report: Report): Sentences {
  const { mean, sd } = report.total;
  const { glbCrossValidated, omega, splitHalf } = report.coefficients;
  return [
    mean !== null && `Total scores had M = ${points(mean)} and SD = ${points(sd)}.`,
    glbSentence(report),
    crossValidationSentence(report),
    cautionOn('the cross-validated GLB', glbCrossValidated),
    ...alphaSentences(report),
    ...omegaSentences(report),
    cautionOn("McDonald's ω", omega),
    // For two items, it is the coefficient that is usually asked for.
    report.items.length === 2 &&
      splitHalf.value !== null &&
      `The Spearman-Brown coefficient (${cite('splitBrown')}; ${cite('splitSpearman')}) was ${estimate(splitHalf)}.`,
    ...ordinalSentences(report),
    ...structureSentences(report),
  ];
}
