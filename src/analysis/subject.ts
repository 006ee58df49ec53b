import { GlbError } from '../common/errors';
import type { Pace } from '../common/pace';
import { DEFAULT_SEED } from '../options/table';
import type { AnalyzeOptions } from '../report/report';
import type { Dataset, Group } from '../scoring/dataset';
import { gapsIn } from '../scoring/missing-notices';
import { solve } from '../solvers/solve';
import { complete, maximumLikelihood, pairwise } from '../statistics/estimators';
import { sampleOf, type Sample } from '../statistics/sample';
import { weighted } from '../statistics/weighted';
import { solveOptionsOf } from './options';
import type { Subject } from './part';
import type { PlannedTest } from './test';

const ESTIMATORS = { complete, pairwise, ml: maximumLikelihood };

export function sampleFrom(dataset: Dataset, pace: Pace): Sample {
  const { items: names, people, missing } = dataset.summary;
  if (dataset.kind === 'matrix') return sampleOf({ names, people, covariance: dataset.covariance, scores: null });
  const dropped = dataset.items[0].scores.length - people!;
  const hasGaps = dataset.items.some((item) => gapsIn(item) > dropped);
  const name = hasGaps && (missing === 'pairwise' || missing === 'ml') ? missing : 'complete';
  const { view, weights } = dataset;
  const scores = weights ? weighted(name, view, weights, pace) : ESTIMATORS[name](view, pace);
  return sampleOf({ names, people, covariance: scores.covariance, scores });
}

/** All the items or some, of everyone or of a group. */
export function subjectOf(
  test: PlannedTest,
  options: AnalyzeOptions,
  pace: Pace,
  items?: string[],
  group?: Group,
): Subject {
  const dataset = test.score(items, group);
  const sample = sampleFrom(dataset, pace);
  // A part's bracket is not the total's, and its own τ and rank are not known.
  const { solver, tolerance, signal } = options;
  const solving = items || group ? { solver, tolerance, signal } : solveOptionsOf(options);
  // The certificate is also the warm start of the solves with an item dropped.
  const solution = solve(sample.covariance, { ...solving, certificate: true });
  return { test, items, group, dataset, sample, solution, options, seed: options.seed ?? DEFAULT_SEED, pace };
}

/** For one part of a study, whose refusal does not spoil the others. */
export function orRefusal<T>(work: () => T): T | GlbError {
  try {
    return work();
  } catch (error) {
    if (error instanceof GlbError && !['cancelled', 'bad-option'].includes(error.code)) return error;
    throw error;
  }
}
