// From a row for each answer to a row for each person.
import { Cells } from '../../common/cells';
import { GlbError } from '../../common/errors';
import { byNaturalOrder } from '../../common/format';
import { say, told } from '../../common/phrase';
import { quote } from '../../common/quote';
import { option } from '../../options/mention';
import { isMissing, labelKey } from '../cells/kinds';
import { refuseSparse, refuseWide } from '../rows/size';
import { levelsOf } from '../table/levels';
import type { OpenTable } from '../table/open-table';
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
import { countPairs, READ_AS_WIDE, type LongColumns } from './find-long';

function answeredTwice({ lines }: Table, { person, item, score }: LongColumns, rows: [number, number]): GlbError {
  const answers = rows.map((row) => `${quote(labelAt(score, row))} on line ${lines[row]}`).join(' and ');
  const words = say`${quote(labelAt(person, rows[0]))} has two answers to ${quote(labelAt(item, rows[0]))}: ${answers}. Remove one, or choose one occasion with ${option('where')}.`;
  return new GlbError('answered-twice', words, { ...placeOf(score, lines[rows[1]]), fixes: [READ_AS_WIDE] });
}

export function pivot(opened: OpenTable, long: LongColumns, isAsked: boolean): OpenTable {
  const { table, notices } = opened;
  const { columnLabels, ...layout } = opened.layout;
  const { person, item, score } = long;
  const isBlank = (column: Column, row: number): boolean => isMissing(String(cellAt(column, row)));
  dropRows(table, 'not-data', (row) =>
    isBlank(person, row) || isBlank(item, row) ? 'no person or no item' : undefined,
  );
  const [people, spelt, folded] = [person, item, { ...item, texts: item.texts.map(labelKey) }].map(levelsOf);
  // Q2 is q2 in another case, unless someone has both.
  const items = folded.count < spelt.count && countPairs(people, folded) === countPairs(people, spelt) ? folded : spelt;
  refuseWide(items.count);
  refuseSparse(people.count, items.count, table.lines.length);
  const rowOf = Array.from({ length: items.count }, () => new Int32Array(people.count).fill(-1));
  people.of.forEach((who, row) => {
    const rows = rowOf[items.of[row]];
    if (rows[who] < 0 || isBlank(score, rows[who])) rows[who] = row;
    else if (!isBlank(score, row) && cellAt(score, row) !== cellAt(score, rows[who]))
      throw answeredTwice(table, long, [rows[who], row]);
  });

  const first = Uint32Array.from(people.firstRows);
  const lines = first.map((row) => table.lines[row]);
  const isOfPerson = (column: Column): boolean =>
    column === person ||
    (column !== score &&
      column !== item &&
      column.cells.findRow((cell, row) => cell !== column.cells.at(first[people.of[row]])) < 0);
  const described = table.columns
    .filter(isOfPerson)
    .map((column) => ({ ...pickRows(column, first), locate: (line?: number) => placeOf(column, line) }));
  const answers = items.firstRows.map((row, level): Column => {
    const rows = rowOf[level];
    const title = labelAt(item, row);
    const cells = Cells.of(Float64Array.from(rows, (at) => (at < 0 ? EMPTY : score.cells.at(at))));
    const locate: Column['locate'] = (line) =>
      line === undefined
        ? placeOf(item, table.lines[row])
        : placeOf(score, table.lines[rows[lines.indexOf(line)]] ?? line);
    const spellings = score.spellings && Uint8Array.from(rows, (at) => score.spellings![at]);
    const declared = score.declared && { ...score.declared, label: undefined };
    return { ...score, title, cells, spellings, declared, grid: undefined, locate };
  });
  const all = [...described, ...answers.sort((a, b) => byNaturalOrder(a.title, b.title))];
  const names = uniqueNames(all.map(({ title }) => title));
  const columns = all.map((column, index) => ({ ...column, index, name: names[index], question: undefined }));
  const description = `${layout.description}, a row for each answer`;
  const whyNotItem = ({ index }: Column): string | undefined =>
    index < described.length ? 'about the person, not an answer' : undefined;
  const words = say`The table has a row for each answer, and was reshaped: the person is in ${quote(person.name)}, the item in ${quote(item.name)} and the answer in ${quote(score.name)}. For other columns, use ${option('long')}.`;
  return {
    ...opened,
    table: { columns, lines, dropped: table.dropped },
    platform: { description, namesItems: true, whyNotItem },
    layout: { ...layout, description, shape: 'long', columns: names },
    notices: isAsked ? notices : [...notices, { code: 'reshaped', severity: 'info', ...told(words) }],
  };
}
