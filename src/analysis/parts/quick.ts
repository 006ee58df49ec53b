// The coefficients that cost one pass over the matrix.
import { formatCount } from '../../common/format';
import { OPTIONS } from '../../options/table';
import type { Total } from '../../report/report';
import { doubted, noted, unavailable, type Coefficient, type Coefficients } from '../../report/coefficients';
import {
  feldtInterval,
  isRightOrWrong,
  lengthened,
  oddEvenCorrelation,
  rawAlpha,
  standardisedAlpha,
} from '../../statistics/alpha';
import { lambda1Value, lambda2Value, lambda5Value } from '../../statistics/guttman';
import { totalOf, variancesOf } from '../../statistics/moments';
import { hasTotal, peopleBehind, type Sample } from '../../statistics/sample';
import type { Part } from '../part';
import { meanOfTotal, type Subject } from '../subject';

/** Below this, the jackknife's coverage falls on skewed answers, which show in its being wider than Feldt's. */
const [FEW_PEOPLE, WIDER] = [100, 1.2];
const widthOf = ([low, high]: [number, number]): number => high - low;

export const NO_TOTAL = unavailable('The matrix gives the total score no positive variance.');

function alpha(sample: Sample): Coefficients['alpha'] {
  const { names, people, scores } = sample;
  const value = rawAlpha(sample);
  const kr20 = scores !== null && isRightOrWrong(scores.view);
  const counted = peopleBehind(sample) ?? 0;
  const interval = counted > 1 && value <= 1 && feldtInterval(value, names.length, counted);
  const robustInterval = interval && scores?.alphaInterval?.();
  const coefficient = noted<Coefficients['alpha']>(
    {
      value,
      ...(interval && { interval }),
      method: `Cronbach's alpha${kr20 ? ' (KR-20)' : ''}${interval ? ", with Feldt's interval" : ''}`,
      ...(kr20 && { kr20 }),
      ...(robustInterval && { robustInterval }),
    },
    value < 0 &&
      'It is negative because the items, on average, run against each other. ' +
        'The likely cause is an item that is worded the other way round and not reversed, or a wrong answer key.',
    !!interval &&
      counted !== people &&
      `Feldt's interval counts the answers as those of ${formatCount(counted)} people.`,
  );
  return doubted(
    coefficient,
    value > 1 && 'Only an indefinite matrix can give a value above 1.',
    !!robustInterval &&
      people! * (scores!.efficiency ?? 1) < FEW_PEOPLE &&
      widthOf(robustInterval) > WIDER * widthOf(interval) &&
      'With so few scores, and skewed ones, the interval may miss more than 5% of the time.',
  );
}

function splitHalf({ covariance }: Sample): Coefficient {
  const correlation = oddEvenCorrelation(covariance);
  if (!(correlation > -1 + 1e-9 && correlation <= 1 + 1e-9))
    return unavailable('One half does not vary, or mirrors the other.');
  return { value: lengthened(correlation, 2), method: "Odd against even items, by Spearman and Brown's formula" };
}

function totalScore(subject: Subject): Total {
  const [{ sample }, { target = OPTIONS.target.default as number }] = [subject, subject.options];
  const reliability = hasTotal(sample) ? rawAlpha(sample) : NaN;
  const times = (target * (1 - reliability)) / (reliability * (1 - target));
  return {
    mean: meanOfTotal(subject),
    sd: hasTotal(sample) ? Math.sqrt(sample.total) : null,
    ...(reliability > 0.01 &&
      reliability < 1 && { target: { reliability: target, items: Math.ceil(times * sample.names.length - 1e-9) } }),
  };
}

function standardizedAlpha({ correlations }: Sample): Coefficient {
  const value = standardisedAlpha(correlations);
  if (value === undefined) return unavailable('The total of the standardised items does not vary.');
  return { value, method: 'Alpha of the items, each scaled to variance 1' };
}

function meanCorrelation({ correlations }: Sample): Coefficient {
  const items = correlations.length;
  return { value: (totalOf(correlations) - items) / (items * (items - 1)), method: 'Mean over all pairs of items' };
}

/** From alpha, which errs low, so that the error of a score is not made to look small. */
function standardErrorOfMeasurement(sample: Sample): Coefficient {
  const reliability = rawAlpha(sample);
  if (reliability < 0) return unavailable('Alpha is negative.');
  if (reliability > 1) return unavailable('Alpha is above 1.');
  const standardised = sample.scores === null && variancesOf(sample.covariance).every((variance) => variance === 1);
  return noted(
    { value: Math.sqrt(sample.total * (1 - reliability)), method: 'SD of the total × √(1 − alpha)' },
    standardised && 'It is in points of the total of standardised items, as the matrix holds correlations.',
  );
}

export const quickPart: Part = {
  fills: [],
  run(subject) {
    const { sample } = subject;
    const ofTotal = (compute: (sample: Sample) => Coefficient): Coefficient =>
      hasTotal(sample) ? compute(sample) : NO_TOTAL;
    const lambda = (valueOf: (sample: Sample) => number, method: string): Coefficient =>
      ofTotal(() => ({ value: valueOf(sample), method }));
    const coefficients = {
      alpha: ofTotal(alpha),
      alphaStandardized: standardizedAlpha(sample),
      meanCorrelation: meanCorrelation(sample),
      lambda1: lambda(lambda1Value, "Counts all of each item's variance as error"),
      lambda2: lambda(lambda2Value, 'From the squared covariances'),
      lambda5: lambda(lambda5Value, 'From the item with the largest covariances'),
      standardErrorOfMeasurement: ofTotal(standardErrorOfMeasurement),
      splitHalf: splitHalf(sample),
    };
    return { coefficients, total: totalScore(subject) };
  },
};
