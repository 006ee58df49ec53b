// What the user has decided about one table, and how that becomes the options of an analysis.
import type { Fix } from '../common/errors';
import { eachOf, joinList, splitList, type List } from '../options/list';
import { pickOptions, type OptionsWith } from '../options/table';
import type { AnalyzeOptions } from '../report/report';

/** The options that have a field in the panel, and are remembered. */
export type Settings = Omit<OptionsWith<{ label: string }>, 'missingCodes'>;

export interface Choices {
  settings: Settings;
  /** The one scale to analyse, in place of all the items. */
  scale?: { name: string; items: string[] };
  exclude: string[];
  include: string[];
  reverse: string[];
  missingCodes: string[];
  /** The file's columns when it was last read, against which a renamed one is recognised. */
  columns: string[];
}

export type Change =
  | Fix
  | { action: 'unreverse'; item: string }
  | { action: 'reverse-all'; items: string[] }
  | { action: 'accept'; code: string }
  /** Each set from lowest to highest. */
  | { action: 'order-words'; sets: string[][]; missing: string[] }
  | { action: 'choose-scale'; scale?: Choices['scale'] }
  | { action: 'set-missing-codes'; values: string[] }
  /** Without a value, the setting goes back to its default. */
  | { action: 'set'; name: keyof Settings; value?: Settings[keyof Settings] }
  | { action: 'reset' };

export const NO_CHOICES: Choices = {
  settings: {},
  exclude: [],
  include: [],
  reverse: [],
  missingCodes: [],
  columns: [],
};

const adding = (list: string[], entry: string): string[] => (list.includes(entry) ? list : [...list, entry]);
const removing = (list: string[], entry: string): string[] => list.filter((other) => other !== entry);

function putBack(choices: Choices, item: string): Choices {
  const { scale, exclude, include } = choices;
  if (scale)
    return { ...choices, exclude: removing(exclude, item), scale: { ...scale, items: adding(scale.items, item) } };
  if (exclude.includes(item)) return { ...choices, exclude: removing(exclude, item) };
  return { ...choices, include: adding(include, item) };
}

function set(choices: Choices, name: keyof Settings, value: unknown): Choices {
  const entries = Object.entries({ ...choices.settings, [name]: value });
  const settings = Object.fromEntries(entries.filter(([, setting]) => setting !== undefined)) as Settings;
  // Another sheet has other columns.
  if (name === 'sheet') return { ...NO_CHOICES, settings };
  return { ...choices, settings, ...(name === 'scale' && { scale: undefined }) };
}

/** A new order takes the place of any earlier one of the same words. */
function orderWords(choices: Choices, sets: string[][], missing: string[]): Choices {
  const ordered = sets.map((words) => new Set([...words, ...missing]));
  const isReplaced = (list: List): boolean =>
    ordered.some((words) => splitList(list).every((word) => words.has(String(word))));
  const { labels, labelSet } = choices.settings;
  const kept = [...(labels === undefined ? [] : [joinList(labels, 'values')]), ...eachOf(labelSet)].filter(
    (list) => !isReplaced(list),
  );
  const all = [...kept, ...sets.map((words) => joinList(words, 'values'))];
  return {
    ...set(set(choices, 'labels', undefined), 'labelSet', all),
    missingCodes: missing.reduce(adding, choices.missingCodes),
  };
}

function amendKey(choices: Choices, item: string, answers: string[]): Choices {
  const others = splitList(choices.settings.key ?? []).filter((entry) => !String(entry).startsWith(`${item}=`));
  return set(choices, 'key', [...others, `${item}=${answers.join('|')}`]);
}

export function applyChange(choices: Choices, change: Change): Choices {
  switch (change.action) {
    case 'exclude':
      return { ...choices, exclude: adding(choices.exclude, change.item) };
    case 'exclude-scale':
      return { ...choices, exclude: change.items.reduce(adding, choices.exclude) };
    case 'include':
      return putBack(choices, change.item);
    case 'reverse':
      return { ...choices, reverse: adding(choices.reverse, change.item) };
    case 'reverse-all':
      return { ...choices, reverse: change.items.reduce(adding, choices.reverse) };
    case 'accept':
      return set(choices, 'accept', adding(splitList(choices.settings.accept ?? []).map(String), change.code));
    case 'order-words':
      return orderWords(choices, change.sets, change.missing);
    case 'set-key':
      return amendKey(choices, change.item, change.answers);
    case 'unreverse':
      return { ...choices, reverse: removing(choices.reverse, change.item) };
    case 'treat-as-missing':
      return { ...choices, missingCodes: adding(choices.missingCodes, change.value) };
    case 'set-missing-codes':
      return { ...choices, missingCodes: change.values };
    case 'choose-scale':
      return { ...choices, scale: change.scale };
    case 'set':
      return set(choices, change.name, change.value);
    case 'set-options':
      return Object.entries(change.options).reduce(
        (so, [name, value]) => set(so, name as keyof Settings, value),
        choices,
      );
    case 'reset':
      return NO_CHOICES;
  }
}

export function namesColumns({ scale, exclude, include, reverse }: Choices): boolean {
  return scale !== undefined || exclude.length + include.length + reverse.length > 0;
}

export function hasChoices(choices: Choices): boolean {
  return namesColumns(choices) || choices.missingCodes.length + Object.keys(choices.settings).length > 0;
}

/** What holds for any part of a file as it does for the whole: how its answers are scored. */
export function scoringOf({ reverse, missingCodes, settings }: Choices): Choices {
  return { ...NO_CHOICES, reverse, missingCodes, settings: pickOptions(settings, ({ inherited }) => inherited) };
}

/** A choice about a column that is gone is passed over, and holds again if the column comes back. */
export function toOptions(choices: Choices, defaults: Settings): AnalyzeOptions {
  const present = new Set(choices.columns);
  const excluded = new Set(choices.exclude);
  const isKept = (name: string): boolean => present.has(name) && !excluded.has(name);
  const items = choices.scale?.items.filter(isKept);
  const lists = {
    items,
    exclude: items ? [] : choices.exclude.filter((name) => present.has(name)),
    include: items ? [] : choices.include.filter(isKept),
    reverse: choices.reverse.filter((name) => items?.includes(name) ?? isKept(name)),
    missingCodes: choices.missingCodes,
  };
  const given = Object.entries(lists).filter(([name, list]) => list && (list.length > 0 || name === 'items'));
  const options: AnalyzeOptions = { ...defaults, ...choices.settings, ...Object.fromEntries(given) };
  if (!items || options.scale === undefined) return options;
  // A scale of the user's own stays one, whatever its items are called.
  const { items: _items, ...others } = options;
  return { ...others, scale: [`${choices.scale!.name}=${joinList(items)}`] };
}
