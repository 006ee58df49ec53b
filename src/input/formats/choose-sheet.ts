// Which of a workbook's sheets, or of an R file's tables, is read.
import { GlbError } from '../../common/errors';
import { formatList } from '../../common/format';
import { nearest } from '../../common/nearest';
import type { Notice } from '../../common/notice';
import { say, told } from '../../common/phrase';
import { quote } from '../../common/quote';
import { option } from '../../options/mention';
import { looksLikeNumber } from '../cells/numbers';
import type { Cell } from '../rows/source';
import { isAnswerWord } from '../words/known-words';

const MOST_COMPARED = 200;
/** What a score counts that might as well be an identifier or an age. */
const DOUBTFUL = 0.1;

interface Candidate {
  name: string;
  isHidden?: boolean;
  isEmpty?: boolean;
}

/** `headOf` gives the first rows of a sheet, each with its cells by column. */
export function chooseSheet<T extends Candidate>(
  sheets: T[],
  wanted: Cell | undefined,
  noun: 'sheet' | 'table',
  headOf: (sheet: T) => { cells: Cell[] | Map<number, Cell> }[],
): { sheet: T; notices: Notice[] } {
  if (wanted !== undefined) return { sheet: findSheet(sheets, wanted), notices: [] };
  if (sheets.length === 1) return { sheet: sheets[0], notices: [] };
  // The first visible one with a fair share of answers, which passes over a cover, a code book or a class list.
  const weights = sheets
    .slice(0, MOST_COMPARED)
    .map((each) => (each.isHidden || each.isEmpty ? 0 : DOUBTFUL + countAnswers(headOf(each))));
  const sheet = sheets[weights.findIndex((weight) => weight >= Math.max(...weights) / 5)];
  const others = sheets.filter((other) => other !== sheet && !other.isEmpty).map(({ name }) => quote(name));
  const words = say`The ${noun} ${quote(sheet.name)} was read. To read ${formatList(others, 5)}, use ${option('sheet')}.`;
  return { sheet, notices: others.length > 0 ? [{ code: 'other-sheets', severity: 'info', ...told(words) }] : [] };
}

/** Items share their answers, be they numbers, letters or words. Only measurements need not. */
function countAnswers(rows: { cells: Cell[] | Map<number, Cell> }[]): number {
  const columnsOf = new Map<Cell, number[]>();
  for (const [column, cell] of rows.flatMap(({ cells }) => [...cells.entries()]))
    if (cell !== '') (columnsOf.get(cell) ?? columnsOf.set(cell, []).get(cell)!).push(column);
  let answers = 0;
  for (const [cell, columns] of columnsOf) {
    const isNumber = typeof cell === 'number' || looksLikeNumber(cell);
    if (new Set(columns).size > 1 || (isNumber && /\d[.,]\d/.test(String(cell)))) answers += columns.length;
    else if (isNumber || isAnswerWord(cell)) answers += DOUBTFUL * columns.length;
  }
  return answers;
}

function findSheet<T extends Candidate>(sheets: T[], wanted: Cell): T {
  const sheet =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => typeof wanted === 'string' && name.toLowerCase() === wanted.toLowerCase()) ??
    sheets[Number(wanted) - 1] ??
    sheets.find(({ name }) => name === String(wanted));
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => name);
  const hint =
    typeof wanted === 'string' && names.length > 10 ? ` The nearest is ${quote(nearest(wanted, names))}.` : '';
  const message = `The workbook has no sheet ${quote(String(wanted))}. It has ${formatList(names.map(quote), 10)}.${hint}`;
  throw new GlbError('unknown-sheet', message);
}
