import type { Notice } from '../common/notice';
import type { Words } from '../common/phrase';
import { unavailable, type Coefficients } from '../report/coefficients';
import type { ItemStatistics, Report, Requested, SlowPart, Total } from '../report/report';
import type { Sample } from '../statistics/sample';
import type { Subject } from './subject';

export type Solved = Pick<Report, 'solution' | 'correlations' | 'certificate'>;

/** All that has been found so far of the total, a scale or a group, in the Report's own terms. */
export type Examination = Requested &
  Solved &
  Pick<Report, 'input' | 'coefficients' | 'items' | 'total' | 'structure' | 'notices' | 'pending' | 'deferred'>;

/** What a part adds to that. */
export interface Findings extends Requested, Pick<Report, 'structure'> {
  coefficients?: Partial<Coefficients>;
  items?: Partial<ItemStatistics>[];
  total?: Partial<Total>;
  notices?: Notice[];
  deferred?: SlowPart[];
}

export interface Part {
  /** What is pending until it has run. With nothing, it is in the first Report. */
  fills: SlowPart[];
  /** Whether it depends on the other scales too. The findings of any other part are remembered. */
  readsOtherScales?: true;
  /** Says at once why there is nothing to compute. */
  decline?(subject: Subject): Findings | false;
  /** A slow part runs only on request, and the Report says `meanwhile` in its place. */
  isSlow?(subject: Subject): boolean;
  meanwhile?: Findings;
  /** It is given what the parts before it found. */
  run(subject: Subject, found: Examination): Findings | Promise<Findings>;
}

/** These coefficients have no value, for one reason. */
export const lacking = (keys: (keyof Coefficients)[], reason: Words): Findings => ({
  coefficients: Object.fromEntries(keys.map((key) => [key, unavailable(reason)])),
});

/** Sizes decide what is slow, never the clock, so that a Report can be reproduced. */
export function exceeds({ names, people }: Sample, limit: { items: number; scores?: number }): boolean {
  return names.length > limit.items || names.length * (people ?? 0) > (limit.scores ?? Infinity);
}
