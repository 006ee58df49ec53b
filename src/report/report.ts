import type { Control } from '../common/control';
import type { Notice } from '../common/notice';
import type { InputSummary } from '../input/dataset';
import type { SolverName } from '../options/solvers';
import type { Options } from '../options/table';
import type { CompletePlan, ItemSet } from '../plan/plan';
import type { Certificate, Counts, IndefiniteSolution, SolutionSummary } from '../solvers/solution';
import type { Icc } from '../statistics/icc';
import type { Agreement, GroupDifference, NamedRetest } from './agreement';
import type { Coefficient, Coefficients } from './coefficients';
import type { Decisions } from './decisions';
import type { SLOW_PART_NAMES } from './describe';
import type { ShortForm } from './short-form';

export type { Agreement, Decisions, GroupDifference, Icc, ItemSet, ShortForm };

export interface AnalyzeOptions extends Options, Control {
  /** Called with the Report so far: first as soon as the GLB is known, then as the slower parts fill in. */
  onPartialReport?: (report: Report) => void;
}

/** The GLB and alpha in brief, ahead of the first Report: of a scale, or else of what leads. */
export interface Preview {
  scale?: string;
  text: string;
}

/** A statistic is null where it has no answer, or has not been computed. */
export interface ItemStatistics {
  name: string;
  mean: number | null;
  sd: number;
  variance: number;
  missing: number | null;
  errorVariance: number | null;
  /** The error variance as a share of the variance. */
  errorShare: number | null;
  itemRest: number | null;
  alphaIfDropped: number | null;
  glbIfDropped: number | null;
  /** Standardised, on the one factor behind omega. */
  loading: number | null;
  omegaIfDropped: number | null;
  /** For a right-or-wrong item: the share who got it right, and how far the upper 27% lead the lower in that. */
  shareRight?: number;
  discrimination?: number;
  /** For an item with few answers, sorted by answer. */
  options?: ItemOption[];
}

export interface ItemOption {
  answer: string;
  count: number;
  share: number;
  /** Null for a rating. */
  correct: boolean | null;
  /** Of choosing it, with the total of the other items. */
  restCorrelation: number | null;
  /** The share who chose it among the lowest 27% of totals, the middle, and the highest 27%. */
  byGroup: number[];
}

export interface Total {
  mean: number | null;
  sd: number | null;
  /** How many such items would reach a reliability, by Spearman and Brown from alpha. */
  target?: { reliability: number; items: number };
  /** How many people have a total in each range. Only whole totals include `to`. */
  distribution?: { from: number; to: number; count: number }[];
}

export interface Structure {
  /** By parallel analysis. */
  factors: number;
  /** Of the correlations, and the 95th percentile of each for unrelated items. */
  eigenvalues: number[];
  chance: number[];
  /** Schmid and Leiman's, one for each item, where several factors were fitted. */
  loadings?: { general: number; group: number[]; communality: number }[];
  /** The items that load most on each factor, where the names show no scales. */
  suggestedScales?: ItemSet[];
}

/** One row of the paper's Table 4, or the reason why that solver was left out. */
export type SolverComparison =
  | {
      solver: SolverName;
      status: SolutionSummary['status'];
      glb: number | null;
      bracket: [low: number, high: number] | null;
      firstRank: number | null;
      rank: number | null;
      counts: Counts;
      steps: number;
      milliseconds: number;
    }
  | { solver: SolverName; status: 'skipped'; reason: string };

/** What an analysis of some items or some people alone gives. */
export interface Result extends Pick<
  Coefficients,
  'alpha' | 'omega' | 'glbCrossValidated' | 'averageVarianceExtracted' | 'alphaOrdinal' | 'omegaCategorical'
> {
  people: number | null;
  mean: number | null;
  sd: number | null;
  glb: Coefficient;
  /** Present where some items run against the rest. */
  negativeItems?: string[];
}

export interface GroupResult {
  name: string;
  result: Result;
}

/** What the options `raters`, `passMark` and `shorten` add to a total. */
export interface Requested {
  agreement?: Agreement;
  decisions?: Decisions;
  shortForm?: ShortForm;
}

/** All that a Report says of its total, within one scale and for the people whom that scale has. */
export type ScaleResult = Result &
  Coefficients &
  Requested &
  Pick<Report, 'solution' | 'total' | 'items' | 'notices' | 'structure' | 'correlations' | 'pending' | 'deferred'> &
  Pick<InputSummary, 'excluded' | 'droppedRows'>;

/** Items that make a total of their own, such as A1 to A5. */
export interface Scale extends ItemSet {
  result: ScaleResult;
  groups?: GroupResult[];
  alphaDifference?: GroupDifference;
}

/** On those who completed both. */
export interface ScalePair {
  scales: [string, string];
  people: number | null;
  correlation: number | null;
  /** The heterotrait-monotrait ratio. Null also for scales that share an item, or are one test at two times. */
  htmt: number | null;
  /** With the option `retest`: ICC(2,1) of the totals, and how they changed. */
  icc?: Icc;
  retest?: Omit<NamedRetest, 'icc'>;
}

/** Where the scales have results, but all their items together have none. */
export type NoSolution = Omit<IndefiniteSolution, 'status'> & { status: 'unavailable' };

/** The parts of a Report that can be slow. */
export type SlowPart = keyof typeof SLOW_PART_NAMES;

/** Plain JSON throughout: no NaN, no undefined, no typed array. */
export interface Report extends Requested {
  formatVersion: 1;
  input: InputSummary;
  /** All that is needed to get the same scores again. It can be given as the option `plan`. */
  plan: CompletePlan;
  /** What the views show first: the scales, where there are two or more. */
  lead: 'total' | 'scales';
  /** The name of the one scale that the total is, where it was given one. */
  scale?: string;
  /** False while a notice blocks, or what leads has no result. */
  ready: boolean;
  /** These four describe the total of all the items. */
  solution: SolutionSummary | NoSolution;
  total: Total;
  coefficients: Coefficients;
  items: ItemStatistics[];
  notices: Notice[];
  /** Where the scales lead: the notices on all the items together, which block nothing. */
  allItemsNotices?: Notice[];
  /** Empty unless the items fall into two or more scales. */
  scales: Scale[];
  scalePairs: ScalePair[];
  /** Sorted. Empty without the option `by`. */
  groups: GroupResult[];
  /** Whether alpha differs between those groups. */
  alphaDifference?: GroupDifference;
  structure?: Structure;
  seed: number;
  /** Parts that are still being computed. Empty in a finished Report. */
  pending: SlowPart[];
  /** Parts left out because they are slow at this size; the option `full` computes them. */
  deferred: SlowPart[];
  comparison?: SolverComparison[];
  correlations?: number[][];
  certificate?: Certificate;
}
