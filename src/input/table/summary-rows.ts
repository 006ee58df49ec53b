import { isMissing } from '../cells/kinds';
import {
  isIdName,
  isRemarkName,
  isSummaryLabel,
  mayBeIdName,
  mayBeSummaryLabel,
  mayLabelMostMarks,
} from '../cells/names';
import { isQuarterMark, parseNumber, unitOf, type Decimal } from '../cells/numbers';
import { isAnswerWord } from '../words/known-words';
import { cellAt, EMPTY, sampleRows, TEXT, type Column, type Table } from './table';
import { isPresent, summarise, type Summary } from '../../common/summary';

const [FIRST_ROWS, LAST_ROWS] = [3, 12];
/** The most that the chance may be that a person's answers equal the means. */
const CHANCE = 1e-4;
/** A median that fewer than this share gave is no usual answer. */
const RARE = 0.25;
const [COLUMNS_TRIED, MOST_SORTED] = [12, 20_000];
/** Longer tables get no subtotals by hand. */
const MOST_GROUPED = 2000;
const [LABEL_COLUMNS, MOST_TEXTS] = [3, 2000];

/** The rows that hold statistics or the most marks, and not a person. */
export function findSummaryRows(table: Table, decimal: Decimal): Set<number> {
  const closing = closingRows(table, decimal);
  const end = Math.min(table.lines.length, ...closing);
  const opening = openingRows(table, end, decimal);
  const groups = subtotalRows(table, (opening.at(-1) ?? -1) + 1, decimal);
  // Each group has its own. A single one may be a person who gave the sum of a few others.
  const subtotals = groups.length > 1 ? groups.flat() : [];
  return new Set([...opening, ...subtotals, ...groupMeanRows(table, decimal), ...closing]);
}

function openingRows(table: Table, end: number, decimal: Decimal): number[] {
  // A row of dashes may stand between the header and the most marks.
  const first = Number(end > 0 && table.columns.every((column) => isMissing(String(cellAt(column, 0)))));
  const isSummary = (row: number): boolean =>
    isSummaryLabel(labelOf(table, row, decimal)) ||
    (row === first &&
      end > FIRST_ROWS &&
      (holdsMarksOrMedians(table, row, end) || isComputed(table, row, [row + 1, end], decimal)));
  const rows: number[] = [];
  for (let row = first; row < Math.min(FIRST_ROWS, end) && isSummary(row); row++) rows.push(row);
  return rows;
}

function closingRows(table: Table, decimal: Decimal): number[] {
  const count = table.lines.length;
  const label = (row: number): string => labelOf(table, row, decimal);
  const last = Array.from({ length: Math.min(count, LAST_ROWS) }, (_, back) => count - 1 - back).reverse();
  const computed = last.find((row) => isComputed(table, row, [0, row], decimal)) ?? count;
  const isSure = (row: number): boolean =>
    row === computed ||
    (row === count - 1 && row > FIRST_ROWS && holdsMarksOrMedians(table, row, count)) ||
    // Whatever follows the means is more statistics.
    (row > computed && (label(row) !== '' || row >= count - 4)) ||
    // Among the people, SD is a state or someone's initials.
    (isSummaryLabel(label(row)) && label(row) !== 'SD');
  const isPossible = (row: number): boolean =>
    isSure(row) || (row >= FIRST_ROWS && (label(row) === 'SD' || mayBeSummaryLabel(label(row))));
  const run = last.slice(last.findLastIndex((row) => !isPossible(row)) + 1);
  // Min and Max are people's names too, unless both are there and one has the highest numbers.
  const isRange = run.length > 1 && run.some((row) => isHighest(table, row, run[0]));
  const start = isRange ? run[0] : (run.find((row) => isSummaryLabel(label(row)) || isSure(row)) ?? count);
  return last.filter((row) => row >= start || isSure(row));
}

