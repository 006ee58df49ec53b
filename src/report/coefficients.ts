// Every coefficient, once. The tables, the chart, the inline result and the CSV all follow from this table.
import type { Interval } from '../statistics/alpha-jackknife';
import { formatNumber, prose } from '../common/format';
import { told, type Phrase, type Speller, type Words } from '../common/phrase';
import type { FactorFit } from '../statistics/omega';

/** `doubt` is the part of the note that belongs in a paper. */
export type Coefficient =
  | { value: number; interval?: Interval; method: string; note?: string; doubt?: string }
  | { value: null; reason: string; phrase?: Phrase };

export interface Coefficients {
  /** `kr20` is present where every item is right or wrong, so that alpha is also KR-20. `interval` is Feldt's. */
  alpha: Coefficient & { kr20?: true; robustInterval?: Interval };
  alphaStandardized: Coefficient;
  meanCorrelation: Coefficient;
  lambda1: Coefficient;
  lambda2: Coefficient;
  lambda4: Coefficient & { halves?: [string[], string[]]; exact?: boolean };
  lambda5: Coefficient;
  lambda6: Coefficient;
  omega: Coefficient & { fit?: FactorFit };
  glbCrossValidated: Coefficient;
  /** In score points. */
  standardErrorOfMeasurement: Coefficient;
  /** Odd against even items, stepped up by Spearman and Brown. */
  splitHalf: Coefficient;
  averageVarianceExtracted: Coefficient;
  /** With the option `ordinal`. */
  alphaOrdinal?: Coefficient;
  omegaCategorical?: Coefficient;
  /** Where there are several factors, or with the option `factors`. */
  omegaHierarchical?: Coefficient;
  omegaTotal?: Coefficient;
}

interface Declared {
  name: string;
  /** It is drawn among the bounds, by this name where the chart is narrow. */
  bound?: string;
  /** Whether the first view has it. */
  main?: true;
  /** Whether a Report has it only where it applies. */
  optional?: true;
  /** Where it is not a coefficient from 0 to 1. */
  format?: (value: number) => string;
}

/** In the order in which they are shown. */
export const COEFFICIENTS: Record<keyof Coefficients, Declared> = {
  glbCrossValidated: { name: 'Cross-validated GLB', bound: 'Cross-validated', main: true },
  omega: { name: "McDonald's omega", bound: 'Omega', main: true },
  alpha: { name: "Cronbach's alpha", bound: 'Alpha', main: true },
  alphaStandardized: { name: 'Standardised alpha' },
  lambda1: { name: "Guttman's λ1" },
  lambda2: { name: "Guttman's λ2", bound: 'λ2' },
  lambda4: { name: "Guttman's λ4", bound: 'λ4' },
  lambda5: { name: "Guttman's λ5" },
  lambda6: { name: "Guttman's λ6" },
  meanCorrelation: { name: 'Mean item correlation' },
  standardErrorOfMeasurement: { name: 'Standard error of measurement', format: formatNumber },
  splitHalf: { name: 'Spearman-Brown split half' },
  averageVarianceExtracted: { name: 'Average variance extracted' },
  omegaHierarchical: { name: 'Omega hierarchical', optional: true },
  omegaTotal: { name: 'Omega total', optional: true },
  alphaOrdinal: { name: 'Ordinal alpha', optional: true },
  omegaCategorical: { name: 'Categorical omega', optional: true },
};

export const COEFFICIENT_KEYS = Object.keys(COEFFICIENTS) as (keyof Coefficients)[];

export const PENDING = 'Still being computed.';

export function unavailable(words: Words): Coefficient {
  const { message, ...phrase } = told(words);
  return { value: null, reason: message, ...phrase };
}

/** Empty where there is a value. */
export const whyMissing = (coefficient: Coefficient, spell: Speller): string =>
  coefficient.value === null ? spell(coefficient.phrase ?? coefficient.reason) : '';

/** Those that every Report has, each without a value for this reason. */
export function allUnavailable(words: Words): Coefficients {
  const keys = COEFFICIENT_KEYS.filter((key) => !COEFFICIENTS[key].optional);
  return Object.fromEntries(keys.map((key) => [key, unavailable(words)])) as Record<keyof Coefficients, Coefficient>;
}

/** Those that are there, in the order in which they are shown. */
export const listCoefficients = (coefficients: Partial<Coefficients>): [keyof Coefficients, Coefficient][] =>
  COEFFICIENT_KEYS.flatMap((key) => (coefficients[key] ? [[key, coefficients[key]] as [typeof key, Coefficient]] : []));

type Estimate = { value: number | null; interval?: Interval; robustInterval?: Interval };

/** An interval from below −1 to above 0 says nothing, and three people can give −980 to 1. */
export function isBoundless({ interval, robustInterval }: Estimate): boolean {
  const [low, high] = robustInterval ?? interval ?? [0, 0];
  return low < -1 && high > 0;
}

export const TOO_SMALL = 'The sample is too small for an interval.';

/** The interval that the views lead with. */
export const intervalOf = (estimate: Estimate): Interval | undefined =>
  isBoundless(estimate) ? undefined : (estimate.robustInterval ?? estimate.interval);

/** Adds sentences to the note of a coefficient that has a value. */
export function noted<T extends Coefficient>(coefficient: T, ...sentences: (string | false)[]): T {
  if (coefficient.value === null) return coefficient;
  const note = prose(coefficient.note, ...sentences);
  return note === '' ? coefficient : { ...coefficient, note };
}

/** As `noted`, for a doubt that the paragraph for a paper must also state. */
export function doubted<T extends Coefficient>(coefficient: T, ...sentences: (string | false)[]): T {
  if (coefficient.value === null || !sentences.some(Boolean)) return coefficient;
  return { ...noted(coefficient, ...sentences), doubt: prose(coefficient.doubt, ...sentences) };
}
