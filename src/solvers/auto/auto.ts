// The solver `auto`: coordinate descent on a thin V shows the rank, and Newton steps finish. Where they stall,
// an interior-point method, which converges from anywhere, takes over. docs/auto.md has the derivation.
import type { Run } from '../run';
import { followCentralPath } from './interior-point';
import { solveLowRank } from './low-rank';

export function auto(run: Run): void {
  // The nullity of a sample's optimum is near 0.55 √n. The kernels like multiples of 4.
  const width = 4 * Math.ceil((0.6 * Math.sqrt(run.size) + 1) / 4);
  // Where a nearby matrix needed more columns, this one may need some of them.
  const warmWidth = (run.settings.warmStart?.dualFactor.length ?? 0) / run.size;
  let outcome = solveLowRank(run, warmWidth > width ? width + 4 : width);
  if (outcome === 'too-narrow') outcome = solveLowRank(run, 2 * width);
  if (outcome !== 'finished') followCentralPath(run);
}
