// Edits of the scales. None of them confirms the rest: a scale that was not touched is still a guess.
import { placesIn, unique } from '../../common/collections';
import { foldName } from '../../common/nearest';
import { eachOf, joinList, splitList, type List } from '../../options/list';
import type { Shown } from '../edits';
import { withItems } from '../expand';
import { changeColumns, isItem, scalesIn, withoutBlanks, withRole, type Plan, type ScalePlan } from '../plan';

export type ScaleEdit =
  /** Without a scale, to a new one. */
  | { action: 'move'; items: string[]; scale?: string }
  | { action: 'rename-scale'; scale: string; name: string }
  | { action: 'merge-scale'; scale: string; into: string }
  /** The item starts a new scale, with those after it. */
  | { action: 'split-scale'; scale: string; item: string }
  | { action: 'turn-scale'; scale: string };

type WithScales = Plan & { scales: ScalePlan[] };

/** The plan's own scales, and those that were found beside them. */
export function scalesInView({ named, scales: own = [] }: Plan, { plan: shown }: Shown): ScalePlan[] {
  if (named === 'scales' || !shown) return own;
  const taken = new Set(own.flatMap(({ items }) => items));
  const isFound = ({ name, items }: ScalePlan): boolean =>
    items.length > 0 && !own.some((scale) => scale.name === name) && !items.some((item) => taken.has(item));
  const places = placesIn(shown.scales.map(({ name }) => name));
  const placeOf = ({ name }: ScalePlan): number => places.get(name) ?? places.size;
  return [...own, ...shown.scales.filter(isFound)].sort((a, b) => placeOf(a) - placeOf(b));
}

/** Takes the scales into the plan, so that a change to one cannot make the proposal rearrange the others. */
export function withScalesHeld(plan: Plan, shown: Shown): WithScales {
  const scales = scalesInView(plan, shown);
  const proposed = new Map(shown.plan?.columns.map((column) => [column.name, column]));
  const items = scales.flatMap((scale) => scale.items);
  const held = changeColumns(plan, items, (column) => {
    const { role = 'item', source } = proposed.get(column.name) ?? {};
    return column.role ? column : withoutBlanks({ ...column, role, source });
  });
  return { ...held, scales };
}

/** The user's ticks and reversals stay. */
export function reopen({ named: _named, scales: _scales, total: _total, ...plan }: Plan): Plan {
  const columns = plan.columns?.map((column) => (column.role === 'excluded' ? column : withRole(undefined)(column)));
  return { ...plan, columns };
}

/** An item of no scale is left out, and a tick stays as it is. */
export function setScales(plan: Plan, scales: ScalePlan[]): Plan {
  if (scales.length === 0) return reopen(plan);
  const ticked = new Set(plan.columns?.filter(({ role }) => role === 'excluded').map(({ name }) => name));
  const items = scales.flatMap((scale) => scale.items).filter((name) => !ticked.has(name));
  return withItems({ ...plan, named: 'scales', scales: scales.map(({ name, items }) => ({ name, items })) }, items);
}

/** The opening that the items' names share, or else a number. */
function freeName(scales: readonly ScalePlan[], items: readonly string[]): string {
  const isFree = (name: string): boolean => !scales.some((scale) => scale.name === name);
  const stems = new Set(items.map((item) => /^(\p{L}.{0,29}?)[\s._-]*\d+r?$/iu.exec(item)?.[1]));
  const [stem] = stems;
  if (stems.size === 1 && stem && isFree(stem)) return stem;
  let number = scales.length + 1;
  while (!isFree(`Scale ${number}`)) number++;
  return `Scale ${number}`;
}

/** In the file's order, unless the scale has an order of its own. */
function joined(items: readonly string[], added: readonly string[], { columns = [] }: Shown): string[] {
  const places = placesIn(columns);
  const byPlace = (a: string, b: string): number => (places.get(a) ?? 0) - (places.get(b) ?? 0);
  const all = unique([...items, ...added.toSorted(byPlace)]);
  return items.every((item, at) => at === 0 || byPlace(items[at - 1], item) <= 0) ? all.sort(byPlace) : all;
}

