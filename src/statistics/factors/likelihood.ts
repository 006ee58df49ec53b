// The likelihood of R ≈ ΛΛᵀ + Ψ as a function of x = log ψ alone. With θ and V the eigenvalues and eigenvectors of
// Ψ^-½ R Ψ^-½, the best Λ takes the leading ones, and the discrepancy is Σ (θ − log θ − 1) over the rest.
import { toRows } from '../../linalg/rows';
import { type Spectrum, spectrumOf } from '../../linalg/symmetric-eigen';
import { withWorkspace } from '../../linalg/workspace';
import { indices, sum } from '../moments';

/** Keeps the curvature finite where an eigenvalue that is taken ties with one that is left. */
const SMALLEST_GAP = 1e-10;

export interface Point {
  logUniquenesses: number[];
  spectrum: Spectrum;
  /** How many eigenvalues are taken. One of 1 or less gives no factor. */
  taken: number;
  /** The discrepancy, plus log |R|. */
  misfit: number;
}

export function pointAt(correlations: number[][], factors: number, logUniquenesses: number[]): Point {
  const scales = logUniquenesses.map((x) => Math.exp(-x / 2));
  const spectrum = spectrumOf(correlations.map((row, i) => row.map((entry, j) => entry * scales[i] * scales[j])));
  const taken = spectrum.values.slice(0, factors).filter((value) => value > 1).length;
  // The logs of the rest follow from the determinant. Those of tiny eigenvalues would be mostly rounding.
  const misfit =
    sum(logUniquenesses) + sum(spectrum.values.map((value, n) => (n < taken ? Math.log(value) : value - 1)));
  return { logUniquenesses, spectrum, taken, misfit };
}

/** Λ = Ψ^½ V (θ − 1)^½, a row for each item. */
export function loadingsAt({ logUniquenesses, spectrum, taken }: Point): number[][] {
  return toRows(spectrum.vectors(taken), logUniquenesses.length).map((row, i) =>
    row.map((entry, f) => entry * Math.exp(logUniquenesses[i] / 2) * Math.sqrt(spectrum.values[f] - 1)),
  );
}

/**
 * With M(c) = Σ cₙvₙvₙᵀ over the eigenvalues that are left, the gradient is the diagonal of M(1 − θ). The Hessian is
 * M(θ) ∘ M(1), plus vvᵀ ∘ M((θ − 1)(θ + t) / (θ − t)) for each eigenvalue t that is taken, with its vector v.
 */
export function derivativesAt({ spectrum, taken }: Point): { gradient: number[]; hessian: number[][] } {
  const { values } = spectrum;
  const size = values.length;
  return withWorkspace(6 * size * size, (space) => {
    const vectors = space.copy(spectrum.vectors(size));
    const [weighted, scaled, projector, hessian] = [0, 1, 2, 3].map(() => space.take(size * size));
    const column = space.take(size);
    /** Adds the upper triangle of M, with `rows` in the place of V. */
    const add = (target: Float64Array, rows: Float64Array, weightOf: (value: number) => number): void => {
      column.set(values.map((value, n) => (n < taken ? 0 : weightOf(value))));
      for (let at = 0; at < weighted.length; at += size) weighted.set(column, at);
      space.hadamard(weighted, rows, weighted);
      const shape = { rows: size, columns: size, depth: size, transposeB: true, upperOnly: true, accumulate: true };
      space.multiply(weighted, rows, target, shape);
    };
    add(hessian.fill(0), vectors, (value) => value);
    add(projector.fill(0), vectors, () => 1);
    const gradient = indices(size).map((i) => projector[i * size + i] - hessian[i * size + i]);
    space.hadamard(hessian, projector, hessian);
    for (let f = 0; f < taken; f++) {
      for (let i = 0; i < size; i++) column[i] = vectors[i * size + f];
      space.scaleRows(column, vectors, scaled);
      add(hessian, scaled, (value) => ((1 - value) * (value + values[f])) / Math.max(SMALLEST_GAP, values[f] - value));
    }
    return { gradient, hessian: toRows(space.mirrorUpper(hessian, size), size) };
  });
}
