// Whether rows are a matrix, a damaged matrix, or scores.
import { GlbError } from '../../common/errors';
import { countOf } from '../../common/format';
import { MAX_ITEMS } from '../../common/limits';
import { say } from '../../common/phrase';
import { describePlace, quote } from '../../common/quote';
import { option } from '../../options/mention';
import type { Decimal } from '../cells/numbers';
import type { ReadOptions } from '../dataset';
import { modeOf, type Row } from '../rows/source';
import { framesOf, type Frame } from './frame';
import { isDamaged, numberIn, type MatrixLine } from './lines';
import { entriesOf, shapeOf, type Shape } from './shape';
import { areCoarse, isShuffled, lastDigitOf, symmetryOf, type Symmetry } from './symmetry';

export interface Printed {
  frame: Frame;
  shape: Shape;
  entries: number[][];
  symmetry: Symmetry;
}

export function recogniseMatrix(
  rows: readonly Row[],
  decimal: Decimal,
  isGrid: boolean,
  options: ReadOptions,
): Printed | null {
  const frames: Frame[] = [];
  const fitting: Printed[] = [];
  for (const frame of framesOf(rows, decimal, isGrid, options.header)) {
    frames.push(frame);
    const shape = frame.body.some(isDamaged) ? null : shapeOf(frame, options.diagonal);
    if (!shape) continue;
    if (!isGrid) refuseLooseSigns(frame, shape);
    const entries = entriesOf(frame, shape);
    const printed = { frame, shape, entries, symmetry: symmetryOf(entries, lastDigitOf(frame)) };
    if (printed.symmetry.mismatches === 0 && isMatrix(printed)) return printed;
    fitting.push(printed);
  }
  const found = options.kind === 'matrix' ? fitting.at(0) : fitting.find(isMatrix);
  if (found) return found;
  const damaged = options.kind === 'matrix' ? frames[0] : frames.find((frame) => resemblesMatrix(frame, decimal));
  if (damaged) throw misshapen(damaged, options);
  return null;
}

/** Text from a PDF can part a minus from its number, which then looks like the dash on a diagonal. */
function refuseLooseSigns({ body }: Frame, { form, hasDiagonal }: Shape): void {
  body.forEach(({ row, positions }, i) => {
    const afterDiagonal = form === 'upper' ? 0 : form === 'full' && !hasDiagonal ? i : -1;
    const isLoose = (position: number, index: number): boolean =>
      index !== afterDiagonal && /^[-–−]$/.test(String(row.cells[position - 1]));
    if (!positions.some(isLoose)) return;
    const message = `A dash on line ${row.line} stands apart from the number after it. If it is a minus sign, remove the space.`;
    throw new GlbError('bad-matrix', message, { line: row.line });
  });
}

/** Whether the first rows of something too large to read are those of a matrix. */
export function startsLikeMatrix(rows: readonly Row[], decimal: Decimal, isGrid: boolean): boolean {
  return [...framesOf(rows, decimal, isGrid, undefined)].some((frame) => resemblesMatrix(frame, decimal));
}

/** Whether rows from source code are a matrix, or a damaged one. */
export function mayHoldMatrix(rows: readonly Row[]): boolean {
  if (rows.length < 2 || rows.length > 2 * MAX_ITEMS) return false;
  try {
    return recogniseMatrix(rows, 'point', true, {}) !== null;
  } catch (error) {
    if (error instanceof GlbError) return true;
    throw error;
  }
}

/** A square of scores is seldom symmetric, but a small one with few different values can come close. */
function isMatrix({ frame, shape, entries, symmetry }: Printed): boolean {
  if (shape.form !== 'full' || frame.namesAgree || (symmetry.mismatches > 0 && isShuffled(entries))) return true;
  const { pairs, mismatches, telling } = symmetry;
  const areWhole = entries.every((row) => row.every(Number.isInteger));
  const areCorrelations = entries.every((row, i) => row[i] === 1 && row.every((entry) => Math.abs(entry) <= 1));
  const areHalfMarks = entries.length > 2 && entries.every((row) => row.every((entry) => [0, 0.5, 1].includes(entry)));
  if (areCorrelations && !areWhole && !areHalfMarks) return true;
  if (mismatches > 0) return mismatches <= Math.max(1, pairs / 4) && telling >= Math.max(2, 0.9 * (pairs - mismatches));
  if (!areWhole || shape.size > 5) return true;
  const hasPeople = frame.names.length > 0 && frame.body[0].label !== '';
  const isAllAlike = entries.every((row) => row.every((entry) => entry === entries[0][0]));
  return entries.every((row, i) => row[i] > 0) && !(hasPeople && (telling < pairs || isAllAlike));
}

