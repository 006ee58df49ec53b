import { countOf, formatCoefficient } from '../../common/format';
import { columnsOf } from '../../common/view';
import { doubted, noted, unavailable, type Coefficient } from '../../report/coefficients';
import { standardisedAlpha } from '../../statistics/alpha';
import { categoricalOmega, type CategoricalOmega } from '../../statistics/ordinal/categorical-omega';
import { MOST_CATEGORIES } from '../../statistics/ordinal/categories';
import { polychoric, type Polychoric, type PolychoricFailure } from '../../statistics/ordinal/polychoric';
import { isWeighted } from '../../statistics/sample';
import { listItems } from '../notices/place';
import type { Findings, Part } from '../part';

const CAUSES: Record<Extract<CategoricalOmega, { ok: false }>['cause'], string> = {
  'too-few-items': 'A one-factor model needs at least 3 items.',
  undetermined: 'Fewer than 3 items share a factor, which leaves its loadings undetermined.',
  'not-converged': 'The one-factor fit did not converge: the items have little in common.',
  'no-total-variance': 'The polychoric correlations leave the total no variance.',
};

const without = (reason: string): Findings => ({
  coefficients: { alphaOrdinal: unavailable(reason), omegaCategorical: unavailable(reason) },
});

function explain(failure: PolychoricFailure, names: string[]): string {
  const items = listItems(
    (failure.cause === 'pair-without-data' ? failure.pair : failure.items).map((item) => names[item]),
  );
  if (failure.cause === 'too-many-categories')
    return `It is for items with up to ${MOST_CATEGORIES} different answers, which leaves out ${items}.`;
  return `The answers to ${items} do not vary${failure.cause === 'pair-without-data' ? ' among those who gave both' : ''}.`;
}

const withDoubts = (coefficient: Coefficient, { indefinite, adjustedPairs, extremePairs }: Polychoric): Coefficient =>
  doubted(
    coefficient,
    indefinite && 'The polychoric matrix is indefinite, and was used as it is.',
    adjustedPairs.length > 0 && `An empty cell got half a person in ${countOf(adjustedPairs.length, 'pair')} of items.`,
    extremePairs.length > 0 && `The correlation is held at ±0.999 in ${countOf(extremePairs.length, 'pair')} of items.`,
  );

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
    const [alpha, omega] = [standardisedAlpha(matrix.correlations), await categoricalOmega(matrix, pace)];
    const alphaOrdinal =
      alpha !== undefined
        ? {
            value: alpha,
            method: 'Alpha of the polychoric correlations',
            note: 'It describes answers on an imagined smooth scale, and not the total score.',
          }
        : unavailable(CAUSES['no-total-variance']);
    const omegaCategorical = omega.ok
      ? doubted(
          noted<Coefficient>(
            {
              value: omega.value,
              method: 'Green and Yang; one factor, unweighted least squares',
              note: 'It describes the total score.',
            },
            omega.valueAsScored !== undefined &&
              `It counts the answers that occur as even steps. With their own scores it is ${formatCoefficient(omega.valueAsScored)}.`,
          ),
          omega.heywoodItems.length > 0 &&
            `The fit leaves ${listItems(omega.heywoodItems.map((item) => names[item]))} no error variance, so it is doubtful.`,
        )
      : unavailable(CAUSES[omega.cause]);
    return {
      coefficients: {
        alphaOrdinal: withDoubts(alphaOrdinal, matrix),
        omegaCategorical: withDoubts(omegaCategorical, matrix),
      },
    };
  },
};
