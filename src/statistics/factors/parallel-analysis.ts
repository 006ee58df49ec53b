// Horn's parallel analysis: a factor counts while its eigenvalue beats the one that unrelated items give by chance.
import type { Pace } from '../../common/pace';
import { spectrumOf, SymmetricEigen } from '../../linalg/symmetric-eigen';
import { withWorkspace } from '../../linalg/workspace';
import { indices } from '../moments';
import type { Random } from '../random';
import { type Draws, drawsFrom } from './draws';

/** With one less than a multiple of 20 samples, chance beats one of them in exactly 5% of cases. */
const SAMPLES = 99;
/** Where items are many a sample costs much, and its eigenvalues vary little. */
const SAMPLES_OF_MANY = 19;
const MANY_ITEMS = 100;
/** Two people make every correlation ±1. */
const FEWEST_PEOPLE = 3;
const ROUNDING = 1e-9;

interface ParallelAnalysis {
  /** 0 if not even the first eigenvalue is beyond chance. */
  factors: number;
  /** Those of the correlations, from the largest down. */
  eigenvalues: number[];
  /** The 95th percentile of each, for as many people and unrelated normal items. */
  chance: number[];
}

/** Bartlett's decomposition draws a Wishart matrix as LLᵀ, with no scores. Rows of unit length make it a correlation matrix. */
function drawEigenvalues(eigen: SymmetricEigen, degreesOfFreedom: number, draws: Draws): Float64Array {
  const items = eigen.values.length;
  const depth = Math.min(items, degreesOfFreedom);
  withWorkspace(items * (items + depth), (space) => {
    const root = space.zeros(items * depth);
    for (let i = 0; i < items; i++) {
      const [first, end] = [i * depth, i * depth + Math.min(i + 1, depth)];
      let squares = 0;
      for (let at = first; at < end; at++) {
        root[at] = at === first + i ? Math.sqrt(draws.chiSquare(degreesOfFreedom - i)) : draws.normal();
        squares += root[at] * root[at];
      }
      const scale = 1 / Math.sqrt(squares);
      for (let at = first; at < end; at++) root[at] *= scale;
    }
    const correlations = space.take(items * items);
    space.multiply(root, root, correlations, { rows: items, columns: items, depth, transposeB: true, upperOnly: true });
    eigen.decompose(correlations);
  });
  return eigen.values.toSorted().reverse();
}

/** Nothing if the people are too few. */
export async function parallelAnalysis(
  correlations: number[][],
  people: number,
  random: Random,
  pace: Pace,
): Promise<ParallelAnalysis | undefined> {
  if (!(people >= FEWEST_PEOPLE)) return undefined;
  const items = correlations.length;
  const samples = items > MANY_ITEMS ? SAMPLES_OF_MANY : SAMPLES;
  const [eigen, draws] = [new SymmetricEigen(items), drawsFrom(random)];
  const drawn: Float64Array[] = [];
  while (drawn.length < samples) {
    await pace.step('Counting factors', drawn.length / samples);
    drawn.push(drawEigenvalues(eigen, Math.floor(people) - 1, draws));
  }
  const percentile = samples - (samples + 1) / 20;
  const chance = indices(items).map((i) => Math.max(0, Float64Array.from(drawn, (one) => one[i]).sort()[percentile]));
  const eigenvalues = spectrumOf(correlations).values;
  const firstByChance = eigenvalues.findIndex((value, i) => value <= chance[i] + ROUNDING);
  return { factors: firstByChance < 0 ? items : firstByChance, eigenvalues, chance };
}
