// Matrices as programs write them.
import type { Span } from './spans';

/** Rows of numbers, which may yet prove not to be a covariance matrix. */
export interface Candidate extends Span {
  rows: number[][];
}

/** Keeps a bracket that is never closed from costing a search of the whole file. */
const LONGEST_CALL = 20_000;

/** Anything that is not a number becomes NaN, which no covariance matrix holds. */
const numbersIn = (text: string): number[] => (text.match(/[^\s,[\]]+/g) ?? []).map(Number);

/** The start of `text` up to the bracket that closes its first one. */
function balanced(text: string, open: string, close: string): string {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === open) depth++;
    else if (text[at] === close && --depth === 0) return text.slice(0, at + 1);
  }
  return '';
}

/** `[[1, .5], [.5, 1]]` in Python or JSON, and `[1 .5; .5 1]` in MATLAB. */
export function* bracketLiterals(text: string): Generator<Candidate> {
  for (const { 0: run, index: start } of text.matchAll(/\[[\d\s.,;eE+[\]-]{8,}/g)) {
    const literal = balanced(run, '[', ']');
    const rowEnd = literal.includes('[', 1) ? ']' : /[;\n]/;
    const rows = literal.split(rowEnd).map(numbersIn);
    yield { start, end: start + literal.length, rows: rows.filter((row) => row.length > 0) };
  }
}

function foldedSquare(values: number[] = []): number[][] {
  const size = Math.sqrt(values.length);
  if (!Number.isInteger(size)) return [];
  return Array.from({ length: size }, (_, row) => values.slice(row * size, (row + 1) * size));
}

/** `matrix(c(1, .5, .5, 1), 2)` and `rbind(c(1, .5), c(.5, 1))` in R. */
export function* rLiterals(text: string): Generator<Candidate> {
  for (const { 1: name, index: start } of text.matchAll(/\b(matrix|structure|rbind)\(\s*c\(\s*[\d.]/g)) {
    const call = balanced(text.slice(start, start + LONGEST_CALL), '(', ')');
    const vectors = Array.from(call.matchAll(/\bc\(([^()]*)\)/g), (match) => numbersIn(match[1]));
    yield { start, end: start + call.length, rows: name === 'rbind' ? vectors : foldedSquare(vectors[0]) };
  }
}
