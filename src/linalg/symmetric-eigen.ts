import { flatten } from './rows';
import { withWorkspace } from './workspace';

/** The QR iteration needs about two sweeps per eigenvalue. The cap only keeps a NaN from looping for ever. */
const MAX_SWEEPS_PER_VALUE = 40;

/**
 * Eigenvalues of symmetric matrices of one size: Householder's reduction to a tridiagonal matrix, then the implicit QR
 * iteration with Wilkinson's shift. The transformations are kept, so each eigenvector that is asked for costs O(n²).
 */
export class SymmetricEigen {
  /** In no particular order. */
  readonly values: Float64Array;
  private readonly offDiagonal: Float64Array;
  /** Row k holds, right of the diagonal, the h of the k-th reflection I − hhᵀ. */
  private readonly reflectors: Float64Array;
  private readonly product: Float64Array;
  /** The row, cosine and sine of each rotation, in the order made. */
  private readonly rotations: number[] = [];
  private rotationsEnd = 0;

  constructor(private readonly size: number) {
    this.values = new Float64Array(size);
    this.offDiagonal = new Float64Array(size);
    this.reflectors = new Float64Array(size * size);
    this.product = new Float64Array(size);
  }

  /** Reads the upper triangle of a row-major matrix. */
  decompose(matrix: Float64Array): void {
    const { size, reflectors, values } = this;
    reflectors.set(matrix);
    for (let row = 0; row < size; row++) {
      values[row] = reflectors[row * size + row];
      this.offDiagonal[row] = this.formReflector(row);
      this.reflectTrailingBlock(row);
    }
    this.diagonalise();
  }

  /** Replaces a row by the reflector that leaves one entry right of its diagonal, and returns that entry. */
  private formReflector(row: number): number {
    const { size, reflectors } = this;
    const [first, end] = [row * size + row + 1, (row + 1) * size];
    let squares = 0;
    for (let at = first; at < end; at++) squares += reflectors[at] * reflectors[at];
    if (squares < 1e-280) {
      reflectors.fill(0, first, end);
      return 0;
    }
    const entry = reflectors[first] > 0 ? -Math.sqrt(squares) : Math.sqrt(squares);
    const scale = 1 / Math.sqrt(squares - entry * reflectors[first]);
    reflectors[first] -= entry;
    for (let at = first; at < end; at++) reflectors[at] *= scale;
    return entry;
  }

  /** A ← A − hpᵀ − phᵀ below and right of `row`, where p = Ah − (hᵀAh / 2)h. */
  private reflectTrailingBlock(row: number): void {
    const { size, reflectors: a, product } = this;
    const h = row * size;
    product.fill(0);
    let curvature = 0;
    for (let i = row + 1; i < size; i++) {
      const start = i * size;
      const hi = a[h + i];
      let sum = product[i] + a[start + i] * hi;
      for (let j = i + 1; j < size; j++) {
        sum += a[start + j] * a[h + j];
        product[j] += a[start + j] * hi;
      }
      product[i] = sum;
      curvature += sum * hi;
    }
    for (let i = row + 1; i < size; i++) product[i] -= 0.5 * curvature * a[h + i];
    for (let i = row + 1; i < size; i++) {
      const start = i * size;
      const hi = a[h + i];
      const pi = product[i];
      for (let j = i; j < size; j++) a[start + j] -= hi * product[j] + pi * a[h + j];
    }
  }

  /** Writes the unit eigenvectors of the chosen `values` as the columns of a row-major matrix of that width. */
  vectorsInto(target: Float64Array, chosen: number[]): Float64Array {
    const { size, rotations } = this;
    const width = chosen.length;
    withWorkspace(this.rotationsEnd + size * (size + width + 1), (space) => {
      const made = space.copy(rotations.slice(0, this.rotationsEnd));
      const [reflectors, vectors] = [space.copy(this.reflectors), space.zeros(size * width)];
      chosen.forEach((index, column) => (vectors[index * width + column] = 1));
      space.kernels.rotateBack(made.length / 3, made.byteOffset, width, vectors.byteOffset);
      space.kernels.reflectBack(size, reflectors.byteOffset, width, vectors.byteOffset, space.take(width).byteOffset);
      target.set(vectors);
    });
    return target;
  }

  private diagonalise(): void {
    this.rotationsEnd = 0;
    let sweepsLeft = MAX_SWEEPS_PER_VALUE * this.size;
    for (let last = this.size - 1; last > 0 && sweepsLeft > 0;) {
      let first = last;
      while (first > 0 && !this.splitsAfter(first - 1)) first--;
      if (first === last) last--;
      else {
        this.sweep(first, last);
        sweepsLeft--;
      }
    }
  }

  private splitsAfter(i: number): boolean {
    const neighbours = Math.abs(this.values[i]) + Math.abs(this.values[i + 1]);
    return Math.abs(this.offDiagonal[i]) <= Number.EPSILON * neighbours + 1e-140;
  }

  /** One QR step on an unreduced block: rotations chase a bulge from its top to its bottom. */
  private sweep(first: number, last: number): void {
    const { values, offDiagonal, rotations } = this;
    let kept = values[first] - wilkinsonShift(values[last - 1], offDiagonal[last - 1], values[last]);
    let bulge = offDiagonal[first];
    for (let i = first; i < last; i++) {
      const length = Math.sqrt(kept * kept + bulge * bulge);
      const cos = length > 0 ? kept / length : 1;
      const sin = length > 0 ? bulge / length : 0;
      if (i > first) offDiagonal[i - 1] = length;
      const mixed = sin * (values[i + 1] - values[i]) + 2 * cos * offDiagonal[i];
      values[i] += sin * mixed;
      values[i + 1] -= sin * mixed;
      kept = offDiagonal[i] = cos * mixed - offDiagonal[i];
      if (i + 1 < last) {
        bulge = sin * offDiagonal[i + 1];
        offDiagonal[i + 1] *= cos;
      }
      rotations[this.rotationsEnd++] = i;
      rotations[this.rotationsEnd++] = cos;
      rotations[this.rotationsEnd++] = sin;
    }
  }
}

/** The eigenvalue of a symmetric 2×2 matrix that is nearer to its last diagonal entry. */
function wilkinsonShift(top: number, off: number, bottom: number): number {
  const half = (top - bottom) / 2;
  const radius = Math.sqrt(half * half + off * off);
  return bottom - (off * off) / (half < 0 ? half - radius : half + radius);
}

export interface Spectrum {
  /** From the largest down. */
  values: number[];
  /** The unit eigenvectors of the `count` largest values, as the columns of a row-major matrix. */
  vectors: (count: number) => Float64Array;
}

export function spectrumOf(matrix: number[][]): Spectrum {
  const eigen = new SymmetricEigen(matrix.length);
  eigen.decompose(flatten(matrix));
  const order = [...matrix.keys()].sort((a, b) => eigen.values[b] - eigen.values[a]);
  return {
    values: order.map((index) => eigen.values[index]),
    vectors: (count) => eigen.vectorsInto(new Float64Array(matrix.length * count), order.slice(0, count)),
  };
}
