// Matrices as documents print them, one row to a line: in Markdown, in LaTeX, or from a console.
import { cutWhere } from '../common/collections';
import type { Candidate } from './literals';
import type { Span } from './spans';

interface Line extends Span {
  text: string;
  /** The numbers at its end. */
  values: number[];
}

const RULE = /^\s*(?:\|?\s*:?--[-:|\s]*|\\(?:hline|toprule|midrule|bottomrule)\s*)$/;
const COMMENT = /^\s*(?:[#%]|\/\/)/;
const ENDS_LIKE_A_ROW = /[\d\-–—][\s*|&$\\]*(?:\\hline\s*)?$/;
const DIAGONAL_DASH = /^[-–—]+$/;

function cellsOf(line: string): string[] {
  const cells = line.replace(/\\\\.*/, '').split(/[|&\t]/.test(line) ? /[|&\t]/ : /[\s,]+/);
  return cells.map((cell) => cell.replace(/[*$]/g, '').trim()).filter((cell) => cell !== '');
}

function trailingNumbers(line: string): number[] {
  if (COMMENT.test(line) || !ENDS_LIKE_A_ROW.test(line.slice(-200))) return [];
  const values = cellsOf(line).map((cell) => (DIAGONAL_DASH.test(cell) ? 1 : Number(cell.replace('−', '-'))));
  return values.slice(values.findLastIndex(Number.isNaN) + 1);
}

function* linesOf(text: string): Generator<Line> {
  for (const { 0: line, index: start } of text.matchAll(/^.*$/gm)) {
    const isHalfOfLineEnd = text[start - 1] === '\r' && text[start] === '\n';
    if (isHalfOfLineEnd || RULE.test(line)) continue;
    yield { start, end: start + line.length, text: line, values: trailingNumbers(line) };
  }
}

/** Whether `above` names the columns of the rows, rather than being a sentence or a line of code. */
function isHeading(above: Line, rows: Line[]): boolean {
  const last = rows[rows.length - 1];
  const isLabelled = /[|&]/.test(last.text) || cellsOf(last.text).length > last.values.length;
  const spare = cellsOf(above.text.replaceAll('[,', '[')).length - rows.length;
  return isLabelled && (spare === 0 || spare === 1);
}

function candidateOf(rows: Line[], above: Line | undefined): Candidate {
  const first = above && isHeading(above, rows) ? above : rows[0];
  return { start: first.start, end: rows[rows.length - 1].end, rows: rows.map((row) => row.values) };
}

export function* numberBlocks(text: string): Generator<Candidate> {
  for (const run of cutWhere([...linesOf(text)], ({ values }) => values.length === 0)) {
    const above = run[0].values.length === 0 ? run.shift() : undefined;
    // The first line may be a heading that ends in numbers, so both readings are offered.
    if (run.length > 2) yield candidateOf(run, above);
    if (run.length > 3) yield candidateOf(run.slice(1), run[0]);
  }
}
