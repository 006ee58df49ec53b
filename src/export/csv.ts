import Papa from 'papaparse';
import { formatList } from '../common/format';
import { compact } from '../common/collections';
import { printable } from '../common/printable';
import { retestsOf } from '../report/agreement';
import { listCoefficients, noted, type Coefficient, type Coefficients } from '../report/coefficients';
import { describeSplit, isForcedToOne, isLooselyCertified } from '../report/describe';
import type { Icc, Report, Result } from '../report/report';
import { namedReports } from '../report/scale-report';

/** Scripts rely on these: add new ones at the end. */
const COLUMNS = [
  'section',
  'name',
  'value',
  'low',
  'high',
  'mean',
  'sd',
  'variance',
  'missing',
  'errorVariance',
  'errorShare',
  'itemRest',
  'alphaIfDropped',
  'glbIfDropped',
  'scale',
  'note',
  'group',
  'loading',
  'omegaIfDropped',
  'shareRight',
  'discrimination',
] as const;

export type Cell = string | number | null | undefined;
type Row = Partial<Record<(typeof COLUMNS)[number], Cell>>;

/** Where a spreadsheet would see a formula: at the start, and after a semicolon in locales that split there. */
const FORMULA_START = /(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

export const asText = (cell: Cell): Cell =>
  typeof cell === 'string' ? printable(cell).replace(FORMULA_START, "'") : cell;

const within = (cells: Row, rows: Row[]): Row[] => rows.map((row) => ({ ...cells, ...row }));
const ends = (range?: number[] | null): Row => ({ low: range?.[0], high: range?.[1] });

function coefficientRow([name, coefficient]: [string, Coefficient]): Row {
  if (coefficient.value === null) return { name, note: coefficient.reason };
  const { value, interval, method, note } = coefficient;
  return { name, value, ...ends(interval), note: compact([method, note]).join('. ') };
}

function coefficientRows(coefficients: Partial<Coefficients> & Pick<Coefficients, 'alpha'>): Row[] {
  const { value, robustInterval } = coefficients.alpha;
  const robust = { name: 'alphaRobust', value, ...ends(robustInterval), note: 'Alpha, with the jackknife interval' };
  return compact([...listCoefficients(coefficients).map(coefficientRow), robustInterval && robust]);
}

/** Only a GLB that can be quoted as it stands is plainly `certified`. */
function glbNote(report: Report): string {
  if (report.solution.status !== 'certified') return report.solution.status;
  if (isForcedToOne(report)) return 'forced to 1 by a singular matrix';
  return isLooselyCertified(report) ? 'loosely certified: see the bracket' : 'certified';
}

/** The bracket has a row of its own, as it is no confidence interval. */
function solvedRows({ items, solution }: Pick<Report, 'items' | 'solution'>, { input }: Report, prefix = ''): Row[] {
  const reversed = new Set(input.reversed);
  return [
    ...items.map((item) => ({ section: `${prefix}item`, ...item, note: reversed.has(item.name) ? 'reversed' : null })),
    { section: `${prefix}solution`, name: 'bracket', ...ends(solution.bracket), note: solution.solver },
  ];
}

function totalRows(report: Report): Row[] {
  const { solution, coefficients, total, structure } = report;
  const { halves } = coefficients.lambda4;
  const lambda4 = noted(coefficients.lambda4, !!halves && describeSplit(halves));
  const glb = { name: 'glb', value: solution.status === 'certified' ? solution.glb : null, note: glbNote(report) };
  return compact([
    ...within({ section: 'coefficient' }, [glb, ...coefficientRows({ ...coefficients, lambda4 })]),
    ...solvedRows(report, report),
    { section: 'total', name: 'total', mean: total.mean, sd: total.sd },
    structure && { section: 'total', name: 'factors', value: structure.factors },
  ]);
}

function resultRows({ people, mean, sd, negativeItems, glb, ...coefficients }: Result): Row[] {
  const opposed = negativeItems?.map((name) => `"${name}"`) ?? [];
  const note = `${formatList(opposed, 8)} ${opposed.length === 1 ? 'runs' : 'run'} against the rest of the scale, and may need reversing.`;
  return compact([
    coefficientRow(['glb', glb]),
    ...coefficientRows(coefficients),
    { name: 'people', value: people },
    { name: 'total', mean, sd },
    negativeItems && { section: 'notice', name: 'negative-item', note },
  ]);
}

const groupRows = (groups: Report['groups'] = []): Row[] =>
  groups.flatMap(({ name, result }) => within({ section: 'group', group: name }, resultRows(result)));

const studyRows = (report: Report): Row[] => [
  ...report.scales.flatMap(({ name: scale, result, groups }) =>
    // A script that takes `item` or `solution` gets only the rows of all the items together.
    within({ section: 'scale', scale }, [
      ...resultRows(result),
      ...solvedRows(result, report, 'scale-'),
      ...groupRows(groups),
    ]),
  ),
  ...groupRows(report.groups),
  ...report.scalePairs.flatMap(({ scales: [scale, note], correlation, htmt }) =>
    figureRows({ section: 'pair', scale, note }, { correlation, htmt }),
  ),
];

/** A row for each field that is a number or an estimate. */
const figureRows = (cells: Row, figures?: object | null): Row[] =>
  Object.entries<number | Icc | null>({ ...figures }).flatMap(([name, figure]) => {
    if (figure === null || typeof figure === 'number') return { ...cells, name, value: figure };
    return figure?.value === undefined ? [] : { ...cells, name, value: figure.value, ...ends(figure.interval) };
  });

/** The methods that were asked for, each in a section of its own. */
const requestedRows = (report: Report): Row[] => [
  ...namedReports(report).flatMap(([scale, { agreement, decisions, alphaDifference, shortForm }]) => [
    ...figureRows({ section: 'agreement', scale }, agreement),
    ...figureRows({ section: 'decisions', scale }, decisions),
    ...figureRows({ section: 'alpha-difference', scale }, alphaDifference),
    ...figureRows({ section: 'short-form', scale }, shortForm?.heldOut),
    ...(shortForm?.items ?? []).map((name) => ({ section: 'short-form-item', scale, name })),
  ]),
  ...retestsOf(report).flatMap(({ times: [scale, note], ...rest }) =>
    figureRows({ section: 'retest', scale, note }, rest),
  ),
];

const comparisonRows = ({ comparison = [] }: Report): Row[] =>
  comparison.map((row) => {
    const cells = { section: 'comparison', name: row.solver };
    if (row.status === 'skipped') return { ...cells, note: row.reason };
    return { ...cells, value: row.status === 'certified' ? row.glb : null, ...ends(row.bracket), note: row.status };
  });

const inputRows = ({ input, notices, ready }: Report): Row[] => [
  ...figureRows({ section: 'input' }, { people: input.people, ready: Number(ready), items: input.items.length }),
  ...input.droppedRows.map(({ count, reason }) => ({
    section: 'input',
    name: 'droppedRows',
    value: count,
    note: reason,
  })),
  ...input.excluded.map(({ name, reason }) => ({ section: 'excluded', name, note: reason })),
  ...notices.map(({ code, message }) => ({ section: 'notice', name: code, note: message })),
];

export interface CsvOptions {
  /** Excel needs the mark to read a saved file as UTF-8. */
  byteOrderMark?: boolean;
}

/** No text in it can become a formula. */
export function csvOf(rows: Cell[][], { byteOrderMark = false }: CsvOptions): string {
  const cells = rows.map((row) => row.map(asText));
  return `${byteOrderMark ? '\ufeff' : ''}${Papa.unparse(cells, { newline: '\n' })}\n`;
}

/** One rectangular table, unrounded, with a row for each coefficient, item and notice. */
export function toCsv(report: Report, options: CsvOptions = {}): string {
  const rows = [totalRows, studyRows, requestedRows, comparisonRows, inputRows].flatMap((rowsOf) => rowsOf(report));
  return csvOf([[...COLUMNS], ...rows.map((row) => COLUMNS.map((column) => row[column]))], options);
}