/** A total of other scales keeps the items that move among its parts. */
function regroup(plan: WithScales, items: readonly string[], into: string | undefined, shown: Shown): Plan {
  const moved = new Set(items);
  const isTotal = ({ items: all }: ScalePlan): boolean =>
    plan.scales.some((part) => part.items.length < all.length && part.items.every((item) => all.includes(item)));
  const scales = plan.scales
    .map((scale): ScalePlan => {
      if (scale.name === into) return { name: into, items: joined(scale.items, items, shown) };
      const left = scale.items.filter((item) => !moved.has(item));
      return left.length === scale.items.length || isTotal(scale) ? scale : { ...scale, items: left };
    })
    .filter((scale) => scale.items.length > 0);
  if (!scales.some(({ name }) => name === into))
    scales.push({ name: into ?? freeName(scales, items), items: joined([], items, shown) });
  return { ...plan, scales };
}

/** Into its own scale, or else into the one in view or the only one. */
export function putBack(plan: Plan, items: readonly string[], shown: Shown): Plan {
  const scales = scalesInView(plan, shown);
  const placed = new Set(scales.flatMap((scale) => scale.items));
  const loose = items.filter((item) => !placed.has(item));
  const own = scalesIn(plan);
  const scale = scales.find(({ name }) => name === shown.scale) ?? (own.length === 1 ? own[0] : undefined);
  const included = changeColumns(plan, items, withRole('item'));
  return loose.length > 0 && scale ? regroup(withScalesHeld(included, shown), loose, scale.name, shown) : included;
}

/** The options that name a scale follow it. */
function withOptionsRenamed({ retest, chosenHere, ...plan }: Plan, from: string, to: string): Plan {
  const renamed = (list: List): string[] =>
    splitList(list).map((name) => (foldName(String(name)) === foldName(from) ? to : String(name)));
  return {
    ...plan,
    retest: retest && eachOf(retest).map((pair) => joinList(renamed(pair), 'values')),
    chosenHere: chosenHere && renamed(chosenHere),
  };
}

export function editScales(given: Plan, edit: ScaleEdit, shown: Shown): Plan {
  const plan = withScalesHeld(given, shown);
  if (edit.action === 'move') {
    if (edit.items.length === 0) return given;
    return changeColumns(regroup(plan, edit.items, edit.scale, shown), edit.items, withRole('item'));
  }
  const has = (name: string): boolean => plan.scales.some((scale) => scale.name === name);
  const scale = plan.scales.find(({ name }) => name === edit.scale);
  if (!scale) return given;
  const { items } = scale;
  const replacing = (...others: ScalePlan[]): WithScales => {
    return { ...plan, scales: plan.scales.flatMap((each) => (each === scale ? others : each)) };
  };
  switch (edit.action) {
    case 'rename-scale':
      if (edit.name === '' || has(edit.name)) return given;
      return withOptionsRenamed(replacing({ name: edit.name, items }), scale.name, edit.name);
    case 'merge-scale':
      if (!has(edit.into) || edit.into === edit.scale) return given;
      return regroup(replacing(), items, edit.into, shown);
    case 'split-scale': {
      const cut = items.indexOf(edit.item);
      if (cut < 1) return given;
      const [before, after] = [items.slice(0, cut), items.slice(cut)];
      return replacing({ name: scale.name, items: before }, { name: freeName(plan.scales, after), items: after });
    }
    case 'turn-scale': {
      const turned = new Set(shown.plan?.columns.flatMap((each) => (isItem(each) && each.reversed ? each.name : [])));
      return changeColumns(given, items, (each) => ({ ...each, reversed: !(each.reversed ?? turned.has(each.name)) }));
    }
  }
}
