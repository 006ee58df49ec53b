// Separates a printed matrix from what stands around it: titles, names, means and standard deviations, and notes.
import { isMissing } from '../cells/kinds';
import type { Decimal } from '../cells/numbers';
import { isProse } from '../cells/prose';
import type { Cell, Row } from '../rows/source';
import { countsColumns, isDamaged, keepNumbers, numberIn, ordinalOf, toLine, type MatrixLine } from './lines';
import { withoutStatisticColumns, withoutStatisticRows, withoutTestRows, type Variables } from './statistics';

export interface Frame extends Variables {
  header: Row | null;
  /** Whether a title or stars say that these are correlations. */
  saysCorrelations: boolean;
}

/** The ways to read the rows, likeliest first. Numbers at the top or the left may be names, or a part of the matrix. */
export function* framesOf(
  rows: readonly Row[],
  decimal: Decimal,
  isGrid: boolean,
  header: number | 'none' | undefined,
): Iterable<Frame> {
  const isNote = (row: Row): boolean => row.line !== header && isProse(row.cells);
  const notes = rows.filter(isNote);
  const others = rows.filter((row) => !isNote(row));
  const table = withLabelsFirst(others, decimal);
  const labelled =
    table.filter(({ cells }) => /^\p{L}/u.test(String(cells[0])) && cells[0] !== 'NA').length > table.length / 2;
  const tested = withoutTestRows(table, decimal);
  const lines = tested.rows.map((row) => toLine(row, decimal, labelled));
  const prose = [...notes, ...lines.slice(0, 5).map(({ row }) => row)]
    .map(({ cells }) => cells.slice(0, 60).join(' '))
    .join('\n');
  const found = header === 'none' ? -1 : header === undefined ? findHeader(lines) : 0;
  const mayBeData = found >= 0 && header === undefined && lines[found].words.length === 0;
  for (const at of mayBeData ? [found, -1] : [found]) {
    const headerRow = at < 0 ? null : lines[at].row;
    const { body: below, people } = withoutStatisticRows(lines.slice(at + 1), headerRow);
    const body = bodyOf(below, headerRow);
    const saysCorrelations =
      body.some(({ hasStars }) => hasStars) || (/[ck]orrela/i.test(prose) && !/[ck]ovarian/i.test(prose));
    const counted = people ?? tested.people ?? peopleIn(prose);
    for (const numbered of new Set([withNumberLabels(body), body, isGrid ? body : withNumbersInLabels(body)])) {
      const frame = inRowOrder(withoutStatisticColumns(headerRow, withoutOrdinals(numbered), isGrid, decimal));
      yield { ...frame, header: headerRow, saysCorrelations, people: frame.people ?? counted };
    }
  }
}

/** Names or remarks to the right of every row of numbers are its label, unless it has one on the left. */
function withLabelsFirst(rows: Row[], decimal: Decimal): Row[] {
  const isNumber = (cell: Cell | undefined): boolean => !Number.isNaN(numberIn(cell ?? '', decimal));
  const isText = (cell: Cell | undefined): boolean =>
    /^\p{L}[^*]*$/u.test(String(cell ?? '')) && !isMissing(String(cell));
  const body = rows.slice(1);
  const endsInName = ({ cells }: Row): boolean =>
    cells.length === rows[0].cells.length && isText(cells.at(-1)) && isNumber(cells.at(-2));
  if (body.length < 2 || !body.every(endsInName)) return rows;
  const isLabelled = !isNumber(body[0].cells[0]);
  return rows.map(({ line, cells }) => ({
    line,
    cells: (isLabelled ? [] : cells.slice(-1)).concat(cells.slice(0, -1)),
  }));
}

/** Where both sides of a full matrix are named, the columns may have been sorted apart from the rows. */
function inRowOrder(variables: Variables): Variables {
  const { body, namesAgree } = variables;
  const names = variables.names.slice(-body.length);
  const order = namesAgree ? body.map(({ label }) => names.indexOf(label)) : [-1];
  const isFull = body.every(({ numbers }) => numbers.length === body.length);
  if (!isFull || order.includes(-1) || new Set(order).size < body.length) return variables;
  if (order.every((from, to) => from === to)) return variables;
  const sorted = <T>(values: readonly T[]): T[] => order.map((from) => values[from]);
  const lines = body.map((line) => ({ ...line, numbers: sorted(line.numbers), positions: sorted(line.positions) }));
  return { ...variables, names: sorted(names), body: lines };
}

