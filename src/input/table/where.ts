// Keeps the rows that meet the user's conditions.
import { GlbError } from '../../common/errors';
import { byNaturalOrder, formatList } from '../../common/format';
import { say } from '../../common/phrase';
import { describePlace, quote } from '../../common/quote';
import { badOption } from '../../options/check';
import { parseCondition, type Condition } from '../../options/condition';
import { eachOf } from '../../options/list';
import { option } from '../../options/mention';
import { selectOne } from '../../options/select';
import { isMissing, labelKey } from '../cells/kinds';
import { parseNumber, type Decimal } from '../cells/numbers';
import type { ReadOptions } from '../dataset';
import { cellAt, dropRows, labelAt, placeOf, type Column, type Table } from './table';

export interface Filter {
  column: string;
  /** Whether it asks for certain values, and so leaves the column little to vary. */
  isEquality: boolean;
}

const COMPARISONS = {
  '<': { failed: (value: string) => `${value} or more`, holds: (order: number) => order < 0 },
  '<=': { failed: (value: string) => `over ${value}`, holds: (order: number) => order <= 0 },
  '>': { failed: (value: string) => `${value} or less`, holds: (order: number) => order > 0 },
  '>=': { failed: (value: string) => `under ${value}`, holds: (order: number) => order >= 0 },
};
const ISO_DATE = /^\d{4}-\d\d-\d\d/;

/** The first row with each of a column's values. */
function firstRows({ cells }: Column): [cell: number, row: number][] {
  const rows = new Map<number, number>();
  cells.toArray().forEach((cell, row) => rows.has(cell) || rows.set(cell, row));
  return [...rows];
}

/** A value matches as text in any letter case, as a number, or by its label. */
function cellsEqualTo(column: Column, value: string): number[] {
  const isSame = (text: string): boolean =>
    labelKey(text) === labelKey(value) || (text !== '' && value !== '' && Number(text) === Number(value));
  return firstRows(column).flatMap(([cell, row]) =>
    isSame(String(cellAt(column, row))) || isSame(labelAt(column, row)) ? cell : [],
  );
}

function unknownValue(column: Column, value: string): GlbError {
  const values = firstRows(column)
    .slice(0, 200)
    .map(([, row]) => labelAt(column, row))
    .sort(byNaturalOrder);
  const words = say`No row has ${quote(value)} in ${quote(column.name)} (in ${option('where')}). It has ${formatList(values.map(quote), 8)}.`;
  return new GlbError('unknown-value', words, placeOf(column));
}

/** How a row's cell stands to the value: below 0 if it is less, and NaN if it is blank. */
function orderAgainst(value: string, column: Column, { lines }: Table, decimal: Decimal): (row: number) => number {
  const [number, isDate] = [parseNumber(value, 'point'), ISO_DATE.test(value)];
  if (Number.isNaN(number) && !isDate)
    throw badOption(say`${option('where')} compares with a number, or a date such as 2024-03-31, not ${quote(value)}.`);
  return (row) => {
    const cell = cellAt(column, row);
    if (typeof cell === 'string' && isMissing(cell)) return NaN;
    const text = String(cell).replace('T', ' ').slice(0, value.length);
    const order = isDate
      ? ISO_DATE.test(text)
        ? Number(text > value) - Number(text < value)
        : NaN
      : (typeof cell === 'number' ? cell : parseNumber(cell, decimal)) - number;
    if (!Number.isNaN(order)) return order;
    const place = placeOf(column, lines[row]);
    throw new GlbError(
      'not-a-number',
      say`${quote(String(cell))} at ${describePlace(place)} cannot be compared with ${value} (in ${option('where')}).`,
      place,
    );
  };
}

/** For each row that fails, why. Several `=` on one column are alternatives. */
function failuresOf(
  { operator, value }: Condition,
  alternatives: string[],
  column: Column,
  table: Table,
  decimal: Decimal,
): (row: number) => string | undefined {
  if (operator === '=' || operator === '!=') {
    const cells = new Set(
      (operator === '=' ? alternatives : [value]).flatMap((wanted) => {
        const equal = cellsEqualTo(column, wanted);
        if (equal.length === 0 && operator === '=') throw unknownValue(column, wanted);
        return equal;
      }),
    );
    const reason =
      operator === '=' ? `${column.name} other than ${alternatives.join(' or ')}` : `${column.name} of ${value}`;
    return (row) => (cells.has(column.cells.at(row)) === (operator === '=') ? undefined : reason);
  }
  const [{ failed, holds }, orderOf] = [COMPARISONS[operator], orderAgainst(value, column, table, decimal)];
  const [tooFar, unknown] = [`${column.name} of ${failed(value)}`, `no value of ${column.name}`];
  return (row) => (holds(orderOf(row)) ? undefined : Number.isNaN(orderOf(row)) ? unknown : tooFar);
}

/** A row is counted under the first condition that it fails. */
export function keepWhere(table: Table, { where }: ReadOptions, decimal: Decimal): Filter[] {
  const names = table.columns.map(({ name }) => name);
  const conditions = eachOf(where)
    .map((entry) => parseCondition(entry, names))
    .map((condition) => ({ ...condition, column: names[selectOne(condition.column, names, option('where'))] }));
  const tests = conditions.map((condition) => {
    const alternatives = conditions
      .filter(({ column, operator }) => column === condition.column && operator === '=')
      .map(({ value }) => value);
    return failuresOf(condition, alternatives, table.columns[names.indexOf(condition.column)], table, decimal);
  });
  if (tests.length > 0)
    dropRows(table, 'filter', (row) =>
      tests.reduce<string | undefined>((reason, test) => reason ?? test(row), undefined),
    );
  return conditions.map(({ column, operator }) => ({ column, isEquality: operator === '=' }));
}
