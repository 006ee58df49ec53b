// Guttman's (1945) lower bounds. λ3 is alpha, and λ4 is in split-half.ts.
import { sum, traceOf, variancesOf } from './moments';
import type { Sample } from './sample';

type Moments = Pick<Sample, 'covariance' | 'total'>;

export const lambda1Value = ({ covariance, total }: Moments): number => 1 - traceOf(covariance) / total;

/** For each item, the sum of its squared covariances with the others, in units of the total's variance. */
function squaredCovariances({ covariance, total }: Moments): number[] {
  const unit = 1 / total;
  return covariance.map((row, i) => {
    let squares = 0;
    for (let j = 0; j < row.length; j++) if (j !== i) squares += row[j] * unit * (row[j] * unit);
    return squares;
  });
}

export function lambda2Value(moments: Moments): number {
  const items = moments.covariance.length;
  return lambda1Value(moments) + Math.sqrt((items / (items - 1)) * sum(squaredCovariances(moments)));
}

export const lambda5Value = (moments: Moments): number =>
  lambda1Value(moments) + 2 * Math.sqrt(Math.max(...squaredCovariances(moments)));

/** Counts as error what the other items cannot predict of each item. Takes the inverse of the correlations. */
export function lambda6Value({ covariance, total }: Moments, inverse: number[][]): number {
  return 1 - sum(variancesOf(covariance).map((variance, i) => variance / inverse[i][i])) / total;
}
