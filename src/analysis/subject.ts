import { GlbError } from '../common/errors';
import type { Pace } from '../common/pace';
import { DEFAULT_SEED, pickOptions } from '../options/table';
import type { Dataset, Group } from '../scoring/dataset';
import { gapsIn } from '../scoring/missing';
import type { Solution, SolveOptions } from '../solvers/solution';
import { solve } from '../solvers/solve';
import { estimate } from '../statistics/estimators';
import { sum } from '../statistics/moments';
import { sampleOf, type Sample } from '../statistics/sample';
import type { Request } from './options';
import type { PlannedTest } from './test';

export function sampleFrom(dataset: Dataset, pace: Pace): Sample {
  const { items: names, people, missing } = dataset.summary;
  if (dataset.kind === 'matrix') return sampleOf({ names, people, covariance: dataset.covariance, scores: null });
  const dropped = dataset.items[0].scores.length - people!;
  const hasGaps = dataset.items.some((item) => gapsIn(item) > dropped);
  const name = hasGaps && (missing === 'pairwise' || missing === 'ml') ? missing : 'complete';
  const scores = estimate(name, dataset.view, pace, dataset.weights ?? undefined);
  return sampleOf({ names, people, covariance: scores.covariance, scores });
}

/** What is analysed: all the items or a scale's, of everyone or of a group. Nothing is computed until it is needed. */
export class Subject {
  readonly dataset: Dataset;
  readonly seed: number;
  readonly options: Request;
  readonly pace: Pace;
  private computed: { sample?: Sample; solution?: Solution } = {};

  constructor(
    readonly test: PlannedTest,
    readonly items?: string[],
    readonly group?: Group,
  ) {
    this.dataset = test.score(items, group);
    [this.options, this.pace, this.seed] = [test.options, test.pace, test.options.seed ?? DEFAULT_SEED];
  }

  get sample(): Sample {
    return (this.computed.sample ??= sampleFrom(this.dataset, this.pace));
  }

  /** A first rank holds for a scale only if that has more items. */
  get solveOptions(): SolveOptions {
    const { options, items, dataset } = this;
    const rank = items && options.rank! >= dataset.summary.items.length ? undefined : options.rank;
    return { ...pickOptions(options, ({ group }) => group === 'solving'), rank, signal: options.signal };
  }

  get solution(): Solution {
    return (this.computed.solution ??= solve(this.sample.covariance, {
      ...this.solveOptions,
      // The progress shows a bracket, which must be that of the whole.
      onProgress: this.items || this.group ? undefined : this.options.onProgress,
      // It is also the warm start of the solves with an item dropped.
      certificate: !this.group,
    }));
  }
}

export const meanOfTotal = ({ dataset, sample }: Subject): number | null =>
  dataset.kind === 'scores' ? sum(sample.scores!.means) + dataset.constantScore : null;

/** For one part of a study, whose refusal does not spoil the others. */
export function orRefusal<T>(work: () => T): T | GlbError {
  try {
    return work();
  } catch (error) {
    if (error instanceof GlbError && !['cancelled', 'bad-option'].includes(error.code)) return error;
    throw error;
  }
}
