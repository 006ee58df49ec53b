import type { Shown } from '../plan/edits';
import type { Setup } from '../report/setup';

/** What the Set-up shows, as an edit needs it. */
export function shownIn({ layout, plan, columns, versions }: Setup, scale?: string): Shown {
  const byName = new Map(columns.map((column) => [column.name, column]));
  const scoresIn = (name: string): number[] => {
    const { given = [], spread } = byName.get(name) ?? {};
    return [...given.flatMap(({ score }) => score ?? []), ...(spread ? [spread.low, spread.high] : [])];
  };
  const version = versions?.names.length === 1 ? versions.names[0] : undefined;
  return { columns: layout.columns, sheet: layout.sheet, plan, version, scale, scoresIn };
}
