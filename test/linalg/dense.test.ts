import { CholeskyDecomposition, inverse, Matrix, solve } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { crossProducts } from '../../src/linalg/cross-products';
import { invertPositiveDefinite } from '../../src/linalg/inverse';
import { toRows } from '../../src/linalg/rows';
import { withWorkspace } from '../../src/linalg/workspace';
import { createRandom, times } from '../support/simulate.mjs';

// Around the tile (4), the unblocked size (32) and the blocks (128, 256).
const SIZES = [1, 2, 3, 4, 5, 7, 13, 31, 32, 33, 65, 129, 261];
const random = createRandom(1);
const randomMatrix = (rows, columns) => new Matrix(times(rows, () => times(columns, random.normal)));
const inSpace = (work) => withWorkspace(4e6, (space) => work(space, (matrix) => space.copy(matrix.to1DArray())));

function positiveDefinite(size) {
  const root = randomMatrix(size, size + 2);
  return root.mmul(root.transpose()).div(size).add(Matrix.eye(size));
}

function expectClose(flat, expected) {
  const got = new Matrix(toRows(flat, expected.rows));
  expect(got.sub(expected).norm()).toBeLessThanOrEqual(1e-13 * expected.norm());
}

describe('multiply', () => {
  const shapes = [...SIZES.map((size, i) => [size, SIZES[(i + 5) % 13], SIZES[(i + 9) % 13]]), [1027, 6, 5]];
  test.each(shapes)('%i × %i at depth %i, with every transposition', (rows, columns, depth) => {
    const [a, b, start] = [randomMatrix(rows, depth), randomMatrix(depth, columns), randomMatrix(rows, columns)];
    for (const transposeA of [false, true]) {
      for (const transposeB of [false, true]) {
        inSpace((space, put) => {
          const operands = [put(transposeA ? a.transpose() : a), put(transposeB ? b.transpose() : b)];
          const shape = { rows, columns, depth, transposeA, transposeB };
          const c = space.take(rows * columns + 1).fill(NaN);
          space.multiply(...operands, c, shape);
          expectClose(c.subarray(0, -1), a.mmul(b));
          expect(c.at(-1)).toBeNaN();
          const sum = put(start);
          space.multiply(...operands, sum, { ...shape, scale: -2, accumulate: true });
          expectClose(sum, a.mmul(b).mul(-2).add(start));
        });
      }
    }
  });

  test('fills the upper triangle across blocks of rows', () => {
    const a = randomMatrix(1031, 3);
    inSpace((space, put) => {
      const c = space.take(1031 ** 2).fill(NaN);
      space.multiply(put(a), put(a), c, {
        rows: 1031,
        columns: 1031,
        depth: 3,
        transposeB: true,
        upperOnly: true,
      });
      space.mirrorUpper(c, 1031);
      expectClose(c, a.mmul(a.transpose()));
    });
  });
});

describe.each(SIZES)('at size %i', (size) => {
  const matrix = positiveDefinite(size);

  test('cholesky gives the factor', () => {
    inSpace((space, put) => {
      const factor = put(matrix);
      expect(space.cholesky(factor, size)).toBe(true);
      const upper = factor.map((value, at) => (at % size >= Math.floor(at / size) ? value : 0));
      expectClose(upper, new CholeskyDecomposition(matrix).lowerTriangularMatrix.transpose());
    });
  });

  test.each([-1, NaN])('cholesky refuses a last diagonal entry of %d', (value) => {
    inSpace((space, put) => {
      expect(space.cholesky(put(matrix.clone().set(size - 1, size - 1, value)), size)).toBe(false);
    });
  });

  test.each([1, 2, 19])('solves for %i columns', (columns) => {
    const right = randomMatrix(size, columns);
    inSpace((space, put) => {
      const [factor, x] = [put(matrix), put(right)];
      space.cholesky(factor, size);
      space.solveFromFactor(factor, size, x, columns);
      expectClose(x, solve(matrix, right));
    });
  });

  test('inverts', () => {
    const result = invertPositiveDefinite(matrix.to2DArray());
    expectClose(Float64Array.from(result.inverse.flat()), inverse(matrix));
    const pivots = new CholeskyDecomposition(matrix).lowerTriangularMatrix.diag();
    expect(result.logDeterminant).toBeCloseTo(2 * pivots.reduce((sum, pivot) => sum + Math.log(pivot), 0), 10);
  });

  test('works entry by entry and row by row', () => {
    const [a, b, x] = [randomMatrix(3, size), randomMatrix(3, size), randomMatrix(size, 1)];
    inSpace((space, put) => {
      const [wide, short] = [space.take(3 * size), space.take(3)];
      space.hadamard(put(a), put(b), wide);
      expectClose(wide, Matrix.mul(a, b));
      space.scaleRows(space.copy([2, 0, -3]), put(a), wide);
      expectClose(wide, Matrix.diag([2, 0, -3]).mmul(a));
      space.addScaled(wide, 5, put(b));
      expectClose(wide, Matrix.diag([2, 0, -3]).mmul(a).add(Matrix.mul(b, 5)));
      space.rowDots(put(a), put(b), short);
      expectClose(short, Matrix.columnVector(a.mmul(b.transpose()).diag()));
      space.multiplyVector(put(a), put(x), short);
      expectClose(short, a.mmul(x));
    });
  });

  test.each([3, 257, 600])('sums the weighted cross-products of %i rows', (rows) => {
    const table = randomMatrix(rows, size).add(7);
    const columns = times(size, (i) => Float64Array.from(table.getColumn(i)));
    const weights = times(rows, () => random.integer(0, 3)).with(0, 0.5);
    const sums = crossProducts(columns, weights);
    expectClose(Float64Array.from(sums.flat()), table.transpose().mmul(table.clone().mulColumnVector(weights)));
    expect(new Matrix(sums).isSymmetric()).toBe(true);
  });
});

test('an indefinite matrix has no inverse', () => {
  expect(
    invertPositiveDefinite([
      [1, 2],
      [2, 1],
    ]),
  ).toBeNull();
});

test('a workspace that is in use is not lent again', () => {
  withWorkspace(10, (outer) => {
    const kept = outer.take(10).fill(1);
    withWorkspace(10, (inner) => inner.take(10).fill(2));
    expect([...kept]).toEqual(times(10, () => 1));
  });
});
