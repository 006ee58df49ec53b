// Columns lined up with spaces, as R, pandas, MATLAB and Stata print them, and as they come out of a PDF.

import { looksLikeNumber } from '../cells/numbers';
import { isProse } from '../cells/prose';
import { cutShort } from '../refusals';
import { splitLine } from '../rows/scan';
import { modeOf, sourceOf, type Row, type Source } from '../rows/source';
import { joinAlignedBlocks, unwrapBlocks } from './blocks';
import { cutAtGutters, type Line } from './gutters';

/** Prompts, rules, the name of a result, a tibble's types, and the size that pandas prints. */
const NOT_DATA =
  /^\s*(?:>.*|In \[\d+\].*|Out\[\d+\]:|\$cov|(?:<[a-z]{3,4}> *)+|[\w.]+ ?(?:=|<-)|[\s_=+─-]*[_=─-]{3}[\s_=+─-]*|\[\d+ rows x \d+ columns\])\s*$/;
const CUT_SHORT = /reached (?:getOption\("max\.print"\)|'max')|^# .{1,8} \d[\d,]* more (?:row|variable)|\s\.\.\. +\S/;
const SCALE_FACTOR = /^\s*(1\.0+e[+-]\d+) \*\s*$/;

export function readConsole(text: string): Source {
  const lines = dataLines(text);
  const factor = lines.map((line) => SCALE_FACTOR.exec(line.text)?.[1]).find((found) => found !== undefined);
  const printed = lines.filter((line) => !SCALE_FACTOR.test(line.text));
  const words = printed.map(({ line, text }) => ({ line, cells: splitLine(text, ' ') }));
  const joined = joinAlignedBlocks(printed, words);
  const unwrapped = joined ? null : unwrapBlocks(words);
  const grid = joined ?? (unwrapped ? null : asGrid(printed, words));
  const rows = (unwrapped ?? grid ?? words).map((row) => (factor ? scaled(row, factor) : row));
  const source = sourceOf(rows, 'aligned columns', grid !== null);
  return { ...source, layout: { ...source.layout, delimiter: ' ' } };
}

function dataLines(text: string): Line[] {
  // Of a covariance list, R prints the centre and the number of people after the matrix.
  // lavaan prints the means there, and takes a triangle as a string.
  const listed = text
    .replace(/^\$center\n[^$]*\$n\.obs\n\[1\] (\d+)[^]*/m, 'N = $1')
    .replace(/^\$mean\n[^]*|(?<=^\s*[\w.]+ *<- *)(['"])([^'"]*)\1/m, '$2');
  const lines = listed.split('\n').map((written, index) => ({
    line: index + 1,
    text: written
      .replace(/− (?=[.,]\d|0[.,])/g, ' −')
      .replace(/[|\u00a0\u2002-\u200a\u202f]|\\$/g, ' ')
      .trimEnd(),
  }));
  // A data.table has dashes for the rows between its first and its last.
  const isGap = ({ line, text }: Line): boolean => text.trim() === '---' && /^ *\d\d+: /.test(lines[line]?.text ?? '');
  const cut = lines.find((line) => CUT_SHORT.test(line.text) || isGap(line));
  if (cut) throw cutShort(cut.line);
  return lines.filter((line) => line.text !== '' && !(line.text.length < 2000 && NOT_DATA.test(line.text)));
}

/** MATLAB prints a common factor above the numbers. */
function scaled({ line, cells }: Row, factor: string): Row {
  const exponent = factor.slice(factor.indexOf('e'));
  return { line, cells: cells.map((cell) => (looksLikeNumber(String(cell)) ? `${cell}${exponent}` : cell)) };
}

/** Where rows have unequal numbers of words, names hold spaces or cells are empty: then the gutters tell the columns. */
function asGrid(lines: Line[], words: Row[]): Row[] | null {
  const isTable = words.map(({ cells }) => !isProse(cells));
  const hasScores = ({ cells }: Row): boolean => cells.slice(1).some((cell) => looksLikeNumber(String(cell)));
  const firstScores = words.findIndex((row, at) => isTable[at] && hasScores(row));
  const [top, end] = [isTable.lastIndexOf(false, firstScores) + 1, isTable.lastIndexOf(true) + 1];
  const first = Math.max(top, firstScores - 1);
  if (areWordsCells(words.slice(first, end))) return null;
  const within = (from: number, rows: Row[]): Row[] => [...words.slice(0, from), ...rows, ...words.slice(end)];
  // The first row of a triangle may have only a label or a dash, and then the header is a line higher.
  const isAlignedAbove = first > top && /^\s| {2}/.test(lines[first - 1].text);
  for (const from of isAlignedAbove ? [first - 1, first, first + 1] : [first, first + 1]) {
    const rows = cutAtGutters(lines.slice(from, end));
    if (rows) return within(from, rows);
  }
  const spaced = lines.slice(first, end).map(({ line, text }) => ({ line, cells: text.trim().split(/\s{2,}|\t/) }));
  const isEven = spaced.every(({ cells }) => cells.length > 1 && cells.length === spaced[0].cells.length);
  return isEven ? within(first, spaced) : null;
}

/** All rows have equally many words. The header has one less above row names, but also above "Ann Lee". */
function areWordsCells(rows: readonly Row[]): boolean {
  const width = modeOf(rows.map(({ cells }) => cells.length));
  const startsWithTwoWords = rows.every(({ cells }) => /^\p{L}\S* \p{L}/u.test(cells.slice(0, 2).join(' ')));
  return rows.every(
    ({ cells }, index) => cells.length === width || (index === 0 && cells.length === width - 1 && !startsWithTwoWords),
  );
}
