import { countOf, formatBetween } from '../common/format';
import { flagName } from '../common/phrase';
import { printable } from '../common/printable';
import { WIDEST_PRECISE_BRACKET } from '../report/describe';
import { checkSolveOptions } from '../solvers/solve';
import { verifyCertificate } from '../solvers/verify';
import { badArgument, type Arguments } from './arguments';
import { claimFaults, ROUNDING } from './claims';
import { print, readSource, sourceName } from './files';
import { parseSavedReport, type SavedReport } from './saved-report';

interface Verdict {
  verified: boolean;
  lines: string[];
}

const failed = (...faults: string[]): Verdict => ({ verified: false, lines: ['Not verified.', ...faults] });

/** A report does not say which tolerance it was made with, so by default any that fixes the printed GLB will do. */
export function verifyReport(report: SavedReport, tolerance = WIDEST_PRECISE_BRACKET): Verdict {
  const { valid, bracket, faults } = verifyCertificate(report.certificate);
  if (!valid) return failed(...faults);
  const wrongClaims = claimFaults(report, bracket);
  if (wrongClaims.length > 0) return failed(...wrongClaims);

  const proof = `The certificate proves that the GLB lies ${formatBetween(bracket)}`;
  if (report.solution.status !== 'certified') return failed(`${proof}, but the solver did not converge.`);
  if (bracket[1] - bracket[0] > tolerance + ROUNDING) {
    return failed(`${proof}, a bracket wider than ${tolerance}. If that is close enough, say so with --tolerance.`);
  }
  const [low, high] = report.solution.bracket as [number, number];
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
