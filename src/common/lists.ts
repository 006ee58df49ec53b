/** What a condition leaves in place of an entry that does not apply. */
export type Absent = false | 0 | null | undefined;

export const compact = <T>(entries: readonly (T | Absent | '')[]): T[] =>
  entries.filter((entry): entry is T => !!entry);

/** The sentences that apply, as one paragraph. */
export const prose = (...sentences: (string | Absent)[]): string => compact(sentences).join(' ');

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, K>(entries: Iterable<T>, keyOf: (entry: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return groups;
}
