import type { Notice } from '../common/notice';
import type { Pace } from '../common/pace';
import type { Coefficients } from '../report/coefficients';
import type { ItemStatistics, Requested, SlowPart, Structure, Total } from '../report/report';
import type { Dataset, Group } from '../scoring/dataset';
import type { Solution } from '../solvers/solution';
import type { Sample } from '../statistics/sample';
import type { Request } from './options';
import type { PlannedTest } from './test';

/** What is analysed: the total, a scale or a group. */
export interface Subject {
  test: PlannedTest;
  /** Absent where the subject is all the items. */
  items?: string[];
  /** Absent where the subject is everyone. */
  group?: Group;
  dataset: Dataset;
  sample: Sample;
  solution: Solution;
  options: Request;
  seed: number;
  pace: Pace;
}

/** What a part adds to the Report. Its result may hold more, for the parts that need it. */
export interface Findings {
  coefficients?: Partial<Coefficients>;
  items?: Partial<ItemStatistics>[];
  total?: Partial<Total>;
  structure?: Structure;
  requested?: Requested;
  notices?: Notice[];
}

export interface Part<Result extends Findings = Findings, Needs = Record<string, Findings>> {
  /** What is pending until it has run. With nothing, it is in the first Report. */
  fills: SlowPart[];
  /** The parts that run before it, and whose results it is given. */
  needs?: { [Name in keyof Needs]: Part<Needs[Name] & Findings> };
  /** Whether it depends only on the scores and the options, and not on the other scales. */
  isRemembered?: true;
  /** Says at once why there is nothing to compute. */
  decline?(subject: Subject): Result | false;
  /** A slow part runs only on request, and the Report says `meanwhile` in its place. */
  isSlow?(subject: Subject): boolean;
  meanwhile?: Findings;
  run(subject: Subject, needs: Needs): Result | Promise<Result>;
}

export const part = <Result extends Findings, Needs>(declared: Part<Result, Needs>): Part<Result> =>
  declared as Part<Result>;

/** Sizes decide what is slow, never the clock, so that a Report can be reproduced. */
export function exceeds({ names, people }: Sample, limit: { items: number; scores?: number }): boolean {
  return names.length > limit.items || names.length * (people ?? 0) > (limit.scores ?? Infinity);
}
