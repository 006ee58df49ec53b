import type { Shown } from '../plan/edits';
import type { Setup, SetupColumn } from '../report/setup';

/** Those that were given, and of a measure the lowest and the highest. */
export const scoresOf = ({ given = [], spread }: Partial<SetupColumn> = {}): number[] => [
  ...given.flatMap(({ score }) => score ?? []),
  ...(spread ? [spread.low, spread.high] : []),
];

/** What the Set-up shows, as an edit needs it. */
export function shownIn({ layout, plan, columns, versions }: Setup, scale?: string): Shown {
  const byName = new Map(columns.map((column) => [column.name, column]));
  const scoresIn = (name: string): number[] => scoresOf(byName.get(name));
  const version = versions?.names.length === 1 ? versions.names[0] : undefined;
  return { columns: layout.columns, sheet: layout.sheet, plan, version, scale, scoresIn };
}
