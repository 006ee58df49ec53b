// Sums and rescalings of a covariance matrix.

/** The share of a 95% interval's misses on each side. */
export const TAIL = 0.025;
/** Standard errors to each side, for 95%. */
export const Z_95 = 1.96;
/** A variance below this share of the variances that went into it is rounding error. */
const NEGLIGIBLE = 1e-12;
/** In a part of a sample, a variance below this share of the whole sample's is the rounding error of a constant. */
export const CONSTANT = 1e-10;

// The engine boxes every number of a loop that has seen many kinds of array, so the long, typed ones have their own.
export function sum(values: ArrayLike<number>): number {
  let total = 0;
  if (values instanceof Float64Array) for (let i = 0; i < values.length; i++) total += values[i];
  else for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  if (a instanceof Float64Array) for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  else for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export const variancesOf = (covariance: number[][]): number[] => covariance.map((row, i) => row[i]);

// A bootstrap calls these three a thousand times, so they are plain loops that see one kind of array.
export function traceOf(covariance: number[][]): number {
  let trace = 0;
  for (let i = 0; i < covariance.length; i++) trace += covariance[i][i];
  return trace;
}

/** The variance of the total score. */
export function totalOf(covariance: number[][]): number {
  let total = 0;
  for (const row of covariance) {
    let ofRow = 0;
    for (let j = 0; j < row.length; j++) ofRow += row[j];
    total += ofRow;
  }
  return total;
}

/** The covariance of two totals. */
export const blockSum = (matrix: number[][], rows: number[], columns: number[]): number =>
  sum(rows.map((i) => columns.reduce((total, j) => total + matrix[i][j], 0)));

/** Whether a sum of items varies, given its variance and the sum of the items' own. */
export const varies = (total: number, trace: number): boolean => total > NEGLIGIBLE * trace;

export function correlationsOf(covariance: number[][]): number[][] {
  const sds = variancesOf(covariance).map(Math.sqrt);
  const correlations: number[][] = [];
  for (let i = 0; i < sds.length; i++) {
    const [from, row, sd] = [covariance[i], sds.slice(), sds[i]];
    for (let j = 0; j < row.length; j++) row[j] = from[j] / (sd * row[j]);
    row[i] = 1;
    correlations.push(row);
  }
  return correlations;
}

/** Σ (rᵢⱼ − λᵢλⱼ)² over the pairs of items: what one factor leaves of the correlations. */
export const squaredResiduals = (correlations: number[][], loadings: number[]): number =>
  sum(correlations.map((row, i) => sum(row.map((entry, j) => (j < i ? (entry - loadings[i] * loadings[j]) ** 2 : 0)))));

export function submatrix(matrix: number[][], kept: number[]): number[][] {
  const blank = kept.map(() => NaN);
  return kept.map((i) => {
    const [from, row] = [matrix[i], blank.slice()];
    for (let j = 0; j < row.length; j++) row[j] = from[kept[j]];
    return row;
  });
}

export const indices = (count: number): number[] => [...Array(count).keys()];

/** The items' positions in the order of their names, for work that must not depend on the order of the columns. */
export const orderByName = (names: string[]): number[] =>
  indices(names.length).sort((a, b) => (names[a] < names[b] ? -1 : 1));

/** The position of the largest value; the first, in a tie. */
export function argMax(values: ArrayLike<number>): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) if (values[i] > values[best]) best = i;
  return best;
}
