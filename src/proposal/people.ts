// Who a row is, by the columns that are not items.
import { orNone } from '../common/collections';
import { isDate, isEmail } from '../input/cells/kinds';
import { isAttemptName, isDateName, isGroupName, isIdName, isPersonName, mayBeIdName } from '../input/cells/names';
import { mostly } from '../input/platforms/platform';
import { rowsOfPersons } from '../input/table/persons';
import type { Column } from '../input/table/table';
import type { Plan } from '../plan/plan';
import type { Candidate } from './candidates';

/** Enough to see whether a column tells people apart. */
const MOST_ROWS = 5000;

type People = Pick<Plan, 'person' | 'identifiers' | 'attemptOrder'>;

const namesOf = (columns: readonly Column[]): string[] | undefined => orNone(columns.map(({ name }) => name));

function findPeople(others: readonly Candidate[], rowCount: number): People {
  const columns = others.map(({ column }) => column);
  const addresses = columns.filter(({ texts }) => texts.slice(1, 20).some(isEmail));
  const ids = columns.filter(({ title }) => (isIdName(title) || mayBeIdName(title)) && !isGroupName(title));
  const names = columns.filter(({ title }) => isPersonName(title));
  const rows = Math.min(rowCount, MOST_ROWS);
  // A column with few values, such as "anonymous", tells no one apart.
  const person = [...[...addresses, ...ids].map((column) => [column]), names].find(
    (key) => key.length > 0 && rowsOfPersons(key, rows).length >= Math.max(2, rows / 10),
  );
  const named = columns.filter((column) => [addresses, ids, names].some((some) => some.includes(column)));
  const labels = others.filter(
    ({ column, plain }) => column.index === 0 && ['text', 'identifier'].includes(plain?.role ?? ''),
  );
  const clocks = [
    ...columns.filter(({ title }) => isAttemptName(title)),
    ...columns.filter((column) => mostly(column, isDate) || isDateName(column.title)),
  ];
  return {
    person: namesOf(person ?? []),
    identifiers: namesOf(named.length > 0 ? named : labels.map(({ column }) => column)),
    attemptOrder: person && namesOf(clocks),
  };
}

/** The plan's columns hold while they are there. Those that choose an attempt must be there. */
export function proposePeople(plan: Plan, others: readonly Candidate[], rowCount: number): People {
  const found = findPeople(others, rowCount);
  const present = new Set(others.map(({ column }) => column.name));
  const choose = (field: keyof People, isNeeded: boolean): string[] | undefined =>
    plan[field] && (isNeeded || plan[field].every((name) => present.has(name))) ? plan[field] : found[field];
  const choosesAttempts = (plan.attempts ?? 'all') !== 'all';
  return {
    person: choose('person', choosesAttempts),
    identifiers: choose('identifiers', false),
    attemptOrder: choose('attemptOrder', choosesAttempts),
  };
}
