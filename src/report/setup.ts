// What the panel's Set-up shows of a file. It is never stored or exported.
import type { Layout } from '../input/dataset';
import type { CompletePlan } from '../plan/plan';

export interface GivenAnswer {
  /** As the plan would list it. */
  text: string;
  /** What a statistics file calls this number. */
  label?: string;
  count: number;
  /** Before any reversing. Absent for no answer, and for an option of an exam. */
  score?: number;
  /** It means no answer, or the plan does not know it. */
  state?: 'missing' | 'unknown';
}

export interface SetupColumn {
  name: string;
  /** Of a measure, only those that have no score. Of names and remarks, none. */
  given: GivenAnswer[];
  /** For a measure: the counts in equal steps from its lowest score to its highest. */
  spread?: { low: number; high: number; counts: number[] };
  blanks: number;
  /** It holds an exam's options, and waits for its key. */
  isUnkeyed?: true;
}

/** It is there also where nothing can be computed. */
export interface Setup {
  layout: Layout;
  /** The proposal as far as it came. Absent where the file cannot be read as it is set. */
  plan?: CompletePlan;
  /** In the order of the file. */
  columns: SetupColumn[];
  /** The column that the file itself names as its weight. */
  declaredWeight?: string;
  /** The column that says, or seems to say, which version of an exam each pupil took. */
  versions?: { column: string; names: string[] };
}
