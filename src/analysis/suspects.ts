// The items to suggest for reversing. The same items at several times get the same advice.
import type { ItemSet } from '../plan/plan';
import type { Group } from '../scoring/dataset';
import { findOpposed } from '../statistics/directions';
import { sum } from '../statistics/moments';
import { peopleBehind, type Sample } from '../statistics/sample';
import type { PlannedTest } from './test';

/** T2, wave 3, pre or follow-up; or the ending that a program gives to a name that it meets again. */
const OCCASION =
  /(?<![a-z])(?:(?:t|w|time|wave|week|day|visit|session)[_ .]?\d+|(?:pre|post|re)?.?test|pre|post|baseline|follow.?up|before|after)(?![a-z])|(?<=[a-z\d])(?:[._]\d|\.[xy]| \(\d\))$/gi;

const wordsIn = (name: string): string[] => name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').match(OCCASION) ?? [];

/** The names without the occasions that they all have. */
function withoutOccasions(names: string[]): string {
  const shared = wordsIn(names[0]).filter((word) => names.every((name) => wordsIn(name).includes(word)));
  const rests = names.map((name) => shared.reduce((rest, word) => rest.replace(word, ''), name));
  return rests
    .join('\n')
    .replace(/[^\p{L}\d\n]/gu, '')
    .toLowerCase();
}

/** Every pair of scales is compared, so each scale's names are stripped only once. */
const stripped = new WeakMap<ItemSet, { name?: string; items: string }>();

function strip(scale: ItemSet): { name?: string; items: string } {
  if (stripped.has(scale)) return stripped.get(scale)!;
  const name = /[._]/.test(scale.name) ? undefined : withoutOccasions([scale.name]);
  return stripped.set(scale, { name, items: withoutOccasions(scale.items) }).get(scale)!;
}

export function areOccasions(first: ItemSet, second: ItemSet): boolean {
  const [a, b] = [strip(first), strip(second)];
  return (
    first.items.length === second.items.length && (a.items === b.items || (a.name !== undefined && a.name === b.name))
  );
}

const opposedIn = (sample: Sample): string[] => findOpposed(sample.names, sample.correlations, peopleBehind(sample));

/** Whether all its items agree once these are reversed, and some stay as they are. */
function isSettledBy(suspects: string[], sample: Sample): boolean {
  const signs = sample.names.map((item) => (suspects.includes(item) ? -1 : 1));
  const correlations = sample.correlations.map((row, i) => row.map((entry, j) => signs[i] * signs[j] * entry));
  return signs.includes(1) && opposedIn({ ...sample, correlations }).length === 0;
}

/** By the mean of their correlations. They are the same people, who therefore count once. */
function opposedAtAll(occasions: Sample[]): string[] {
  const [first] = occasions;
  const people = occasions.map((sample) => peopleBehind(sample) ?? 1);
  const correlations = first.correlations.map((row, i) =>
    row.map((_, j) => sum(occasions.map((sample, at) => people[at] * sample.correlations[i][j])) / sum(people)),
  );
  return opposedIn({ ...occasions[people.indexOf(Math.max(...people))], names: first.names, correlations }).flatMap(
    (name) => occasions.map(({ names }) => names[first.names.indexOf(name)]),
  );
}

function opposedOverTime(sample: Sample, test: PlannedTest, group?: Group): string[] | undefined {
  const own = test.scales.find(({ items }) => items.join('\n') === sample.names.join('\n'));
  const scales = own ? test.scales.filter((scale) => areOccasions(scale, own)) : [];
  const sampleOf = (items: string[]): Sample[] => {
    const found = test.sampleOf(items, group);
    return found?.names.length === items.length ? [found] : [];
  };
  if (scales.length < 2) return undefined;
  const occasions = scales.flatMap((scale) => (scale === own ? [sample] : sampleOf(scale.items)));
  const settles = (suspects: string[]): boolean => occasions.every((occasion) => isSettledBy(suspects, occasion));
  const alike = opposedAtAll(occasions);
  if (settles(alike)) return alike;
  // One time has been recoded already, so the correlations between the times must tell which way the others run.
  return sampleOf(occasions.flatMap(({ names }) => names))
    .map(opposedIn)
    .find(settles);
}

/** An item with a key is never reversed: its key is checked instead. */
export function suspectsIn(sample: Sample, test: PlannedTest, group?: Group): string[] {
  const keyed = new Set(test.summary.key?.map(({ item }) => item));
  const suspects = opposedOverTime(sample, test, group) ?? opposedIn(sample);
  return sample.names.filter((name) => suspects.includes(name) && !keyed.has(name));
}
