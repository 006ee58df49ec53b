// Finds the data frames and matrices among a file's objects.
import { MAX_COLUMNS } from '../../../common/limits';
import { looksLikeNumber } from '../../cells/numbers';
import { ByteReader } from '../binary/byte-reader';
import { columnOf, inherits, valuesOf, type Column } from './columns';
import { attribute, type RObject } from './objects';

export interface RTable {
  name: string;
  rows: number;
  columns: Column[];
  /** Whether it has as many rows as columns of numbers, and so may hold covariances. */
  isSquare: boolean;
  /** The `n.obs` beside a matrix, as `cov.wt` gives it. */
  people?: number;
}

export type Named = [name: string, object: RObject];

const isFrame = (object: RObject): boolean => object.kind === 'list' && inherits(object, 'data.frame');

function isMatrix(object: RObject): boolean {
  const { length, at } = attribute(object, 'dim');
  const isFilled = object.kind !== 'list' && object.length > 0;
  return isFilled && length === 2 && Number(at(1)) <= MAX_COLUMNS && !inherits(object, 'table');
}

/** Frames come first. A plain list is searched too, but no model or other list with a class. */
export function tablesIn(objects: Named[], reader: ByteReader): RTable[] {
  const found = objects.flatMap(([name, object]) => {
    if (object.kind !== 'list' || valuesOf(attribute(object, 'class')).some((name) => name !== 'list'))
      return [{ name, object }];
    const members = membersOf(object);
    const people = members.find(([member]) => member === 'n.obs')?.[1].at(0);
    return members.map(([member, object], index) => ({
      name: [name, member || index + 1].filter(Boolean).join('$'),
      object,
      ...(typeof people === 'number' && { people }),
    }));
  });
  const tables = [isFrame, isMatrix].flatMap((is) => found.filter(({ object }) => is(object)));
  return tables
    .map(({ object, ...about }) => ({ ...about, ...tableOf(object, reader) }))
    .filter(({ columns }) => columns.length > 0);
}

function membersOf(list: RObject): Named[] {
  const names = attribute(list, 'names');
  return (list.items ?? []).map((item, index) => [String(names.at(index)), item]);
}

function tableOf(object: RObject, reader: ByteReader): Omit<RTable, 'name'> {
  const rowNames = isFrame(object) ? attribute(object, 'row.names') : attribute(object, 'dimnames').items?.[0];
  const rows = isFrame(object) ? countRows(rowNames!) : Number(attribute(object, 'dim').at(0));
  // A frame's column may itself be a frame or a matrix.
  const split = ([outer, part]: Named): Named[] => {
    const parts = isFrame(part) ? membersOf(part) : isMatrix(part) ? slices(part, reader) : [];
    if (parts.length === 0) return [[outer, part]];
    return parts.map(([name, vector]) => [parts.length > 1 ? `${outer}.${name}` : outer, vector]);
  };
  const vectors = isFrame(object) ? membersOf(object).flatMap(split) : slices(object, reader);
  if (vectors.some(([, { kind, length }]) => length !== rows && ['number', 'logical', 'text'].includes(kind)))
    throw reader.damaged('the columns of a data frame differ in length');
  const columns = vectors.map(([name, vector]) => columnOf(vector, name));
  const isSquare =
    rows === vectors.filter(([, vector]) => vector.kind === 'number').length &&
    columns.every(({ declaration }) => !declaration.valueLabels && !declaration.isMissing);
  // Numbers could pass for an item. People's names go last, so that the columns keep the numbers that they have in R.
  if (rowNames?.kind === 'text' && !valuesOf(rowNames).some((name) => looksLikeNumber(String(name)))) {
    if (isSquare) columns.unshift(columnOf(rowNames, ''));
    else columns.push(columnOf(rowNames, 'row.names'));
  }
  return { rows, columns, isSquare };
}

/** Automatic row names are stored as NA and the count, which may be negative. */
const countRows = ({ kind, length, at }: RObject): number =>
  kind === 'number' && length === 2 && at(0) === '' ? Math.abs(Number(at(1))) : length;

function slices(matrix: RObject, reader: ByteReader): Named[] {
  const [rows, width] = valuesOf(attribute(matrix, 'dim')).map(Number);
  if (![rows, width].every(Number.isInteger) || rows < 0 || rows * width !== matrix.length)
    throw reader.damaged('a matrix does not have the size that it declares');
  const names = attribute(matrix, 'dimnames').items?.[1];
  return Array.from({ length: width }, (_, index) => [
    String(names?.at(index) || `V${index + 1}`),
    { kind: matrix.kind, length: rows, at: (row) => matrix.at(index * rows + row) },
  ]);
}
