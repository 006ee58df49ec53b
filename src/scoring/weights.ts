// How much each row counts.
import { GlbError } from '../common/errors';
import type { Notice } from '../common/notice';
import { aside, say, sentences, told } from '../common/phrase';
import { describePlace, quote } from '../common/quote';
import { isMissing } from '../input/cells/kinds';
import { parseNumber } from '../input/cells/numbers';
import type { DataTable } from '../input/contents';
import type { Weight } from '../input/dataset';
import { cellAt, placeOf, type Column } from '../input/table/table';
import { option } from '../options/mention';
import { sum } from '../statistics/moments';
import { withoutRows, type ScoredTable } from './items';

/** Whole weights that sum to more stand for a population, and not for people who answered. */
const MOST_COUNTED = 1_000_000;

export interface Weights extends Weight {
  /** For each row. */
  values: Float64Array;
}

function valuesOf(column: Column, { lines, decimal }: DataTable): Float64Array {
  return Float64Array.from(lines, (line, row) => {
    const cell = cellAt(column, row);
    const isBlank = (typeof cell === 'string' && isMissing(cell)) || column.declared?.isMissing?.(cell);
    const value = isBlank ? 0 : typeof cell === 'number' ? cell : parseNumber(cell, decimal);
    if (value >= 0) return value;
    const place = placeOf(column, line);
    const words = say`${quote(String(cell))} at ${describePlace(place)} is no weight, which is a number from 0 up (in ${option('weight')}).`;
    throw new GlbError('not-a-number', words, place);
  });
}

/** Whoever has a weight of 0, or none, does not count. */
export function weigh(scored: ScoredTable, name: string | undefined): ScoredTable & { weights?: Weights } {
  const column = scored.table.columns.find((each) => each.name === name && name !== 'none');
  if (!column) return scored;
  const all = valuesOf(column, scored.table);
  const values = all.filter((value) => value > 0);
  const areCounts =
    column.declared?.weight !== 'sampling' && values.every(Number.isInteger) && sum(values) <= MOST_COUNTED;
  return {
    ...withoutRows(scored, (row) => all[row] === 0, { code: 'no-weight', reason: 'no weight' }),
    weights: { column: column.name, kind: areCounts ? 'counts' : 'sampling', values },
  };
}

/** Each row as often as it counts. */
export function repeated(rows: Uint32Array | undefined, { values }: Weights): Uint32Array {
  const some = rows ?? Uint32Array.from(values.keys());
  const all = new Uint32Array(some.reduce((total, row) => total + values[row], 0));
  let at = 0;
  for (const row of some) all.fill(row, at, (at += values[row]));
  return all;
}

export function weightNotice({ column, kind }: Weight, { declared }: Column): Notice {
  const words = sentences(
    declared?.weight ? `The file declares ${quote(column)} as its weight.` : `The weight is ${quote(column)}.`,
    kind === 'counts'
      ? 'Each row counts as that many people.'
      : 'N is the number of rows, and so are the counts of answers and of totals.',
    !!declared?.weight && aside(say`To count each row once, add ${option('weight', 'none')}.`),
  );
  return { code: declared?.weight ? 'declared-weight' : 'weighted', severity: 'info', ...told(words), column };
}
