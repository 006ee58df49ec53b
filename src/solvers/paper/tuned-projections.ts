import type { Candidate } from '../certificate/certifier';
import type { Run } from '../run';
import { clamp, dot, sumOf } from './dense';
import { inUnits, type TraceProblem } from './problem';
import { VonNeumann } from './von-neumann';

/** At first τ is this share of Σu below the trace. */
const FIRST_DISTANCE = 0.2;
/** The shift of (3.8) in tuned units: where it starts, its limits, and the most that one tuning changes it by. */
const SHIFT = { first: 0.1, least: 1e-10, most: 1, change: 5 };
/** Inner iterations between tunings. They grow ever rarer, so that the iteration has time to converge. */
const PERIOD = { first: 10, growth: 1.05 };
/** The rank shows long before a projection on K is exact, and the corrections carry over, so inner loops are short. */
const MAX_INNER_ITERATIONS = 3;

/**
 * Algorithm 3.2 as the hybrids run it. The paper advises a τ close to the boundary of (3.6), so τ follows the trace at
 * a distance. That distance and the items' units are tuned now and then, so that x and Y converge at the same pace.
 */
export class TunedProjections {
  private loops: VonNeumann;
  private shift?: number;
  private period = PERIOD.first;
  private age = 0;
  /** Over the later half of the period: how far x moved, and how far A did. */
  private squaredTravel = 0;
  private squaredResidual = 0;

  constructor(
    private readonly run: Run,
    private readonly balanced: TraceProblem,
    start: Candidate,
  ) {
    this.loops = this.startLoops(balanced, start, FIRST_DISTANCE * sumOf(balanced.weights));
  }

  /** One inner iteration. Returns its rank. */
  advance(): number {
    if (this.age >= this.period) this.tune(this.candidate());
    const rank = this.loops.advance();
    if (++this.age > this.period / 2) {
      this.squaredTravel += this.loops.dykstra.travel ** 2;
      this.squaredResidual += this.loops.dykstra.residual ** 2;
    }
    return rank;
  }

  candidate(): Candidate {
    return this.loops.candidate();
  }

  /** Goes on from another θ, with the multipliers found so far. */
  moveTo(theta: Float64Array): void {
    this.tune({ ...this.candidate(), theta });
  }

  private tune(start: Candidate): void {
    this.shift =
      this.shift === undefined ? SHIFT.first : clamp(this.shift * this.shiftChange(), SHIFT.least, SHIFT.most);
    const weights = this.evenWeights(start.dualFactor);
    this.loops = this.startLoops(inUnits(this.run, weights), start, this.shift * dot(weights, weights));
    this.period *= PERIOD.growth;
    this.age = this.squaredTravel = this.squaredResidual = 0;
  }

  /** A larger shift moves x faster and Y slower. The aim is for x to move about twice as far as A. */
  private shiftChange(): number {
    const imbalance = Math.sqrt(this.squaredTravel / this.squaredResidual) / 2;
    const isOff = imbalance > 1.5 || imbalance < 1 / 1.5;
    return isOff ? clamp(Math.sqrt(imbalance), 1 / SHIFT.change, SHIFT.change) : 1;
  }

  /** wᵢ = √(uᵢ / Yᵢᵢ) makes the range of each xᵢ as large as its Yᵢᵢ. An optimal Yᵢᵢ lies between 1 and Σu / uᵢ. */
  private evenWeights(dualFactor: Float64Array): Float64Array {
    const { size, weights: residualVariances } = this.balanced;
    const columns = dualFactor.length / size;
    const total = sumOf(residualVariances);
    return residualVariances.map((residualVariance, i) => {
      const multiplier = dot(dualFactor, dualFactor, columns, i * columns, i * columns);
      return Math.sqrt(residualVariance / clamp(multiplier, 1, total / residualVariance));
    });
  }

  private startLoops(problem: TraceProblem, start: Candidate, distance: number): VonNeumann {
    return new VonNeumann(this.run, problem, start, {
      tauAt: (trace) => trace - distance,
      isProjected: ({ residual, travel }, iterations) => residual <= travel || iterations >= MAX_INNER_ITERATIONS,
      keepsCorrections: true,
    });
  }
}
