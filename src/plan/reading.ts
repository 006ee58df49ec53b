// The part of a plan that says how its file is read.
import { eachOf, splitList } from '../options/list';
import { pickOptions, type Options } from '../options/table';
import type { Plan } from './plan';

/** The user's own lists of answer words, each from lowest to highest. */
export const labelSetsOf = ({ labels = [], labelSet }: Plan): string[][] =>
  [labels, ...eachOf(labelSet)].map((list) => splitList(list).map(String)).filter(({ length }) => length > 0);

/** While this stays the same, the file need not be read again. */
export function readingOf(plan: Plan): Options & { words: string[] } {
  const listed = plan.columns?.flatMap(
    ({ answers }) => (typeof answers === 'object' && answers.source !== 'guess' && answers.words) || [],
  );
  const words = new Set([...labelSetsOf(plan).flat(), ...(listed ?? []).map(([word]) => word)]);
  return { ...pickOptions(plan, ({ reads }) => reads), words: [...words].sort() };
}
