// What /MATRIX=OUT and MATRIX DATA save: a case for each row of a matrix, and for the means, SDs and counts.
import { ascending } from '../../../common/collections';
import { GlbError } from '../../../common/errors';
import { formatCount } from '../../../common/format';
import { MAX_ITEMS } from '../../../common/limits';
import { quote } from '../../../common/quote';
import { matrixTooLarge } from '../../refusals';
import { sourceOf, type Cell, type Row, type Source } from '../../rows/source';

const upper = (cell: Cell): string => String(cell).toUpperCase();
const badMatrix = (fault: string): GlbError => new GlbError('bad-matrix', `This SPSS matrix file ${fault}.`);

/** Its covariances, or its correlations where it has no SDs. Null for any other file. */
export function matrixSource(source: Source): Source | null {
  const [header] = source.rows();
  const [typeAt, nameAt] = ['ROWTYPE_', 'VARNAME_'].map((name) => header.cells.map(upper).indexOf(name));
  if (typeAt < 0 || nameAt < typeAt) return null;
  const valuesOf = ({ cells }: Row): Cell[] => cells.slice(nameAt + 1);
  const names = valuesOf(header);
  if (names.length > MAX_ITEMS) throw matrixTooLarge();
  const cases = [...source.rows()].slice(1);
  const ofType = (type: RegExp): Row[] => cases.filter(({ cells }) => type.test(upper(cells[typeAt])));

  const covariances = ofType(/^COV$/);
  const matrix = covariances.length > 0 ? covariances : ofType(/^CORR$/);
  if (matrix.length === 0) throw badMatrix('has neither covariances nor correlations');
  const deviations = covariances.length > 0 ? [] : ofType(/^(?:STDDEV|SD)$/);
  if (matrix.length > names.length || deviations.length > 1)
    throw badMatrix('holds several groups. Turn Split File off, and save the matrix of one group');
  const numbersOf = (row: Row): number[] =>
    valuesOf(row).map((value, at) => {
      if (typeof value === 'number') return value;
      throw badMatrix(`lacks the number for ${quote(String(names[at]))} on line ${row.line}`);
    });
  const sd = deviations.length > 0 ? numbersOf(deviations[0]) : names.map(() => 1);
  const rows = names.map((name, i) => {
    const row = matrix.find(({ cells }) => upper(cells[nameAt]) === upper(name));
    if (!row) throw badMatrix(`has no row for ${quote(String(name))}`);
    return { line: row.line, cells: [name, ...numbersOf(row).map((entry, j) => entry * (sd[i] * sd[j]))] };
  });

  const counts = ofType(/^N(?:_SCALAR|_VECTOR|_MATRIX)?$/).flatMap(valuesOf);
  const sizes = ascending(counts.filter((count) => typeof count === 'number'));
  const read = sourceOf([{ line: header.line, cells: ['', ...names] }, ...rows], 'SPSS matrix file');
  read.notices.push(...source.notices);
  if (sizes.length > 1) {
    const message = `The entries of the matrix rest on ${formatCount(sizes[0])} to ${formatCount(sizes.at(-1)!)} people. The fewest count as its N.`;
    read.notices.push({ code: 'unequal-counts', severity: 'info', message });
  }
  return sizes.length > 0 ? { ...read, people: Math.round(sizes[0]) } : read;
}
