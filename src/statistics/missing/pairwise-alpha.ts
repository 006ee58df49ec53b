// Alpha's robust interval under pairwise deletion: the exact jackknife. Without gaps it equals that of `personSums`.
import type { Pace } from '../../common/pace';
import { jackknifeInterval, type Interval } from '../alpha-jackknife';
import { respondentsOf, type Answers } from './patterns';

const TASK = "Finding alpha's interval";
const CHECK_EVERY = 256;

/** Calls `visit` for each respondent in turn, with the items that they answered and their centred scores. */
function eachRespondent(
  { items, rows, scales, patterns }: Answers,
  pace: Pace,
  visit: (answered: Int32Array, scores: Float64Array, place: number) => void,
): void {
  const scores = new Float64Array(items);
  let place = 0;
  for (const { answered, people } of patterns) {
    for (const person of people) {
      if (place % CHECK_EVERY === 0) pace.check(TASK);
      for (let a = 0; a < answered.length; a++) scores[a] = rows[person * items + answered[a]] * scales[answered[a]];
      visit(answered, scores, place++);
    }
  }
}

/** Nothing if some pair of items was answered by fewer than 3 people. */
export function pairwiseAlphaInterval(answers: Answers, pace: Pace): Interval | undefined {
  const { items } = answers;
  // Lower triangles, over the people who answered both items of a pair.
  const [counts, firstSums, secondSums, products] = [0, 1, 2, 3].map(() => new Float64Array(items * items));
  eachRespondent(answers, pace, (answered, scores) => {
    for (let a = 0; a < answered.length; a++) {
      for (let b = 0; b <= a; b++) {
        const pair = answered[a] * items + answered[b];
        counts[pair]++;
        firstSums[pair] += scores[a];
        secondSums[pair] += scores[b];
        products[pair] += scores[a] * scores[b];
      }
    }
  });
  const [firstMeans, secondMeans] = [firstSums, secondSums].map((sums) => sums.map((sum, pair) => sum / counts[pair]));
  const covariances = products.map((sum, pair) => (sum - firstSums[pair] * secondMeans[pair]) / (counts[pair] - 1));
  let [trace, total] = [0, 0];
  for (let i = 0; i < items; i++) {
    trace += covariances[i * items + i];
    for (let j = 0; j <= i; j++) {
      if (counts[i * items + j] < 3) return undefined;
      total += (i === j ? 1 : 2) * covariances[i * items + j];
    }
  }

  const people = respondentsOf(answers).length;
  const [traces, totals] = [new Float64Array(people), new Float64Array(people)];
  eachRespondent(answers, pace, (answered, scores, place) => {
    let [onDiagonal, offDiagonal] = [0, 0];
    for (let a = 0; a < answered.length; a++) {
      for (let b = 0; b <= a; b++) {
        const pair = answered[a] * items + answered[b];
        const count = counts[pair];
        const own = ((scores[a] - firstMeans[pair]) * (scores[b] - secondMeans[pair]) * count) / (count - 1);
        const change = (covariances[pair] - own) / (count - 2);
        if (a === b) onDiagonal += change;
        else offDiagonal += change;
      }
    }
    traces[place] = trace + onDiagonal;
    totals[place] = total + onDiagonal + 2 * offDiagonal;
  });
  return jackknifeInterval(items, { whole: trace, without: traces }, { whole: total, without: totals });
}
