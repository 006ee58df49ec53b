// Keeps the rows that meet the user's conditions.
import { GlbError } from '../../common/errors';
import { byNaturalOrder, formatList } from '../../common/format';
import { say } from '../../common/phrase';
import { describePlace, quote } from '../../common/quote';
import { badOption } from '../../options/check';
import { parseCondition } from '../../options/condition';
import { eachOf } from '../../options/list';
import { option } from '../../options/mention';
import { selectOne } from '../../options/select';
import { isMissing, labelKey } from '../cells/kinds';
import { parseNumber, type Decimal } from '../cells/numbers';
import type { ReadOptions } from '../dataset';
import { levelsOf, type Levels } from './levels';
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

/** The levels that a value matches: as text in any letter case, as a number, or by its label. */
function levelsEqualTo(value: string, { column, firstRows }: Levels, mustOccur: boolean): number[] {
  const isSame = (text: string): boolean =>
    labelKey(text) === labelKey(value) || (text !== '' && value !== '' && Number(text) === Number(value));
  const equal = firstRows.flatMap((row, level) =>
    isSame(String(cellAt(column, row))) || isSame(labelAt(column, row)) ? level : [],
  );
  if (equal.length > 0 || !mustOccur) return equal;
  const values = firstRows.slice(0, 200).map((row) => labelAt(column, row));
  const words = say`No row has ${quote(value)} in ${quote(column.name)} (in ${option('where')}). It has ${formatList(values.sort(byNaturalOrder).map(quote), 8)}.`;
  throw new GlbError('unknown-value', words, placeOf(column));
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
    if (isDate && ISO_DATE.test(text)) return Number(text > value) - Number(text < value);
    const order = (typeof cell === 'number' ? cell : parseNumber(cell, decimal)) - number;
    if (!Number.isNaN(order)) return order;
    const place = placeOf(column, lines[row]);
    const words = say`${quote(String(cell))} at ${describePlace(place)} cannot be compared with ${value} (in ${option('where')}).`;
    throw new GlbError('not-a-number', words, place);
  };
}

/** A row is counted under the first condition that it fails. Several `=` on one column are alternatives. */
export function keepWhere(table: Table, { where }: ReadOptions, decimal: Decimal): Filter[] {
  const names = table.columns.map(({ name }) => name);
  const conditions = eachOf(where)
    .map((entry) => parseCondition(entry, names))
    .map((each) => ({ ...each, column: table.columns[selectOne(each.column, names, option('where'))] }));
  const failures = conditions.map(({ column, operator, value }): ((row: number) => string | undefined) => {
    if (operator !== '=' && operator !== '!=') {
      const [{ failed, holds }, orderOf] = [COMPARISONS[operator], orderAgainst(value, column, table, decimal)];
      const [tooFar, unknown] = [`${column.name} of ${failed(value)}`, `no value of ${column.name}`];
      return (row) => (holds(orderOf(row)) ? undefined : Number.isNaN(orderOf(row)) ? unknown : tooFar);
    }
    const [levels, isEquality] = [levelsOf(column), operator === '='];
    const alternatives = conditions.filter((other) => other.column === column && other.operator === '=');
    const values = isEquality ? alternatives.map((other) => other.value) : [value];
    const equal = new Set(values.flatMap((wanted) => levelsEqualTo(wanted, levels, isEquality)));
    const reason = `${column.name} ${isEquality ? 'other than' : 'of'} ${values.join(' or ')}`;
    return (row) => (equal.has(levels.of[row]) === isEquality ? undefined : reason);
  });
  if (failures.length > 0) dropRows(table, 'filter', (row) => failures.find((failure) => failure(row))?.(row));
  return conditions.map(({ column, operator }) => ({ column: column.name, isEquality: operator === '=' }));
}
