// From a plan as JSON to a Plan. A plan is data: it runs nothing, and names no other file.
import { GlbError } from '../common/errors';
import { nearest } from '../common/nearest';
import { OPTION_NAMES, OPTIONS, type OptionName } from '../options/table';
import { isRecord } from '../options/types';
import { FIELDS, type Shape } from './fields';
import { fromVersion1 } from './migrate';
import { withoutBlanks, type Answers, type ColumnPlan, type Plan } from './plan';

export const PLAN_OPTIONS = OPTION_NAMES.filter((name) => OPTIONS[name].type.form !== 'file');

/** Leads from the root of the JSON to a field. */
type Path = (string | number)[];
type Refuse = (path: Path, problem: string) => GlbError;

const refusal: Refuse = (_, problem) => new GlbError('bad-plan', `The plan cannot be used: ${problem}.`);

/** As a file has it, with the sets of answers written once. */
type PlanJson = Omit<Plan, 'columns'> & {
  answers?: Record<string, Answers>;
  columns?: (Omit<ColumnPlan, 'answers'> & { answers?: Answers | string })[];
};

const KINDS = {
  string: ['text', (value: unknown) => typeof value === 'string'],
  number: ['a number', Number.isFinite],
  integer: ['a whole number', Number.isInteger],
  boolean: ['true or false', (value: unknown) => typeof value === 'boolean'],
  array: ['a list, in [ ]', Array.isArray],
  object: ['an object, in { }', isRecord],
} as const;

function checkShape(value: unknown, given: Shape, path: Path, refuse: Refuse): void {
  const shape = given.anyOf?.find(({ type }) => KINDS[type!][1](value)) ?? given.anyOf?.[0] ?? given;
  const { type, items, minItems, properties = {}, required = [], additionalProperties } = shape;
  const must = `"${path.findLast((step) => typeof step === 'string')}" must ${typeof path.at(-1) === 'number' ? 'hold' : 'be'}`;
  if (shape.enum && !shape.enum.includes(value)) throw refuse(path, `${must} one of ${shape.enum.join(', ')}`);
  if (type && !KINDS[type][1](value)) throw refuse(path, `${must} ${KINDS[type][0]}`);
  if (items && Array.isArray(value)) {
    if (minItems && value.length !== minItems) throw refuse(path, `${must} a list of ${minItems}`);
    for (const [at, entry] of value.entries())
      checkShape(entry, Array.isArray(items) ? items[at] : items, [...path, at], refuse);
  }
  if (!isRecord(value)) return;
  for (const name of required) if (!Object.hasOwn(value, name)) throw refuse(path, `it needs "${name}"`);
  for (const [name, entry] of Object.entries(withoutBlanks(value))) {
    const own = Object.hasOwn(properties, name) ? properties[name] : additionalProperties;
    if (!own) throw refuse([...path, name], unknown('field', name, Object.keys(properties)));
    checkShape(entry, own, [...path, name], refuse);
  }
}

const unknown = (kind: string, name: string, known: string[]): string =>
  `there is no ${kind} "${name}". The nearest is "${nearest(name, known)}"`;

function checkField(name: string, value: unknown, refuse: Refuse): void {
  if (Object.hasOwn(FIELDS, name)) return checkShape(value, FIELDS[name], [name], refuse);
  if (!Object.hasOwn(OPTIONS, name))
    throw refuse([name], unknown('option', name, [...PLAN_OPTIONS, ...Object.keys(FIELDS)]));
  const { type } = OPTIONS[name as OptionName];
  if (type.form === 'file') throw refuse([name], `"${name}" is not allowed, as a plan names no other file`);
  if (!type.holds(value)) throw refuse([name], `"${name}" must be ${type.expected}`);
}

/** What must hold between the fields. */
function checkAcross({ columns = [], scales = [], answers: sets = {} }: PlanJson, refuse: Refuse): void {
  const checkAnswers = ({ range, words = [] }: Answers, path: Path): void => {
    if (!range && words.length === 0) throw refuse(path, 'a set of answers needs "range" or "words"');
    if (range && range[0] > range[1]) throw refuse([...path, 'range'], '"range" must start with its lower end');
  };
  for (const [name, answers] of Object.entries(sets)) checkAnswers(answers, ['answers', name]);
  for (const [field, entries] of Object.entries({ columns, scales })) {
    const seen = new Set<string>();
    for (const [at, { name }] of entries.entries()) {
      if (seen.has(name)) throw refuse([field, at], `"${name}" is there twice`);
      seen.add(name);
    }
  }
  for (const [at, { answers = 'key' }] of columns.entries()) {
    const path = ['columns', at, 'answers'];
    if (typeof answers !== 'string') checkAnswers(answers, path);
    else if (answers !== 'key' && !Object.hasOwn(sets, answers))
      throw refuse(path, `there is no set of answers "${answers}"`);
  }
}

/** A scale's item needs no entry of its own. */
function withSetsInPlace({ answers: sets = {}, columns = [], ...plan }: PlanJson): Plan {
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

/** The plan as it stands, whatever it leaves open. */
export function checkPlan(given: object, refuse = refusal): Plan {
  const { $schema: _schema, planVersion: version, ...fields } = given as PlanJson & Record<string, unknown>;
  if (typeof version === 'number' && version > 2) throw refuse(['planVersion'], `version ${version} needs a newer glb`);
  if (version !== 1 && version !== 2) throw refuse([], 'it needs "planVersion": 2');
  const json = version === 1 ? fromVersion1(fields) : fields;
  for (const [name, value] of Object.entries(withoutBlanks(json))) checkField(name, value, refuse);
  checkAcross(json, refuse);
  return withSetsInPlace(json);
}

/** A plan that the user hands over settles whatever it lists. */
export function toPlan(given: object, refuse = refusal): Plan {
  const plan = checkPlan(given, refuse);
  if (plan.scales) return { ...plan, named: 'scales' };
  return plan.columns?.some(({ role }) => role === 'item') ? { ...plan, named: 'items' } : plan;
}
