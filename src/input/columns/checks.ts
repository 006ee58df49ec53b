// Questions that only test whether a person is reading.
import { isCheckName } from '../cells/names';
import { isInPlay, type Candidate } from './candidates';
import { sampleOf } from './runs';
import { groupByName } from './name-groups';
import { isPresent, shareOfMode } from './summary';

const MOST_PASS = 0.5;

/** In a grid, the row's own words come after a title that may be long. */
const lastPart = (title: string): string => title.slice(title.lastIndexOf('[') + 1);

/** The name or the question says so, and most people give one answer. Three with one stem, and no "attention check" in it, are a scale. */
export function markChecks(candidates: readonly Candidate[]): void {
  const items = candidates.filter(isInPlay);
  // Only among calm_1 and calm_2 does calm_check say so: door_check may be a symptom.
  const stems = new Set(items.flatMap(({ column }) => /^(\D{1,40}?)[._]?\d+r?$/i.exec(column.title)?.[1] ?? []));
  const isUnderStem = (title: string): boolean => stems.has(/^(\D{1,40})[._]check[._\d]*$/i.exec(title)?.[1] ?? '');
  const named = items.filter(
    ({ column, question = '' }) =>
      isUnderStem(column.title) || [column.title, lastPart(column.title), question].some(isCheckName),
  );
  if (named.length > items.length / 4) return;
  const unsure = named.map(({ column }) => column.name).filter((name) => !/att.*check/i.test(name));
  const scales = groupByName(unsure).filter((group) => group.items.length > 2);
  const inScales = new Set(scales.flatMap((scale) => scale.items));
  for (const item of named.filter(({ column }) => !inScales.has(column.name))) {
    const passed = shareOfMode(sampleOf(item).filter(isPresent));
    if (passed >= MOST_PASS && item.summary.max > item.summary.min) item.reason = 'a check of attention';
  }
}
