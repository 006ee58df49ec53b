import { formatList } from '../../common/format';
import type { Notice } from '../../common/notice';
import { isMissing } from '../cells/kinds';
import { isPersonName, isUnitLabel } from '../cells/names';
import type { ReadOptions } from '../dataset';
import { isImportRow } from '../platforms/qualtrics';
import { isFilled, type Cell, type Row } from '../rows/source';
import { isKeyRow } from '../keys/key-rows';
import { gridsOf, isResponseRow } from './grids';
import { headerGuessed, judgeNumberedRow } from './numbered-row';
import type { Body } from './body';

export interface Header {
  /** Null where the columns have no names. */
  line: number | null;
  /** One for each column; empty where it has none. */
  names: string[];
  /** More rows of text under the names, such as the wording of the questions. */
  extraRows: Row[];
  /** The title of the grid that each column stands under. */
  grids?: (string | undefined)[];
  /** How many rows come before the data. */
  rowsAbove: number;
  notices: Notice[];
}

export function findHeader(head: readonly Row[], profile: Body, option: ReadOptions['header']): Header {
  if (typeof option === 'number') return headerAt(head[0], head, profile);
  const rows = head.filter((row) => !profile.isComment(row) && !isKeyRow(row, head));
  const firstData = rows.findIndex((row) => isData(row, profile));
  const above = rows.slice(0, firstData < 0 ? rows.length : firstData);
  if (option === 'none') return noHeader(above, head, profile);
  if (firstData < 0) return headerAt(rows.find((row) => !profile.isSparse(row)) ?? head[0], head, profile);

  const first = rows[firstData];
  const withNames = above.filter((row) => holdsNames(row, profile));
  const named =
    fullest(withNames, first.line) ??
    commentedNames(head, first, profile) ??
    // The most marks or a key may stand above the names.
    rows.slice(firstData + 1, firstData + 3).find((row) => isMoreHeader(row, profile) && areAllDifferent(row));
  if (named) return headerAt(named, head, profile);
  const { isHeader, isSure } = judgeNumberedRow(first, rows.slice(firstData + 1), profile);
  const header = isHeader ? headerAt(first, head, profile) : noHeader(above, head, profile);
  return { ...header, notices: isSure ? [] : [headerGuessed(first.line, isHeader)] };
}

export const headerOf = (line: number | null, names: readonly Cell[], rowsAbove: number): Header => ({
  line,
  names: names.map(String),
  extraRows: [],
  rowsAbove,
  notices: [],
});

export function extraHeaderNotices({ extraRows }: Header): Notice[] {
  if (extraRows.length === 0) return [];
  const lines = extraRows.map(({ line }) => `line ${line}`);
  const message = `Words stand in place of scores on ${formatList(lines, 4)}, which was taken for more of the header.`;
  return [{ code: 'header-guessed', severity: 'info', message, line: extraRows[0].line }];
}

function isData(row: Row, profile: Body): boolean {
  const { scores, words } = profile.tally(row);
  const isShortTitle = row.cells.length < profile.width && row.cells.some((cell) => profile.isWord(cell));
  return scores > 0 && scores >= words && !profile.isSparse(row) && !(isShortTitle && scores === words);
}

/** Words stand above at least half of the columns of scores. */
function holdsNames(row: Row, profile: Body): boolean {
  if (row.cells.filter(isFilled).length < Math.min(2, profile.width - 1)) return false;
  const isShifted = row.cells.length === profile.width - 1;
  const { scores, words } = profile.tally(isShifted ? { ...row, cells: ['', ...row.cells] } : row);
  return words > scores && words >= (profile.scoreColumns.length - 1) / 2 && !(words === 1 && profile.isSparse(row));
}

/** The row with the most names. Of equals, the first, unless a gap sets it off as a title. */
function fullest(rows: readonly Row[], firstDataLine: number): Row | undefined {
  // R and pandas number the further rows of a header too, under an empty name.
  const size = ({ cells }: Row): number => cells.filter(isFilled).length - Number(/^\d$/.test(String(cells[0])));
  const most = rows.reduce((largest, row) => Math.max(largest, size(row)), 0);
  const gapAfter = (row: Row): number => {
    const next = rows[rows.indexOf(row) + 1]?.line ?? firstDataLine;
    // In a workbook, a line break in a cell takes no line.
    return Math.max(0, next - row.line - row.cells.join().split('\n').length);
  };
  const equals = rows.filter((row) => size(row) === most);
  return equals.find((row) => gapAfter(row) <= gapAfter(equals.at(-1)!));
}

