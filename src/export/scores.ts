import type { PersonScores } from '../analysis/person-scores';
import { countOf, formatCount, formatList } from '../common/format';
import { csvOf, type CsvOptions } from './csv';

/** Enough decimals for a mark, and none of the noise of adding fractions. */
const rounded = (value: number): number => Number(value.toPrecision(12));

/** A score such as -2 is no formula, and must stay a number. An identifier such as 007 stays text. */
const asNumber = (cell: string): string | number => (/^-\d/.test(cell) && String(+cell) === cell ? +cell : cell);

/** Undefined where everyone has every score. */
export function describeUnscored({ people, totals }: PersonScores): string | undefined {
  const lacking = people.filter((_, row) => totals.some(({ values }) => values[row] === null));
  if (lacking.length === 0) return undefined;
  const scales = totals.filter(({ values }) => values.includes(null)).map(({ name }) => name);
  const who = `${formatCount(lacking.length)} of ${countOf(people.length, 'person', 'people')}`;
  const where = totals.length > 1 ? `, on one or more scales (${formatList(scales, 5)})` : '';
  return `The score is left empty for ${who}${where}: they gave too few answers.`;
}

/** A row for each person, with each total and its 95% band. */
export function toScoresCsv({ titles, people, totals }: PersonScores, options: CsvOptions = {}): string {
  const fields = [...titles, ...totals.flatMap(({ name }) => [name, `${name}: low`, `${name}: high`])];
  const rows = people.map((who, row) => [
    ...who.map(asNumber),
    ...totals.flatMap(({ values, margins }) => {
      const [value, margin] = [values[row], margins[row]];
      if (value === null || margin === null) return [value && rounded(value), null, null];
      const decimals = Math.min(20, Math.max(1, 1 - Math.floor(Math.log10(margin))));
      return [rounded(value), ...[value - margin, value + margin].map((end) => Number(end.toFixed(decimals)))];
    }),
  ]);
  return csvOf([fields, ...rows], options);
}
