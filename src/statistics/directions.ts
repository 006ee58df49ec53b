// Which items run against the rest. Turning items round until all agree finds a pattern in any noise, so the items must
// first be related beyond chance, and then each suspect must be negative beyond chance.
import chiSquareCdf from '@stdlib/stats-base-dists-chisquare-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { argMax, dot, orderByName, submatrix, sum } from './moments';

const ROUNDING = 1e-9;
const POWER_STEPS = 20;
/** The chance that unrelated items pass for related. */
const RELATED_BY_CHANCE = 0.03;
/** The chance that some item with no bond to the rest is clearly negative. */
const NEGATIVE_BY_CHANCE = 0.05;
/** However many the people, a weaker correlation is no reason to reverse. */
const WEAKEST = -0.1;
/** A matrix that does not give its number of people is judged as if it had this many. */
const ASSUMED_PEOPLE = 200;

/** Turns round whichever item runs most against the others, until none does. */
function improve(correlations: number[][], start: number[]): { signs: number[]; variance: number } {
  const signs = [...start];
  const withRest = correlations.map((row, i) => dot(row, signs) - signs[i]);
  for (;;) {
    const worst = argMax(withRest.map((covariance, i) => -signs[i] * covariance));
    if (!(signs[worst] * withRest[worst] < -ROUNDING)) return { signs, variance: dot(withRest, signs) + signs.length };
    // Each turn raises the total's variance, so this ends.
    signs[worst] = -signs[worst];
    correlations[worst].forEach((correlation, i) => (withRest[i] += i === worst ? 0 : 2 * signs[worst] * correlation));
  }
}

/** The signs of the first eigenvector, by the power method from the item that has most in common with the others. */
function signsOfFirstComponent(correlations: number[][]): number[] {
  let vector = correlations[argMax(correlations.map((row) => dot(row, row)))];
  for (let step = 0; step < POWER_STEPS; step++) vector = correlations.map((row) => dot(row, vector));
  return vector.map((loading) => (loading < 0 ? -1 : 1));
}

/**
 * The signs that give the total the larger variance, from two starts; most are +1. From all plus, a balanced scale gets
 * nowhere: each half agrees with itself more than it opposes the other.
 */
function alignedSigns(correlations: number[][]): number[] {
  const starts = [correlations.map(() => 1), signsOfFirstComponent(correlations)];
  const [plain, component] = starts.map((start) => improve(correlations, start));
  const { signs } = component.variance > plain.variance + ROUNDING ? component : plain;
  const majority = Math.sign(sum(signs)) || signs[0];
  return signs.map((sign) => sign * majority);
}

/** Each item's correlation with the total of the others, where an item counts with its weight of −1, 0 or 1. */
function withOthers(correlations: number[][], weights: number[]): number[] {
  const withAll = correlations.map((row) => dot(row, weights));
  const total = dot(withAll, weights);
  return weights.map((weight, i) =>
    Math.max(-1, (withAll[i] - weight) / Math.sqrt(total - 2 * weight * withAll[i] + weight * weight)),
  );
}

/** For unrelated items, (N − 1) Σ r² is about χ², with a degree of freedom for each pair. */
function areRelated(correlations: number[][], people: number): boolean {
  const items = correlations.length;
  const squares = (sum(correlations.map((row) => dot(row, row))) - items) / 2;
  return 1 - chiSquareCdf((people - 1) * squares, (items * (items - 1)) / 2) < RELATED_BY_CHANCE;
}

/** Everything is taken in the order of the names, so the columns' order settles no tie. */
export function findOpposed(names: string[], unordered: number[][], given: number | null): string[] {
  const people = given ?? ASSUMED_PEOPLE;
  const order = orderByName(names);
  const correlations = submatrix(unordered, order);
  const signs = alignedSigns(correlations);
  if (!signs.includes(-1) || !areRelated(correlations, people)) return [];
  const isBeyond = (chance: number, correlation: number): boolean =>
    correlation < WEAKEST &&
    Math.atanh(correlation) * Math.sqrt(Math.max(1, people - 3)) < normalQuantile(chance, 0, 1);
  // One clear case shows that the scale has reversed items, and the others then need less. It must oppose the items that
  // stay, or the agreement within a cluster that has nothing to do with them would be taken for evidence.
  const withKept = withOthers(
    correlations,
    signs.map((sign) => Math.max(0, sign)),
  );
  if (!signs.some((sign, i) => sign < 0 && isBeyond(NEGATIVE_BY_CHANCE / names.length, withKept[i]))) return [];
  return withOthers(correlations, signs).flatMap((correlation, i) =>
    signs[i] < 0 && isBeyond(NEGATIVE_BY_CHANCE, correlation) ? names[order[i]] : [],
  );
}