/** Too much like a matrix to be read as scores, although it has no matrix's shape. */
function resemblesMatrix(frame: Frame, decimal: Decimal): boolean {
  const { body } = frame;
  if (frame.namesAgree || body.length < 2) return frame.namesAgree;
  if (body.filter(({ hasStars }) => hasStars).length > 1) return true;
  const isCoarse = areCoarse(body.map(({ numbers }) => numbers));
  const steps = body.slice(1).map(({ numbers }, index) => numbers.length - body[index].numbers.length);
  const isStaircase = [1, -1].some((step) => steps.filter((found) => found === step).length >= 0.6 * steps.length);
  if (isStaircase && !isCoarse) return true;
  const start = modeOf(body.map(({ positions }) => positions[0] ?? 0));
  const width = modeOf(body.map(({ numbers }) => numbers.length));
  // Of some columns of a matrix, the rows with the same names count.
  const named = body.filter(({ label }) => label !== '' && frame.names.includes(label));
  const lines = named.length === width ? named : body;
  const size = Math.min(lines.length, width, 40);
  const cells = lines.slice(0, size).map(({ row }) => row.cells.slice(start).map((cell) => numberIn(cell, decimal)));
  const fewest = isCoarse ? 9 : lines.length === 2 ? 1 : 3;
  const lastDigit = lastDigitOf(frame);
  // Some rows of a matrix are symmetric in the columns of the same variables.
  return Array.from({ length: Math.max(0, width - lines.length) + 1 }).some((_, first) => {
    const square = cells.map((row) => Array.from({ length: size }, (_, j) => row[first + j] ?? NaN));
    const { pairs, telling } = symmetryOf(square, lastDigit);
    return telling >= Math.max(fewest, 0.8 * pairs);
  });
}

function misshapen({ body, header }: Frame, { kind }: ReadOptions): GlbError {
  const otherwise = kind === 'matrix' ? '' : say` If these are scores, use ${option('kind', 'scores')}.`;
  const usualWords = modeOf(body.map(({ words }) => words.length));
  const mistyped = body.find(
    (line) =>
      isDamaged(line) || (usualWords === 0 && line.words.length > 0) || /\d[.,](?!\])|[.,]\d/.test(lastWord(line)),
  );
  if (mistyped) {
    const columnIndex = mistyped.words.at(-1)!;
    const place = { line: mistyped.row.line, column: String(header?.cells[columnIndex] || columnIndex + 1) };
    const message = say`${quote(lastWord(mistyped))} at ${describePlace(place)} is not a number.${otherwise}`;
    return new GlbError('not-a-number', message, { ...place, columnIndex });
  }
  const counts = body.map(({ numbers }) => numbers.length);
  const expected = expectedCounts(counts);
  const odd = counts.findIndex((count, index) => count !== expected[index]);
  const opening = kind === 'matrix' ? 'This is not a square or triangular matrix:' : 'This looks like a matrix, but';
  if (odd < 0) {
    const message = say`${opening} it has ${countOf(body.length, 'row')} of up to ${countOf(Math.max(0, ...counts), 'number')}. A matrix needs a row for each of its columns.${otherwise}`;
    return new GlbError('bad-matrix', message);
  }
  const { line } = body[odd].row;
  const message = say`${opening} line ${line} has ${countOf(counts[odd], 'number')} where ${expected[odd]} would fit. No entry may be missing, and no other table may follow.${otherwise}`;
  return new GlbError('bad-matrix', message, { line });
}

const lastWord = ({ row, words }: MatrixLine): string => String(row.cells[words.at(-1) ?? -1] ?? '');

/** The level, rising or falling counts that most of the lines follow. */
function expectedCounts(counts: readonly number[]): number[] {
  const fits = [0, 1, -1].map((step) => {
    const start = modeOf(counts.map((count, index) => count - step * index));
    return counts.map((_, index) => start + step * index);
  });
  const hits = fits.map((fit) => fit.filter((count, index) => count === counts[index]).length);
  return fits[hits.indexOf(Math.max(...hits))];
}
