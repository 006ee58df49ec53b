// A sound certificate beside a wrong figure proves nothing about the figure, so each is compared with it.
import { compact } from '../common/collections';
import { countOf, formatBetween, formatBracket } from '../common/format';
import { flagName } from '../common/phrase';
import { printable } from '../common/printable';
import { WIDEST_PRECISE_BRACKET } from '../report/describe';
import { checkSolveOptions } from '../solvers/solve';
import { verifyCertificate } from '../solvers/verify';
import { badArgument, type Arguments } from './arguments';
import { print, readSource, sourceName } from './files';
import { parseSavedReport, type SavedReport } from './saved-report';

type Bracket = [low: number, high: number];
type Verdict = { verified: boolean; lines: string[] };

/** Room for the rounding of sums that were added up in another order. */
const ROUNDING = 1e-11;

const isNumber = (value: unknown): value is number => typeof value === 'number';
const isBracket = (value: unknown): value is Bracket =>
  Array.isArray(value) && value.length === 2 && value.every(isNumber);
const agrees = (stated: unknown, proven: number): boolean =>
  isNumber(stated) && Math.abs(stated - proven) <= ROUNDING * Math.abs(proven);
const allAgree = (stated: unknown, proven: number[]): boolean =>
  Array.isArray(stated) && stated.length === proven.length && proven.every((value, i) => agrees(stated[i], value));

/** Where a report says other than its certificate, which must be valid and prove this bracket. */
function wrongClaims({ input, solution, items, certificate }: SavedReport, [low, high]: Bracket): string[] {
  const [{ glb, bracket }, { covariance, theta }] = [solution, certificate];
  const isInside = isNumber(glb) && glb >= low - ROUNDING && glb <= high + ROUNDING;
  const isProven = isBracket(bracket) && bracket[0] <= low + ROUNDING && bracket[1] >= high - ROUNDING;
  const proof = `the certificate proves ${formatBracket([low, high])}`;
  const statistics = (Array.isArray(items) ? items : []) as (Record<string, unknown> | null)[];
  const itemsHave = (key: string, proven: number[]): boolean =>
    statistics.length === proven.length && statistics.every((item, at) => agrees(item?.[key], proven[at]));
  const sumTheta = theta.reduce((sum, value) => sum + value, 0);
  const variances = covariance.map((row, item) => row[item]);
  const shares = theta.map((value, item) => value / variances[item]);
  return compact([
    !isInside && `The report states the GLB ${JSON.stringify(glb)}, but ${proof}.`,
    !isProven && `The report states the bracket ${JSON.stringify(bracket)}, but ${proof}.`,
    !allAgree(solution.theta, theta) && "The report's θ is not the certificate's.",
    !agrees(solution.sumTheta, sumTheta) && "The report's Σθ is not the sum of the certificate's θ.",
    // Only a certified report gives its items an error variance.
    solution.status === 'certified' &&
      !(itemsHave('errorVariance', theta) && itemsHave('errorShare', shares)) &&
      "The items' error variances or their shares are not the certificate's θ.",
    !(itemsHave('variance', variances) && itemsHave('sd', variances.map(Math.sqrt))) &&
      "The items' variances or SDs are not those of the certificate's matrix.",
    !(Array.isArray(input?.items) && input.items.length === theta.length) &&
      "The report's number of items is not the certificate's.",
  ]);
}

const failed = (...faults: string[]): Verdict => ({ verified: false, lines: ['Not verified.', ...faults] });

/** A report does not say which tolerance it was made with, so by default any that fixes the printed GLB will do. */
export function verifyReport(report: SavedReport, tolerance = WIDEST_PRECISE_BRACKET): Verdict {
  const { valid, bracket, faults } = verifyCertificate(report.certificate);
  if (!valid) return failed(...faults);
  const wrong = wrongClaims(report, bracket);
  if (wrong.length > 0) return failed(...wrong);

  const proof = `The certificate proves that the GLB lies ${formatBetween(bracket)}`;
  if (report.solution.status !== 'certified') return failed(`${proof}, but the solver did not converge.`);
  if (bracket[1] - bracket[0] > tolerance + ROUNDING) {
    return failed(`${proof}, a bracket wider than ${tolerance}. If that is close enough, say so with --tolerance.`);
  }
  const [low, high] = report.solution.bracket as Bracket;
  if (high - low > tolerance + ROUNDING)
    return failed(`${proof}, but the report states a bracket wider than ${tolerance}.`);
  const lines = [
    `Verified. ${proof}.`,
    `The report's GLB, bracket and error variances agree with it (${countOf(report.certificate.theta.length, 'item')}).`,
    'Not checked: the GLBs of scales and groups, the cross-validated GLB, the other coefficients and item statistics,',
    'the names, the number of people, and whether the matrix came from your data. Run the analysis again for those.',
  ];
  return { verified: true, lines };
}

/** `glb verify REPORT.json`. Returns whether the report holds a certified GLB that its certificate proves. */
export async function verifyCommand(path: string, { tolerance, ...others }: Arguments): Promise<boolean> {
  const [other] = Object.keys(others);
  if (other) throw badArgument(`glb verify takes no ${flagName(other)}; its only option is --tolerance.`);
  checkSolveOptions({ tolerance });
  const { verified, lines } = verifyReport(parseSavedReport(await readSource(path), sourceName(path)), tolerance);
  await print(lines.map((line) => `${printable(line)}\n`).join(''));
  return verified;
}
