// Multiple imputation stacks the completed copies of the data under the original, which is number 0.
import { ascending } from '../../../common/collections';
import { countOf, formatCount } from '../../../common/format';
import type { Notice } from '../../../common/notice';
import { say, told } from '../../../common/phrase';
import { quote } from '../../../common/quote';
import { option } from '../../../options/mention';
import type { ReadOptions } from '../../dataset';
import type { Row, Source } from '../../rows/source';

/** As SPSS names the copy's number in its languages, and as Stata's mi and ice and R's mice do. */
const COPY_NUMBER = /^(?:imputa\p{L}+_|_mi_m|_mj|\.imp)$/iu;

/** Each person once: the original cases, or the first copy if the file has no original. */
export function withoutImputations(source: Source, { keepRows }: ReadOptions): Source {
  const [names] = source.rows();
  const columnIndex = names.cells.findIndex((name) => COPY_NUMBER.test(String(name)));
  if (columnIndex < 0 || keepRows) return source;
  const counts = new Map<number, number>();
  // R may hold the number as a factor.
  const copyOf = ({ cells }: Row): number => parseFloat(String(cells[columnIndex]));
  for (const row of source.rows()) counts.set(copyOf(row), (counts.get(copyOf(row)) ?? 0) + 1);
  const copies = ascending([...counts.keys()].filter(Number.isFinite));
  if (copies.length < 2) return source;
  const [first] = copies;
  function* rows(): Iterable<Row> {
    for (const row of source.rows()) if (row.line === names.line || copyOf(row) === first) yield row;
  }
  const column = String(names.cells[columnIndex]);
  const count = counts.get(first)!;
  const kept =
    first === 0
      ? `the ${countOf(count, 'original case')}, with no imputed answer`
      : `the ${countOf(count, 'case')} of imputation ${formatCount(first)}, as it lacks the original ones`;
  const words = say`The file stacks ${countOf(copies.filter((copy) => copy > 0).length, 'imputation')} of the same people, numbered by ${quote(column)}. What was read is ${kept}. For another, use ${option('keepRows')} with ${option('where')}.`;
  const notice: Notice = { code: 'stacked-imputations', severity: 'warning', ...told(words), column, columnIndex };
  return { ...source, maxRows: count + 1, notices: [...source.notices, notice], rows };
}
