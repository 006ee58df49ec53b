import { GlbError } from '../../../common/errors';
import { formatList } from '../../../common/format';
import { nearest } from '../../../common/nearest';
import { quote } from '../../../common/quote';
import { looksLikeNumber } from '../../cells/numbers';
import type { Cell } from '../../rows/source';
import { isAnswerWord } from '../../words/known-words';
import type { Sheet } from './sheet';

const ROWS_SEEN = 500;
/** What a score counts that might as well be an identifier or an age. */
const DOUBTFUL = 0.1;

/** The first visible sheet with a fair share of answers, which passes over a cover, a code book or a class list. */
export function likeliestSheet(sheets: Sheet[]): Sheet {
  const weights = sheets.map((sheet) => (sheet.isHidden || sheet.isEmpty ? 0 : DOUBTFUL + countAnswers(sheet)));
  const most = weights.reduce((a, b) => Math.max(a, b));
  return sheets[weights.findIndex((weight) => weight >= most / 5)];
}

/** Items share their answers, be they numbers, letters or words. Only measurements need not. */
function countAnswers(sheet: Sheet): number {
  const seen = new Map<Cell, { count: number; column: number; isShared: boolean }>();
  for (const { columns, values } of sheet.rows().slice(0, ROWS_SEEN)) {
    values.forEach((value, at) => {
      const entry = seen.get(value) ?? { count: 0, column: columns[at], isShared: false };
      entry.count++;
      entry.isShared ||= entry.column !== columns[at];
      seen.set(value, entry);
    });
  }
  let answers = 0;
  for (const [value, { count, isShared }] of seen) {
    const isNumber = typeof value === 'number' || looksLikeNumber(value);
    if (isShared || (isNumber && /\d[.,]\d/.test(String(value)))) answers += count;
    else if (isNumber || isAnswerWord(value)) answers += DOUBTFUL * count;
  }
  return answers;
}

export function findSheet(sheets: Sheet[], wanted: Cell): Sheet {
  const named = (same: (name: string) => boolean): Sheet | undefined => sheets.find(({ name }) => same(name));
  const sheet =
    named((name) => name === wanted) ??
    named((name) => typeof wanted === 'string' && name.toLowerCase() === wanted.toLowerCase()) ??
    sheets[Number(wanted) - 1] ??
    named((name) => name === String(wanted));
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => name);
  const hint =
    typeof wanted === 'string' && names.length > 10 ? ` The nearest is ${quote(nearest(wanted, names))}.` : '';
  const message = `The workbook has no sheet ${quote(String(wanted))}. It has ${formatList(names.map(quote), 10)}.${hint}`;
  throw new GlbError('unknown-sheet', message);
}
