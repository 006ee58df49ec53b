import { say, type Words } from '../../common/phrase';
import { flagHint } from '../../options/mention';
import { doubted, noted, unavailable, type Coefficient } from '../../report/coefficients';
import { hasRepeatedPeople } from '../../report/describe';
import { crossValidate, SPLITS, type CrossValidationFailure } from '../../statistics/cross-validation';
import { FOLDS } from '../../statistics/folds';
import { exceeds, lacking, type Findings, type Part } from '../part';
import type { Subject } from '../subject';

/** The fewest in any simulated design. */
export const FEWEST_PEOPLE = 30;
/** With fewer, a weak test's folds often all find no true score, and the interval shrinks to a point that misses. */
const FEWEST_ITEMS = 4;
/** So many scores are not drawn for a matrix. Its own GLB is then hardly biased. */
export const MOST_DRAWN = 20_000_000;

const REASONS: Record<CrossValidationFailure, string> = {
  'no-scores': 'No scores of so many people could give this matrix.',
  'no-fit': 'The solver could not certify the fit to one of the folds.',
  'no-error': 'The items leave too little error to measure.',
  'no-true-score': 'No fold found any true score, which leaves nothing to build an interval on.',
};

async function crossValidatedGlb({ test, sample, solution, seed, pace }: Subject): Promise<Coefficient> {
  const result = await crossValidate(sample, seed, pace);
  if (typeof result === 'string') return unavailable(REASONS[result]);
  const { value, interval, isAlpha } = result;
  const floor = isAlpha ? ', and equal to alpha, as held-out people gave no more' : '';
  const coefficient = noted<Coefficient>(
    { value, interval, method: `${FOLDS} folds × ${SPLITS} splits, smoothed${floor}; this project's own method` },
    value < 0 && 'A negative value means that these scores show no reliability that holds up in other people.',
  );
  return doubted(
    coefficient,
    !sample.scores && 'It comes from a matrix, and so assumes normal scores.',
    // Below the sizes at which the simulation bears the interval out.
    sample.people! < (sample.names.length < 6 ? 150 : 50) &&
      'With so few scores, its interval may miss more than 5% of the time.',
    hasRepeatedPeople(test) && 'It may run high, as a person with several rows can be both fitted and held out.',
    solution.dependentItems.length > 0 &&
      sample.people! > sample.names.length &&
      'It runs high, as an item that repeats others does so in held-out people too.',
  );
}

const without = (reason: Words): Findings => lacking(['glbCrossValidated'], reason);

function decline({ sample: { scores, people, names }, solution }: Subject): Findings | false {
  if (people === null) return without(say`It needs the number of people behind the matrix${flagHint('people')}.`);
  if (!scores && people * names.length > MOST_DRAWN)
    return without("With so many people, the matrix's own GLB is hardly biased.");
  if (solution.status === 'indefinite' && !scores) return without('The matrix is indefinite.');
  if (scores && !scores.holdOut) return without('It cannot take sampling weights together with missing answers.');
  if (people < FEWEST_PEOPLE) return without(`It needs at least ${FEWEST_PEOPLE} people.`);
  if (solution.dependentItems.length === names.length && people > names.length) {
    return without('Every item can be worked out from the others, which would hold for held-out people too.');
  }
  const tooShort = `It needs at least ${FEWEST_ITEMS} items: with fewer, its interval misses too often.`;
  return names.length < FEWEST_ITEMS && without(tooShort);
}

export const crossValidationPart: Part = {
  fills: ['glbCrossValidated'],
  decline,
  isSlow: ({ sample }) =>
    exceeds(sample, sample.scores?.gaps ? { items: 30, scores: 100_000 } : { items: 300, scores: 10_000_000 }),
  meanwhile: without(say`It is slow at this size, so it runs on request${flagHint('full')}.`),
  run: async (subject) => ({ coefficients: { glbCrossValidated: await crossValidatedGlb(subject) } }),
};
