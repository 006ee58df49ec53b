// What the user can do to a plan, each as a pure function.
import { orNone } from '../common/collections';
import type { Fix } from '../common/errors';
import { adding, splitList } from '../options/list';
import { pickOptions, type OptionName, type Options } from '../options/table';
import { editAnswers, orderWords, type AnswerEdit } from './edits/answers';
import { editKeys, withTypedKey, type KeyEdit } from './edits/keys';
import { editScales, putBack, reopen, scalesInView, setScales, type ScaleEdit } from './edits/scales';
import { expand } from './expand';
import { renameColumns } from './gone';
import { changeColumns, isItem, isUsers, withoutBlanks, withRole } from './plan';
import type { CompletePlan, Plan, ScalePlan } from './plan';
import { withScales, type ImportedScale } from './scripts/import';

/** What the user was looking at, on which an edit leans. Each part is absent where the file was refused before it was known. */
export interface Shown {
  columns?: string[];
  sheet?: string;
  plan?: CompletePlan;
  /** The one version of an exam, and the one scale. */
  version?: string;
  scale?: string;
  /** The scores that people have in a column. */
  scoresIn?: (column: string) => number[];
}

/** Each is small and goes by name, so that it holds whatever came before it. */
export type Edit =
  | Fix
  | ScaleEdit
  | AnswerEdit
  | KeyEdit
  | ({ action: 'reverse' | 'unreverse' | 'exclude' | 'include' } & ({ item: string } | { items: string[] }))
  | { action: 'accept'; code: string }
  /** Each set from lowest to highest. */
  | { action: 'order-words'; sets: string[][]; missing: string[] }
  /** Takes a value off the missing codes of the whole file. */
  | { action: 'drop-code'; value: string }
  /** Without any, they are proposed again. */
  | { action: 'set-scales'; scales: ScalePlan[] }
  | { action: 'import-scales'; scales: ImportedScale[] }
  | { action: 'set-total'; total: boolean }
  | { action: 'set-versions'; column: string }
  /** Without a value, the option goes back to its default. */
  | { action: 'set'; name: OptionName; value?: Options[OptionName] }
  | { action: 'unset'; names: OptionName[] }
  | { action: 'reset' };

/** An option would win over the entry that is about to change, so it is written out first. */
function writtenOut(plan: Plan, { columns }: Shown): Plan {
  try {
    return columns ? expand(plan, columns) : plan;
  } catch {
    // The refusal stays in view until the option is corrected.
    return plan;
  }
}

function set(plan: Plan, name: OptionName, value: unknown, shown: Shown): Plan {
  if (name === 'sheet') {
    // Another sheet has other columns, and keys of its own.
    const keys = withTypedKey(plan, shown).keys?.filter((key) => key.sheet !== undefined);
    return { ...pickOptions(plan, ({ ofSheet }) => !ofSheet), sheet: value as Options['sheet'], keys };
  }
  // A typed key is for the version that was in view.
  if (name === 'where') return { ...withTypedKey(plan, shown), where: value as Options['where'] };
  if (name === 'items' && value === undefined) return { ...reopen(plan), items: undefined };
  // The file is then read into other columns.
  const isAnotherTable = ['kind', 'layout', 'long', 'header'].includes(name) && plan.named;
  return { ...(isAnotherTable ? { ...reopen(plan), kind: undefined, long: undefined } : plan), [name]: value };
}

/** Takes what is shown, with any edit that was made since. The options stay as they are, and so do the editor's settings. */
function confirm(plan: Plan, inView: Shown): Plan {
  const { plan: shown } = inView;
  if (!shown) return plan;
  const own = new Map(plan.columns?.map((column) => [column.name, withoutBlanks(column)]));
  const columns = shown.columns.map((column) => {
    const edited = { ...(own.get(column.name)?.role ? withRole(undefined)(column) : column), ...own.get(column.name) };
    if (column.answers === 'key') edited.answers = 'key';
    const role = edited.role === 'new' ? 'not-chosen' : edited.role;
    // Another column gets its answers from the scale that it is put into.
    const answers = isItem(edited) || role === 'excluded' ? edited.answers : undefined;
    return withoutBlanks({ ...edited, role, answers });
  });
  const { sheet, total, versions, person, attemptOrder, identifiers, summaryRows } = shown;
  const amendments = plan.key === undefined ? (plan.keys ?? []).filter(isUsers) : [];
  return {
    ...{ sheet, total, versions, person, attemptOrder, identifiers },
    ...plan,
    key: undefined,
    keys: [...new Map([...shown.keys, ...amendments].map((key) => [JSON.stringify(key), key])).values()],
    scales: scalesInView(plan, inView),
    ...{ named: 'scales', summaryRows, columns },
  };
}

