import type { Notice } from '../../common/notice';
import { say, told } from '../../common/phrase';
import { option } from '../../options/mention';
import { isIdName, isPersonName } from '../cells/names';
import { looksLikeNumber } from '../cells/numbers';
import { isFilled, type Cell, type Row } from '../rows/source';
import type { Body } from './body';

/** A first row of 1, 2, 3, … that is this long is no person's answers. */
const LONG_COUNT = 5;

interface Verdict {
  isHeader: boolean;
  isSure: boolean;
}
const NAMES: Verdict = { isHeader: true, isSure: true };

/** A first row of numbers can still be the names: "Name, 1, 2, 3", pandas' 0, 1, 2, or years. */
export function judgeNumberedRow(row: Row, body: readonly Row[], profile: Body): Verdict {
  const isTitle = (cell: Cell, index: number): boolean =>
    typeof cell === 'string' &&
    (isIdName(cell) || isPersonName(cell)) &&
    !/\d/.test(cell) &&
    !body.some(({ cells }) => cells[index] === cell);
  if (row.cells.some(isTitle)) return NAMES;

  const isNumber = (cell: Cell = ''): boolean => looksLikeNumber(String(cell));
  const numbered = [...row.cells.keys()].filter((index) => isNumber(row.cells[index]));
  const standsAboveWords = (index: number): boolean =>
    body.some(({ cells }) => isFilled(cells[index] ?? '')) && !body.some(({ cells }) => isNumber(cells[index]));
  if (numbered.length > 1 && body.length > 2 && numbered.every(standsAboveWords)) return NAMES;

  const numbers = numbered.map((index) => Number(row.cells[index]));
  const ascend = numbers.length >= 2 && numbers.every((value, i) => i === 0 || value > numbers[i - 1]);
  const rises = ascend && numbers.every(Number.isInteger);
  const answers = body
    .flatMap(({ cells }) => cells.slice(-numbers.length))
    .map((cell) => parseFloat(String(cell).replace(',', '.')));
  const countsUp = rises && numbers.at(-1)! - numbers[0] === numbers.length - 1;
  if (rises && profile.tally(row).words > 0 && (countsUp || numbers.length >= LONG_COUNT)) return NAMES;
  if (!countsUp || !(numbers[0] === 0 || numbers[0] === 1 || numbers[0] > 1900)) {
    const isHeader = ascend && body.length >= 5 && areUnlike(numbers, answers.filter(Number.isFinite));
    return { isHeader, isSure: !isHeader };
  }
  const isOutOfRange =
    !answers.some((value) => value <= numbers[0]) || !answers.some((value) => value >= numbers.at(-1)!);
  const hasCorner = row.cells[0] === '' && body.every(({ cells }) => isFilled(cells[0]));
  if (hasCorner || (isOutOfRange && body.length >= 10 && numbers.length > 2))
    return { isHeader: true, isSure: hasCorner || numbers.length > 3 };
  return { isHeader: numbers.length >= LONG_COUNT, isSure: numbers.length < 3 && !(isOutOfRange && numbers[0] === 0) };
}

/** As the question numbers 1.1, 1.2, 2.1 are among whole marks, or 11, 12, 14 among ratings. */
function areUnlike(numbers: readonly number[], answers: readonly number[]): boolean {
  const areWhole = answers.every((value) => Number.isInteger(2 * value));
  const highest = answers.reduce((most, value) => Math.max(most, value), -Infinity);
  const unlike = numbers.filter((value) => value > highest || (areWhole && !Number.isInteger(2 * value)));
  return answers.length > 0 && unlike.length >= Math.max(2, 0.6 * numbers.length);
}

export function headerGuessed(line: number, isHeader: boolean): Notice {
  const words = isHeader
    ? say`Line ${line} counts upward, so it was taken for the names of the columns. If it is a person, use ${option('header', 'none')}.`
    : say`Line ${line} counts upward, but was taken for a person. If it names the columns, use ${option('header', line)}.`;
  return { code: 'header-guessed', severity: 'warning', ...told(words), line };
}
