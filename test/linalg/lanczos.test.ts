import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { lanczos } from '../../src/linalg/lanczos';
import { spectrumOf } from '../../src/linalg/symmetric-eigen';
import { withWorkspace } from '../../src/linalg/workspace';
import { createRandom, times } from '../support/simulate.mjs';

function largestOf(matrix) {
  return withWorkspace(1e5, (space) => {
    const flat = space.copy(matrix.to1DArray());
    const { projected } = lanczos(space, matrix.rows, 30, (x, y) => space.multiplyVector(flat, x, y));
    return spectrumOf(projected).values[0];
  });
}

test.each([2, 7, 30, 90])('finds the largest eigenvalue of an indefinite matrix of size %i', (size) => {
  const random = createRandom(size);
  const square = new Matrix(times(size, () => times(size, random.normal)));
  const matrix = Matrix.add(square, square.transpose()).add(Matrix.eye(size));
  const largest = new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues.at(-1);
  expect(largestOf(matrix) / largest).toBeCloseTo(1, 3);
});

test('finds that of a negative definite matrix, and stops where the subspace ends', () => {
  expect(largestOf(Matrix.diag([-1, -2, -3]))).toBeCloseTo(-1, 12);
  expect(largestOf(Matrix.eye(40).mul(2))).toBeCloseTo(2, 12);
});
