// A primal-dual interior-point method: the HKM direction with Mehrotra's corrector, on the correlation scale.
// Primal: maximise wᵀt with S = C − diag t ≻ 0 and t > 0, where w holds the variances and t their shares of error.
// Dual: minimise ⟨C, Y⟩ with Y ≻ 0 and z = diag Y − w > 0.
import { lanczos, type Operator } from '../../linalg/lanczos';
import { spectrumOf } from '../../linalg/symmetric-eigen';
import type { Candidate } from '../certificate/certifier';
import type { Run } from '../run';
import { factorShifted } from '../problem';

const MAX_STEPS = 80;
const MAX_BACKTRACKS = 20;
const BACKTRACK = 0.8;
const LANCZOS_STEPS = 30;
/** A share below this, and below its multiplier, is on its way to the bound 0. */
const VANISHING_SHARE = 1e-6;

export function followCentralPath(run: Run): void {
  const { space, problem, size } = run;
  const weights = space.copy(problem.sd.map((sd) => sd * sd));
  // `products` is what each tᵢzᵢ aims at, and `inverse` is G = S⁻¹.
  const [t, z, dt, dz, products, vector, probe] = Array.from({ length: 7 }, () => space.take(size));
  const [y, dy, sFactor, yFactor, inverse, newtonFactor, scratch] = Array.from({ length: 7 }, () =>
    space.take(size * size),
  );
  let rank = size;
  /** The share of the way to the boundary that a step goes. */
  let boldness = 0.9;

  if (!start()) return;
  for (let steps = 0; steps < MAX_STEPS && !run.finished && takeStep(); steps++) {
    const bounds = { sumThetaAtLeast: space.dot(weights, t), sumThetaAtMost: space.dot(problem.correlation, y) };
    const gap = bounds.sumThetaAtMost - bounds.sumThetaAtLeast;
    const residual = Math.abs(gap) / run.totalVariance;
    run.record({ stage: 'interior', rank, objective: bounds.sumThetaAtLeast, residual }, bounds);
    if (gap < run.targetGap / 2 && run.certify(candidate(true))) return;
  }
  run.certify(candidate(false));

  /** Moves towards each item's largest share, 1 / Gᵢᵢ, and makes Y a multiple of G: central however near singular C is. */
  function start(): boolean {
    t.fill(0);
    dt.fill(0);
    if (!movePrimal(0)) return false;
    for (let i = 0; i < size; i++) dt[i] = 1 / inverse[i * size + i];
    if (!backtrack(0.5 * primalLimit(), movePrimal)) return false;
    let multiple = 0;
    for (let i = 0; i < size; i++) multiple = Math.max(multiple, (2 * weights[i]) / inverse[i * size + i]);
    space.addScaled(y.fill(0), multiple, inverse);
    for (let i = 0; i < size; i++) z[i] = y[i * size + i] - weights[i];
    yFactor.set(y);
    return space.cholesky(yFactor, size);
  }

  /** False once rounding leaves no step to take. */
  function takeStep(): boolean {
    // Newton's matrix is G ∘ Y + diag(z / t).
    space.hadamard(inverse, y, newtonFactor);
    for (let i = 0; i < size; i++) newtonFactor[i * size + i] += z[i] / t[i];
    if (!space.cholesky(newtonFactor, size)) return false;
    predict();
    correct(targetProduct());
    const primalStep = Math.min(1, boldness * primalLimit());
    const dualStep = Math.min(1, boldness * dualLimit());
    boldness = 0.9 + 0.09 * Math.min(primalStep, dualStep);
    return backtrack(primalStep, movePrimal) && backtrack(dualStep, moveDual);
  }

  /** With `snap`, an error variance that is heading for 0 is put there. */
  function candidate(snap: boolean): Candidate {
    const isVanishing = (i: number): boolean => snap && t[i] < Math.min(VANISHING_SHARE, z[i] / weights[i]);
    const dualFactor = new Float64Array(size * size);
    for (let j = 0; j < size; j++) {
      for (let i = j; i < size; i++) dualFactor[i * size + j] = yFactor[j * size + i] / problem.sd[i];
    }
    return { theta: t.map((share, i) => (isVanishing(i) ? 0 : share * weights[i])), dualFactor, rank };
  }

  /** The direction straight to the optimum. */
  function predict(): void {
    products.fill(0);
    scratch.fill(0);
    dt.set(weights);
    finishDirection(0);
    // It takes each vanishing eigenvalue of S to 0 and leaves the others, so tr(G diag dt) counts the vanishing ones.
    let nullity = 0;
    for (let i = 0; i < size; i++) nullity += inverse[i * size + i] * dt[i];
    rank = size - Math.min(size, Math.max(1, Math.round(nullity)));
  }

  /** Mehrotra's rule: the further the predictor gets, the less the corrector is drawn to the centre. */
  function targetProduct(): number {
    const primalStep = Math.min(1, primalLimit());
    const dualStep = Math.min(1, dualLimit());
    const gap = Math.abs(space.dot(problem.correlation, y) - space.dot(weights, t));
    const dualChange = dualStep * space.dot(problem.correlation, dy);
    const predictedGap = gap + dualChange - primalStep * space.dot(weights, dt);
    const exponent = Math.max(1, 3 * Math.min(primalStep, dualStep) ** 2);
    return (Math.min(1, Math.max(0, predictedGap / gap)) ** exponent * gap) / (2 * size);
  }

  /** The direction to the central point with this product, less the predictor's second-order error. */
  function correct(target: number): void {
    space.scaleRows(dt, dy, scratch);
    space.hadamard(inverse, dy, dy);
    space.multiplyVector(dy, dt, vector);
    for (let i = 0; i < size; i++) {
      products[i] = target - dt[i] * dz[i];
      dt[i] = weights[i] - target * inverse[i * size + i] - vector[i] + products[i] / t[i];
    }
    finishDirection(target);
  }

  /** From the right-hand side in dt: dY = target · G − Y + sym(G (diag(dt) Y + scratch)). */
  function finishDirection(target: number): void {
    space.solveFromFactor(newtonFactor, size, dt);
    for (let i = 0; i < size; i++) {
      dz[i] = (products[i] - z[i] * dt[i]) / t[i] - z[i];
      for (let at = i * size; at < (i + 1) * size; at++) scratch[at] += dt[i] * y[at];
    }
    space.multiply(inverse, scratch, dy, { rows: size, columns: size, depth: size });
    for (let i = 0; i < size; i++) {
      for (let j = i; j < size; j++) {
        const at = i * size + j;
        dy[at] = dy[j * size + i] = (dy[at] + dy[j * size + i]) / 2 + target * inverse[at] - y[at];
      }
    }
  }

  /** The step at which RᵀR − step · D turns singular, or an entry of values + step · changes reaches 0. */
  function limit(factor: Float64Array, multiplyByD: Operator, values: Float64Array, changes: Float64Array): number {
    const relativeD: Operator = (from, to) => {
      probe.set(from);
      space.solveBackward(factor, size, probe);
      multiplyByD(probe, to);
      space.solveForward(factor, size, to);
    };
    const { projected } = space.scope(() => lanczos(space, size, LANCZOS_STEPS, relativeD));
    let rate = Math.max(0, spectrumOf(projected).values[0]);
    for (let i = 0; i < size; i++) rate = Math.max(rate, -changes[i] / values[i]);
    return 1 / rate;
  }

  function primalLimit(): number {
    return limit(sFactor, (from, to) => space.hadamard(dt, from, to), t, dt);
  }

  function dualLimit(): number {
    const multiplyByMinusDy: Operator = (from, to) => {
      space.multiplyVector(dy, from, to);
      for (let i = 0; i < size; i++) to[i] = -to[i];
    };
    return limit(yFactor, multiplyByMinusDy, z, dz);
  }

  /** Lanczos can overrate a step, so the factorisation has the last word. */
  function backtrack(step: number, tryStep: (step: number) => boolean): boolean {
    for (let tries = 0; tries < MAX_BACKTRACKS; tries++, step *= BACKTRACK) if (tryStep(step)) return true;
    return false;
  }

  function movePrimal(step: number): boolean {
    if (!factorShifted(space, problem, sFactor, 0, space.addScaled(t, step, dt, vector))) return false;
    t.set(vector);
    inverse.set(sFactor);
    space.invertFromFactor(inverse, size);
    return true;
  }

  function moveDual(step: number): boolean {
    if (!space.cholesky(space.addScaled(y, step, dy, scratch), size)) return false;
    yFactor.set(scratch);
    space.addScaled(y, step, dy);
    space.addScaled(z, step, dz);
    return true;
  }
}
