// Omega hierarchical and omega total, by Schmid and Leiman's transformation of an oblique solution.
import type { Pace } from '../../common/pace';
import { argMax, dot, indices, sum, totalOf } from '../moments';
import type { Random } from '../random';
import { type FitFailure, fitFactors } from './fit-factors';
import { quartimin } from './quartimin';

/** A correlation of factors below this is the inexactness of the rotation. */
const UNCORRELATED = 1e-6;

interface GeneralFactor {
  omegaHierarchical: number;
  /** The factors that are held just short of being the general factor itself, which makes omega hierarchical doubtful. */
  heywoodFactors: number[];
  /** Pγ, one for each item. */
  generalLoadings: number[];
  /** What is left of the pattern, a row for each item. */
  groupLoadings: number[][];
}

export interface FactorModel {
  ok: true;
  omegaTotal: number;
  communalities: number[];
  heywoodItems: number[];
  /** For each factor, the items that load most on it. There can be none. */
  groups: number[][];
  /** The rest stands even where the factors' correlations determine no general factor. */
  general?: GeneralFactor;
}

/** γ, the factors' loadings on the general one. Two factors do not determine them, so they get the same size. */
interface SecondOrder {
  gamma: number[];
  heywoodFactors?: number[];
}

async function fitSecondOrder(correlations: number[][], random: Random, pace: Pace): Promise<SecondOrder | undefined> {
  if (correlations.length === 1) return { gamma: [1] };
  if (correlations.every((row, p) => row.every((entry, q) => p === q || Math.abs(entry) < UNCORRELATED))) {
    return { gamma: correlations.map(() => 0) };
  }
  if (correlations.length === 2) {
    const size = Math.sqrt(Math.abs(correlations[0][1]));
    return { gamma: [size, Math.sign(correlations[0][1]) * size] };
  }
  const fit = await fitFactors(correlations, 1, random, pace);
  return fit.ok ? { gamma: fit.loadings.flat(), heywoodFactors: fit.heywoodItems } : undefined;
}

function generalFactor(pattern: number[][], { gamma, heywoodFactors = [] }: SecondOrder, total: number): GeneralFactor {
  const loadings = pattern.map((row) => dot(row, gamma));
  const inTotal = sum(loadings);
  return {
    omegaHierarchical: inTotal ** 2 / total,
    heywoodFactors,
    generalLoadings: loadings.map((loading) => (inTotal < 0 ? -loading : loading)),
    groupLoadings: pattern.map((row) => row.map((entry, f) => entry * Math.sqrt(Math.max(0, 1 - gamma[f] ** 2)))),
  };
}

/** Both omegas are those of the total of the standardised items. `factors` is a whole number from 1. */
export async function factorModel(
  correlations: number[][],
  factors: number,
  random: Random,
  pace: Pace,
): Promise<FactorModel | FitFailure> {
  const fit = await fitFactors(correlations, factors, random, pace);
  if (!fit.ok) return fit;
  const rotation = await quartimin(fit.loadings, random, pace);
  if (!rotation) return { ok: false, cause: 'not-converged' };
  const secondOrder = await fitSecondOrder(rotation.factorCorrelations, random, pace);
  const communalities = fit.loadings.map((row) => dot(row, row));
  const strongest = rotation.pattern.map((row) => argMax(row.map(Math.abs)));
  const total = totalOf(correlations);
  return {
    ok: true,
    omegaTotal: 1 - (correlations.length - sum(communalities)) / total,
    communalities,
    heywoodItems: fit.heywoodItems,
    groups: indices(factors).map((factor) => indices(strongest.length).filter((item) => strongest[item] === factor)),
    general: secondOrder && generalFactor(rotation.pattern, secondOrder, total),
  };
}
