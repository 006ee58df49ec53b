import { GlbError } from '../common/errors';
import { flatten } from '../linalg/rows';
import { withWorkspace, type Workspace } from '../linalg/workspace';
import { bracketOf, dualBound, findSlack, squaredRowLength } from './certificate/bounds';
import { checkSquare } from './check-matrix';
import { factorShifted, toProblem, totalVarianceOf } from './problem';
import type { Certificate } from './solution';
import { hasShape } from './warm-start';

export type Verification =
  { valid: true; bracket: [low: number, high: number]; faults: [] } | { valid: false; bracket: null; faults: string[] };

/** Checks a certificate as it stands, without solving or repairing, and gives the bracket that it proves. */
export function verifyCertificate(certificate: Certificate): Verification {
  try {
    checkSquare(certificate?.covariance);
    const size = certificate.covariance.length;
    if (!hasShape(certificate, size)) return invalid('There is not one theta and one row of dualFactor for each item.');
    const width = certificate.dualFactor[0].length;
    return withWorkspace(size * (2 * size + 2 * width + 4), (space) => verifyIn(space, certificate));
  } catch (error) {
    if (error instanceof GlbError) return invalid(error.message);
    throw error;
  }
}

function verifyIn(space: Workspace, { covariance, theta, dualFactor }: Certificate): Verification {
  const size = covariance.length;
  const problem = toProblem(space, covariance);
  const factor = space.take(size * size);
  const slack = problem && findSlack(space, problem, factor);
  if (!problem || slack === null) return invalid('The covariance matrix is indefinite.');

  const width = dualFactor[0].length;
  const flatFactor = flatten(dualFactor);
  const shares = Float64Array.from(theta, (value, i) => value / covariance[i][i]);
  // θ was rounded when it was written out, so it may use up the margin that it was proven with.
  const allowance = slack + Math.abs(slack);
  const faults = [
    theta.some((value) => value < 0) && 'An error variance is negative.',
    !factorShifted(space, problem, factor, allowance, shares) &&
      'The matrix less the error variances is not semidefinite.',
    theta.some((_, i) => squaredRowLength(flatFactor, width, i) < 1 - 1e-13) &&
      'A row of dualFactor is shorter than 1.',
  ].filter((fault) => fault !== false);
  if (faults.length > 0) return invalid(...faults);

  const totalVariance = totalVarianceOf(space, problem);
  const dualValue = dualBound(space, problem, flatFactor);
  if (!Number.isFinite(dualValue)) return invalid('The entries of dualFactor are too large to compute with.');
  const sumTheta = theta.reduce((sum, value) => sum + value / problem.scale, 0);
  return { valid: true, bracket: bracketOf(sumTheta, dualValue, totalVariance), faults: [] };
}

const invalid = (...faults: string[]): Verification => ({ valid: false, bracket: null, faults });