function withoutCommentMark(row: Row, profile: Body): Row {
  if (!profile.isComment(row)) return row;
  const first = String(row.cells[0]).replace(/^(?:#+|\/\/|%) ?/, '');
  return { ...row, cells: first === '' && row.cells.length > 1 ? row.cells.slice(1) : row.cells.with(0, first) };
}

/** NumPy's savetxt writes the names as a comment. */
function commentedNames(head: readonly Row[], firstData: Row, profile: Body): Row | undefined {
  const above = head[head.indexOf(firstData) - 1] as Row | undefined;
  if (!above || !profile.isComment(above)) return undefined;
  const row = withoutCommentMark(above, profile);
  return row.cells.length === profile.width && holdsNames(row, profile) ? above : undefined;
}

function noHeader(above: readonly Row[], head: readonly Row[], profile: Body): Header {
  const isTitle = (row: Row): boolean =>
    profile.isSparse(row) && profile.tally(row).scores === 0 && row.cells.some((cell) => profile.isWord(cell));
  const rowsAbove = head.indexOf(leading(above, isTitle).at(-1)!) + 1;
  return headerOf(null, Array<string>(profile.width).fill(''), rowsAbove);
}

function leading(rows: readonly Row[], holds: (row: Row) => boolean): Row[] {
  const end = rows.findIndex((row) => !holds(row));
  return rows.slice(0, end < 0 ? rows.length : end);
}

function headerAt(written: Row, head: readonly Row[], profile: Body): Header {
  const at = head.indexOf(written);
  const row = withoutCommentMark(written, profile);
  const below = head.slice(at + 1).filter((other) => !profile.isComment(other));
  // Qualtrics' last header row shows where its header ends, whatever the questions look like.
  const importRow = below.slice(0, 2).findIndex(isImportRow);
  const isExtra = (extra: Row): boolean =>
    !isKeyRow(extra, head) &&
    (isMoreHeader(extra, profile) || holdsUnits(extra, profile) || (extra === below[0] && isResponseRow(row, extra)));
  const extraRows = importRow >= 0 ? below.slice(0, importRow + 1) : leading(below, isExtra);
  const cells = lacksRowNames(row, below.slice(extraRows.length), profile) ? ['', ...row.cells] : row.cells;
  // Under merged cells, the names are spread over two rows.
  const above = head[at - 1]?.line === row.line - 1 ? head[at - 1] : undefined;
  const isPartOfIt = above?.cells.length === cells.length && above.cells.filter(isFilled).length > 2;
  const spare = (extraRows.at(0) ?? (isPartOfIt ? above : undefined))?.cells ?? [];
  const names = cells.map((cell, index) => String(isFilled(cell) ? cell : (spare[index] ?? '')).replace(/\s+/g, ' '));
  const grids = extraRows.length > 0 ? gridsOf(row, extraRows[0], profile) : above && gridsOf(above, row, profile);
  return { ...headerOf(row.line, names, head.indexOf(extraRows.at(-1) ?? written) + 1), grids, extraRows };
}

/** Words where the scores should be. A name with "absent" for each score is a person. */
function isMoreHeader(row: Row, profile: Body): boolean {
  const { scores, words } = profile.tally(row);
  const different = new Set(profile.scoreColumns.map((index) => row.cells[index])).size;
  const [name, word] = [row.cells[0], row.cells[profile.scoreColumns[0]]];
  if (different === 1 && isFilled(name) && name !== word && !/\d/.test(String(word))) return false;
  return (
    words >= Math.max(2, profile.scoreColumns.length / 2) &&
    (words > 20 * scores || (words > Math.max(2, scores) && different > words))
  );
}

/** No score, no name, and a unit for at least one of the columns of scores. */
function holdsUnits({ cells }: Row, profile: Body): boolean {
  const given = [...cells.entries()].filter(([, cell]) => !isMissing(String(cell)));
  const isUnit = ([index, cell]: [number, Cell]): boolean =>
    profile.isWord(cell) && (profile.scoreColumns.includes(index) || isUnitLabel(String(cell)));
  return given.length > 0 && given.every(isUnit);
}

function areAllDifferent({ cells }: Row): boolean {
  const filled = cells.filter(isFilled);
  return new Set(filled).size === filled.length;
}

/** R writes no name above the row names, so that its header is one cell short. */
function lacksRowNames(header: Row, body: readonly Row[], profile: Body): boolean {
  if (header.cells.length !== profile.width - 1) return false;
  const full = body.filter(({ cells }) => cells.length === profile.width);
  const firsts = full.map(({ cells }) => String(cells[0]));
  const namesTheFirst =
    isPersonName(String(header.cells[0])) && profile.scoreColumns.includes(1) && !profile.scoreColumns.includes(0);
  return (
    !namesTheFirst &&
    full.some(({ cells }) => isFilled(cells.at(-1)!)) &&
    new Set(firsts).size === firsts.length &&
    firsts.every((cell) => /^\d+$/.test(cell) || profile.isWord(cell))
  );
}
