import type { Candidate } from '../certificate/certifier';
import type { Run } from '../run';
import { dot } from './dense';
import { Dykstra } from './dykstra';
import { sumTheta, toCandidate, toEstimate, type TraceProblem } from './problem';

/** What Algorithm 3.2 leaves open. */
export interface Schedule {
  /** The τ of an outer iteration that begins at this trace wᵀx. */
  tauAt(trace: number): number;
  /** Whether the projection on K is good enough after so many inner iterations. */
  isProjected(dykstra: Dykstra, innerIterations: number): boolean;
  /** Whether an inner loop starts from the corrections of the last one, rather than from A⁽⁰⁾ = B. */
  keepsCorrections: boolean;
}

/** The two loops of Algorithm 3.2, one inner iteration at a time, so that a hybrid can stop them anywhere. */
export class VonNeumann {
  readonly dykstra: Dykstra;
  /** Of the current outer iteration. It is 0 when F⁽ᵏ⁺¹⁾ has just been reached. */
  innerIterations = 0;

  constructor(
    private readonly run: Run,
    private readonly problem: TraceProblem,
    start: Candidate,
    private readonly schedule: Schedule,
  ) {
    this.dykstra = new Dykstra(problem, toEstimate(problem, start));
  }

  /** One inner iteration. Returns its rank. */
  advance(): number {
    const { dykstra, problem } = this;
    if (this.innerIterations === 0) this.projectOnHyperplane();
    dykstra.innerIteration();
    const { rank, residual, x } = dykstra;
    this.run.counts.inner++;
    this.run.record({ stage: 'projection', rank, objective: sumTheta(problem, x), residual });
    if (this.schedule.isProjected(dykstra, ++this.innerIterations)) this.innerIterations = 0;
    return rank;
  }

  candidate(): Candidate {
    return toCandidate(this.problem, this.dykstra.estimate());
  }

  /** (3.8) and (3.9). */
  private projectOnHyperplane(): void {
    const { dykstra, schedule } = this;
    const { weights } = this.problem;
    const trace = dot(weights, dykstra.x);
    this.run.counts.outer++;
    if (!schedule.keepsCorrections) dykstra.dropCorrections();
    dykstra.beginOuterIteration((trace - schedule.tauAt(trace)) / dot(weights, weights));
  }
}
