// Who a row is, by the columns that are not items.
import { isEmail, isMissing } from '../input/cells/kinds';
import { isGroupName, isIdName, isPersonName, mayBeIdName } from '../input/cells/names';
import type { Responses } from '../input/responses';
import { writtenAt, type Column } from '../input/table/table';
import type { Choice } from './choose';

/** The sets of columns that could tell people apart, the surest first. */
function possibleKeys({ columns }: Responses, choice: Choice): Column[][] {
  const others = columns
    .filter(({ column, reason }) => reason && choice.reasonFor(column.index))
    .map(({ column }) => column);
  const addresses = others.filter(({ texts }) => texts.length > 1 && texts.slice(1, 20).some(isEmail));
  const ids = others.filter(({ title }) => (isIdName(title) || mayBeIdName(title)) && !isGroupName(title));
  const names = others.filter(({ title }) => isPersonName(title));
  return [...[...addresses, ...ids].map((column) => [column]), names].filter(({ length }) => length > 0);
}

function groupRows(key: readonly Column[], rows: number): number[][] {
  const rowsOf = new Map<string, number[]>();
  for (let row = 0; row < rows; row++) {
    const parts = key.map((column) => writtenAt(column, row).toLowerCase());
    if (parts.every((part) => isMissing(part) || part === 'anonymous')) continue;
    const person = parts.join('\n');
    if (!rowsOf.has(person)) rowsOf.set(person, []);
    rowsOf.get(person)!.push(row);
  }
  return [...rowsOf.values()];
}

/** Each person's rows among the first `rows`. Nothing where no column tells people apart. */
export function findPersons(
  responses: Responses,
  choice: Choice,
  rows: number,
): { key: Column[]; rowsOf: number[][] } | undefined {
  for (const key of possibleKeys(responses, choice)) {
    const rowsOf = groupRows(key, rows);
    // A column with few values, such as "anonymous", tells no one apart.
    if (rowsOf.length >= Math.max(2, rows / 10)) return { key, rowsOf };
  }
  return undefined;
}

/** Each row's line, and whatever identifies its person. */
export function rosterOf(responses: Responses, choice: Choice): { titles: string[]; rows: string[][] } {
  const { columns, lines } = responses;
  const named = [...new Set(possibleKeys(responses, choice).flat())].sort((a, b) => a.index - b.index);
  const [first] = columns;
  const isLabel = /^(?:text|row names|an identifier)/.test(first.reason ?? '') && choice.reasonFor(0) !== undefined;
  const shown = named.length === 0 && isLabel ? [first.column] : named;
  return {
    titles: ['Line', ...shown.map(({ name }) => name)],
    rows: Array.from(lines, (line, row) => [String(line), ...shown.map((column) => writtenAt(column, row))]),
  };
}
