// What an edit leans on where the plan leaves something open.
import { splitList, type List } from '../../options/list';
import { expand } from '../expand';
import type { CompletePlan, Plan } from '../plan';

/** What the user was looking at. Each part is absent where the file was refused before it was known. */
export interface Shown {
  columns?: string[];
  sheet?: string;
  plan?: CompletePlan;
  /** The one version of an exam, and the one scale. */
  version?: string;
  scale?: string;
  /** The scores that people have in a column. */
  scoresIn?: (column: string) => number[];
}

export const adding = (list: List = [], ...entries: string[]): string[] => [
  ...new Set([...splitList(list).map(String), ...entries]),
];

/** An option would win over the entry that is about to change, so it is written out first. */
export function writtenOut(plan: Plan, { columns }: Shown): Plan {
  try {
    return columns ? expand(plan, columns) : plan;
  } catch {
    // The refusal stays in view until the option is corrected.
    return plan;
  }
}
