// Headers of two rows, as SurveyMonkey writes them and as merged cells leave them: a title, and its statements under it.
import { isFilled, type Row } from '../rows/source';
import type { Body } from './body';

const hasRespondentId = ({ cells }: Row): boolean => /^respondent ?_?id$/i.test(String(cells[0]));

/** SurveyMonkey's second row, which has "Response" under a question that is no grid. */
export function isResponseRow(header: Row, { cells }: Row): boolean {
  const marks = cells.filter((cell) => /^(?:Open-Ended )?Response$/.test(String(cell)));
  return marks.length > 1 || (hasRespondentId(header) && cells[0] === '');
}

/** A title holds for the columns up to the next one. */
export function gridsOf(upper: Row, lower: Row, { scoreColumns }: Body): (string | undefined)[] | undefined {
  const starts = [...upper.cells.keys()].filter((index) => isFilled(upper.cells[index]));
  const grids = starts
    .map((start, at) => ({ start, end: starts[at + 1] ?? lower.cells.length }))
    .filter(({ start, end }) => end - start > 1 && lower.cells.slice(start, end).every(isFilled))
    .filter(({ start }) => hasRespondentId(upper) || scoreColumns.includes(start));
  // One alone may be the title of the sheet.
  if (grids.length < (hasRespondentId(upper) ? 1 : 2)) return undefined;
  const titles = Array<string | undefined>(lower.cells.length);
  for (const { start, end } of grids) titles.fill(String(upper.cells[start]), start, end);
  return titles;
}
