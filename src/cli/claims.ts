// A sound certificate beside a wrong figure proves nothing about the figure, so each is compared with it.
import { formatBracket } from '../common/format';
import type { SavedReport } from './saved-report';

type Bracket = [low: number, high: number];

/** Room for the rounding of sums that were added up in another order. */
export const ROUNDING = 1e-11;

const isNumber = (value: unknown): value is number => typeof value === 'number';
const isBracket = (value: unknown): value is Bracket =>
  Array.isArray(value) && value.length === 2 && value.every(isNumber);
const agrees = (stated: unknown, proven: number): boolean =>
  isNumber(stated) && Math.abs(stated - proven) <= ROUNDING * Math.abs(proven);
const allAgree = (stated: unknown, proven: number[]): boolean =>
  Array.isArray(stated) && stated.length === proven.length && proven.every((value, i) => agrees(stated[i], value));

function boundFaults({ solution: { glb, bracket } }: SavedReport, proven: Bracket): (string | false)[] {
  const [low, high] = proven;
  const isProven = isBracket(bracket) && bracket[0] <= low + ROUNDING && bracket[1] >= high - ROUNDING;
  const isInside = isNumber(glb) && glb >= low - ROUNDING && glb <= high + ROUNDING;
  const proof = `the certificate proves ${formatBracket(proven)}`;
  return [
    !isInside && `The report states the GLB ${JSON.stringify(glb)}, but ${proof}.`,
    !isProven && `The report states the bracket ${JSON.stringify(bracket)}, but ${proof}.`,
  ];
}

function itemFaults({ input, solution, items, certificate: { covariance, theta } }: SavedReport): (string | false)[] {
  const column = (key: string): unknown[] =>
    Array.isArray(items) ? items.map((item: Record<string, unknown> | null) => item?.[key]) : [];
  const sumTheta = theta.reduce((sum, value) => sum + value, 0);
  const variances = covariance.map((row, item) => row[item]);
  // Only a certified report gives its items an error variance.
  const shares = theta.map((value, item) => value / variances[item]);
  const wrongErrors =
    solution.status === 'certified' &&
    !(allAgree(column('errorVariance'), theta) && allAgree(column('errorShare'), shares));
  return [
    !allAgree(solution.theta, theta) && "The report's θ is not the certificate's.",
    !agrees(solution.sumTheta, sumTheta) && "The report's Σθ is not the sum of the certificate's θ.",
    wrongErrors && "The items' error variances or their shares are not the certificate's θ.",
    !(allAgree(column('variance'), variances) && allAgree(column('sd'), variances.map(Math.sqrt))) &&
      "The items' variances or SDs are not those of the certificate's matrix.",
    !(Array.isArray(input?.items) && input.items.length === theta.length) &&
      "The report's number of items is not the certificate's.",
  ];
}

/** Where a report says other than its certificate, which must be valid and prove the bracket `proven`. */
export function claimFaults(report: SavedReport, proven: Bracket): string[] {
  return [...boundFaults(report, proven), ...itemFaults(report)].filter((fault) => fault !== false);
}