/** For each group, the rows of statistics under it, if they start with its sums or its means. */
function subtotalRows(table: Table, start: number, decimal: Decimal): number[][] {
  const count = table.lines.length;
  if (count > MOST_GROUPED) return [];
  const columns = sampleRows(table.columns.length, COLUMNS_TRIED).map((index) => table.columns[index]);
  const rows: number[] = [];
  const [sums, counts] = [columns.map(() => 0), columns.map(() => 0)];
  for (let row = start; row < count; row++) {
    const values = columns.map((column) => numberAt(column, row, decimal));
    const isNear = (value: number, at: number): boolean =>
      Math.abs(value - sums[at]) < 0.051 ||
      (!Number.isInteger(value) && Math.abs(value - sums[at] / counts[at]) < 0.051);
    let end = row;
    if (values.filter(isNear).length >= values.filter(isPresent).length / 2)
      while (end < count && isComputed(table, end, [start, row], decimal)) rows.push(end++);
    if (end > row) return [rows, ...subtotalRows(table, end, decimal)];
    for (const [at, value] of values.entries())
      if (isPresent(value)) [sums[at], counts[at]] = [sums[at] + value, counts[at] + 1];
  }
  return [];
}

/** Anywhere in the table: a label such as "Average", beside numbers that are finer than those of the row above. */
function groupMeanRows({ columns }: Table, decimal: Decimal): number[] {
  const isFiner = (row: number): boolean => {
    const unitAt = (at: number): number =>
      unitOf(columns.map((column) => numberAt(column, at, decimal)).filter(isPresent));
    return row > 0 && unitAt(row) < unitAt(row - 1);
  };
  return columns.slice(0, LABEL_COLUMNS).flatMap(({ cells, texts }) => {
    const codes = texts.slice(0, MOST_TEXTS).flatMap((text, code) => (isSummaryLabel(text) ? [TEXT + code] : []));
    const rows =
      codes.length > 0 ? sampleRows(cells.length, Infinity).filter((row) => codes.includes(cells.at(row))) : [];
    return rows.length < cells.length / 3 && rows.every(isFiner) ? rows : [];
  });
}

/** Whether a row has the highest number in every column, among the rows before `end`, but for one typing slip. */
function isHighest({ columns }: Table, row: number, end: number): boolean {
  const numbered = columns.filter(({ cells }) => cells.at(row) < TEXT);
  const higherIn = ({ cells }: Column): number => cells.head(end).count((cell) => cell > cells.at(row) && cell < TEXT);
  return (
    numbered.length > 2 &&
    numbered.reduce((count, column) => count + higherIn(column), 0) <= Number(numbered.length > 3)
  );
}

/** Whether a row at either end holds the most marks or the medians of the others before `end`. */
function holdsMarksOrMedians(table: Table, row: number, end: number): boolean {
  const [first] = table.columns;
  const hasNames = first.texts.length > end / 2 || isIdName(first.title) || mayBeIdName(first.title);
  const isUnnamed =
    hasNames && first.cells.at(row) === EMPTY && first.cells.head(end).count((cell) => cell === EMPTY) === 1;
  // With a name, or where nobody has one, the highest numbers are the best pupil's.
  if ((isUnnamed || mayLabelMostMarks(String(cellAt(first, row)))) && isHighest(table, row, end)) return true;
  return chanceOfMedians(table, row, end) < (isUnnamed ? Infinity : CHANCE);
}

/** That a person would give the medians, where the row does; else NaN. */
function chanceOfMedians({ columns }: Table, row: number, end: number): number {
  const numbered = columns.filter(({ cells }) => cells.at(row) < TEXT);
  if (numbered.length < 3 || end > MOST_SORTED) return NaN;
  // Many people give one answer throughout, or the usual answer to each rating.
  const isLevel = numbered.every(({ cells }) => cells.at(row) === numbered[0].cells.at(row));
  let chance = 1;
  for (const { cells } of numbered) {
    const value = cells.at(row);
    const others = cells
      .head(end)
      .toArray()
      .filter((cell, at) => at !== row && cell < TEXT)
      .sort();
    const median = (others[(others.length - 1) >> 1] + others[others.length >> 1]) / 2;
    if (!(Math.abs(value - median) <= 1e-9 * Math.abs(value))) return NaN;
    const share = (others.filter((cell) => cell === value).length + 1) / (others.length + 1);
    if (!isLevel && share < RARE) chance *= share;
  }
  return chance;
}

