// Finds the covariance matrices in a document or a program.
import { bracketLiterals, rLiterals, type Candidate } from './literals';
import { numberBlocks } from './number-blocks';
import { lineStart, overlaps, type Span } from './spans';

/** Matrices are looked for only this far into a document, so that a huge one costs no more than a long one. */
export const SEARCHED_LENGTH = 500_000;
const TELLING_NAME = /(?<![a-z])(?:v?cov(?:ariances?|mat)?|corr?(?:elations?|mat)?)(?![a-z])/i;
/** Printing may round the two halves of a matrix differently. */
const ASYMMETRY = 0.011;

/** The full matrix, from a square or from a lower triangle. */
function squareOf(rows: number[][]): number[][] | undefined {
  if (rows.every((row) => row.length === rows.length)) return rows;
  if (!rows.every((row, i) => row.length === i + 1)) return undefined;
  return rows.map((row, i) => rows.map((other, j) => (j <= i ? row[j] : other[i])));
}

/** Symmetric, not diagonal, and with every correlation strictly inside ±1, which rules out filter kernels. */
function couldBeCovariances(matrix: number[][]): boolean {
  const fits = (value: number, i: number, j: number): boolean => {
    const scale = Math.sqrt(matrix[i][i] * matrix[j][j]);
    return i === j ? value > 0 : Math.abs(value) < scale && Math.abs(value - matrix[j][i]) <= ASYMMETRY * scale;
  };
  const isDiagonal = matrix.every((row, i) => row.every((value, j) => i === j || value === 0));
  return !isDiagonal && matrix.every((row, i) => row.every((value, j) => fits(value, i, j)));
}

/** Programs are full of small, whole-numbered, sparse or stochastic matrices, which need a name to count. */
function looksMeasured(matrix: number[][]): boolean {
  const entries = matrix.flat();
  const isSparse = entries.filter((value) => value === 0).length > entries.length / 5;
  const sumsToZeroOrOne = (row: number[]): boolean => {
    const sum = row.reduce((total, value) => total + value);
    return Math.abs(sum * (sum - 1)) < 1e-6;
  };
  return matrix.length > 2 && !entries.every(Number.isInteger) && !isSparse && !matrix.every(sumsToZeroOrOne);
}

function isCovarianceMatrix(text: string, { rows, start }: Candidate): boolean {
  const matrix = rows.length > 1 ? squareOf(rows) : undefined;
  if (!matrix || !couldBeCovariances(matrix)) return false;
  return looksMeasured(matrix) || TELLING_NAME.test(text.slice(lineStart(text, start), start));
}

export function findMatrices(text: string): Span[] {
  const found: Span[] = [];
  for (const candidate of [...bracketLiterals(text), ...rLiterals(text), ...numberBlocks(text)]) {
    if (!isCovarianceMatrix(text, candidate) || found.some((span) => overlaps(span, candidate))) continue;
    found.push({ start: candidate.start, end: candidate.end });
  }
  return found.sort((a, b) => a.start - b.start);
}
