// What slow parts found in one file, so that an edit computes again only the scales that it touched.
import { pickOptions } from '../options/table';
import { hasRepeatedPeople } from '../report/describe';
import { sum, variancesOf } from '../statistics/moments';
import type { Findings, Part, Subject } from './part';

/** Those that were used last are kept. */
const MOST_SUBJECTS = 3000;

export type Memory = Map<string, Map<Part, Findings>>;

/** Within one file, the same items with the same moments to the last digit are the same scores. */
function keyOf({ sample: { names, people, covariance, scores }, test, group, options }: Subject): string {
  const settings = pickOptions({ ...options, ...test.plan, accept: undefined }, ({ isShorthand }) => !isShorthand);
  const moments = [scores?.means, variancesOf(covariance), covariance.map(sum)];
  const context = [group?.name, options.factors, test.scales.length > 0, hasRepeatedPeople(test)];
  return JSON.stringify([names, people, moments, context, settings]);
}

/** The findings on this subject so far, to which more may be added. */
export function recall(memory: Memory, subject: Subject): Map<Part, Findings> {
  const key = keyOf(subject);
  const known = memory.get(key) ?? new Map<Part, Findings>();
  memory.delete(key);
  memory.set(key, known);
  if (memory.size > MOST_SUBJECTS) memory.delete(memory.keys().next().value!);
  return known;
}
