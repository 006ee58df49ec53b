// The items whose total correlates most with the true score of the whole test. With g = Σe − θ, the correlation of a
// set S is Σ gᵢ / √(its total's variance × eᵀg), so one solve serves the whole search.
import { argMax, blockSum, indices, sum } from './moments';

const MOST_SETS = 1_000_000;
/** A swap must gain more than rounding does, or two equal sets would take turns for ever. */
const LEAST_GAIN = 1e-12;

/** Items by position: those that every set has, and those that it may have. */
export interface Choice {
  pinned: number[];
  free: number[];
}

/** A set, by its total's covariance with the true score, its variance, and its covariance with each free item. */
interface Sums {
  gain: number;
  variance: number;
  links: number[];
}

const meritOf = (gain: number, variance: number): number => (variance > 0 ? gain / Math.sqrt(variance) : -Infinity);
const countSets = (from: number, size: number): number =>
  indices(size).reduce((count, at) => (count * (from - at)) / (at + 1), 1);

/** Tries every way to add (`sign` 1) or to take away (−1) so many of the free items. */
function tryAll(start: Sums, gains: number[], covariance: number[][], count: number, sign: number): number[] {
  const [path, links] = [indices(count), [start.links, ...indices(count).map(() => start.links.slice())]];
  let [best, bestMerit] = [path.slice(), -Infinity];
  function descend(depth: number, first: number, gainSoFar: number, varianceSoFar: number): void {
    const [own, next] = [links[depth], links[depth + 1]];
    for (let i = first; i <= gains.length - count + depth; i++) {
      const [gain, variance] = [gainSoFar + sign * gains[i], varianceSoFar + 2 * sign * own[i] + covariance[i][i]];
      path[depth] = i;
      if (depth < count - 1) {
        for (let j = i + 1; j < gains.length; j++) next[j] = own[j] + sign * covariance[i][j];
        descend(depth + 1, i + 1, gain, variance);
      } else if (meritOf(gain, variance) > bestMerit) [best, bestMerit] = [path.slice(), meritOf(gain, variance)];
    }
  }
  if (count > 0) descend(0, 0, start.gain, start.variance);
  return best;
}

/** Adds the best item until there are enough, and then makes the best swap until none gains. */
function climb({ gain, variance, links }: Sums, gains: number[], covariance: number[][], count: number): number[] {
  const [inside, outside] = [[] as number[], indices(gains.length)];
  const move = (i: number, sign: number): void => {
    gain += sign * gains[i];
    variance += 2 * sign * links[i] + covariance[i][i];
    for (let j = 0; j < links.length; j++) links[j] += sign * covariance[i][j];
  };
  while (inside.length < count) {
    const at = argMax(outside.map((j) => meritOf(gain + gains[j], variance + 2 * links[j] + covariance[j][j])));
    move(outside[at], 1);
    inside.push(...outside.splice(at, 1));
  }
  for (;;) {
    let [out, into, best] = [-1, -1, meritOf(gain, variance)];
    best += LEAST_GAIN * Math.abs(best);
    for (let a = 0; a < inside.length; a++) {
      const [i, row] = [inside[a], covariance[inside[a]]];
      const [restGain, restVariance] = [gain - gains[i], variance - 2 * links[i] + row[i]];
      for (let b = 0; b < outside.length; b++) {
        const j = outside[b];
        const merit = meritOf(restGain + gains[j], restVariance + 2 * (links[j] - row[j]) + covariance[j][j]);
        if (merit > best) [out, into, best] = [a, b, merit];
      }
    }
    if (out < 0) return inside;
    move(inside[out], -1);
    move(outside[into], 1);
    [inside[out], outside[into]] = [outside[into], inside[out]];
  }
}

/** Gives the best set of any length that the choice allows, in the order of the items. */
export function bestSubsets(
  whole: number[][],
  theta: number[],
  { pinned, free }: Choice,
): (length: number) => number[] {
  const gainOf = (item: number): number => sum(whole[item]) - theta[item];
  const [gains, covariance] = [free.map(gainOf), free.map((i) => free.map((j) => whole[i][j]))];
  const sumsOf = (items: number[]): Sums => ({
    gain: sum(items.map(gainOf)),
    variance: blockSum(whole, items, items),
    links: free.map((item) => blockSum(whole, [item], items)),
  });
  function search(count: number): number[] {
    if (countSets(free.length, count) > MOST_SETS) return climb(sumsOf(pinned), gains, covariance, count);
    if (2 * count <= free.length) return tryAll(sumsOf(pinned), gains, covariance, count, 1);
    const dropped = tryAll(sumsOf([...pinned, ...free]), gains, covariance, free.length - count, -1);
    return indices(free.length).filter((at) => !dropped.includes(at));
  }
  return (length) => [...pinned, ...search(length - pinned.length).map((at) => free[at])].sort((a, b) => a - b);
}
