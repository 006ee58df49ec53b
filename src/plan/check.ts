// From a plan as JSON to a Plan. A plan is data: it runs nothing, and names no other file.
import { GlbError } from '../common/errors';
import { nearest } from '../common/nearest';
import { OPTION_NAMES, OPTIONS, type OptionName } from '../options/table';
import { FIELDS, type Shape } from './fields';
import { fromVersion1 } from './migrate';
import type { Answers, ColumnPlan, Plan } from './plan';

export const PLAN_OPTIONS = OPTION_NAMES.filter((name) => OPTIONS[name].type.form !== 'file');

export interface Fault {
  /** Leads from the root of the JSON to the field. */
  path: (string | number)[];
  problem: string;
}

/** As a file has it, with the sets of answers written once. */
export type PlanJson = Omit<Plan, 'columns'> & {
  planVersion?: unknown;
  answers?: Record<string, Answers>;
  columns?: (Omit<ColumnPlan, 'answers'> & { answers?: Answers | string })[];
};

const KINDS = {
  string: ['text', (value: unknown) => typeof value === 'string'],
  number: ['a number', Number.isFinite],
  integer: ['a whole number', Number.isInteger],
  boolean: ['true or false', (value: unknown) => typeof value === 'boolean'],
  array: ['a list, in [ ]', Array.isArray],
  object: ['an object, in { }', (value: unknown) => typeof value === 'object' && !!value && !Array.isArray(value)],
} as const;

function* faultsInShape(value: unknown, given: Shape, path: Fault['path']): Generator<Fault, void, void> {
  const shape = given.anyOf?.find(({ type }) => KINDS[type!][1](value)) ?? given.anyOf?.[0] ?? given;
  const { type, items, minItems, properties = {}, required = [], additionalProperties } = shape;
  const must = (expected: string): Fault => ({
    path,
    problem: `"${path.findLast((step) => typeof step === 'string')}" must ${typeof path.at(-1) === 'number' ? 'hold' : 'be'} ${expected}`,
  });
  if (shape.enum && !shape.enum.includes(value)) return yield must(`one of ${shape.enum.join(', ')}`);
  if (type && !KINDS[type][1](value)) return yield must(KINDS[type][0]);
  if (items) {
    const entries = value as unknown[];
    if (minItems && entries.length !== minItems) return yield must(`a list of ${minItems}`);
    for (const [at, entry] of entries.entries())
      yield* faultsInShape(entry, Array.isArray(items) ? items[at] : items, [...path, at]);
  }
  if (type !== 'object') return;
  for (const name of required) if (!Object.hasOwn(value as object, name)) yield { path, problem: `it needs "${name}"` };
  for (const [name, entry] of Object.entries(value as object).filter(([, entry]) => entry !== undefined)) {
    const own = Object.hasOwn(properties, name) ? properties[name] : additionalProperties;
    if (own) yield* faultsInShape(entry, own, [...path, name]);
    else
      yield {
        path: [...path, name],
        problem: `there is no field "${name}". The nearest is "${nearest(name, Object.keys(properties))}"`,
      };
  }
}

function* faultsInField(name: string, value: unknown): Generator<Fault, void, void> {
  const fault = (problem: string): Fault => ({ path: [name], problem });
  if (name === '$schema' || name === 'planVersion') return;
  if (Object.hasOwn(FIELDS, name)) return yield* faultsInShape(value, FIELDS[name], [name]);
  if (!Object.hasOwn(OPTIONS, name))
    return yield fault(
      `there is no option "${name}". The nearest is "${nearest(name, [...PLAN_OPTIONS, ...Object.keys(FIELDS)])}"`,
    );
  const { type } = OPTIONS[name as OptionName];
  if (type.form === 'file') yield fault(`"${name}" is not allowed, as a plan names no other file`);
  else if (!type.holds(value)) yield fault(`"${name}" must be ${type.expected}`);
}

function* faultsInAnswers({ range, words = [] }: Answers, path: Fault['path']): Generator<Fault, void, void> {
  if (!range && words.length === 0) yield { path, problem: 'a set of answers needs "range" or "words"' };
  if (range && range[0] > range[1])
    yield { path: [...path, 'range'], problem: '"range" must start with its lower end' };
}

/** What must hold between the fields. */
function* faultsBetween({ columns = [], scales = [], answers: sets = {} }: PlanJson): Generator<Fault, void, void> {
  for (const [name, answers] of Object.entries(sets)) yield* faultsInAnswers(answers, ['answers', name]);
  for (const [field, entries] of Object.entries({ columns, scales })) {
    const seen = new Set<string>();
    for (const [at, { name }] of entries.entries()) {
      if (seen.has(name)) yield { path: [field, at], problem: `"${name}" is there twice` };
      seen.add(name);
    }
  }
  for (const [at, { answers = 'key' }] of columns.entries()) {
    const path = ['columns', at, 'answers'];
    if (typeof answers !== 'string') yield* faultsInAnswers(answers, path);
    else if (answers !== 'key' && !Object.hasOwn(sets, answers))
      yield { path, problem: `there is no set of answers "${answers}"` };
  }
}

function* faultsIn(json: PlanJson): Generator<Fault, void, void> {
  const { planVersion: version } = json;
  if (typeof version === 'number' && version > 2)
    yield { path: ['planVersion'], problem: `version ${version} needs a newer glb` };
  else if (version !== 1 && version !== 2) yield { path: [], problem: 'it needs "planVersion": 2' };
  for (const [name, value] of Object.entries(json)) if (value !== undefined) yield* faultsInField(name, value);
  yield* faultsBetween(json);
}

/** A scale's item needs no entry of its own. */
function withSetsInPlace({ planVersion: _version, answers: sets = {}, columns = [], ...plan }: PlanJson): Plan {
  const listed = new Set(columns.map(({ name }) => name));
  const inScales = new Set(plan.scales?.flatMap(({ items }) => items));
  const unlisted = [...inScales].filter((name) => !listed.has(name)).map((name) => ({ name, answers: undefined }));
  const entries = [...columns, ...unlisted].map(({ answers, ...column }): ColumnPlan => ({
    ...(inScales.has(column.name) && { role: 'item' }),
    ...column,
    ...(answers && { answers: typeof answers === 'string' && answers !== 'key' ? sets[answers] : answers }),
  }));
  return entries.length > 0 ? { ...plan, columns: entries } : plan;
}

const refusal = ({ problem }: Fault): GlbError => new GlbError('bad-plan', `The plan cannot be used: ${problem}.`);

/** The plan as it stands, whatever it leaves open. */
export function checkPlan(given: object, refuse = refusal): Plan {
  const { $schema: _schema, ...fields } = given as PlanJson & { $schema?: string };
  const json = fields.planVersion === 1 ? fromVersion1(fields) : fields;
  for (const fault of faultsIn(json)) throw refuse(fault);
  return withSetsInPlace(json);
}

/** A plan that the user hands over settles whatever it lists. */
export function toPlan(given: object, refuse = refusal): Plan {
  const plan = checkPlan(given, refuse);
  if (plan.scales) return { ...plan, named: 'scales' };
  return plan.columns?.some(({ role }) => role === 'item') ? { ...plan, named: 'items' } : plan;
}
