// Numbers and words in the style of the APA's seventh edition.
import { formatCoefficient, formatCount, NO_VALUE } from '../../common/format';
import type { Absent } from '../../common/collections';
import { intervalOf, isBoundless, TOO_SMALL, type Coefficient } from '../../report/coefficients';
import type { Icc, Report } from '../../report/report';

export type Sentences = (string | Absent)[];

/** What a column, a row and a cell are called. */
export const nounsOf = ({ plan }: Report): Record<'item' | 'person' | 'answer', string> =>
  plan.raters
    ? { item: 'rater', person: 'rated case', answer: 'rating' }
    : { item: 'item', person: 'respondent', answer: 'answer' };

export const capitalised = (words: string): string => words[0].toUpperCase() + words.slice(1);

/** A statistic that cannot exceed 1 has no zero before its point. */
export const apaStyle = (figure: string): string => figure.replace(/(?<!\d)0\./, '.').replace('-', '−');
export const apaNumber = (value: number | null): string => apaStyle(formatCoefficient(value, 2));

export function estimate(coefficient: Coefficient | Icc, intervalLabel = ', 95% CI'): string {
  const interval = intervalOf(coefficient);
  return apaNumber(coefficient.value) + (interval ? `${intervalLabel} [${interval.map(apaNumber).join(', ')}]` : '');
}

export const points = (value: number | null): string =>
  value === null
    ? NO_VALUE
    : (Math.abs(value) < 0.1 && value !== 0 ? value.toPrecision(2) : value.toFixed(2)).replace('-', '−');

export const sizeOf = (people: number | null, letter = 'N'): string =>
  people === null ? '' : `${letter} = ${formatCount(people)}`;

/** A coefficient's doubt, as the reason for a caution. */
export function cautionOn(subject: string, coefficient?: Coefficient): string | undefined {
  if (!coefficient || coefficient.value === null) return undefined;
  const doubt = isBoundless(coefficient) ? TOO_SMALL : coefficient.doubt;
  return (
    doubt && `${capitalised(subject)} should be interpreted with caution: ${doubt[0].toLowerCase()}${doubt.slice(1)}`
  );
}
