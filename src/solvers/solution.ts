import type { Control } from '../common/control';
import type { Notice } from '../common/notice';
import type { SolverName } from '../options/solvers';

export interface SolveOptions extends Control {
  /** Default `auto`. */
  solver?: SolverName;
  /** The width of bracket that counts as certified. Default 1e-8. */
  tolerance?: number;
  /** The paper's τ, in the matrix's own units: a value below the trace of the optimal true-score matrix. */
  tau?: number;
  /** The paper's r⁽⁰⁾: the rank that l1SQP tries first. */
  rank?: number;
  /** The paper's s: for how many projections the rank must stand still before l1SQP takes over. */
  stableSteps?: number;
  /** The most history steps to take before giving up with `not-converged`. Each solver has its own default. */
  maxSteps?: number;
  /** Adds the proof to the result. */
  certificate?: boolean;
  /** Where `auto` starts: the certificate of a nearby matrix, with one entry per item of this one. */
  warmStart?: WarmStart;
}

export interface WarmStart {
  theta: number[];
  dualFactor: number[][];
}

/** θ ≥ 0 with F − diag θ ⪰ 0, and V with rows of length 1 or more: 1 − ⟨F, VVᵀ⟩/T ≤ GLB ≤ 1 − Σθ/T. */
export interface Certificate extends WarmStart {
  covariance: number[][];
}

/** `projection` and `sqp` are the paper's; the others are those of `auto`. */
export type Stage = 'projection' | 'sqp' | 'coordinate' | 'newton' | 'interior';

/** One QP, one Newton step, one sweep, or one inner iteration of the projection method. */
export interface HistoryStep {
  stage: Stage;
  /** Counts from 1 across all stages. A long history is thinned, so numbers may be skipped. */
  iteration: number;
  /** The estimated rank of F − diag θ at the optimum. */
  rank: number;
  /** Σθ of the iterate, which need not be feasible. */
  objective: number;
  /** The stage's own distance from convergence, free of scale. In `auto` it is the estimated gap. */
  residual: number;
}

/** The paper's NOI, TNII and NQP. */
export interface Counts {
  outer: number;
  inner: number;
  qp: number;
}

interface Effort {
  solver: SolverName;
  counts: Counts;
  history: HistoryStep[];
}

export interface BoundedSolution extends Effort {
  status: 'certified' | 'not-converged';
  /** The middle of the bracket. It is a result only when the status is `certified`. */
  glb: number;
  /** Proven to hold the GLB, whatever the status. */
  bracket: [low: number, high: number];
  sumTheta: number;
  /** The error variances. One that is at its bound is exactly 0. */
  theta: number[];
  rank: number;
  /** Items in an exact linear dependency, by position, whose θ is forced to 0. Empty unless the matrix is singular. */
  dependentItems: number[];
}

export interface IndefiniteSolution extends Effort {
  status: 'indefinite';
  glb: null;
  bracket: null;
  sumTheta: null;
  theta: [];
  rank: null;
  dependentItems: [];
}

/** A solution as a Report holds it. */
export type SolutionSummary = BoundedSolution | IndefiniteSolution;

export type Solution = SolutionSummary & {
  /** About the solver's own run, such as a τ that had to be lowered. */
  notices: Notice[];
  certificate?: Certificate;
};
