// The coefficients and the solver's work, as tables. Loads no solver.
import {
  formatBetween,
  formatCoefficient,
  formatCount,
  formatInterval,
  formatList,
  formatMilliseconds,
  formatScientific,
  NO_VALUE,
  prose,
} from '../common/format';
import { withFlags, type Speller } from '../common/phrase';
import {
  COEFFICIENTS,
  intervalOf,
  isBoundless,
  listCoefficients,
  TOO_SMALL,
  whyMissing,
  type Coefficients,
} from './coefficients';
import { describeSplit, GLB_NAME, headline, isForcedToOne, STAGE_NAMES } from './describe';
import { SOLVER_NAMES } from '../options/solvers';
import type { HistoryStep } from '../solvers/solution';
import type { Report, SolverComparison } from './report';
import { numeric, table, type Table } from './table';

const ESTIMATES = ['Coefficient', numeric('Value', '95% interval')];

function glbRow(report: Report): string[] {
  const { value, text } = headline(report);
  if (value === null) return [GLB_NAME, NO_VALUE, '', `${text[0].toUpperCase()}${text.slice(1)}.`];
  if (isForcedToOne(report)) return [GLB_NAME, value, '', 'Forced by a singular matrix'];
  return [GLB_NAME, value, '', text === value ? 'Certified for this sample' : `Loosely certified: ${text}`];
}

function coefficientRows([key, coefficient]: [keyof Coefficients, Coefficients['alpha']], spell: Speller): string[][] {
  const { name, format = formatCoefficient } = COEFFICIENTS[key];
  if (coefficient.value === null) return [[name, NO_VALUE, '', whyMissing(coefficient, spell)]];
  const { value, interval, robustInterval, method } = coefficient;
  const row = [name, format(value), formatInterval(intervalOf({ value, interval })), method];
  if (!robustInterval) return [row];
  const robust = [name, row[1], formatInterval(intervalOf(coefficient)), method.replace("Feldt's", 'the jackknife')];
  return [robust, ['Alpha, for normal scores', row[1], row[2], "Feldt's interval"]];
}

export function coefficientNotes([key, coefficient]: [keyof Coefficients, Coefficients['lambda4']]): string[] {
  const { halves } = coefficient;
  const note = prose(
    coefficient.value !== null && coefficient.note,
    isBoundless(coefficient) && TOO_SMALL,
    halves && describeSplit(halves, 12),
  );
  return note ? [`${COEFFICIENTS[key].name}: ${note}`] : [];
}

export function coefficientTable(report: Report, spell: Speller = withFlags): Table {
  const listed = listCoefficients(report.coefficients);
  const rows =
    report.items.length > 0 ? [glbRow(report), ...listed.flatMap((each) => coefficientRows(each, spell))] : [];
  return table('Coefficients', [...ESTIMATES, 'Method'], rows, ...listed.flatMap(coefficientNotes));
}

/** The GLB and some others, each with one interval and no method. */
export function briefCoefficientTable(report: Report, keys: (keyof Coefficients)[]): Table {
  const listed = listCoefficients(report.coefficients).filter(([key]) => keys.includes(key));
  const rows = [glbRow(report), ...listed.map((each) => coefficientRows(each, withFlags)[0])].map((row) =>
    row.slice(0, 3),
  );
  const notes = listed.flatMap(([key, each]) =>
    each.value === null ? `${COEFFICIENTS[key].name}: ${each.reason}` : coefficientNotes([key, each]),
  );
  return table('Coefficients', ESTIMATES, report.items.length > 0 ? rows : [], ...notes);
}

function stepTable(title: string, steps: HistoryStep[], note: string | false): Table {
  const rows = steps.map((step) => [
    formatCount(step.iteration),
    STAGE_NAMES[step.stage],
    formatCount(step.rank),
    step.objective.toPrecision(8),
    formatScientific(step.residual),
  ]);
  return table(title, [numeric('Step'), 'Stage', numeric('Rank', 'Σθ', 'Residual')], rows, note);
}

export function historyTable({ solution: { history } }: Report): Table {
  const note = 'Some steps of this long run are left out, but no change of rank or stage.';
  return stepTable('Steps', history, history.length < (history.at(-1)?.iteration ?? 0) && note);
}

/** The rank's chart in a few rows. */
export function rankTable({ solution: { history } }: Report): Table | undefined {
  const steps = history.filter(
    ({ rank, stage }, at) =>
      at === history.length - 1 || rank !== history[at - 1]?.rank || stage !== history[at - 1].stage,
  );
  const note = 'The first step, the last, and each at which the rank or the stage changed.';
  return steps.length > 0 ? stepTable('Rank history', steps, note) : undefined;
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
  const waiting = SOLVER_NAMES.filter((name) => !comparison.some(({ solver }) => solver === name));
  return table(
    'Solvers compared',
    ['Solver', numeric('Time', 'GLB'), 'Status', numeric('First rank', 'Last rank', 'NOI', 'TNII', 'NQP', 'Steps')],
    comparison.map(comparisonRow),
    'NOI and TNII count outer and inner projection iterations, and NQP quadratic programs.',
    ...comparison.flatMap(comparisonNotes),
    waiting.length > 0 && `Not finished: ${formatList(waiting)}.`,
  );
}
