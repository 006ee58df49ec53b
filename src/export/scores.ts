import type { PersonScores } from '../analysis/person-scores';
import { countOf, decimalsFor, formatCount, formatList } from '../common/format';
import { csvOf, type Cell, type CsvOptions } from './csv';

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

function cellsOf({ values, bands, margins, decisions }: PersonScores['totals'][number], row: number): Cell[] {
  const [value, decision] = [values[row], decisions?.[row]];
  const decimals = decimalsFor(margins[row] ?? 1, 1, 20);
  return [
    value && rounded(value),
    ...(bands[row]?.map((end) => Number(end.toFixed(decimals))) ?? [null, null]),
    ...(decisions ? [decision?.passed, decision?.tooClose] : []).map((holds) => decision && (holds ? 'yes' : 'no')),
  ];
}

/** A row for each person, with each total, its 95% band, and what a pass mark decides. */
export function toScoresCsv({ titles, people, totals }: PersonScores, options: CsvOptions = {}): string {
  const fields = totals.flatMap(({ name, decisions }) => [
    name,
    ...['low', 'high', ...(decisions ? ['passed', 'too close to call'] : [])].map((field) => `${name}: ${field}`),
  ]);
  const rows = people.map((who, row) => [...who.map(asNumber), ...totals.flatMap((total) => cellsOf(total, row))]);
  return csvOf([[...titles, ...fields], ...rows], options);
}
