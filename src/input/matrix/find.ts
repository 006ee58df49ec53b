import { checkpoint, type Control } from '../../common/control';
import { GlbError } from '../../common/errors';
import { MAX_ITEMS } from '../../common/limits';
import { quote } from '../../common/quote';
import { guessDecimal, type DecimalGuess } from '../cells/decimal';
import { looksLikeNumber } from '../cells/numbers';
import type { ReadOptions } from '../dataset';
import { matrixTooLarge } from '../refusals';
import type { Cell, Row, Source } from '../rows/source';
import { withoutStars } from './lines';
import { recogniseMatrix, startsLikeMatrix, type Printed } from './recognise';

/** For titles, notes, labels and statistics. */
const MARGIN = 30;

/** A cell such as `[1.0` is the end of a list in code that was not understood. As text, its column would be left out. */
function refuseCutLists(rows: readonly Row[]): void {
  const isNumber = (cell: Cell | undefined): boolean => looksLikeNumber(String(cell ?? '').replace(/,$/, ''));
  const isEnd = (cell: Cell, at: number, cells: Cell[]): boolean =>
    (/[[({] *[-−]?[\d.]+,?$/.test(String(cell).slice(-60)) && isNumber(cells[at + 1])) ||
    (/^[-−]?[\d.]+ *[\])}]+(?:[,;]|$| +[#%/])/.test(String(cell)) && isNumber(cells[at - 1]));
  const cut = rows.filter(({ cells }) => cells.some(isEnd));
  if (cut.length < Math.max(2, rows.length / 2)) return;
  const [{ line, cells }] = cut;
  const message = `${quote(String(cells.find(isEnd)))} on line ${line} is a part of a list in brackets that could not be read. Give all the rows inside one array or call, such as [[1, 2], [3, 4]] or rbind(…).`;
  throw new GlbError('bad-notation', message, { line });
}

/** The matrix in the source, with the source as it is then understood. Null if it holds scores. */
export function findMatrix(
  source: Source,
  head: readonly Row[],
  options: ReadOptions,
  control: Control,
): { printed: Printed; source: Source } | null {
  refuseCutLists(head.slice(0, MARGIN));
  if (options.kind === 'scores') return null;
  const decimalIn = (some: readonly Row[]): DecimalGuess => {
    const texts = some.flatMap(({ cells }) =>
      cells.map((cell) => (typeof cell === 'string' ? withoutStars(cell) : '')),
    );
    return guessDecimal([texts], source.layout.delimiter, options.decimal);
  };
  const rows: Row[] = [];
  let width = 0;
  for (const row of source.rows()) {
    if (rows.push(row) % 50 === 0) checkpoint(control, { task: 'Reading', fraction: 0 });
    width = Math.max(width, row.cells.length);
    // A matrix that is too large shows in its corner, and a very wide table need not be searched further.
    if (width > MAX_ITEMS + MARGIN && rows.length >= Math.min(head.length, MARGIN)) {
      const corner = rows.slice(0, MARGIN).map(({ line, cells }) => ({ line, cells: cells.slice(0, 10 * MARGIN) }));
      if (options.kind === 'matrix' || startsLikeMatrix(corner, decimalIn(corner).decimal, source.isGrid))
        throw matrixTooLarge();
      return null;
    }
    // SPSS gives each variable several rows, but nobody prints a large matrix in that way.
    if (rows.length <= MARGIN + width + 4 * Math.min(width, 100)) continue;
    if (options.kind !== 'matrix') return null;
    throw new GlbError('bad-matrix', 'This is not a square or triangular matrix: it has many more rows than columns.');
  }
  const { decimal, notices } = decimalIn(head);
  const printed = recogniseMatrix(rows, decimal, source.isGrid, options);
  const layout = { ...source.layout, ...(decimal !== 'none' && { decimal }) };
  return printed && { printed, source: { ...source, layout, notices: [...source.notices, ...notices] } };
}
