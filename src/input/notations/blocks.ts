import { looksLikeNumber } from '../cells/numbers';
import { isProse } from '../cells/prose';
import type { Cell, Row } from '../rows/source';
import { cutAtGutters, type Line } from './gutters';

const MATLAB_HEADING = /^Columns? \d+(?: (?:through|and|to) \d+)?:?$/;

/** Puts side by side the blocks into which a console wraps a wide table. Null if it is not wrapped. */
export function unwrapBlocks(rows: Row[]): Row[] | null {
  const isHeading = ({ cells }: Row): boolean => cells.length <= 4 && MATLAB_HEADING.test(cells.join(' '));
  return rows.some(isHeading) ? joinByOrder(rows, isHeading) : joinByLabel(rows);
}

/** The same by the gutters, where names hold spaces or cells are empty. Each block has an indented line of names. */
export function joinAlignedBlocks(lines: readonly Line[], words: readonly Row[]): Row[] | null {
  const isHeader = (at: number): boolean =>
    /^ {2}/.test(lines[at].text) &&
    !/(?:^| )[-−]?\d*[.,]\d/.test(lines[at].text) &&
    (isNameLine(words[at]) || /^ +\p{L}/u.test(lines[at].text));
  const starts = [...lines.keys()].filter(isHeader);
  if (starts.length < 2 || starts.length > lines.length / 2) return null;
  const end = words.findLastIndex(({ cells }) => !isProse(cells)) + 1;
  const blocks = starts.map((start, block) => cutAtGutters(lines.slice(start, starts[block + 1] ?? end)) ?? []);
  if (blocks.some(([names]) => names?.cells[0] !== '')) return null;
  const joined = sideBySide(blocks.map(([names, ...rows]) => [{ ...names, cells: names.cells.slice(1) }, ...rows]));
  return joined && [...words.slice(0, starts[0]), ...joined, ...words.slice(end)];
}

/**
 * Each block has a line of new names, and then rows with labels from the first block, in the same order. The later
 * blocks of a triangle leave out the first rows.
 */
function sideBySide([[first, ...firstRows], ...blocks]: Row[][]): Row[] | null {
  const header: Row = { line: first.line, cells: ['', ...first.cells] };
  const body = firstRows.map(({ line, cells }) => ({ line, cells: [...cells] }));
  for (const [names, ...more] of blocks) {
    const targets = body.slice(-more.length);
    const continues = more.length > 0 && more.every(({ cells }, index) => cells[0] === targets[index]?.cells[0]);
    if (!continues || names.cells.some((name) => header.cells.includes(name))) return null;
    header.cells.push(...names.cells);
    more.forEach(({ cells }, index) => targets[index].cells.push(...cells.slice(1)));
  }
  return [header, ...body];
}

function joinByOrder(rows: Row[], isHeading: (row: Row) => boolean): Row[] {
  const joined: Row[] = [];
  let next = 0;
  for (const row of rows.slice(rows.findIndex(isHeading))) {
    if (isHeading(row)) next = 0;
    else (joined[next++] ??= { line: row.line, cells: [] }).cells.push(...row.cells);
  }
  return joined;
}

/** A block ends with the label of the last row. */
function joinByLabel(rows: Row[]): Row[] | null {
  const last = rows.findLastIndex(({ cells }) => cells.length > 1 && !cells.includes('='));
  const endsBlock = ({ cells }: Row, index: number): boolean =>
    index === last ||
    (index < last && cells.length > 1 && cells[0] === rows[last].cells[0] && isNameLine(rows[index + 1]));
  const blockEnds = rows.flatMap((row, index) => (endsBlock(row, index) ? [index] : []));
  if (blockEnds.length < 2) return null;
  const start = rows.findLastIndex((row, index) => index < blockEnds[0] && isNameLine(row) && hasOneMore(rows, index));
  if (start < 0) return null;
  const joined = sideBySide(blockEnds.map((end, at) => rows.slice(at === 0 ? start : blockEnds[at - 1] + 1, end + 1)));
  return joined && [...rows.slice(0, start), ...joined, ...rows.slice(last + 1)];
}

/** Words only, or the column numbers that pandas prints where there are no names. */
function isNameLine({ cells }: Row): boolean {
  const countsUp = (cell: Cell, index: number): boolean => Number(cell) === Number(cells[0]) + index;
  return cells.every((cell) => !looksLikeNumber(String(cell))) || cells.every(countsUp);
}

/** Whether a line of names is followed by a row that has a label too, or by the tip of a triangle. */
function hasOneMore(rows: Row[], index: number): boolean {
  const below = rows[index + 1].cells.length;
  return below === rows[index].cells.length + 1 || (below === 2 && !looksLikeNumber(String(rows[index].cells[0])));
}
