// What was found in one file, so that an edit computes again only the scales that it touched.
import type { Contents } from '../input/contents';
import { isItem, type ColumnPlan } from '../plan/plan';
import { hasRepeatedPeople } from '../report/describe';
import type { ScalePair } from '../report/report';
import type { Findings, Part, Solved } from './part';
import { areOccasions } from './suspects';
import type { PlannedTest } from './test';

const [MOST_SETTINGS, MOST_KNOWN] = [4, 5000];

/** Of a subject, or of a pair of scales. It holds no scores. */
export interface Known {
  solved?: Solved;
  results?: Map<Part, Findings>;
  pair?: Omit<ScalePair, 'scales'>;
}

/** By the settings, and then by the items. */
export type Memory = Map<string, Map<string, Known>>;

/** What is known of all the items, of a scale's or of two scales', to which more may be added. */
export type Recall = (sets: readonly string[][], group?: string) => Known;

/** Those that were used last are kept. */
function recent<T>(kept: Map<string, T>, most: number, key: string, blank: T): T {
  const value = kept.get(key) ?? blank;
  kept.delete(key);
  kept.set(key, value);
  if (kept.size > most) kept.delete(kept.keys().next().value!);
  return value;
}

/** All that decides a column's scores. Who decided it does not. */
const scoringOf = ({ name, answers, reversed }: ColumnPlan): string =>
  JSON.stringify([name, typeof answers === 'object' ? { ...answers, source: undefined } : answers, reversed]);

/** Scoring follows from the contents and the complete plan alone, so a key is the part of the plan that bears on some items. */
export function recallFor(contents: Contents, test: PlannedTest): Recall {
  const { memory, full, correlations, certificate } = test.options;
  if (!memory) return () => ({});
  const { columns, scales: _scales, total: _total, named: _named, accept: _accept, ...settings } = test.plan;
  const items = columns.filter(isItem);
  const all = items.map(scoringOf);
  const scoringsOf = (names: string[]): unknown => [names, all.filter((_, at) => names.includes(items[at].name))];
  // A long run of one answer, and a person's best attempt, are judged on all the items.
  const dropsPeople = contents.kind === 'scores' && test.people!.count < contents.lines.length;
  const context = [test.scales.length > 0, !!test.summary.key, hasRepeatedPeople(test), dropsPeople && all];
  const common = JSON.stringify([settings, full, correlations, certificate, context]);
  const known = recent(memory, MOST_SETTINGS, common, new Map<string, Known>());
  // Which items run against the rest is judged on all the times at which a scale was given.
  const retests = test.scales
    .map((scale) => ({ first: scale.items[0], times: test.scales.filter((other) => areOccasions(scale, other)) }))
    .filter(({ times }) => times.length > 1);

  return (sets, group) => {
    const related = retests.filter(({ first }) => sets[0]?.includes(first) ?? true).flatMap(({ times }) => times);
    const own = sets.length > 0 ? sets.map(scoringsOf) : all;
    return recent(known, MOST_KNOWN, JSON.stringify([own, group, related.map((time) => scoringsOf(time.items))]), {});
  };
}