/** The script's scales take the place of the plan's, and so do its directions, where it gives any. */
function withImported({ total: _total, retest: _retest, ...plan }: Plan, scales: ImportedScale[], shown: Shown): Plan {
  const directed = scales.flatMap(({ directions }) => directions.map(([item]) => item));
  const unturned = changeColumns(plan, directed, ({ reversed: _reversed, ...column }) => column);
  return writtenOut(withScales(unturned, { scales, notices: [] }).plan, shown);
}

function edited(given: Plan, edit: Edit, shown: Shown): Plan {
  const plan = (): Plan => writtenOut(given, shown);
  const items = 'item' in edit ? [edit.item] : ('items' in edit && edit.items) || [];
  const setAll = (options: [string, unknown][]): Plan =>
    options.reduce((so, [name, value]) => set(so, name as OptionName, value, shown), given);
  switch (edit.action) {
    case 'exclude':
      return changeColumns(plan(), items, withRole('excluded'));
    case 'include':
      return putBack(plan(), items, shown);
    case 'reverse':
    case 'unreverse':
      return changeColumns(plan(), items, (column) => ({ ...column, reversed: edit.action === 'reverse' }));
    case 'move':
    case 'rename-scale':
    case 'merge-scale':
    case 'split-scale':
    case 'turn-scale':
      return editScales(plan(), edit, shown);
    case 'set-total':
      return { ...given, total: edit.total };
    case 'set-versions':
      return { ...given, versions: edit.column };
    case 'rename':
      return renameColumns(given, edit.columns);
    case 'set-scales':
      return setScales(plan(), edit.scales);
    case 'import-scales':
      return withImported(plan(), edit.scales, shown);
    case 'order-words':
      return orderWords(given, edit.sets, edit.missing);
    case 'treat-as-missing':
      if (!edit.items) return { ...given, missingCodes: adding(given.missingCodes, edit.value) };
      return editAnswers(plan(), { ...edit, items }, shown);
    case 'drop-code': {
      const codes = splitList(given.missingCodes ?? []).filter((code) => String(code) !== edit.value);
      return { ...given, missingCodes: orNone(codes) };
    }
    case 'count-as-score':
    case 'move-word':
    case 'turn-words':
    case 'set-end':
      return editAnswers(plan(), edit, shown);
    case 'set-key':
    case 'count-as-right':
    case 'set-keys':
      return editKeys(given, edit, shown);
    case 'confirm':
      return confirm(plan(), shown);
    case 'accept':
      return { ...given, accept: adding(given.accept, edit.code) };
    case 'set':
      return set(given, edit.name, edit.value, shown);
    case 'set-options':
      return setAll(Object.entries(edit.options));
    case 'unset':
      return setAll(edit.names.map((name) => [name, undefined]));
    case 'reset':
      return {};
  }
}

export const applyEdit = (plan: Plan, edit: Edit, shown: Shown = {}): Plan => withoutBlanks(edited(plan, edit, shown));

/** Whether the user has decided anything. */
export function hasDecisions({ columns = [], keys = [], ...others }: Plan): boolean {
  const isDecided = (column: object): boolean => Object.keys(withoutBlanks(column)).length > 1;
  return keys.length + Object.keys(others).length > 0 || columns.some(isDecided);
}

/** What holds for any part of a file as it does for the whole: how its answers are scored. */
export function scoringOf(plan: Plan): Plan {
  const columns = plan.columns
    ?.filter(({ answers, reversed }) => reversed || typeof answers === 'object')
    .map(({ name, answers, reversed }) => ({ name, reversed, answers: answers === 'key' ? undefined : answers }));
  return withoutBlanks({ ...pickOptions(plan, ({ inherited }) => inherited), columns });
}
