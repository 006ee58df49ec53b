// Journals and R put means, standard deviations and counts beside or under a matrix.
import { fold } from '../cells/kinds';
import type { Decimal } from '../cells/numbers';
import { isFilled, type Cell, type Row } from '../rows/source';
import { countsColumns, keepNumbers, numberIn, ordinalOf, type MatrixLine } from './lines';

export interface Variables {
  /** The header's names for the variables; empty where it only numbers them. */
  names: string[];
  /** One line for each variable, with only the matrix's own numbers. */
  body: MatrixLine[];
  /** Whether the header and the labels name the same variables, as those of a table of scores never do. */
  namesAgree: boolean;
  /** How many variables the header shows; 0 where it may be a title. */
  headed: number;
  people: number | null;
}

const STATISTIC =
  /^(?:m|means?|mw|sd|s d|std(?: dev(?:iation)?)?|standard deviations?|dt|n|n obs|center|wt|α|ω|(?:cronbachs )?(?:alpha|α)|omega|reliability|min|max|range|median|mdn|skew(?:ness)?|kurtosis|cr|ave)$/;
const isStatistic = (cell: Cell): boolean => STATISTIC.test(fold(String(cell)));

const COEFFICIENT = /pearson|spearman|correlation coefficient|correlation$/i;

/**
 * SPSS, JASP and jamovi give each variable several rows: its correlations, and under them, with the name left blank,
 * the p-values and the counts. This keeps the first of each, without the cell that says what it is.
 */
export function withoutTestRows(rows: Row[], decimal: Decimal): { rows: Row[]; people: number | null } {
  const isFirst = ({ cells }: Row): boolean => isFilled(cells[0]) && COEFFICIENT.test(String(cells[1]));
  const start = rows.findIndex(isFirst);
  if (rows.filter(isFirst).length < 2) return { rows, people: null };
  const counts = rows
    .filter(({ cells }) => cells[0] === '' && /^n$/i.test(String(cells[1])))
    .flatMap(({ cells }) => cells.map((cell) => numberIn(cell, decimal)).filter(Number.isFinite));
  const kept = rows.filter((row, index) => index < start || isFirst(row));
  return { rows: kept.map(({ line, cells }) => ({ line, cells: cells.toSpliced(1, 1) })), people: commonCount(counts) };
}

export function withoutStatisticRows(body: MatrixLine[], header: Row | null): Pick<Variables, 'body' | 'people'> {
  const rows = body.filter(({ numbers }) => numbers.length > 0);
  // The Big Five have an N too, but then the header names it, and names the other rows.
  const isNamed = (line: MatrixLine): boolean => header?.cells.includes(line.label) === true;
  const isStatisticRow = (line: MatrixLine): boolean =>
    isStatistic(line.label) &&
    (header
      ? !(isNamed(line) && rows.filter(isNamed).length > rows.length / 2)
      : line.label.length > 1 || body.some(({ label }) => label === 'SD'));
  const counts = body.find((line) => isStatisticRow(line) && fold(line.label) === 'n')?.numbers ?? [];
  return { body: body.filter((line) => !isStatisticRow(line)), people: commonCount(counts) };
}

const commonCount = ([first, ...others]: readonly number[]): number | null =>
  Number.isInteger(first) && first >= 2 && others.every((count) => count === first) ? first : null;

export function withoutStatisticColumns(
  header: Row | null,
  body: MatrixLine[],
  isGrid: boolean,
  decimal: Decimal,
): Variables {
  if (!header) return { names: [], body, namesAgree: false, headed: 0, people: null };
  const labels = new Set(body.map(({ label }) => label).filter(isFilled));
  const isCounted = countsColumns(header.cells);
  const cells = header.cells.map(String);
  // R's covariance list puts "cov." before each name.
  const isVariable = cells.map((cell) =>
    isCounted ? !Number.isNaN(ordinalOf(cell)) : labels.has(cell) || labels.has(cell.replace(/^cov\./, '')),
  );
  const namesAgree = !isCounted && isVariable.filter(Boolean).length >= Math.max(2, labels.size - 1);
  const hasAllVariables = isCounted || (namesAgree && labels.size === isVariable.filter(Boolean).length);
  const width = body.reduce((most, { row }) => Math.max(most, row.cells.length), 0);
  // R writes no cell above the labels.
  const shift = width === cells.length + 1 && (isVariable[0] || isStatistic(cells[0])) ? 1 : 0;
  const isOther = cells.map(
    (cell, i) =>
      !isVariable[i] &&
      (labels.size > 0 || cells.includes('n.obs')) &&
      (isStatistic(cell) || (isGrid && hasAllVariables && i > 0)),
  );
  const firstVariable = cells.findIndex(
    (cell, i) => isVariable[i] || (!isCounted && !namesAgree && i > 0 && !isOther[i]),
  );
  const leading = isOther.filter((other, i) => other && i < firstVariable).length;
  const trailing = isOther.filter(Boolean).length - leading;
  const countColumn = cells.findIndex((cell, i) => isOther[i] && /^n(?: obs)?$/.test(fold(cell)));
  const countIn = ({ row }: MatrixLine): number =>
    numberIn((isGrid ? row.cells[countColumn + shift] : row.cells.at(countColumn - cells.length)) ?? '', decimal);
  const ownNumbers = (line: MatrixLine): MatrixLine =>
    keepNumbers(line, (index, position) =>
      isGrid ? !isOther[position - shift] : index >= leading && index < line.numbers.length - trailing,
    );
  const first = namesAgree ? firstVariable : labels.size > 0 || body[0]?.positions[0] > 0 ? 1 : 0;
  const heads = isCounted
    ? isVariable.filter(Boolean)
    : cells.slice(first).filter((cell, i) => isVariable[first + i] || (isFilled(cell) && !isStatistic(cell)));
  return {
    headed: isCounted || namesAgree || isGrid ? heads.length : 0,
    names: isCounted ? [] : cells.filter((_, i) => !isOther[i]),
    body: leading + trailing === 0 ? body : body.map(ownNumbers),
    namesAgree,
    people: countColumn < 0 || (!isGrid && countColumn < firstVariable) ? null : commonCount(body.map(countIn)),
  };
}