function peopleIn(prose: string): number | null {
  const found = [...prose.matchAll(/\b(?:n|obs) ?= ?(\d{1,3}(?:[, ]\d{3})+|\d+)(?!\d|[.,]\d| ?(?:[-–]|to ))/gi)];
  return found.length === 1 ? Number(found[0][1].replace(/\D/g, '')) : null;
}

const hasEntries = (line: MatrixLine | undefined): boolean =>
  line !== undefined && line.numbers.length + line.marks > 0;

/** The last line of names before the numbers start. */
function findHeader(lines: readonly MatrixLine[]): number {
  const widest = lines.reduce((most, { numbers }) => Math.max(most, numbers.length), 0);
  let [found, size] = [-1, 0];
  for (const [index, line] of lines.entries()) {
    const { cells } = line.row;
    if (countsColumns(cells)) return index;
    const isNames =
      line.words.length >= Math.max(2, widest / 2) && !isDamaged(line) && line.numbers.every(Number.isInteger);
    // The label of the first row, "1. Self esteem", can look like names too.
    const startsBody = found >= 0 && (hasEntries(line) || line.words.length < size || ordinalOf(cells[0]) === 1);
    if (isNames && !startsBody && (!hasEntries(line) || line.words.length >= widest))
      [found, size] = [index, line.words.length];
    else if (hasEntries(line) && (found >= 0 || hasEntries(lines[index + 1]))) break;
  }
  return found;
}

/** The lines with numbers; and the first or last row of a triangle without a diagonal, which has only its label. */
function bodyOf(lines: readonly MatrixLine[], header: Row | null): MatrixLine[] {
  const first = lines.findIndex(hasEntries);
  const last = lines.findLastIndex(hasEntries);
  const body = lines.filter((line) => hasEntries(line) || isDamaged(line));
  if (first < 0 || lines[first].label === '') return body;
  const isVariable = (line: MatrixLine | undefined, ordinal: number): boolean =>
    line !== undefined &&
    !isDamaged(line) &&
    (parseInt(line.label.replace('(', '')) === ordinal ||
      header?.cells.some((cell) => String(cell) === line.label) === true);
  const before = isVariable(lines[first - 1], 1) ? [lines[first - 1]] : [];
  const after = isVariable(lines[last + 1], body.length + 1) ? [lines[last + 1]] : [];
  return [...before, ...body, ...after];
}

/** Where the first numbers of the rows count 1, 2, 3, they belong to the labels. Else the same array. */
function withNumberLabels(body: MatrixLine[]): MatrixLine[] {
  const start = body[0]?.numbers[0];
  if (!(start === 0 || start === 1) || !body.every(({ numbers }, index) => numbers[0] === start + index)) return body;
  return body.map(withNumberInLabel);
}

function withNumberInLabel(line: MatrixLine): MatrixLine {
  return { ...keepNumbers(line, (index) => index > 0), label: line.label && `${line.label} ${line.numbers[0]}` };
}

/** Where only spaces part the cells, the 2 of "Time 2" stands out as a whole number before decimals. */
function withNumbersInLabels(body: MatrixLine[]): MatrixLine[] {
  const isWhole = ({ row, positions }: MatrixLine, index: number): boolean =>
    /^\d+$/.test(String(row.cells[positions[index]]));
  const hasOthers = body.some((line) =>
    line.numbers.some((value, index) => index > 0 && value > 1 && isWhole(line, index)),
  );
  // A 1 is the diagonal, unless the line has another.
  const endsLabel = (line: MatrixLine): boolean =>
    line.label !== '' && isWhole(line, 0) && (line.numbers[0] > 1 || line.marks > 0 || line.numbers.includes(1, 1));
  if (hasOthers || !body.some(endsLabel)) return body;
  return body.map((line) => (endsLabel(line) ? withNumberInLabel(line) : line));
}

/** "1. Anxiety" is "Anxiety", and R's "[1,]" no name at all. */
function withoutOrdinals(body: MatrixLine[]): MatrixLine[] {
  const ordinals = body.map(({ label }) => /^[([]?(\d+)(?:,\]$|[.):]? |[.)](?=\D))/.exec(label));
  const start = Number(ordinals[0]?.[1]);
  if (!ordinals.every((ordinal, index) => Number(ordinal?.[1]) === start + index)) return body;
  return body.map((line, index) => ({ ...line, label: line.label.slice(ordinals[index]![0].length) }));
}
