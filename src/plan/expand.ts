// The options that name columns, written out as the plan's entries.
import { say } from '../common/phrase';
import { quote } from '../common/quote';
import { badOption } from '../options/check';
import { eachOf, splitAssignment, splitList, type List } from '../options/list';
import { option } from '../options/mention';
import { select, selectOne } from '../options/select';
import type { OptionName } from '../options/table';
import { changeColumns, withRole, type Plan, type ScalePlan } from './plan';

type Lookup = (list: List | undefined, flag: OptionName) => string[];

/** An entry may name an earlier scale, for a total of subscales. A column of that name wins. */
function scalesOf({ scale }: Plan, lookUp: Lookup, names: readonly string[]): ScalePlan[] {
  const scales: ScalePlan[] = [];
  for (const [name, list] of eachOf(scale).map(splitAssignment)) {
    if (scales.some((other) => other.name === name))
      throw badOption(say`${option('scale')} has the name ${quote(name)} twice.`);
    const itemsOf = (entry: string | number): string[] | undefined =>
      names.includes(String(entry)) ? undefined : scales.find((earlier) => earlier.name === entry)?.items;
    const entries = itemsOf(list) ? [list] : names.includes(list) ? [] : splitList(list);
    const items = entries.some(itemsOf) ? entries.flatMap((entry) => itemsOf(entry) ?? entry) : list;
    scales.push({ name, items: lookUp(items, 'scale') });
  }
  return scales;
}

/** The items take each other's places, so that they stand in the order in which they were named. */
export function withItems(plan: Plan, items: readonly string[]): Plan {
  const chosen = new Set(items);
  const { columns = [] } = changeColumns(plan, items, withRole('item'));
  const byName = new Map(columns.map((column) => [column.name, column]));
  const inOrder = [...chosen].values();
  const placed = columns.map((column) => {
    if (chosen.has(column.name)) return byName.get(inOrder.next().value!)!;
    return (column.role ?? 'item') === 'item' ? withRole('not-chosen')(column) : column;
  });
  return { ...plan, named: plan.named ?? 'items', columns: placed };
}

/** `names` are the file's columns. Each of them gets an entry, by which a later change of name is seen. */
export function expand(given: Plan, names: readonly string[]): Plan {
  const { items, scale: _scale, include, exclude, reverse, ...rest } = given;
  const present = new Set(names);
  // A column that is gone can still be left out.
  const known = [...names, ...(given.columns ?? []).map(({ name }) => name).filter((name) => !present.has(name))];
  const lookUp: Lookup = (list = [], flag) =>
    select(list, flag === 'exclude' ? known : names, option(flag)).map((index) => known[index]);
  const scales = scalesOf(given, lookUp, names);
  let plan: Plan = changeColumns(rest, names, (column) => column);
  if (scales.length > 0) plan = { ...plan, scales, named: 'scales' };
  if (items !== undefined || scales.length > 0)
    plan = withItems(plan, [...lookUp(items, 'items'), ...scales.flatMap((scale) => scale.items)]);
  plan = changeColumns(plan, lookUp(include, 'include'), withRole('item'));
  plan = changeColumns(plan, lookUp(exclude, 'exclude'), withRole('excluded'));
  plan = changeColumns(plan, lookUp(reverse, 'reverse'), (column) => ({ ...column, reversed: true }));
  for (const name of ['keep', 'pinIn', 'pinOut'] as const)
    if (plan[name] !== undefined) plan = { ...plan, [name]: lookUp(plan[name], name) };
  const { by, weight = 'none' } = plan;
  if (by !== undefined) plan = { ...plan, by: names[selectOne(by, names, option('by'))] };
  return weight === 'none' ? plan : { ...plan, weight: names[selectOne(weight, names, option('weight'))] };
}
