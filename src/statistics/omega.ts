import chiSquareCdf from '@stdlib/stats-base-dists-chisquare-cdf';
import { isPoorWithGaps } from './missing/one-factor-fit';
import { indices, submatrix, sum } from './moments';
import { refineOneFactor, type OneFactor } from './one-factor';
import type { Sample } from './sample';

/** How well one factor reproduces the correlations. The test needs the number of people, and 4 items or more. */
export interface FactorFit {
  /** The standardised root mean square residual. */
  srmr: number;
  test?: { chiSquare: number; degreesOfFreedom: number; pValue: number; rmsea: number };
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

function standardisedResidual(correlations: number[][], loadings: number[]): number {
  const items = loadings.length;
  const squares = correlations.map((row, i) =>
    sum(row.map((correlation, j) => (j < i ? (correlation - loadings[i] * loadings[j]) ** 2 : 0))),
  );
  return Math.sqrt(sum(squares) / ((items * (items + 1)) / 2));
}

function testFit(discrepancy: number, items: number, people: number): FactorFit['test'] {
  const degreesOfFreedom = (items * (items - 3)) / 2;
  const chiSquare = people * Math.max(0, discrepancy);
  // Without Bartlett's factor, the test rejects a true model too often where people are few.
  const corrected = (chiSquare * Math.max(0, people - 1 - (2 * items + 9) / 6)) / people;
  return {
    chiSquare,
    degreesOfFreedom,
    pValue: 1 - chiSquareCdf(corrected, degreesOfFreedom),
    rmsea: Math.sqrt(Math.max(0, chiSquare / degreesOfFreedom - 1) / people),
  };
}

export function judgeFit(
  { correlations, names, people, scores }: Sample,
  factor: OneFactor,
  logDeterminant?: number,
): FactorFit {
  const srmr = standardisedResidual(correlations, factor.loadings);
  const heywood = factor.heywoodItem !== undefined && { heywoodItem: names[factor.heywoodItem] };
  if (scores?.gaps) {
    const test = names.length <= MOST_TESTED_WITH_GAPS ? scores.gaps.testOneFactor(factor.loadings) : undefined;
    return { srmr, ...(test && { test }), poor: isPoorWithGaps(srmr, test, scores.gaps.counts, people!), ...heywood };
  }
  const testable = people !== null && !scores?.efficiency && logDeterminant !== undefined && names.length > 3;
  const test = testable ? testFit(factor.misfit - logDeterminant, names.length, people) : undefined;
  // Chance alone leaves residual correlations of up to about 1/√N.
  const beyondChance = Math.max(POOR_FIT, 1 / Math.sqrt((people ?? Infinity) * (scores?.efficiency ?? 1)));
  return {
    srmr,
    ...(test && { test }),
    poor: test ? test.pValue < SIGNIFICANCE && Math.max(test.rmsea, srmr) > POOR_FIT : srmr > beyondChance,
    ...heywood,
  };
}
