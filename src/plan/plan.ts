// The one record of what was decided about a file. Whatever it leaves open, the proposal fills in.
import type { Role } from '../common/roles';
import type { Options } from '../options/table';

/** Who decided. An entry that does not say is the user's. */
export type Origin = 'user' | 'file' | 'guess';

export type Range = [low: number, high: number];

/** How an item's cells become scores. Any other answer is unknown to the plan. */
export interface Answers {
  /** From lowest to highest. */
  words?: [word: string, score: number][];
  /** The numbers that score as they are, and the ends on which the item is reversed. Absent where only words count. */
  range?: Range;
  /** For a measure, whose range is only that of the answers so far. */
  open?: true;
  /** For marks that are written as `7 / 10`. */
  outOf?: number;
  /** What means no answer, beside a blank. */
  missing?: string[];
  source?: Origin;
}

export interface ColumnPlan {
  name: string;
  role?: Role;
  /** Of the role. */
  source?: Origin;
  /** The columns that a total or a copy was made from, or what the platform says that the column is. */
  evidence?: string[];
  answers?: Answers | 'key';
  reversed?: boolean;
}

export interface ItemSet {
  name: string;
  items: string[];
}

/** A column that is left out keeps its place among the items, and returns to it. */
export interface ScalePlan extends ItemSet {
  source?: Origin;
}

/** Of the keys that hold for a pupil, a later one amends an earlier. */
export interface Key {
  sheet?: string;
  /** Absent for a key that holds for everyone. */
  version?: string;
  /** By question, the answers that count. */
  right: Record<string, string[]>;
  source?: Origin;
}

/** The options that name columns, words or right answers are a short way to write these parts, and win over them. */
export interface Plan extends Omit<Options, 'plan'> {
  /** Once the items are named, other columns are left alone. Once the scales are, no more are proposed. */
  named?: 'items' | 'scales';
  columns?: ColumnPlan[];
  scales?: ScalePlan[];
  /** Whether the scales are the parts of one test, which has a total too. */
  total?: boolean;
  keys?: Key[];
  /** The column that says which version of an exam each pupil took. */
  versions?: string;
  /** The columns that tell people apart. */
  person?: string[];
  /** The columns that put a person's attempts in order. */
  attemptOrder?: string[];
  /** The columns that are saved beside each person's scores. */
  identifiers?: string[];
  /** The items as they were put, in which a run of one answer is counted. */
  itemOrder?: string[];
  /** How many rows are statistics or workings, and no people. */
  summaryRows?: number;
}

/** All that scoring needs. */
export type CompletePlan = Plan & Required<Pick<Plan, 'columns' | 'scales' | 'keys' | 'missing'>> & { planVersion: 2 };

export const isItem = ({ role }: ColumnPlan): boolean => role === 'item';

export const isUsers = ({ source = 'user' }: { source?: Origin }): boolean => source === 'user';

export function endsOf({ range, words = [] }: Answers): Range {
  const scores = [...(range ?? []), ...words.map(([, score]) => score)];
  return [Math.min(...scores), Math.max(...scores)];
}

/** The scales as they are scored: without the columns that are left out. */
export function scalesIn({ columns = [], scales = [] }: Plan): ScalePlan[] {
  const items = new Set(columns.filter(isItem).map(({ name }) => name));
  return scales
    .map((scale) => ({ ...scale, items: scale.items.filter((name) => items.has(name)) }))
    .filter((scale) => scale.items.length > 0);
}

const inLowerCase = (text: string): string => text.toLowerCase();

/** By question, the answers that count for those who took this version. `fold` takes a version's spelling off. */
export function keyFor({ keys = [] }: Plan, sheet?: string, version = '', fold = inLowerCase): Map<string, string[]> {
  const holds = (key: Key): boolean => (key.sheet ?? sheet) === sheet && fold(key.version ?? version) === fold(version);
  return new Map(keys.filter(holds).flatMap(({ right }) => Object.entries(right)));
}

type ColumnChange = (column: ColumnPlan) => ColumnPlan;

/** Changes the entries of these columns, and adds those that the plan lacks. */
export function changeColumns<T extends Plan>(plan: T, names: readonly string[], change: ColumnChange): T {
  const { columns = [] } = plan;
  const [wanted, listed] = [new Set(names), new Set(columns.map(({ name }) => name))];
  const added = [...wanted].filter((name) => !listed.has(name)).map((name) => ({ name }));
  return { ...plan, columns: [...columns, ...added].map((each) => (wanted.has(each.name) ? change(each) : each)) };
}

export function withRole(role: Role | undefined): ColumnChange {
  return ({ source: _source, evidence: _evidence, ...column }) => ({ ...column, role });
}

/** Without the fields that have no value, as JSON would give it. */
export const withoutBlanks = <T extends object>(record: T): T =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
