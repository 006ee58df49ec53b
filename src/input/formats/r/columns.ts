// What the class and the attributes of a vector make of its values.
import { MAX_COLUMNS } from '../../../common/limits';
import { parseNumber } from '../../cells/numbers';
import type { Cell, Declaration } from '../../rows/source';
import { meansNoAnswer } from '../../words/vocabulary';
import type { Variable } from '../binary/case-source';
import { clockFormat, dateFormat, dateTimeFormat, DAY, formatted, type TimeFormat } from '../binary/iso-time';
import { attribute, type RObject } from './objects';

/** It reads its cell by the number of the row. */
export type Column = Variable<number> & { isForeign: boolean };

const FORMATS: Record<string, TimeFormat> = {
  Date: dateFormat((days) => DAY * days),
  POSIXct: dateTimeFormat((seconds) => 1000 * seconds),
  hms: clockFormat,
};

/** Of an attribute. None that matters is as long as a sequence can claim to be. */
export const valuesOf = (vector: RObject): Cell[] =>
  Array.from({ length: Math.min(vector.length, MAX_COLUMNS) }, (_, index) => vector.at(index));

export const inherits = (object: RObject, name: string): boolean => valuesOf(attribute(object, 'class')).includes(name);

export function columnOf(vector: RObject, name: string): Column {
  const label = String(attribute(vector, 'label').at(0)) || undefined;
  const { read, ...declared } = inherits(vector, 'factor')
    ? factor(vector)
    : { read: cellsOf(vector), ...labels(vector) };
  const isForeign = [vector, attribute(vector, 'levels')].some(({ kind }) => kind === 'foreign');
  return { name, read, isForeign, declaration: { label, ...declared } };
}

function cellsOf(vector: RObject): Column['read'] {
  const { kind, at } = vector;
  // It keeps its place, so that the columns have the numbers that they have in R.
  if (kind === 'list' || kind === 'other') return () => 'not a number or text';
  if (kind === 'logical') return formatted(at, (value) => (value ? 'TRUE' : 'FALSE'));
  const format = Object.entries(FORMATS).find(([name]) => inherits(vector, name))?.[1];
  return (inherits(vector, 'integer64') && vector.int64At) || formatted(at, format);
}

/** An ordered factor is scored by its levels' places, unless they are rising numbers: 1, 2, 4, 5 has merely no 3. */
function factor(vector: RObject): Pick<Column, 'read'> & Declaration {
  const levels = attribute(vector, 'levels');
  const indexAt = (row: number): number => Number(vector.at(row)) - 1;
  if (!inherits(vector, 'ordered')) return { read: (row) => (indexAt(row) >= 0 ? levels.at(indexAt(row)) : '') };
  const words = valuesOf(levels).map(String);
  // "Don't know" is no step at either end, but between the steps it is the middle.
  const isStep = (word: string): boolean => word !== '' && !(/\p{L}/u.test(word) && meansNoAnswer(word));
  const [first, last] = [words.findIndex(isStep), words.findLastIndex(isStep)];
  const steps = words.slice(first, last + 1);
  const numbers = steps.map((word) => parseNumber(word, 'point'));
  const areScores = numbers.every((number, index) => number > (numbers[index - 1] ?? -Infinity));
  const valueLabels = steps.map((label, index) => ({ label, score: areScores ? numbers[index] : index + 1 }));
  return { read: (row) => valueLabels[indexAt(row) - first]?.score ?? '', valueLabels };
}

/** As haven keeps those of SPSS and Stata. */
function labels(vector: RObject): Declaration {
  const labelled = attribute(vector, 'labels');
  const names = attribute(labelled, 'names');
  const valueLabels = valuesOf(labelled)
    .flatMap((score, index) => (typeof score === 'number' ? [{ label: String(names.at(index)), score }] : []))
    .sort((a, b) => a.score - b.score);
  const codes = new Set(valuesOf(attribute(vector, 'na_values')));
  const [low = NaN, high = NaN] = valuesOf(attribute(vector, 'na_range')).filter((end) => typeof end === 'number');
  const isMissing = (cell: Cell): boolean =>
    codes.has(cell) || (typeof cell === 'number' && cell >= low && cell <= high);
  return {
    ...(names.length > 0 && valueLabels.length > 0 && { valueLabels }),
    ...((codes.size > 0 || low <= high) && { isMissing }),
  };
}
