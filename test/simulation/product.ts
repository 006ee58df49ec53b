// The parts of the product that the simulation measures, on one sample.
import { Cells } from '../../src/common/cells';
import { createPace } from '../../src/common/pace';
import { solve } from '../../src/solvers/solve';
import { feldtInterval, rawAlpha } from '../../src/statistics/alpha';
import { crossValidate } from '../../src/statistics/cross-validation';
import { estimate as estimateMoments } from '../../src/statistics/estimators';
import { hasPerfectPair, judgeFit, omegaFrom } from '../../src/statistics/omega';
import { fitOneFactor } from '../../src/statistics/one-factor';
import { sampleOf } from '../../src/statistics/sample';

export { solve };

const pace = createPace();
const namesOf = (items) => items.map((_, item) => `q${item + 1}`);

/** `columns` has each item's scores, with NaN for a gap. */
export function sampleOfScores(columns, missing = 'complete') {
  const names = namesOf(columns);
  const items = columns.map((cells, item) => ({ name: names[item], cells: Cells.of(cells) }));
  const scores = estimateMoments(missing, { items, rows: null, gap: NaN }, pace);
  return sampleOf({ names, people: columns[0].length, covariance: scores.covariance, scores });
}

export const sampleOfMatrix = (covariance, people) =>
  sampleOf({ names: namesOf(covariance), people, covariance, scores: null });

export const alphaIntervals = (sample) => ({
  feldt: feldtInterval(rawAlpha(sample), sample.names.length, sample.people),
  robust: sample.scores.alphaInterval(),
});

function omegaOf(sample) {
  const factor = sample.names.length > 2 && !hasPerfectPair(sample.correlations) && fitOneFactor(sample.correlations);
  if (!factor || !factor.converged) return {};
  return {
    omega: omegaFrom(sample.covariance, factor.loadings),
    isPoorFit: !!sample.scores?.gaps && judgeFit(sample, factor).poor,
  };
}

/** An estimate that fails is left out. */
export async function estimate(sample, seed) {
  const solution = solve(sample.covariance);
  const result = await crossValidate(sample, seed, pace);
  return {
    alpha: rawAlpha(sample),
    ...(solution.status === 'certified' && { glb: solution.glb, ...omegaOf(sample) }),
    ...(typeof result !== 'string' && {
      crossValidated: result.value,
      unsmoothed: result.unsmoothed,
      interval: result.interval,
    }),
  };
}
