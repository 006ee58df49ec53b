// The library's public face.
export type { Control, Progress } from './common/control';
export { GlbError, type Fix, type Place } from './common/errors';
export type { Notice } from './common/notice';
export type { InputSummary, ReadOptions } from './input/dataset';
export { analyze } from './analysis/analyze';
export { scorePeople, type PersonScores } from './analysis/person-scores';
export type { Coefficient, Coefficients } from './report/coefficients';
export type * from './report/report';
export { scaleReport } from './report/scale-report';
export type { Answers, ColumnPlan, CompletePlan, Key, Plan, ScalePlan } from './plan/plan';
export type { FactorFit } from './statistics/omega';
export { SOLVER_NAMES, type SolverName } from './options/solvers';
export type * from './solvers/solution';
export { solve } from './solvers/solve';
export { verifyCertificate, type Verification } from './solvers/verify';
export { withoutItem } from './solvers/warm-start';
