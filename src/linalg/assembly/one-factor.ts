// The EM steps of src/statistics/one-factor.ts, which a bootstrap takes by the ten thousand. Each vector has `size` entries.
import { log } from './env';
import { dot, multiplyVector, sumOfLogs } from './vector';

/** From the weights of a factor score to its loadings and the next weights, which may be the same array. Gives its variance. */
function factorStep(size: i32, r: usize, weights: usize, loadings: usize, next: usize): f64 {
  const end: usize = 8 * size;
  multiplyVector(size, size, r, weights, loadings);
  const variance = 1 + dot(size, weights, loadings);
  const sd = Math.sqrt(variance);
  for (let at: usize = 0; at < end; at += 8) {
    const loading = load<f64>(loadings + at) / sd;
    store<f64>(loadings + at, loading);
    store<f64>(next + at, loading / (1 - loading * loading));
  }
  const scale = Math.sqrt(1 + dot(size, next, loadings));
  for (let at: usize = 0; at < end; at += 8) store<f64>(next + at, load<f64>(next + at) / scale);
  return variance;
}

function advance(size: i32, r: usize, steps: i32, weights: usize, loadings: usize, next: usize): f64 {
  let variance = factorStep(size, r, weights, loadings, next);
  for (let taken = 1; taken < steps; taken++) variance = factorStep(size, r, next, loadings, next);
  return variance;
}

function misfitOf(size: i32, variance: f64, loadings: usize, scratch: usize): f64 {
  for (let i = 0; i < size; i++) {
    const loading = load<f64>(loadings + 8 * i);
    store<f64>(scratch + 8 * i, 1 - loading * loading);
  }
  return log(variance) + sumOfLogs(size, scratch, 8);
}

/**
 * Two strides of EM, extrapolated by SQUAREM (Varadhan and Roland, 2008) as far as that lowers the misfit, which it gives.
 * The weights are replaced. `scratch` holds six vectors.
 */
export function factorCycle(size: i32, r: usize, stride: i32, weights: usize, loadings: usize, scratch: usize): f64 {
  const end: usize = 8 * size;
  const change = scratch;
  const second = change + end;
  const bend = second + end;
  const leap = bend + end;
  const leapLoadings = leap + end;
  advance(size, r, stride, weights, loadings, change);
  const misfit = misfitOf(size, advance(size, r, stride, change, loadings, second), loadings, bend);
  for (let at: usize = 0; at < end; at += 8) {
    const first = load<f64>(change + at);
    store<f64>(change + at, first - load<f64>(weights + at));
    store<f64>(bend + at, load<f64>(second + at) - first - load<f64>(change + at));
  }
  const longest = Math.min(1e8, Math.sqrt(dot(size, change, change) / dot(size, bend, bend)));
  for (let length = longest; length > 1; length /= 4) {
    for (let at: usize = 0; at < end; at += 8) {
      const along = load<f64>(weights + at) + 2 * length * load<f64>(change + at);
      store<f64>(leap + at, along + length * length * load<f64>(bend + at));
    }
    const settled = misfitOf(
      size,
      advance(size, r, stride + 1, leap, leapLoadings, leap),
      leapLoadings,
      leapLoadings + end,
    );
    if (!(settled <= misfit)) continue;
    memory.copy(weights, leap, end);
    memory.copy(loadings, leapLoadings, end);
    return settled;
  }
  memory.copy(weights, second, end);
  return misfit;
}

/** Copies the new loadings over the old. Gives the position of the strongest, plus `size` if any moved by the tolerance. */
export function takeLoadings(size: i32, fitted: usize, loadings: usize, tolerance: f64): i32 {
  let strongest = 0;
  let moved = false;
  for (let i = 0; i < size; i++) {
    const loading = load<f64>(fitted + 8 * i);
    if (abs(loading) > abs(load<f64>(fitted + 8 * strongest))) strongest = i;
    if (!(abs(loading - load<f64>(loadings + 8 * i)) < tolerance)) moved = true;
    store<f64>(loadings + 8 * i, loading);
  }
  return moved ? strongest + size : strongest;
}
