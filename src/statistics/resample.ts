import { GlbError } from '../common/errors';
import { columnsOf, pickPeople, type View } from '../common/view';
import { crossProducts } from '../linalg/cross-products';
import { LARGEST_WHOLE, weightedCovariances } from '../linalg/whole-products';
import { covarianceOf } from './covariance';
import { meanAnswer } from './moments';

/** From how often each person was drawn to their covariance matrix, if they have one. */
export type Resampler = (counts: Uint32Array) => number[][] | undefined;

export function completeResampler(view: View): Resampler {
  const scores = columnsOf(view);
  const people = scores[0].length;
  const centres = scores.map(meanAnswer);
  const middles = centres.map(Math.round);
  const isSmallWhole = (column: Float64Array, item: number): boolean =>
    column.every((score) => Number.isInteger(score) && Math.abs(score - middles[item]) <= LARGEST_WHOLE);
  if (scores.every(isSmallWhole)) return weightedCovariances(scores, middles);
  const drawn = new Uint32Array(people);
  const weights = new Float64Array(people);
  const buffers = scores.map(() => new Float64Array(people));
  const origin = new Float64Array(scores.length);
  return (counts) => {
    // A person drawn k times enters once, with weight √k, which saves over a third of the work.
    let distinct = 0;
    for (let person = 0; person < people; person++) {
      if (counts[person] === 0) continue;
      drawn[distinct] = person;
      weights[distinct++] = Math.sqrt(counts[person]);
    }
    const sums = scores.map((column, item) => {
      const buffer = buffers[item];
      const centre = centres[item];
      let total = 0;
      for (let i = 0; i < distinct; i++) {
        buffer[i] = weights[i] * (column[drawn[i]] - centre);
        total += weights[i] * buffer[i];
      }
      return total;
    });
    const columns = buffers.map((buffer) => buffer.subarray(0, distinct));
    return crossProducts(columns, origin).map((row, i) =>
      row.map((product, j) => (product - (sums[i] * sums[j]) / people) / (people - 1)),
    );
  };
}

/** People are drawn with their gaps. */
export function pairwiseResampler(view: View): Resampler {
  return (counts) => {
    const drawn = new Uint32Array(counts.length);
    for (let person = 0, at = 0; person < counts.length; person++) drawn.fill(person, at, (at += counts[person]));
    try {
      return covarianceOf(pickPeople(view, drawn));
    } catch (error) {
      // Too few of those drawn answered some pair of items.
      if (error instanceof GlbError) return undefined;
      throw error;
    }
  };
}
