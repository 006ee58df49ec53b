// The form in which a plan outlives the window. Whatever was once stored must stay readable: to change the form,
// raise the version and convert the older ones here.
import { pickOptions } from '../options/table';
import { checkPlan } from '../plan/check';
import { FIELDS } from '../plan/fields';
import { fromVersion1 } from '../plan/migrate';
import { changeColumns, withoutBlanks, withRole, type Plan } from '../plan/plan';

/** A file's plan, and the one scale that is in view. */
export interface Remembered {
  plan: Plan;
  scale?: string;
}

export type Stored = Remembered & { version: 2 };

const fieldsOf = (value: unknown): Record<string, unknown> => (typeof value === 'object' ? { ...value } : {});
const namesIn = (value: unknown): string[] =>
  Array.isArray(value) ? value.filter((entry) => typeof entry === 'string') : [];

export const toStored = ({ plan, scale }: Remembered): Stored => ({ version: 2, plan, scale });

function fromChoices(stored: Record<string, unknown>): Remembered {
  const [exclude, include, reverse] = [stored.exclude, stored.include, stored.reverse].map(namesIn);
  const [codes, names] = [namesIn(stored.missingCodes), namesIn(stored.columns)];
  const options = pickOptions(fromVersion1(fieldsOf(stored.settings)), ({ label }) => label);
  const { name, items } = fieldsOf(stored.scale);
  const scale = typeof name === 'string' ? { name, items: namesIn(items) } : undefined;
  let plan: Plan = { ...options, missingCodes: codes.length > 0 ? codes : undefined };
  plan = changeColumns(plan, names, (column) => column);
  plan = changeColumns(plan, [...include, ...(scale?.items ?? [])], withRole('item'));
  plan = changeColumns(plan, exclude, withRole('excluded'));
  plan = changeColumns(plan, reverse, (column) => ({ ...column, reversed: true }));
  if (scale) plan.scales = [scale];
  // Named items would win over those entries, where the ticks won over them.
  const present = (list: string[]): string[] => list.filter((each) => names.includes(each));
  const ticks = (options.items ?? options.scale) !== undefined && {
    include: present(include),
    exclude: present(exclude),
  };
  return { plan: withoutBlanks({ ...plan, ...ticks }), scale: scale?.name };
}

/** Takes what is sound and leaves the rest, so that a damaged or a newer record never stops an analysis. */
export function fromStored(value: unknown): Remembered {
  const stored = fieldsOf(value);
  if (stored.version === 1) return fromChoices(stored);
  if (stored.version !== 2) return { plan: {} };
  const fields = fieldsOf(stored.plan);
  // The options are checked where they are used, so that a wrong one gets the library's own message.
  const options = pickOptions(fields, ({ type }) => type.form !== 'file');
  const parts = Object.fromEntries(Object.keys(FIELDS).map((name) => [name, fields[name]]));
  try {
    const plan = withoutBlanks({ ...options, ...checkPlan({ planVersion: 2, ...parts }) });
    return { plan, scale: typeof stored.scale === 'string' ? stored.scale : undefined };
  } catch {
    return { plan: options };
  }
}
