// From a row for each answer to a row for each person.
import { Cells } from '../../common/cells';
import { GlbError, type Fix } from '../../common/errors';
import { byNaturalOrder } from '../../common/format';
import { say } from '../../common/phrase';
import { quote } from '../../common/quote';
import { option } from '../../options/mention';
import { isMissing } from '../cells/kinds';
import { refuseSparse, refuseWide } from '../rows/size';
import {
  cellAt,
  dropRows,
  EMPTY,
  labelAt,
  pickRows,
  placeOf,
  uniqueNames,
  type Column,
  type Table,
} from '../table/table';
import { levelsOf, type Levels, type LongColumns } from './find-long';

function firstRowsOf({ count, of }: Levels): Uint32Array {
  const first = new Uint32Array(count);
  for (let row = of.length - 1; row >= 0; row--) first[of[row]] = row;
  return first;
}

function answeredTwice({ lines }: Table, { person, item, score }: LongColumns, rows: [number, number]): GlbError {
  const answers = rows.map((row) => `${quote(labelAt(score, row))} on line ${lines[row]}`).join(' and ');
  const words = say`${quote(labelAt(person, rows[0]))} has two answers to ${quote(labelAt(item, rows[0]))}: ${answers}. Remove one, or choose one occasion with ${option('where')}.`;
  const fixes: Fix[] = [{ action: 'set-options', title: 'Each row is a person', options: { layout: 'wide' } }];
  return new GlbError('answered-twice', words, { ...placeOf(score, lines[rows[1]]), fixes });
}

/** The new table, and how many of its first columns describe the person. */
export function pivot(table: Table, long: LongColumns): { table: Table; described: number } {
  const { person, item, score } = long;
  const isBlank = (column: Column, row: number): boolean => isMissing(String(cellAt(column, row)));
  dropRows(table, 'not-data', (row) =>
    isBlank(person, row) || isBlank(item, row) ? 'no person or no item' : undefined,
  );
  const [people, items] = [levelsOf(person), levelsOf(item)];
  refuseWide(items.count);
  refuseSparse(people.count, items.count, table.lines.length);
  const rowOf = Array.from({ length: items.count }, () => new Int32Array(people.count).fill(-1));
  people.of.forEach((who, row) => {
    const rows = rowOf[items.of[row]];
    if (rows[who] < 0 || isBlank(score, rows[who])) rows[who] = row;
    else if (!isBlank(score, row) && cellAt(score, row) !== cellAt(score, rows[who]))
      throw answeredTwice(table, long, [rows[who], row]);
  });

  const first = firstRowsOf(people);
  const lines = first.map((row) => table.lines[row]);
  const isOfPerson = (column: Column): boolean =>
    column === person ||
    (column !== score &&
      column !== item &&
      column.cells.findRow((cell, row) => cell !== column.cells.at(first[people.of[row]])) < 0);
  const described = table.columns
    .filter(isOfPerson)
    .map((column) => ({ ...pickRows(column, first), locate: (line?: number) => placeOf(column, line) }));
  const answers = Array.from(firstRowsOf(items), (row, level): Column => {
    const rows = rowOf[level];
    const title = labelAt(item, row);
    const cells = Cells.of(Float64Array.from(rows, (at) => (at < 0 ? EMPTY : score.cells.at(at))));
    const locate: Column['locate'] = (line) =>
      line === undefined
        ? placeOf(item, table.lines[row])
        : placeOf(score, table.lines[rows[lines.indexOf(line)]] ?? line);
    return {
      ...score,
      title,
      cells,
      spellings: score.spellings && Uint8Array.from(rows, (at) => score.spellings![at]),
      grid: undefined,
      declared: score.declared && { ...score.declared, label: undefined },
      locate,
    };
  }).sort((a, b) => byNaturalOrder(a.title, b.title));
  const columns = [...described, ...answers];
  const names = uniqueNames(columns.map(({ title }) => title));
  return {
    table: {
      columns: columns.map((column, index) => ({ ...column, index, name: names[index] })),
      lines,
      dropped: table.dropped,
    },
    described: described.length,
  };
}
