// A plan holds options as data. It runs nothing, and names no other file.
import { GlbError } from '../common/errors';
import { nearest } from '../common/nearest';
import { OPTION_NAMES, OPTIONS, pickOptions, type OptionName, type Options } from './table';

export const PLAN_OPTIONS = OPTION_NAMES.filter((name) => OPTIONS[name].type.form !== 'file');

/** What is wrong with one field of a plan, if anything. */
export function faultInPlan(name: string, value: unknown): string | undefined {
  // A plan of version 1 may hold the switch `scales`, which never had an effect. It is dropped on reading.
  if (name === '$schema' || (name === 'scales' && typeof value === 'boolean')) return undefined;
  if (name === 'planVersion') {
    if (value === 1) return undefined;
    return typeof value === 'number' && value > 1 ? `version ${value} needs a newer glb` : 'it needs "planVersion": 1';
  }
  if (!Object.hasOwn(OPTIONS, name))
    return `there is no option "${name}". The nearest is "${nearest(name, PLAN_OPTIONS)}"`;
  const { type } = OPTIONS[name as OptionName];
  if (type.form === 'file') return `"${name}" is not allowed, as a plan names no other file`;
  return type.holds(value) ? undefined : `"${name}" must be ${type.expected}`;
}

/** The options, with those of their plan where they give none. */
export function withPlan<T extends Options>(options: T): T {
  const { plan, ...own } = options;
  if (plan === undefined) return options;
  for (const [name, value] of Object.entries({ planVersion: undefined, ...plan })) {
    const fault = faultInPlan(name, value);
    if (fault) throw new GlbError('bad-plan', `The plan cannot be used: ${fault}.`);
  }
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  return { ...pickOptions(plan, () => true), ...Object.fromEntries(given) } as T;
}
