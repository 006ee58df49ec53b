import { peoplePerPair } from './missing/blocks';
import { indices, squaredResiduals, submatrix } from './moments';
import { refineOneFactor, testOfFit, type FitTest, type OneFactor } from './one-factor';
import type { Sample } from './sample';

/** How well one factor reproduces the correlations. The test needs the number of people, and 4 items or more. */
export interface FactorFit {
  /** The standardised root mean square residual. */
  srmr: number;
  test?: FitTest;
  poor: boolean;
  /** The item that the fit leaves without error variance, in a Heywood case. */
  heywoodItem?: string;
}

/** A fit is called poor past this RMSEA or SRMR, the customary limit of both. */
const POOR_FIT = 0.08;
const SIGNIFICANCE = 0.05;
/** Past this many items the test with gaps is slow, and the SRMR alone decides. */
const MOST_TESTED_WITH_GAPS = 50;

/** The common factor's share of the total variance that the model implies. */
export function omegaFrom(covariance: number[][], loadings: number[]): number {
  let common = 0;
  let unique = 0;
  for (let i = 0; i < loadings.length; i++) {
    common += loadings[i] * Math.sqrt(covariance[i][i]);
    unique += covariance[i][i] * (1 - loadings[i] * loadings[i]);
  }
  return (common * common) / (common * common + unique);
}

/** Omega of the other items, fitted anew. Null where they have no fit. */
export function omegaWithout(item: number, { covariance, correlations }: Sample, loadings: number[]): number | null {
  const rest = indices(loadings.length).toSpliced(item, 1);
  const fit = refineOneFactor(submatrix(correlations, rest), loadings.toSpliced(item, 1), {});
  return fit.converged ? omegaFrom(submatrix(covariance, rest), fit.loadings) : null;
}

/** Two items that correlate perfectly let the likelihood grow without end. */
export function hasPerfectPair(correlations: number[][]): boolean {
  for (let i = 1; i < correlations.length; i++) {
    const row = correlations[i];
    for (let j = 0; j < i; j++) if (!(Math.abs(row[j]) < 1 - 1e-12)) return true;
  }
  return false;
}

function testOf({ people, scores }: Sample, factor: OneFactor, logDeterminant?: number): FitTest | undefined {
  const items = factor.loadings.length;
  if (items < 4 || people === null || scores?.efficiency) return undefined;
  if (scores?.gaps) return items > MOST_TESTED_WITH_GAPS ? undefined : scores.testOneFactor?.(factor.loadings);
  return logDeterminant === undefined ? undefined : testOfFit(people * (factor.misfit - logDeterminant), items, people);
}

/** A fit is poor if the test rejects it and its RMSEA or SRMR is large. Without a test, the SRMR must be beyond chance. */
export function judgeFit(sample: Sample, factor: OneFactor, logDeterminant?: number): FactorFit {
  const { correlations, names, scores } = sample;
  const srmr = Math.sqrt(squaredResiduals(correlations, factor.loadings) / ((names.length * (names.length + 1)) / 2));
  const test = testOf(sample, factor, logDeterminant);
  // Chance alone leaves residuals of up to about 1/√n, with n people to a pair. The SRMR is allowed what gaps add to that.
  const people = sample.people ?? Infinity;
  const perPair = scores?.gaps ? peoplePerPair(scores.gaps.counts) : people;
  const isLarge = srmr > Math.sqrt(POOR_FIT ** 2 + (1 / perPair - 1 / people));
  const poor = test
    ? test.pValue < SIGNIFICANCE && (isLarge || test.rmsea > POOR_FIT)
    : isLarge && srmr > 1 / Math.sqrt(perPair * (scores?.efficiency ?? 1));
  const { heywoodItem } = factor;
  return { srmr, ...(test && { test }), poor, ...(heywoodItem !== undefined && { heywoodItem: names[heywoodItem] }) };
}
