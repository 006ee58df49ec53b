import type { Workspace } from '../../linalg/workspace';
import type { Problem } from '../problem';

/** How large the common factors' eigenvalues stay. Without any of them, V would stray into their directions. */
const REMAINING_EIGENVALUE = 1.5;
/** From this many items, weak factors stand out too, and it pays to look for more of them, more closely. */
const LONG_TEST = 100;

/**
 * Common factors couple all the items so strongly that coordinate descent crawls. This takes most of them out:
 * C′ = C − SU (UᵀSU + c UᵀU)⁻¹ UᵀS, with S = C − diag t and U near the leading eigenvectors. At the optimal t,
 * C′ − diag t is still semidefinite and has the same null space as S, so C′ has the same solution as C.
 * The function that is returned writes C′ for some t to `deflated`. `directions` is Uᵀ.
 */
export function deflater(
  space: Workspace,
  { size, correlation }: Problem,
  deflated: Float64Array,
): (shares: Float64Array) => void {
  const count = Math.min(size - 1, size < LONG_TEST ? 4 : 8);
  const [directions, loadings, core] = [space.take(count * size), space.take(count * size), space.take(count * count)];
  const multiplyDirections = (): void =>
    space.multiply(directions, correlation, loadings, { rows: count, columns: size, depth: size });
  space.fillWithNoise(directions, 2);
  for (let power = size < LONG_TEST ? 1 : 2; power > 0; power--) {
    multiplyDirections();
    directions.set(loadings);
  }

  return (shares) => {
    multiplyDirections();
    for (let j = 0; j < count; j++) {
      for (let i = 0; i < size; i++) loadings[j * size + i] -= shares[i] * directions[j * size + i];
    }
    const shape = { rows: count, columns: count, depth: size, transposeB: true, scale: 1, accumulate: false };
    space.multiply(directions, loadings, core, shape);
    space.multiply(directions, directions, core, { ...shape, scale: REMAINING_EIGENVALUE, accumulate: true });
    deflated.set(correlation);
    if (!space.cholesky(core, count)) return;
    space.solveForward(core, count, loadings, size);
    const outer = { rows: size, columns: size, depth: count, transposeA: true, scale: -1, accumulate: true };
    space.multiply(loadings, loadings, deflated, outer);
  };
}
