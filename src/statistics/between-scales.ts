import { blockSum, sum } from './moments';
import type { Sample } from './sample';

const orNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** The correlation of two totals, and Henseler, Ringle and Sarstedt's heterotrait-monotrait ratio. */
export function betweenScales(
  { covariance, correlations }: Pick<Sample, 'covariance' | 'correlations'>,
  a: number[],
  b: number[],
): { correlation: number | null; htmt: number | null } {
  const block = (rows: number[], columns: number[]): number => blockSum(covariance, rows, columns);
  const meanSize = (rows: number[], columns: number[]): number => {
    const sizes = rows.flatMap((i) => columns.filter((j) => j !== i).map((j) => Math.abs(correlations[i][j])));
    return sum(sizes) / sizes.length;
  };
  return {
    correlation: orNull(block(a, b) / Math.sqrt(block(a, a) * block(b, b))),
    htmt: a.some((item) => b.includes(item))
      ? null
      : orNull(meanSize(a, b) / Math.sqrt(meanSize(a, a) * meanSize(b, b))),
  };
}
