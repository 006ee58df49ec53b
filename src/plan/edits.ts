// What the user can do to a plan, each as a pure function.
import type { Fix } from '../common/errors';
import { eachOf, joinList, splitList, type List } from '../options/list';
import { pickOptions, type OptionName, type Options } from '../options/table';
import { expand, withItems } from './expand';
import { renameColumns } from './gone';
import {
  changeColumns,
  endsOf,
  isItem,
  isUsers,
  withoutBlanks,
  withRole,
  type Answers,
  type CompletePlan,
  type Plan,
  type ScalePlan,
} from './plan';

export type Edit =
  | Fix
  | { action: 'unreverse'; item: string }
  | { action: 'reverse-all'; items: string[] }
  | { action: 'accept'; code: string }
  /** Each set from lowest to highest. */
  | { action: 'order-words'; sets: string[][]; missing: string[] }
  /** Without any, they are proposed again. */
  | { action: 'set-scales'; scales: ScalePlan[] }
  /** Without a value, the option goes back to its default. */
  | { action: 'set'; name: OptionName; value?: Options[OptionName] }
  | { action: 'reset' };

/** What the user was looking at. Each part is absent where the file was refused before it was known. */
export interface Shown {
  columns?: string[];
  sheet?: string;
  plan?: CompletePlan;
  /** The one version of an exam, and the one scale. */
  version?: string;
  scale?: string;
}

const adding = (list: List = [], ...entries: string[]): string[] => [
  ...new Set([...splitList(list).map(String), ...entries]),
];

/** An option would win over the entry that is about to change, so it is written out first. */
function writtenOut(plan: Plan, { columns }: Shown): Plan {
  try {
    return columns ? expand(plan, columns) : plan;
  } catch {
    // The refusal stays in view until the option is corrected.
    return plan;
  }
}

function withTypedKey({ key, ...plan }: Plan, shown: Shown): Plan {
  return key === undefined || key === 'none' || !shown.plan ? { ...plan, key } : { ...plan, keys: shown.plan.keys };
}

/** Another sheet has other columns, and keys of its own. */
function chooseSheet(plan: Plan, sheet: Options['sheet'], shown: Shown): Plan {
  const { keys } = withTypedKey(plan, shown);
  return {
    ...pickOptions(plan, ({ ofSheet }) => !ofSheet),
    sheet,
    keys: keys?.filter((key) => key.sheet !== undefined),
  };
}

/** The user's ticks and reversals stay. */
function reopen({ named: _named, scales: _scales, total: _total, ...plan }: Plan): Plan {
  const isTick = ({ role }: { role?: string }): boolean => role === 'excluded';
  return { ...plan, columns: plan.columns?.map((column) => (isTick(column) ? column : withRole(undefined)(column))) };
}

function set(plan: Plan, name: OptionName, value: unknown, shown: Shown): Plan {
  if (name === 'sheet') return chooseSheet(plan, value as Options['sheet'], shown);
  // A typed key is for the version that was in view.
  if (name === 'where') return { ...withTypedKey(plan, shown), where: value as Options['where'] };
  if (name === 'items' && value === undefined) return { ...reopen(plan), items: undefined };
  // The file is then read into other columns.
  const isAnotherTable = ['kind', 'layout', 'long', 'header'].includes(name) && plan.named;
  return { ...(isAnotherTable ? { ...reopen(plan), kind: undefined, long: undefined } : plan), [name]: value };
}

/** A new order takes the place of any earlier one of the same words. */
function orderWords({ labels, labelSet, ...plan }: Plan, sets: string[][], missing: string[]): Plan {
  const ordered = sets.map((words) => new Set([...words, ...missing]));
  const isReplaced = (list: List): boolean =>
    ordered.some((words) => splitList(list).every((word) => words.has(String(word))));
  const earlier = [...(labels === undefined ? [] : [joinList(labels, 'values')]), ...eachOf(labelSet)];
  return {
    ...plan,
    labelSet: [...earlier.filter((list) => !isReplaced(list)), ...sets.map((words) => joinList(words, 'values'))],
    missingCodes: missing.length > 0 ? adding(plan.missingCodes, ...missing) : plan.missingCodes,
  };
}

function changeAnswers(plan: Plan, items: string[], shown: Shown, change: (answers: Answers) => Answers): Plan {
  const proposed = new Map(shown.plan?.columns.map(({ name, answers }) => [name, answers]));
  return changeColumns(plan, items, (column) => {
    const answers = column.answers ?? proposed.get(column.name);
    return typeof answers === 'object' ? { ...column, answers: change({ ...answers, source: 'user' }) } : column;
  });
}

function countAsScore(answers: Answers, value: string): Answers {
  const [low, high] = endsOf(answers);
  const range: Answers['range'] = [Math.min(low, Number(value)), Math.max(high, Number(value))];
  return { ...answers, range, missing: answers.missing?.filter((code) => code !== value) };
}

