import { formatCoefficient, formatCount, formatProbability } from '../../common/format';
import { invertPositiveDefinite } from '../../linalg/inverse';
import { noted, unavailable, type Coefficients } from '../../report/coefficients';
import { lambda6Value } from '../../statistics/guttman';
import { dot, sum } from '../../statistics/moments';
import { hasPerfectPair, judgeFit, omegaFrom, type FactorFit } from '../../statistics/omega';
import { fitOneFactor } from '../../statistics/one-factor';
import { lacking, type Examination, type Findings, type Part } from '../part';
import type { Subject } from '../subject';

const TASK = 'Fitting one factor';
const NO_LOADING = 1e-4;
/** Also for categorical omega. */
export const NO_FACTOR = {
  'too-few-items': 'A one-factor model needs at least 3 items.',
  undetermined: 'Fewer than 3 items share a factor, which leaves its loadings undetermined.',
  'not-converged': 'The one-factor fit did not converge: the items have little in common.',
};

function describePoorFit({ srmr, test }: FactorFit): string {
  const tested =
    test &&
    `χ²(${formatCount(test.degreesOfFreedom)}) = ${test.chiSquare.toFixed(1)}, corrected ${formatProbability(test.pValue)}, RMSEA ${formatCoefficient(test.rmsea)}, `;
  return (
    `One factor fits these items poorly (${tested ?? ''}SRMR ${formatCoefficient(srmr)}), so omega may be off ` +
    'in either direction. The items may measure more than one thing.'
  );
}

const without = (reason: string): Findings => lacking(['omega', 'averageVarianceExtracted'], reason);

/** McDonald's omega, with the loadings behind it. `logDeterminant` is that of the correlations, unless singular. */
function oneFactor({ sample, pace }: Subject, logDeterminant?: number): Findings {
  if (sample.names.length < 3) return without(NO_FACTOR['too-few-items']);
  if (hasPerfectPair(sample.correlations)) return without('Two items correlate perfectly, so no fit is best.');
  const factor = fitOneFactor(sample.correlations, (fraction) => pace.check(TASK, fraction));
  const { loadings } = factor;
  if (loadings.filter((loading) => Math.abs(loading) > NO_LOADING).length < 3) return without(NO_FACTOR.undetermined);
  if (!factor.converged) return without(NO_FACTOR['not-converged']);
  const fit = judgeFit(sample, factor, logDeterminant);
  const omega = noted<Coefficients['omega']>(
    { value: omegaFrom(sample.covariance, loadings), method: 'One factor, maximum likelihood', fit },
    fit.heywoodItem !== undefined &&
      `A Heywood case: the fit leaves "${fit.heywoodItem}" no error variance, which is held at 0, so omega is doubtful.`,
    fit.poor && describePoorFit(fit),
  );
  const value = dot(loadings, loadings) / loadings.length;
  // A factor has no direction of its own, and takes that of most of its items.
  const sign = sum(loadings) < 0 ? -1 : 1;
  return {
    coefficients: { omega, averageVarianceExtracted: { value, method: 'Mean squared loading on the one factor' } },
    items: loadings.map((loading) => ({ loading: sign * loading + 0 })),
  };
}

/** Those behind omega, where it has a value. */
export const loadingsIn = ({ coefficients, items }: Examination): number[] | undefined =>
  coefficients.omega.value === null ? undefined : items.map(({ loading }) => loading!);

/** λ6 and omega, which share a factorisation. */
export const factorPart: Part = {
  fills: ['lambda6', 'omega'],
  async run(subject) {
    const { sample, solution, pace } = subject;
    await pace.step(TASK);
    if (solution.status === 'indefinite')
      return lacking(['lambda6', 'omega', 'averageVarianceExtracted'], 'The matrix is indefinite.');
    // Rounding can let a singular matrix through a factorisation, so the solver has the last word.
    const inverted = solution.dependentItems.length > 0 ? null : invertPositiveDefinite(sample.correlations);
    const { coefficients, items } = oneFactor(subject, inverted?.logDeterminant);
    const lambda6 = inverted
      ? { value: lambda6Value(sample, inverted.inverse), method: 'From the squared multiple correlations' }
      : unavailable('It needs the inverse of the matrix, which is singular.');
    return { coefficients: { lambda6, ...coefficients }, items };
  },
};
