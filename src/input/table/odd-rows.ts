// Rows that may be no person's, although neither a known label nor a sum proves it.
import { isMonotone } from '../../common/collections';
import { formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import { say, told } from '../../common/phrase';
import { isPresent, summarise } from '../../common/summary';
import { option } from '../../options/mention';
import { isOptionLetter } from '../cells/kinds';
import { isQuarterMark } from '../cells/numbers';
import { modeOf } from '../rows/source';
import { sampleRows, TEXT, writtenAt, type Column, type Table } from './table';

/** In a longer table one such row weighs little. */
const MOST_ROWS = 1000;
/** So many rows at each end are tried against those between. */
const EDGE = 3;
const [FEWEST_ROWS, FEWEST_NUMBERS, COLUMNS_TRIED] = [10, 3, 40];
/** An ID, a full name, one of two words, an address, or any label at all. */
const LABEL_FORMS = [/\d/, /[\s,]/, /^\S+ \S+$/, /@/, /./];

/** What people enter when they try out their own form. */
const TRIAL_LABEL = /^(?:student,? )?(?:test(?:ing)?|demo|dummy|preview)(?:[ _,-]*(?:\d+|student|user))?$/i;

interface Series {
  values: number[];
  /** Of the rows between the ends. */
  min: number;
  max: number;
  areMarks: boolean;
}

const inner = <T>(values: readonly T[]): T[] => values.slice(EDGE, -EDGE);

/** Of options' letters the commonest counts 1, since a key mostly has it. */
function valuesOf({ cells, texts }: Column): number[] {
  const all = Array.from(cells.toArray());
  const commonest = modeOf(all);
  const isLettered = commonest > TEXT && isOptionLetter(texts[commonest - TEXT]);
  return all.map((cell) => (isLettered ? Number(cell === commonest) : cell < TEXT ? cell : NaN));
}

function seriesOf({ columns }: Table): Series[] {
  return sampleRows(columns.length - 1, COLUMNS_TRIED).flatMap((index) => {
    const values = valuesOf(columns[index + 1]);
    const { min, max } = summarise(inner(values));
    return min < max ? { values, min, max, areMarks: inner(values).filter(Number.isFinite).every(isQuarterMark) } : [];
  });
}

const rowsIn = (series: readonly Series[]): number[][] =>
  series[0].values.map((_, row) => series.map(({ values }) => values[row]));
const totalOf = (row: readonly number[]): number => row.reduce((sum, value) => sum + value);

/** Far outside the others' answers, or between their steps. */
function isForeign({ values, min, max, areMarks }: Series, row: number): boolean {
  const value = values[row];
  return value > 2 * max - min || value < 2 * min - max || (areMarks && !isQuarterMark(value));
}

/** The best pupil seldom comes first, unless the table is sorted. */
function isAloneOnTop(series: readonly Series[]): boolean {
  const rows = rowsIn(series).map((row) => row.map((value) => value || 0));
  const totals = rows.map(totalOf);
  const isBelow = (row: number[]): boolean => row.every((value, at) => value <= rows[0][at]);
  return rows.every(isBelow) && totals.lastIndexOf(totals[0]) === 0 && !isMonotone(totals);
}

/**
 * Zeros throughout, over an SD below the next total, as some enter for an absent pupil. Where nobody else has a 0 and
 * no top is given, the proposal takes it for a code.
 */
function rowsOfZeros(series: readonly Series[], haveTops: boolean): number[] {
  if (series.length <= FEWEST_NUMBERS) return [];
  const rows = rowsIn(series);
  const isZeros = (row: number[]): boolean => row.every((value) => value === 0);
  const others = rows.filter((row) => !isZeros(row));
  const { min, variance } = summarise(others.map(totalOf).filter(isPresent));
  const areApart = min > Math.sqrt(variance) && (haveTops || others.some((row) => row.includes(0)));
  return areApart ? [...rows.keys()].filter((row) => isZeros(rows[row])) : [];
}

export function oddRows(table: Table): Notice[] {
  const { lines, columns } = table;
  if (lines.length < FEWEST_ROWS || lines.length > MOST_ROWS) return [];
  const labels = Array.from(lines, (_, row) => writtenAt(columns[0], row));
  const forms = LABEL_FORMS.filter((form) => inner(labels).every((label) => form.test(label)));
  const tellsPeople = new Set(labels).size > labels.length / 2;
  const all = seriesOf(table);

  const isOdd = (row: number): boolean => {
    const series = all.filter(({ values }) => Number.isFinite(values[row]));
    const numbers = series.map(({ values }) => values[row]);
    if (numbers.length < FEWEST_NUMBERS) return false;
    // One value throughout may be a code for no answer.
    const foreign = new Set(numbers).size > 1 ? series.filter((each) => isForeign(each, row)) : [];
    if (foreign.length >= 0.75 * series.length) return true;
    if (!tellsPeople) return false;
    if (row === 0 && /^\D+$/.test(labels[0]) && series.length > FEWEST_NUMBERS && isAloneOnTop(series)) return true;
    const isExtreme =
      series.every(({ max }, at) => numbers[at] >= max) || series.every(({ min }, at) => numbers[at] <= min);
    // Topics and the questions' own numbers run in order.
    return forms.some((form) => !form.test(labels[row])) && (isExtreme || isMonotone(numbers));
  };
  const zeros = rowsOfZeros(
    all.filter(({ max }) => max > 1),
    columns.some(({ mostMarks }) => mostMarks),
  );
  const isTrial = (label: string): boolean => TRIAL_LABEL.test(label);
  const areTrialsFew = tellsPeople && labels.filter(isTrial).length < labels.length / 4;
  const odd = [...lines].filter(
    (_, row) =>
      zeros.includes(row) ||
      (areTrialsFew && isTrial(labels[row])) ||
      ((row < EDGE || row >= lines.length - EDGE) && isOdd(row)),
  );
  if (odd.length === 0) return [];
  const where = formatList(
    odd.map((line) => `line ${line}`),
    2 * EDGE,
  );
  const words = say`The row at ${where} was counted as a person, but looks like the most marks, a key, a statistic, a trial run or an absence. If it is one, delete it, or drop it by its label with ${option('where')}.`;
  return [{ code: 'odd-row', severity: 'warning', blocks: true, ...told(words), line: odd[0] }];
}