function putBack(plan: Plan, item: string, shown: Shown): Plan {
  const included = changeColumns(plan, [item], withRole('item'));
  const inView = [...(plan.scales ?? []), ...(shown.plan?.scales ?? [])].find(({ name }) => name === shown.scale);
  const scale = inView ?? (plan.scales?.length === 1 && plan.named ? plan.scales[0] : undefined);
  if (!scale || scale.items.includes(item)) return included;
  const own = { name: scale.name, items: [...scale.items, item] };
  const { scales = [] } = plan;
  return { ...included, scales: scales.includes(scale) ? scales.with(scales.indexOf(scale), own) : [...scales, own] };
}

/** An item of no scale is left out, and a tick stays as it is. */
function setScales(plan: Plan, scales: ScalePlan[]): Plan {
  if (scales.length === 0) return reopen(plan);
  const ticked = new Set(plan.columns?.filter(({ role }) => role === 'excluded').map(({ name }) => name));
  const items = scales.flatMap((scale) => scale.items).filter((name) => !ticked.has(name));
  return withItems({ ...plan, named: 'scales', scales: scales.map(({ name, items }) => ({ name, items })) }, items);
}

/** Takes what is shown, with any edit that was made since. The options stay as they are, and so do the editor's settings. */
function confirm(plan: Plan, { plan: shown }: Shown): Plan {
  if (!shown) return plan;
  const own = new Map(plan.columns?.map((column) => [column.name, withoutBlanks(column)]));
  const columns = shown.columns.map((column) => {
    const edited = { ...(own.get(column.name)?.role ? withRole(undefined)(column) : column), ...own.get(column.name) };
    if (column.answers === 'key') edited.answers = 'key';
    const role = edited.role === 'new' ? 'not-chosen' : edited.role;
    // Another column gets its answers from the scale that it is put into.
    return withoutBlanks({
      ...edited,
      role,
      answers: isItem(edited) || role === 'excluded' ? edited.answers : undefined,
    });
  });
  const { sheet, total, versions, person, attemptOrder, identifiers, summaryRows } = shown;
  const amendments = plan.key === undefined ? (plan.keys ?? []).filter(isUsers) : [];
  return {
    ...{ sheet, total, versions, person, attemptOrder, identifiers },
    ...plan,
    key: undefined,
    keys: [...new Map([...shown.keys, ...amendments].map((key) => [JSON.stringify(key), key])).values()],
    scales: plan.named === 'scales' ? plan.scales : shown.scales,
    ...{ named: 'scales', summaryRows, columns },
  };
}

function edited(given: Plan, edit: Edit, shown: Shown): Plan {
  const plan = (): Plan => writtenOut(given, shown);
  const turn = (items: string[], reversed: boolean): Plan =>
    changeColumns(plan(), items, (column) => ({ ...column, reversed }));
  switch (edit.action) {
    case 'exclude':
      return changeColumns(plan(), [edit.item], withRole('excluded'));
    case 'include':
      return putBack(plan(), edit.item, shown);
    case 'reverse':
    case 'unreverse':
      return turn([edit.item], edit.action === 'reverse');
    case 'reverse-all':
      return turn(edit.items, true);
    case 'rename':
      return renameColumns(given, edit.columns);
    case 'set-scales':
      return setScales(plan(), edit.scales);
    case 'order-words':
      return orderWords(given, edit.sets, edit.missing);
    case 'treat-as-missing':
      if (!edit.items) return { ...given, missingCodes: adding(given.missingCodes, edit.value) };
      return changeAnswers(given, edit.items, shown, (old) => ({ ...old, missing: adding(old.missing, edit.value) }));
    case 'count-as-score':
      return changeAnswers(given, edit.items, shown, (old) => countAsScore(old, edit.value));
    case 'set-key': {
      const { keys = [], ...rest } = withTypedKey(given, shown);
      const amendment = { sheet: shown.sheet, version: shown.version, right: { [edit.item]: edit.answers } };
      return { ...rest, keys: [...keys, withoutBlanks(amendment)] };
    }
    case 'confirm':
      return confirm(plan(), shown);
    case 'accept':
      return { ...given, accept: adding(given.accept, edit.code) };
    case 'set':
      return set(given, edit.name, edit.value, shown);
    case 'set-options':
      return Object.entries(edit.options).reduce(
        (so, [name, value]) => set(so, name as OptionName, value, shown),
        given,
      );
    case 'reset':
      return {};
  }
}

export const applyEdit = (plan: Plan, edit: Edit, shown: Shown = {}): Plan => withoutBlanks(edited(plan, edit, shown));

/** Whether the user has decided anything. */
export function hasDecisions({ columns = [], keys = [], ...others }: Plan): boolean {
  return (
    keys.length + Object.keys(others).length > 0 ||
    columns.some((column) => Object.keys(withoutBlanks(column)).length > 1)
  );
}

/** What holds for any part of a file as it does for the whole: how its answers are scored. */
export function scoringOf(plan: Plan): Plan {
  const columns = plan.columns
    ?.filter(({ answers, reversed }) => reversed || typeof answers === 'object')
    .map(({ name, answers, reversed }) => ({ name, reversed, answers: answers === 'key' ? undefined : answers }));
  return withoutBlanks({ ...pickOptions(plan, ({ inherited }) => inherited), columns });
}
