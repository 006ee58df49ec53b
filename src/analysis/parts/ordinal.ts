import { countOf, formatCoefficient, prose } from '../../common/format';
import { columnsOf } from '../../common/view';
import { doubted, unavailable, type Coefficient } from '../../report/coefficients';
import { standardisedAlpha } from '../../statistics/alpha';
import { categoricalOmega, type CategoricalOmega } from '../../statistics/ordinal/categorical-omega';
import { MOST_CATEGORIES } from '../../statistics/ordinal/categories';
import { polychoric, type Polychoric, type PolychoricFailure } from '../../statistics/ordinal/polychoric';
import { isWeighted } from '../../statistics/sample';
import { listItems } from '../notices/place';
import { lacking, type Findings, type Part } from '../part';
import { NO_FACTOR } from './factor';

const CAUSES = { ...NO_FACTOR, 'no-total-variance': 'The polychoric correlations leave the total no variance.' };

const without = (reason: string): Findings => lacking(['alphaOrdinal', 'omegaCategorical'], reason);

function explain(failure: PolychoricFailure, names: string[]): string {
  const items = listItems(failure.items.map((item) => names[item]));
  if (failure.cause === 'too-many-categories')
    return `It is for items with up to ${MOST_CATEGORIES} different answers, which leaves out ${items}.`;
  return `The answers to ${items} do not vary${failure.cause === 'pair-without-data' ? ' among those who gave both' : ''}.`;
}

const withDoubts = (coefficient: Coefficient, { indefinite, adjustedPairs, extremePairs }: Polychoric): Coefficient =>
  doubted(
    coefficient,
    indefinite && 'The polychoric matrix is indefinite, and was used as it is.',
    adjustedPairs > 0 && `An empty cell got half a person in ${countOf(adjustedPairs, 'pair')} of items.`,
    extremePairs > 0 && `The correlation is held at ±0.999 in ${countOf(extremePairs, 'pair')} of items.`,
  );

function alphaOf({ correlations }: Polychoric): Coefficient {
  const value = standardisedAlpha(correlations);
  if (value === undefined) return unavailable(CAUSES['no-total-variance']);
  const note = 'It describes answers on an imagined smooth scale, and not the total score.';
  return { value, method: 'Alpha of the polychoric correlations', note };
}

function omegaOf(omega: CategoricalOmega, names: string[]): Coefficient {
  if (!omega.ok) return unavailable(CAUSES[omega.cause]);
  const { value, valueAsScored, heywoodItems } = omega;
  const method = 'Green and Yang; one factor, unweighted least squares';
  const note = prose(
    'It describes the total score.',
    valueAsScored !== undefined &&
      `It counts the answers that occur as even steps. With their own scores it is ${formatCoefficient(valueAsScored)}.`,
  );
  const heywood = `The fit leaves ${listItems(heywoodItems.map((item) => names[item]))} no error variance, so it is doubtful.`;
  return doubted({ value, method, note }, heywoodItems.length > 0 && heywood);
}

export const ordinalPart: Part = {
  fills: ['ordinal'],
  decline({ options, sample }) {
    if (!options.ordinal) return {};
    if (!sample.scores) return without("It needs each person's answers, which a matrix does not hold.");
    return isWeighted(sample) && without('It cannot take sampling weights.');
  },
  async run({ sample: { scores, names }, pace }) {
    const matrix = await polychoric(columnsOf(scores!.view), pace);
    if (!matrix.ok) return without(explain(matrix, names));
    const omegaCategorical = withDoubts(omegaOf(await categoricalOmega(matrix, pace), names), matrix);
    return { coefficients: { alphaOrdinal: withDoubts(alphaOf(matrix), matrix), omegaCategorical } };
  },
};
