// A Report as tables of plain text, which the panel and every export lay out in their own way. Loads no solver.
import {
  formatBetween,
  formatCoefficient,
  formatCount,
  formatInterval,
  formatList,
  formatMilliseconds,
  formatScientific,
  NO_VALUE,
} from '../common/format';
import { withFlags, type Speller } from '../common/phrase';
import { COEFFICIENTS, intervalOf, listCoefficients, type Coefficients } from './coefficients';
import { describeSplit, GLB_NAME, headline, isForcedToOne, STAGE_NAMES } from './describe';
import { SOLVER_NAMES } from '../options/solvers';
import type { Report, SolverComparison } from './report';

export interface Table {
  title: string;
  columns: { label: string; numeric: boolean }[];
  /** Empty where there is nothing to show. */
  rows: string[][];
  /** Sentences to show under the table. */
  notes: string[];
  /** Whether the last row is only an aside. */
  endsQuietly?: boolean;
}

export const textColumn = (label: string): Table['columns'][number] => ({ label, numeric: false });
export const numberColumn = (label: string): Table['columns'][number] => ({ label, numeric: true });

function glbRow(report: Report): string[] {
  const { value, text } = headline(report);
  if (value === null) return [GLB_NAME, NO_VALUE, '', `${text[0].toUpperCase()}${text.slice(1)}.`];
  if (isForcedToOne(report)) return [GLB_NAME, value, '', 'Forced by a singular matrix'];
  return [GLB_NAME, value, '', text === value ? 'Certified for this sample' : `Loosely certified: ${text}`];
}

function coefficientRows([key, coefficient]: [keyof Coefficients, Coefficients['alpha']], spell: Speller): string[][] {
  const { name, format = formatCoefficient } = COEFFICIENTS[key];
  if (coefficient.value === null) return [[name, NO_VALUE, '', spell(coefficient.phrase ?? coefficient.reason)]];
  const { value, interval, robustInterval, method } = coefficient;
  const row = [name, format(value), interval ? formatInterval(interval) : '', method];
  if (!robustInterval) return [row];
  const robust = [name, row[1], formatInterval(robustInterval), method.replace("Feldt's", 'the jackknife')];
  return [robust, ['Alpha, for normal scores', row[1], row[2], "Feldt's interval"]];
}

export function coefficientNotes([key, coefficient]: [keyof Coefficients, Coefficients['lambda4']]): string[] {
  const notes = coefficient.value !== null && coefficient.note ? [coefficient.note] : [];
  if (coefficient.halves) notes.push(describeSplit(coefficient.halves, 12));
  return notes.length > 0 ? [`${COEFFICIENTS[key].name}: ${notes.join(' ')}`] : [];
}

export function coefficientTable(report: Report, spell: Speller = withFlags): Table {
  const listed = listCoefficients(report.coefficients);
  return {
    title: 'Coefficients',
    columns: [textColumn('Coefficient'), numberColumn('Value'), numberColumn('95% interval'), textColumn('Method')],
    rows: report.items.length > 0 ? [glbRow(report), ...listed.flatMap((entry) => coefficientRows(entry, spell))] : [],
    notes: listed.flatMap(coefficientNotes),
  };
}

/** Those of the first view, and those that only some Reports have. Each has one interval, and no method. */
export function mainCoefficientTable(report: Report, spell: Speller = withFlags): Table {
  const { title, columns } = coefficientTable(report);
  const listed = listCoefficients(report.coefficients).filter(
    ([key]) => COEFFICIENTS[key].main ?? COEFFICIENTS[key].optional,
  );
  const rows = listed.map(([key, coefficient]) => {
    const interval = intervalOf(coefficient);
    return [COEFFICIENTS[key].name, formatCoefficient(coefficient.value), interval ? formatInterval(interval) : ''];
  });
  return {
    title,
    columns: columns.slice(0, 3),
    rows: report.items.length > 0 ? [glbRow(report).slice(0, 3), ...rows] : [],
    notes: listed.flatMap(([key, coefficient]) =>
      coefficient.value === null
        ? `${COEFFICIENTS[key].name}: ${spell(coefficient.phrase ?? coefficient.reason)}`
        : coefficientNotes([key, coefficient]),
    ),
  };
}

export function historyTable({ solution: { history } }: Report): Table {
  const thinned = history.length < (history.at(-1)?.iteration ?? 0);
  return {
    title: 'Steps',
    columns: [numberColumn('Step'), textColumn('Stage'), ...['Rank', 'Σθ', 'Residual'].map(numberColumn)],
    rows: history.map((step) => [
      formatCount(step.iteration),
      STAGE_NAMES[step.stage],
      formatCount(step.rank),
      step.objective.toPrecision(8),
      formatScientific(step.residual),
    ]),
    notes: thinned ? ['Some steps of this long run are left out, but no change of rank or stage.'] : [],
  };
}

function comparisonRow(row: SolverComparison): string[] {
  if (row.status === 'skipped') return [row.solver, NO_VALUE, NO_VALUE, 'skipped', ...Array<string>(6).fill(NO_VALUE)];
  const { outer, inner, qp } = row.counts;
  return [
    row.solver,
    formatMilliseconds(row.milliseconds),
    row.status === 'certified' ? formatCoefficient(row.glb, 6) : NO_VALUE,
    row.status.replace('-', ' '),
    ...[row.firstRank, row.rank, outer, inner, qp, row.steps].map(formatCount),
  ];
}

function comparisonNotes(row: SolverComparison): string[] {
  if (row.status === 'skipped') return [`${row.solver}: ${row.reason}`];
  if (row.status !== 'not-converged' || !row.bracket) return [];
  return [`${row.solver}: proved only that the GLB lies ${formatBetween(row.bracket)}.`];
}

export function comparisonTable({ comparison = [] }: Report): Table {
  const figures = ['First rank', 'Last rank', 'NOI', 'TNII', 'NQP', 'Steps'];
  const waiting = SOLVER_NAMES.filter((name) => !comparison.some(({ solver }) => solver === name));
  return {
    title: 'Solvers compared',
    columns: [
      textColumn('Solver'),
      numberColumn('Time'),
      numberColumn('GLB'),
      textColumn('Status'),
      ...figures.map(numberColumn),
    ],
    rows: comparison.map(comparisonRow),
    notes: [
      'NOI and TNII count outer and inner projection iterations, and NQP quadratic programs.',
      ...comparison.flatMap(comparisonNotes),
      ...(waiting.length > 0 ? [`Not finished: ${formatList(waiting)}.`] : []),
    ],
  };
}
