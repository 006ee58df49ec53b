// Direct quartimin, without Kaiser's normalisation: the oblique pattern P with the least Σ Pᵢₚ² Pᵢᵣ², over items i and p ≠ r.
// It moves one factor at a time in the plane that it shares with another, after Jennrich and Sampson (1966).
import type { Pace } from '../../common/pace';
import { argMax, dot, indices, sum } from '../moments';
import type { Random } from '../random';
import { drawsFrom } from './draws';

const STARTS = 10;
const TOLERANCE = 1e-9;
const MOST_SWEEPS = 5000;
const SWEEPS_PER_STEP = 20;

interface Rotation {
  /** A row for each item. */
  pattern: number[][];
  factorCorrelations: number[][];
}

interface Factors {
  /** The pattern, by columns. */
  columns: Float64Array[];
  correlations: number[][];
  /** The sum of squares of each row of the pattern. */
  squares: Float64Array;
}

/** Factor p becomes p + δq, at unit length s. Column p then grows by s, and column q loses δ times column p. */
function tilt({ columns, correlations, squares }: Factors, p: number, q: number, delta: number): void {
  const length = Math.sqrt(1 + 2 * delta * correlations[p][q] + delta * delta);
  const [first, second] = [columns[p], columns[q]];
  for (let i = 0; i < first.length; i++) {
    const a = first[i];
    const b = second[i];
    first[i] = length * a;
    second[i] = b - delta * a;
    squares[i] += first[i] * first[i] + second[i] * second[i] - a * a - b * b;
  }
  correlations.forEach((row, r) => {
    if (r !== p) row[p] = correlations[p][r] = (row[p] + delta * row[q]) / length;
  });
}

/** The criterion is a quartic in δ. This is one Newton step on it, halved until it goes down. */
function tiltFor({ columns, correlations, squares }: Factors, p: number, q: number): number {
  const [first, second, phi] = [columns[p], columns[q], correlations[p][q]];
  let [aaaa, aaab, aabb, restAa, restAb] = [0, 0, 0, 0, 0];
  for (let i = 0; i < first.length; i++) {
    const aa = first[i] * first[i];
    const ab = first[i] * second[i];
    const rest = squares[i] - aa - second[i] * second[i];
    aaaa += aa * aa;
    aaab += aa * ab;
    aabb += ab * ab;
    restAa += rest * aa;
    restAb += rest * ab;
  }
  const linear = 2 * (phi * (aabb + restAa) - aaab - restAb);
  const quadratic = aaaa + aabb - 4 * phi * aaab + 2 * restAa;
  const cubic = 2 * (phi * aaaa - aaab);
  let delta = -linear / (2 * Math.max(quadratic, Math.abs(linear), Number.MIN_VALUE));
  while (delta * (linear + delta * (quadratic + delta * (cubic + delta * aaaa))) > 0) delta /= 2;
  return delta;
}

/** Tilts each factor against each other one, and gives the largest δ. */
function sweep(factors: Factors): number {
  let largest = 0;
  for (let p = 0; p < factors.columns.length; p++) {
    for (let q = 0; q < factors.columns.length; q++) {
      if (p === q) continue;
      const delta = tiltFor(factors, p, q);
      tilt(factors, p, q, delta);
      largest = Math.max(largest, Math.abs(delta));
    }
  }
  return largest;
}

/** The uncorrelated factors, with each pair turned by an angle. */
function turned(loadings: number[][], angle: () => number): Factors {
  const all = indices(loadings[0].length);
  const columns = all.map((f) => Float64Array.from(loadings, (row) => row[f]));
  for (const p of all) {
    for (let q = 0; q < p; q++) {
      const [a, b, turn] = [columns[p], columns[q], angle()];
      const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
      columns[p] = a.map((entry, i) => cos * entry + sin * b[i]);
      columns[q] = b.map((entry, i) => cos * entry - sin * a[i]);
    }
  }
  const squares = Float64Array.from(loadings, (row) => dot(row, row));
  return { columns, correlations: all.map((p) => all.map((q) => (p === q ? 1 : 0))), squares };
}

const criterionOf = ({ columns, squares }: Factors): number =>
  dot(squares, squares) - sum(columns.map((column) => sum(column.map((entry) => entry ** 4))));

/** The largest factor comes first, and each points the way of its loadings' sum. */
function arranged({ columns, correlations, squares }: Factors): Rotation {
  const sizes = columns.map((column) => dot(column, column));
  const order = indices(columns.length).sort((p, q) => sizes[q] - sizes[p]);
  const signs = columns.map((column) => (sum(column) < 0 ? -1 : 1));
  return {
    pattern: indices(squares.length).map((i) => order.map((f) => signs[f] * columns[f][i])),
    factorCorrelations: order.map((p) => order.map((q) => signs[p] * signs[q] * correlations[p][q])),
  };
}

/** The best of several starts, as the criterion has local minima. Nothing if none converges. */
export async function quartimin(loadings: number[][], random: Random, pace: Pace): Promise<Rotation | undefined> {
  const { uniform } = drawsFrom(random);
  const minima: Factors[] = [];
  for (let start = 0; start < STARTS; start++) {
    const factors = turned(loadings, () => (start === 0 ? 0 : 2 * Math.PI * uniform()));
    for (let sweeps = 0; sweeps < MOST_SWEEPS; sweeps++) {
      if (sweeps % SWEEPS_PER_STEP === 0) await pace.step('Rotating factors', start / STARTS);
      if (!(sweep(factors) < TOLERANCE)) continue;
      minima.push(factors);
      break;
    }
  }
  return minima.length > 0 ? arranged(minima[argMax(minima.map((factors) => -criterionOf(factors)))]) : undefined;
}
