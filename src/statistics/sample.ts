import type { Estimate } from './estimators';
import { peoplePerPair } from './missing/blocks';
import { correlationsOf, totalOf, traceOf, varies } from './moments';

/** What every coefficient is computed from: the one covariance matrix, and what is known of its origin. */
export interface Sample {
  names: string[];
  covariance: number[][];
  correlations: number[][];
  /** The variance of the total score. */
  total: number;
  people: number | null;
  /** Null for a matrix. */
  scores: Estimate | null;
}

export function sampleOf(origin: Omit<Sample, 'correlations' | 'total'>): Sample {
  return { ...origin, correlations: correlationsOf(origin.covariance), total: totalOf(origin.covariance) };
}

export const hasTotal = ({ covariance, total }: Sample): boolean => varies(total, traceOf(covariance));

export const isPairwise = ({ scores }: Sample): boolean => scores?.name === 'pairwise';

/** How many people stand behind a typical correlation: fewer than all, where there are gaps or weights. */
export const peopleBehind = ({ people, scores }: Sample): number | null =>
  people && Math.round((scores?.gaps ? peoplePerPair(scores.gaps.counts) : people) * (scores?.efficiency ?? 1));

export const isWeighted = ({ scores }: Sample): boolean => scores?.efficiency !== undefined;
