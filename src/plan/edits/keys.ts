// Edits of an exam's keys.
import type { Shown } from '../edits';
import { isUsers, keyFor, withoutBlanks, type Key, type Plan } from '../plan';

/** Without a version, each is for the one in view, or for everyone. */
export type KeyEdit = { version?: string } & (
  | { action: 'set-key'; item: string; answers: string[] }
  /** Beside the answers that count already. The last of them always stays. */
  | { action: 'count-as-right'; item: string; answer: string; counts: boolean }
  | { action: 'set-keys'; right: Key['right'] }
);

export function withTypedKey({ key, ...plan }: Plan, shown: Shown): Plan {
  return key === undefined || key === 'none' || !shown.plan ? { ...plan, key } : { ...plan, keys: shown.plan.keys };
}

function rightAnswersOf(edit: KeyEdit, inUse: ReadonlyMap<string, string[]>): Key['right'] {
  if (edit.action === 'set-keys') return edit.right;
  if (edit.action === 'set-key') return { [edit.item]: edit.answers };
  const others = (inUse.get(edit.item) ?? []).filter((answer) => answer !== edit.answer);
  return { [edit.item]: edit.counts || others.length === 0 ? [...others, edit.answer] : others };
}

export function editKeys(given: Plan, edit: KeyEdit, shown: Shown): Plan {
  const { keys = [], key: typed, ...plan } = withTypedKey(given, shown);
  const [{ sheet }, version] = [shown, edit.version ?? shown.version];
  const known = [...(shown.plan?.keys ?? []), ...keys.filter(isUsers)];
  const right = rightAnswersOf(edit, keyFor({ keys: known }, sheet, version));
  const last = keys.at(-1);
  const goesOn = last !== undefined && isUsers(last) && last.sheet === sheet && last.version === version;
  const amendment = withoutBlanks({ sheet, version, right: { ...(goesOn && last.right), ...right } });
  // "None" would set this key aside too.
  const key = typed === 'none' ? undefined : typed;
  return { ...plan, key, keys: [...(goesOn ? keys.slice(0, -1) : keys), amendment] };
}