/** A row's only words, unless they are among a column's usual values, such as "Average" among "Poor" and "Good". */
function labelOf({ columns }: Table, row: number, decimal: Decimal): string {
  const isText = (column: Column): boolean => {
    const cell = cellAt(column, row);
    return (
      typeof cell === 'string' && !isMissing(cell) && !cell.startsWith('(') && Number.isNaN(parseNumber(cell, decimal))
    );
  };
  const isUsual = ({ cells, texts }: Column): boolean =>
    cells.count((cell) => cell === cells.at(row)) > 1 || texts.slice(0, 9).filter(isAnswerWord).length > 2;
  const worded = columns.filter((column) => column.texts.length > 1 && isText(column));
  if (worded.length > 2 || worded.some((column) => isUsual(column) || isRemarkName(column.title))) return '';
  return worded.map((column) => cellAt(column, row)).join(' ');
}

const numberAt = ({ cells, texts }: Column, row: number, decimal: Decimal): number =>
  cells.at(row) < TEXT ? cells.at(row) : parseNumber(texts[cells.at(row) - TEXT], decimal);

const STATISTICS: ((summary: Summary) => number)[] = [
  ({ mean }) => mean,
  ({ mean, count }) => mean * count,
  ({ mean, max }) => (100 * mean) / max,
  // Among 21 pupils, 20 throughout is the best one's marks.
  ({ count, max }) => (count > 1.5 * max ? count : NaN),
  ({ variance }) => Math.sqrt(variance),
];

/** Whether a row holds the means, sums, percentages, counts or SDs of the rows in a range, whatever its label. */
function isComputed({ columns }: Table, row: number, [from, to]: [number, number], decimal: Decimal): boolean {
  const filled = columns.filter((column) => isPresent(numberAt(column, row, decimal)));
  const tried = sampleRows(filled.length, COLUMNS_TRIED).map((index) => filled[index]);
  const values = tried.map((column) => numberAt(column, row, decimal));
  if (to - from < 3 || tried.length < 2 || !mayBeStatistics(tried, values, to)) return false;
  const [scores, marks]: [Float64Array, number[]] = [new Float64Array(to - from), []];
  const summaries = tried.map((column) => {
    column.cells.read(scores, from);
    for (let at = 0; at < scores.length; at++)
      if (scores[at] >= TEXT) scores[at] = numberAt(column, from + at, decimal);
    marks.push(...scores.subarray(-50).filter(isPresent));
    return summarise(scores);
  });
  // Among quarter marks, a row of halves is a person's, although it is within its last digit of the means.
  const unit = unitOf([...values, ...marks.filter((value) => Number.isInteger(8 * value))]);
  const areMarksCoarse = marks.every(isQuarterMark);
  return STATISTICS.some((statistic) => {
    const chances = summaries.flatMap((summary, index) => {
      const [value, expected] = [values[index], statistic(summary)];
      if (!(Math.abs(value - expected) <= 0.51 * unit + 1e-12 * Math.abs(value))) return [];
      const isOutside =
        summary.variance > 0 && Math.abs(expected) - Math.abs(summary.mean) > 1.5 * (summary.max - summary.min);
      if (isOutside || (areMarksCoarse && !isQuarterMark(value))) return 0.005;
      // Many people give the middle answer throughout, so a mean as coarse as the answers proves nothing.
      const fineness = unit / Math.sqrt(summary.variance);
      return fineness < 0.3 ? fineness / 2 : 1;
    });
    return chances.length >= 0.75 * values.length && chances.reduce((a, b) => a * b) < CHANCE;
  });
}

/** Spares a long table the full sums: its means are near those of a sample, and its sums far outside. */
function mayBeStatistics(columns: readonly Column[], values: readonly number[], row: number): boolean {
  if (row < 1000) return true;
  const rows = sampleRows(row, 400);
  let misses = 0;
  return columns.every(({ cells }, index) => {
    const { mean, variance, min, max } = summarise(rows.map((at) => (cells.at(at) < TEXT ? cells.at(at) : NaN)));
    const value = values[index];
    if (Math.abs(value - mean) > 0.2 * Math.sqrt(variance) && value <= max && value >= min) misses++;
    return misses <= columns.length / 4;
  });
}
