import { sourceOf, type Row, type Source } from '../rows/source';

const BEGIN = /\\begin\{(?:[a-zA-Z]*matrix|array|tabular[xy]?|longtable)\*?\}/;
/** The options and the column specification after \begin. */
const ARGUMENTS = /^(?:\[[^\]\n]*\]|\{(?:[^{}\n]|\{(?:[^{}\n]|\{[^{}\n]*\})*\})*\})*/;
/** The end of a row of several cells, and a further one. */
const ROWS = /&[^\n&]*\\\\(?:\s|\\hline|%.*\n)+[^\n&]*&/;
const RULES =
  /\\(?:hline|(?:top|mid|bottom)rule|addlinespace|end(?:first)?head|c(?:line|midrule)(?:\(\w*\))?\{[^}]*\})/g;

/** The first matrix, array or tabular; or just its rows. */
export function readLatex(opening: string, whole: () => string): Source | null {
  if (!BEGIN.test(opening.slice(0, 4000)) && !ROWS.test(opening.slice(0, 4000))) return null;
  const text = whole().replace(/(?<!\\)%.*/g, '');
  const begin = BEGIN.exec(text);
  const start = begin ? begin.index + begin[0].length : 0;
  const body = text.slice(start).replace(ARGUMENTS, '').split('\\end{')[0];
  const rows: Row[] = [];
  let line = text.slice(0, start).split('\n').length;
  for (const written of body.split(/\\\\(?:\[[^\]\n]*\])?/)) {
    const row = written.replace(RULES, '');
    const leading = row.slice(0, row.length - row.trimStart().length);
    rows.push({ line: line + leading.split('\n').length - 1, cells: row.split(/(?<!\\)&/).flatMap(toCells) });
    line += written.split('\n').length - 1;
  }
  return sourceOf(rows, 'LaTeX');
}

/** A cell that spans several columns is followed by empty ones. */
function toCells(cell: string): string[] {
  if (!/[\\${~^]/.test(cell)) return [cell.trim()];
  const [span = '', width = '1'] = /\\multicolumn\{(\d{1,2})\}\{[^}]*\}/.exec(cell) ?? [];
  const text = cell
    .replace(span, '')
    .replace(/\\[hv]?phantom\{[^}]*\}|\\[,;:! ]/g, '')
    .replace(/\\times ?10\^/, 'e')
    .replace(/\\(?:ast|star|dagger)\b/g, '*')
    .replace(/\\alpha\b/g, 'α')
    .replace(/\\[a-zA-Z]+|[${}^]|\\(?=[&%_#()])/g, '')
    .replaceAll('~', ' ');
  return [text.trim(), ...Array<string>(Math.max(0, Number(width) - 1)).fill('')];
}
