// Alpha's robust interval under pairwise deletion: the exact jackknife. Without gaps it equals that of `personSums`.
import type { Pace } from '../../common/pace';
import { flatten } from '../../linalg/rows';
import { jackknifeInterval, type Interval } from '../alpha-jackknife';
import type { PairMoments } from '../covariance';
import { totalOf, traceOf } from '../moments';
import type { Answers } from './patterns';

const CHECK_EVERY = 256;

/** Nothing if some pair of items was answered by fewer than 3 people. */
export function pairwiseAlphaInterval(
  { items, rows, scales, patterns }: Answers,
  counts: number[][],
  { covariance, shiftOf }: PairMoments,
  pace: Pace,
): Interval | undefined {
  if (counts.some((row) => row.some((count) => count < 3))) return undefined;
  const shifts = flatten(counts.map((row, i) => row.map((_, j) => shiftOf(i, j))));
  const [trace, total, scores] = [traceOf(covariance), totalOf(covariance), new Float64Array(items)];
  const [traces, totals]: number[][] = [[], []];
  for (const { answered, people } of patterns) {
    for (const person of people) {
      if (traces.length % CHECK_EVERY === 0) pace.check("Finding alpha's interval");
      let [onDiagonal, offDiagonal] = [0, 0];
      for (let a = 0; a < answered.length; a++) {
        const i = answered[a];
        scores[i] = rows[person * items + i] * scales[i];
        for (let b = 0; b <= a; b++) {
          const j = answered[b];
          const count = counts[i][j];
          const product = (scores[i] - shifts[i * items + j]) * (scores[j] - shifts[j * items + i]);
          const change = (covariance[i][j] - (product * count) / (count - 1)) / (count - 2);
          if (a === b) onDiagonal += change;
          else offDiagonal += change;
        }
      }
      traces.push(trace + onDiagonal);
      totals.push(total + onDiagonal + 2 * offDiagonal);
    }
  }
  const [lessTrace, lessTotal] = [new Float64Array(traces), new Float64Array(totals)];
  return jackknifeInterval(items, { whole: trace, without: lessTrace }, { whole: total, without: lessTotal });
}
