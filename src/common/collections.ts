// What arrays and maps lack in Node 20.

/** In the order in which the keys first occur. */
export function groupBy<T, Key>(all: Iterable<T>, keyOf: (each: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const each of all) {
    const key = keyOf(each);
    if (groups.has(key)) groups.get(key)!.push(each);
    else groups.set(key, [each]);
  }
  return groups;
}

/** How often each value occurs, in the order in which they first do. */
export function tally<T>(all: Iterable<T>): Map<T, number> {
  const counts = new Map<T, number>();
  for (const each of all) counts.set(each, (counts.get(each) ?? 0) + 1);
  return counts;
}

/** Cuts a list into runs of neighbours. */
export function cutWhere<T>(all: readonly T[], startsAnew: (each: T, run: T[]) => boolean): T[][] {
  const runs: T[][] = [];
  for (const each of all) {
    if (runs.length === 0 || startsAnew(each, runs.at(-1)!)) runs.push([each]);
    else runs.at(-1)!.push(each);
  }
  return runs;
}

/** What a condition leaves in place of an entry that does not apply. */
export type Absent = false | 0 | null | undefined;

export const compact = <T>(entries: readonly (T | Absent | '')[]): T[] =>
  entries.filter((entry): entry is T => !!entry);

export const unique = <T>(all: Iterable<T>): T[] => [...new Set(all)];
export const ascending = (values: Iterable<number>): number[] => unique(values).sort((a, b) => a - b);
export const placesIn = <T>(all: readonly T[]): Map<T, number> => new Map(all.map((each, at) => [each, at]));
export const orNone = <T>(all: T[]): T[] | undefined => (all.length > 0 ? all : undefined);

export const isMonotone = (values: readonly number[]): boolean =>
  [1, -1].some((sign) => values.every((value, at) => at === 0 || sign * (value - values[at - 1]) >= 0));

/** Keeps the last value that was computed for each owner, and gives it again while the key is the same. */
export function keepingLast<Value>(): (owner: object, key: string, compute: () => Value) => Value {
  const last = new WeakMap<object, { key: string; value: Value }>();
  return (owner, key, compute) => {
    if (last.get(owner)?.key !== key) last.set(owner, { key, value: compute() });
    return last.get(owner)!.value;
  };
}
