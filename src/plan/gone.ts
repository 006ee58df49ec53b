// Columns that a plan names, and that the file no longer has.
import { cutWhere } from '../common/collections';
import { GlbError, type Fix } from '../common/errors';
import { formatList } from '../common/format';
import { aside, say, sentences } from '../common/phrase';
import { quote } from '../common/quote';
import { option } from '../options/mention';
import { isItem, isUsers, type ColumnPlan, type Plan } from './plan';

const MOST_FIXES = 8;

/** The runs of names that `others` lacks, each under the shared name that comes before it, or under none. */
function unsharedRuns(names: readonly string[], others: readonly string[]): Map<string, string[]> {
  const shared = new Set(others);
  const runs = cutWhere(['', ...names], (name) => shared.has(name));
  return new Map(runs.map(([anchor, ...run]) => [anchor, run]));
}

/** A column is renamed when a new name has taken its very place. With no name in common, it is another table. */
function findRenames(before: readonly string[], after: readonly string[]): Map<string, string> {
  const gone = unsharedRuns(before, after);
  const come = unsharedRuns(after, before);
  const renames = new Map<string, string>();
  if (gone.size === 1) return renames;
  for (const [anchor, oldNames] of gone) {
    const newNames = come.get(anchor);
    if (newNames?.length === oldNames.length) oldNames.forEach((name, i) => renames.set(name, newNames[i]));
  }
  return renames;
}

/** A named item must be there. Any other choice is passed over, unless its column seems to be there under a new name. */
export function goneRefusal(expanded: Plan, before: Plan, names: readonly string[]): GlbError | undefined {
  const present = new Set(names);
  const listed = (before.columns ?? []).map(({ name }) => name);
  const renames = findRenames(listed, names);
  const isNeeded = (column: ColumnPlan): boolean =>
    expanded.named
      ? isItem(column)
      : renames.has(column.name) && (!!column.reversed || (column.role !== undefined && isUsers(column)));
  const gone = expanded.columns!.flatMap((each) => (!present.has(each.name) && isNeeded(each) ? each.name : []));
  if (gone.length === 0) return undefined;
  const renamed = gone.flatMap((from) => (renames.has(from) ? [{ from, to: renames.get(from)! }] : []));
  const [it, is] = gone.length > 1 ? ['them', 'are'] : ['it', 'is'];
  const places = renamed.map(({ from, to }) => `${quote(to)} stands where ${quote(from)} was`);
  const words = sentences(
    `The plan has ${formatList(gone.map(quote), 6)}, which ${is} not in the file.`,
    renamed.length > 0 && `${formatList(places, 3)}.`,
    aside(say`Correct the name in the file or in the plan, or leave ${it} out with ${option('exclude')}.`),
  );
  const fixes: Fix[] = [
    ...(renamed.length > 0 ? [{ action: 'rename' as const, columns: renamed }] : []),
    ...(expanded.named ? gone.slice(0, MOST_FIXES).map((item) => ({ action: 'exclude' as const, item })) : []),
  ];
  return new GlbError('unknown-column', words, { fixes });
}

export function renameColumns(plan: Plan, renames: readonly { from: string; to: string }[]): Plan {
  const newNames = new Map(renames.map(({ from, to }) => [from, to]));
  const taken = new Set(newNames.values());
  const renamed = (name: string): string => newNames.get(name) ?? name;
  const columns = plan.columns?.flatMap((each) => (taken.has(each.name) ? [] : { ...each, name: renamed(each.name) }));
  const scales = plan.scales?.map((scale) => ({ ...scale, items: scale.items.map(renamed) }));
  const keys = plan.keys?.map((key) => {
    const right = Object.entries(key.right).map(([name, answers]) => [renamed(name), answers] as const);
    return { ...key, right: Object.fromEntries(right) };
  });
  return { ...plan, columns, scales, keys };
}
