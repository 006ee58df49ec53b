// Guttman's λ4. With signs s = ±1 for the two halves, it is 1 − sᵀFs / T, so the best split minimises sᵀFs.
import type { Pace } from '../common/pace';
import { flatten } from '../linalg/rows';
import { argMax, dot, indices, orderByName, submatrix, sum, variancesOf } from './moments';
import { createRandom, deal } from './random';
import type { Sample } from './sample';

const TASK = 'Finding the best split';
/** 2²³ splits take about as long as the search does. */
const MOST_ITEMS_ENUMERATED = 24;
const LOW_BITS = 7;
/** The search gets as many starts as fit in this many visits to an entry of the matrix, within `STARTS`. */
const SEARCH_BUDGET = 1_000_000;
const STARTS = { fewest: 5, most: 500 };

function signsOf(bits: number, count: number): number[] {
  const signs: number[] = [];
  for (let i = 0; i < count; i++) signs.push((bits >> i) & 1 ? -1 : 1);
  return signs;
}

/** sᵀFs over the items from `first` on that `signs` covers. */
function differenceVariance(covariance: number[][], signs: number[], first = 0): number {
  let variance = 0;
  for (let i = 0; i < signs.length; i++) {
    for (let j = 0; j < signs.length; j++) variance += signs[i] * signs[j] * covariance[first + i][first + j];
  }
  return variance;
}

/** Σ sᵢ weightᵢ for every pattern of signs, in the order of `signsOf`. */
function signedSums(weights: number[]): Float64Array {
  const sums = new Float64Array(2 ** weights.length).fill(sum(weights), 0, 1);
  for (let i = 0, filled = 1; i < weights.length; i++, filled *= 2) {
    for (let bits = 0; bits < filled; bits++) sums[filled + bits] = sums[bits] - 2 * weights[i];
  }
  return sums;
}

/** The pattern of signs, from `first` on, with the least of its `own` term plus Σ sᵢ weightᵢ. */
function bestPattern(own: Float64Array, weights: number[], first: number): { bits: number; value: number } {
  // Two short tables stand in for one long one, which would take as long to fill as to search.
  const low = signedSums(weights.slice(0, LOW_BITS));
  const high = signedSums(weights.slice(LOW_BITS));
  let best = first;
  let least = Infinity;
  for (let h = 0, bits = 0; h < high.length; h++) {
    const offset = high[h];
    for (let l = 0; l < low.length; l++, bits++) {
      const value = own[bits] + low[l] + offset;
      if (value < least && bits >= first) {
        least = value;
        best = bits;
      }
    }
  }
  return { bits: best, value: least };
}

/** Tries every split. The items are cut into a head and a tail, so that the head's own terms are computed once. */
export function enumerateSplits(covariance: number[][]): number[] {
  const headSize = Math.ceil(covariance.length / 2);
  const tailSize = covariance.length - headSize;
  const within = Float64Array.from(indices(2 ** headSize), (bits) =>
    differenceVariance(covariance, signsOf(bits, headSize)),
  );
  const links = covariance.slice(0, headSize).map((row) => row.slice(headSize));
  let best = { variance: Infinity, signs: [] as number[] };
  // The last item stays in the first half, as swapping the halves changes nothing.
  for (let tailBits = 0; tailBits < 2 ** (tailSize - 1); tailBits++) {
    const tail = signsOf(tailBits, tailSize);
    const weights = links.map((link) => 2 * dot(link, tail));
    // With all of the tail in the first half, the head must give the second half an item.
    const head = bestPattern(within, weights, tailBits === 0 ? 1 : 0);
    const variance = head.value + differenceVariance(covariance, tail, headSize);
    if (variance < best.variance) best = { variance, signs: [...signsOf(head.bits, headSize), ...tail] };
  }
  return best.signs;
}

/** Improves a split in place, by moving or swapping items until neither helps. No half is left empty. */
function descend(covariance: Float64Array, signs: Float64Array, smallestGain: number): void {
  const size = signs.length;
  const pull = signs.map((_, i) => dot(covariance.subarray(i * size, (i + 1) * size), signs));
  const gains = new Float64Array(size);
  let firstHalf = (size + sum(signs)) / 2;
  const move = (i: number, by: number): void => {
    signs[i] += by;
    firstHalf += by / 2;
    for (let j = 0; j < size; j++) {
      pull[j] += by * covariance[i * size + j];
      gains[j] = signs[j] * pull[j] - covariance[j * size + j];
    }
  };
  move(0, 0);
  for (let improved = true; improved;) {
    improved = false;
    for (let i = 0; i < size; i++) {
      const alone = (signs[i] > 0 ? firstHalf : size - firstHalf) === 1;
      let gain = alone ? 0 : gains[i];
      let partner = -1;
      for (let j = 0; j < size; j++) {
        const swapGain = gains[i] + gains[j] + 2 * covariance[i * size + j];
        if (swapGain <= gain || signs[j] === signs[i]) continue;
        gain = swapGain;
        partner = j;
      }
      if (gain <= smallestGain) continue;
      move(i, -2 * signs[i]);
      if (partner >= 0) move(partner, -2 * signs[partner]);
      improved = true;
    }
  }
}

/** A search's path depends on the order of the items, so it takes them by name. */
export async function searchSplits(sample: Sample, seed: number, pace: Pace): Promise<number[]> {
  const order = orderByName(sample.names);
  const covariance = submatrix(sample.covariance, order);
  const starts = Math.min(STARTS.most, Math.max(STARTS.fewest, Math.floor(SEARCH_BUDGET / order.length ** 2)));
  const random = createRandom(seed, 'splits');
  const found: number[][] = [];
  const flat = flatten(covariance);
  const smallestGain = 1e-12 * Math.max(sample.total, ...variancesOf(covariance));
  for (let start = 0; start < starts; start++) {
    await pace.step(TASK, start / starts);
    const signs = new Float64Array(deal(covariance.length, 2, random)).map((half) => 1 - 2 * half);
    descend(flat, signs, smallestGain);
    found.push([...signs]);
  }
  const best = found[argMax(found.map((signs) => -differenceVariance(covariance, signs)))];
  return best.map((_, item) => best[order.indexOf(item)]);
}

/** `exact` says whether every split was tried. */
export async function bestSplit(
  sample: Sample,
  seed: number,
  pace: Pace,
): Promise<{ value: number; halves: [string[], string[]]; exact: boolean }> {
  const { covariance, names, total } = sample;
  const exact = names.length <= MOST_ITEMS_ENUMERATED;
  await pace.step(TASK);
  const signs = exact ? enumerateSplits(covariance) : await searchSplits(sample, seed, pace);
  const half = (sign: number): string[] => names.filter((_, i) => signs[i] === sign);
  return { value: 1 - differenceVariance(covariance, signs) / total, halves: [half(signs[0]), half(-signs[0])], exact };
}
