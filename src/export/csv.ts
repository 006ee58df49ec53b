import Papa from 'papaparse';
import { printable } from '../common/printable';
import { retestsOf } from '../report/agreement';
import { listCoefficients, noted, type Coefficient } from '../report/coefficients';
import { describeNegativeItems, describeSplit, isForcedToOne, isLooselyCertified } from '../report/describe';
import type { Icc, Report, Result } from '../report/report';
import { scaleReports } from '../report/scale-report';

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

type Cell = string | number | null | undefined;
type Row = Partial<Record<(typeof COLUMNS)[number], Cell>>;

/** Where a spreadsheet would see a formula: at the start, and after a semicolon in locales that split there. */
const FORMULA_START = /(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

export function asText(cell: Cell): Cell {
  return typeof cell === 'string' ? printable(cell).replace(FORMULA_START, "'") : cell;
}

function coefficientCells(coefficient: Coefficient): Row {
  if (coefficient.value === null) return { note: coefficient.reason };
  const { value, interval, method, note } = coefficient;
  return { value, low: interval?.[0], high: interval?.[1], note: note ? `${method}. ${note}` : method };
}

/** Only a GLB that can be quoted as it stands is plainly `certified`. */
function glbNote(report: Report): string {
  if (report.solution.status !== 'certified') return report.solution.status;
  if (isForcedToOne(report)) return 'forced to 1 by a singular matrix';
  return isLooselyCertified(report) ? 'loosely certified: see the bracket' : 'certified';
}

function itemRows(items: Report['items'], input: Report['input'], cells: Row): Row[] {
  const reversed = new Set(input.reversed);
  return items.map((item) => ({ ...cells, ...item, note: reversed.has(item.name) ? 'reversed' : null }));
}

/** The bracket has a row of its own, as it is no confidence interval. */
function bracketRow({ bracket, solver }: Report['solution'], cells: Row): Row {
  return { ...cells, name: 'bracket', low: bracket?.[0], high: bracket?.[1], note: solver };
}

function resultRows(report: Report): Row[] {
  const { solution, items, input } = report;
  const { lambda4 } = report.coefficients;
  const coefficients = {
    ...report.coefficients,
    lambda4: noted(lambda4, !!lambda4.halves && describeSplit(lambda4.halves)),
  };
  const value = solution.status === 'certified' ? solution.glb : null;
  return [
    { section: 'coefficient', name: 'glb', value, note: glbNote(report) },
    ...listCoefficients(coefficients).map(([name, coefficient]) => ({
      section: 'coefficient',
      name,
      ...coefficientCells(coefficient),
    })),
    ...robustRows(coefficients.alpha, { section: 'coefficient' }),
    ...itemRows(items, input, { section: 'item' }),
    bracketRow(solution, { section: 'solution' }),
    { section: 'total', name: 'total', mean: report.total.mean, sd: report.total.sd },
    ...(report.structure ? [{ section: 'total', name: 'factors', value: report.structure.factors }] : []),
  ];
}

function robustRows({ value, robustInterval }: Result['alpha'], cells: Row): Row[] {
  if (!robustInterval) return [];
  return [
    {
      ...cells,
      name: 'alphaRobust',
      value,
      low: robustInterval[0],
      high: robustInterval[1],
      note: 'Alpha, with the jackknife interval',
    },
  ];
}

function rowsOfResult({ people, mean, sd, negativeItems, glb, ...coefficients }: Result, cells: Row): Row[] {
  return [
    ...[['glb', glb] as const, ...listCoefficients(coefficients)].map(([name, coefficient]) => ({
      ...cells,
      name,
      ...coefficientCells(coefficient),
    })),
    ...robustRows(coefficients.alpha, cells),
    { ...cells, name: 'people', value: people },
    { ...cells, name: 'total', mean, sd },
    ...(negativeItems
      ? [{ ...cells, section: 'notice', name: 'negative-item', note: describeNegativeItems(negativeItems) }]
      : []),
  ];
}

function scaleRows({ scales, groups, scalePairs, input }: Report): Row[] {
  const ofGroups = (some: Report['groups'] = [], scale?: string): Row[] =>
    some.flatMap(({ name: group, result }) => rowsOfResult(result, { section: 'group', scale, group }));
  return [
    ...scales.flatMap(({ name: scale, result, groups }) => [
      ...rowsOfResult(result, { section: 'scale', scale }),
      // Sections of their own, so that a script that takes `item` or `solution` gets the rows that it always got.
      ...itemRows(result.items, input, { section: 'scale-item', scale }),
      bracketRow(result.solution, { section: 'scale-solution', scale }),
      ...ofGroups(groups, scale),
    ]),
    ...ofGroups(groups),
    ...scalePairs.flatMap((pair) =>
      (['correlation', 'htmt'] as const).map((name) => ({
        section: 'pair',
        name,
        value: pair[name],
        scale: pair.scales[0],
        note: pair.scales[1],
      })),
    ),
  ];
}

/** The methods that were asked for, each in a section of its own. */
function requestedRows(report: Report): Row[] {
  const rowsOf = (section: string, figures: object | null | undefined, cells: Row): Row[] =>
    Object.entries<number | Icc | null>({ ...figures }).flatMap(([name, figure]) => {
      const { value, interval } =
        typeof figure === 'number' ? { value: figure, interval: undefined } : (figure ?? { value: null });
      return value === undefined ? [] : [{ ...cells, section, name, value, low: interval?.[0], high: interval?.[1] }];
    });
  return [
    ...(report.lead === 'scales' ? scaleReports(report) : [report]).flatMap((each) => {
      const cells = { scale: each === report ? null : each.scale };
      return [
        ...rowsOf('agreement', each.agreement, cells),
        ...rowsOf('decisions', each.decisions, cells),
        ...rowsOf('alpha-difference', each.alphaDifference, cells),
        ...rowsOf('short-form', each.shortForm?.heldOut, cells),
        ...(each.shortForm?.items ?? []).map((name) => ({ ...cells, section: 'short-form-item', name })),
      ];
    }),
    ...retestsOf(report).flatMap(({ times: [scale, note], ...figures }) => rowsOf('retest', figures, { scale, note })),
  ];
}

function comparisonRows({ comparison = [] }: Report): Row[] {
  return comparison.map((row) => {
    const cells = { section: 'comparison', name: row.solver };
    if (row.status === 'skipped') return { ...cells, note: row.reason };
    const [low, high] = row.bracket ?? [];
    return { ...cells, value: row.status === 'certified' ? row.glb : null, low, high, note: row.status };
  });
}

function inputRows({ input, notices, ready }: Report): Row[] {
  return [
    { section: 'input', name: 'people', value: input.people },
    { section: 'input', name: 'ready', value: Number(ready) },
    { section: 'input', name: 'items', value: input.items.length },
    ...input.droppedRows.map(({ count, reason }) => ({
      section: 'input',
      name: 'droppedRows',
      value: count,
      note: reason,
    })),
    ...input.excluded.map(({ name, reason }) => ({ section: 'excluded', name, note: reason })),
    ...notices.map(({ code, message }) => ({ section: 'notice', name: code, note: message })),
  ];
}

export interface CsvOptions {
  /** Excel needs the mark to read a saved file as UTF-8. */
  byteOrderMark?: boolean;
}

/** No text in it can become a formula. */
export function csvOf(rows: Cell[][], { byteOrderMark = false }: CsvOptions): string {
  return `${byteOrderMark ? '\ufeff' : ''}${Papa.unparse(
    rows.map((row) => row.map(asText)),
    { newline: '\n' },
  )}\n`;
}

/** One rectangular table, unrounded, with a row for each coefficient, item and notice. */
export function toCsv(report: Report, options: CsvOptions = {}): string {
  const rows = [resultRows, scaleRows, requestedRows, comparisonRows, inputRows].flatMap((rowsOf) => rowsOf(report));
  return csvOf([[...COLUMNS], ...rows.map((row) => COLUMNS.map((column) => row[column]))], options);
}
