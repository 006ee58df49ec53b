// The labels and sentences that the panel, the hover and every export share. All are plain text. Loads no solver.
import {
  countOf,
  formatBetween,
  formatCoefficient,
  formatCount,
  formatInterval,
  formatList,
  prose,
} from '../common/format';
import { compact } from '../common/collections';
import type { InputSummary, Layout } from '../input/dataset';
import type { Stage } from '../solvers/solution';
import { describeAgreement } from './agreement';
import type { Report } from './report';
import { leadingReports } from './scale-report';

export const GLB_NAME = 'Greatest lower bound';

export const STAGE_NAMES: Record<Stage, string> = {
  projection: 'Projection',
  sqp: 'l1SQP',
  coordinate: 'Coordinate',
  interior: 'Interior point',
  newton: 'Newton',
};

export const SLOW_PART_NAMES = {
  glbCrossValidated: 'the cross-validated GLB',
  glbIfDropped: 'the GLB with each item dropped',
  bootstrap: 'the bootstrap intervals',
  omega: 'omega',
  lambda4: 'λ4',
  lambda6: 'λ6',
  omegaIfDropped: 'omega with each item dropped',
  options: 'the spread of answers and totals',
  structure: 'the number of factors',
  ordinal: 'the ordinal coefficients',
  shortForm: 'the short form',
  scales: 'the rest of the scales and groups',
};

/** A wider bracket leaves the GLB's third decimal in doubt. */
export const WIDEST_PRECISE_BRACKET = 1e-4;

export function isLooselyCertified({ solution }: Pick<Report, 'solution'>): boolean {
  return solution.status === 'certified' && solution.bracket[1] - solution.bracket[0] > WIDEST_PRECISE_BRACKET;
}

interface Headline {
  label: string;
  /** The GLB alone. Null unless it is certified. */
  value: string | null;
  /** The GLB, or what is known in its place. */
  text: string;
}

export function headline(report: Pick<Report, 'solution'>): Headline {
  const { solution } = report;
  const label = GLB_NAME;
  if (solution.status === 'indefinite') return { label, value: null, text: 'none, as the matrix is indefinite' };
  if (solution.status === 'unavailable') return { label, value: null, text: 'none' };
  const between = formatBetween(solution.bracket);
  if (solution.status === 'not-converged') return { label, value: null, text: `not converged, ${between}` };
  const value = formatCoefficient(solution.glb);
  return { label, value, text: isLooselyCertified(report) ? `about ${value} (${between})` : value };
}

/** Whether a singular matrix leaves no item any error, so that the GLB is 1 whatever the test is like. */
export function isForcedToOne({ solution, input }: Pick<Report, 'solution' | 'input'>): boolean {
  return solution.dependentItems.length === input.items.length;
}

export const hasRepeatedPeople = ({ notices }: Pick<Report, 'notices'>): boolean =>
  notices.some(({ code }) => code === 'repeated-people');

/** Why the GLB is missing, or says nothing. Null for any other. */
export function describeMeaning(report: Report): string | null {
  const { solution } = report;
  if (solution.status === 'indefinite') {
    return 'No complete table of scores could give this matrix, so it has no greatest lower bound.';
  }
  if (solution.status === 'unavailable') return null;
  if (solution.status === 'not-converged') {
    return 'The solver stopped early. The GLB is proven to lie between these bounds, but is not known.';
  }
  if (isForcedToOne(report)) {
    return 'The matrix is singular, which forces a GLB of 1. That says nothing about the reliability of the test.';
  }
  return solution.glb < 0.01
    ? 'In these data, the differences between total scores could be almost wholly error.'
    : null;
}

function describeLayout({ description, sheet, decimal, encoding = 'utf-8' }: Layout): string {
  // The sentence says "matrix" itself, and puts all this in brackets.
  const form = description.replace(/ \((.*)\)$/, ', $1').replace(/^matrix, /, '');
  const commas = decimal === 'comma' && 'decimal commas';
  return compact([form, sheet && `sheet ${sheet}`, commas, encoding !== 'utf-8' && encoding]).join(', ');
}

export const countDroppedRows = ({ droppedRows }: Pick<InputSummary, 'droppedRows'>): number =>
  droppedRows.reduce((sum, rows) => sum + rows.count, 0);

const MISSING_POLICIES = {
  listwise: '',
  pairwise: 'Missing answers are left out pair by pair.',
  ml: 'Maximum likelihood uses everyone who answered anything.',
  zero: 'Missing answers score 0.',
};

/** What was read, and what was not. */
export function describeInput({ input, lead }: Report): string {
  const dropped = countDroppedRows({ droppedRows: input.droppedRows.filter(({ code }) => code !== 'key') });
  const items = countOf(input.items.length, 'item');
  const people = input.people && countOf(input.people, 'person', 'people');
  // Where the scales lead, each drops its own people.
  const size =
    input.kind === 'matrix'
      ? prose(`a matrix of ${items}`, people && `from ${people}`)
      : prose(lead === 'total' && people && `${people} ×`, items);
  const ranges = input.ranges ? `, on ${formatList(input.ranges.map(({ low, high }) => `${low} to ${high}`))}` : '';
  return prose(
    `Read ${size} (${describeLayout(input.layout)}).`,
    lead === 'total' && dropped > 0 && `Dropped ${countOf(dropped, 'row')}.`,
    input.weight && `Weighted by ${input.weight.column}.`,
    input.key && `Scored ${countOf(input.key.length, 'question')} by the key.`,
    input.excluded.length > 0 && `Left out ${countOf(input.excluded.length, 'column')}.`,
    input.reversed.length > 0 && `Reversed ${formatList(input.reversed, 8)}${ranges}.`,
    input.kind === 'scores' && MISSING_POLICIES[input.missing],
  );
}

/** What the user would have to settle, by the code of the notice. */
const UNSETTLED: Partial<Record<Report['notices'][number]['code'], string>> = {
  'negative-item': 'items that may need reversing',
  'suspect-key': 'a key that may be wrong',
  'constant-item': 'a question that nobody got right',
  'column-left-out': 'columns that may be items',
  'order-guessed': 'the order of some answers',
  unconfirmed: 'what was guessed',
  'unknown-answer': 'answers that the plan does not know',
  'unrelated-items': 'items that hardly hang together',
  'rows-dropped': 'many people dropped for a gap',
  'declared-filter': "whether the file's filter holds",
  'total-item': 'a total among the items',
  'exam-versions': 'versions that are mixed',
  'odd-row': 'a row that may be no person',
  'repeated-rows': 'rows that come twice',
  'partial-matrix': 'columns of the matrix that have no row',
  'several-keys': 'which key holds',
  'ml-not-converged': 'covariances that did not settle',
};

/** What stands at the top of every view while a notice blocks. */
export function describeUnsettled({ notices }: Pick<Report, 'notices'>): string | null {
  const matters = new Set(notices.filter(({ blocks }) => blocks).map(({ code }) => UNSETTLED[code] ?? code));
  return matters.size > 0 ? `Not ready to report. Left to settle: ${formatList([...matters])}.` : null;
}

export const describeStudy = ({ scales }: Report): string => `Reliability of ${countOf(scales.length, 'scale')}`;

/** What to report. Null while the result is not ready, and while the cross-validated GLB is being computed. */
export function describeAdvice(report: Report): string | null {
  if (report.ready && report.lead === 'total' && report.agreement) return describeAgreement(report.agreement);
  const results = leadingReports(report).map(({ pending, coefficients }) => ({ pending, ...coefficients }));
  if (!report.ready || results.some(({ pending }) => pending.includes('glbCrossValidated'))) return null;
  if (report.lead === 'total' && isForcedToOne(report)) return null;
  const known = `Report alpha${results.some(({ omega }) => omega.value !== null) ? ' or omega' : ''}, which readers know`;
  const never = 'and never the sample GLB alone, which runs high.';
  if (results.every(({ glbCrossValidated }) => glbCrossValidated.value === null)) return `${known}, ${never}`;
  return (
    `${known}, together with the cross-validated GLB, ${never} ` +
    "Cross-validation removes most of that bias. It is this project's own method, and has not been peer reviewed." +
    (results.some(({ glbCrossValidated }) => 'doubt' in glbCrossValidated) ? ' Mind the note on it.' : '')
  );
}

/** What the solver did, and what it proved. */
export function describeProof({ solution, input }: Report): string | null {
  if (solution.bracket === null) return null;
  const { outer, inner, qp } = solution.counts;
  const counts = compact([
    outer && countOf(outer, 'outer iteration'),
    inner && countOf(inner, 'inner iteration'),
    qp && countOf(qp, 'QP'),
  ]).join(', ');
  const effort = prose(countOf(solution.history.at(-1)?.iteration ?? 0, 'step'), counts && `(${counts})`);
  const bracket = `The GLB is proven to lie ${formatBetween(solution.bracket)}.`;
  if (solution.status === 'not-converged') return `The solver ${solution.solver} gave up after ${effort}. ${bracket}`;
  const rank = `The true scores have rank ${formatCount(solution.rank)} of ${formatCount(input.items.length)}.`;
  return `Certified by the solver ${solution.solver} in ${effort}. ${bracket} ${rank}`;
}

/** The two parts behind λ4, each with up to `limit` names. */
export const describeSplit = (halves: string[][], limit?: number): string =>
  `The split is ${halves.map((half) => formatList(half, limit)).join(' against ')}.`;

/** Where the scales lead, what all the items together lack is of no account. */
function describeSlowParts(report: Report, state: 'deferred' | 'pending', lead: string): string | null {
  const parts = report.lead === 'scales' ? report.scales.flatMap(({ result }) => result[state]) : report[state];
  return parts.length > 0 ? `${lead}: ${formatList([...new Set(parts)].map((part) => SLOW_PART_NAMES[part]))}.` : null;
}

export const describeDeferred = (report: Report): string | null =>
  describeSlowParts(report, 'deferred', 'Left out as slow at this size');

export const describePending = (report: Report): string | null =>
  describeSlowParts(report, 'pending', 'Not computed yet');

export function describeAlphas(scales: readonly Pick<Report['coefficients'], 'alpha'>[]): string {
  const alphas = scales.flatMap(({ alpha }) => alpha.value ?? []);
  const range = alphas.length > 1 ? ` · alpha ${formatInterval([Math.min(...alphas), Math.max(...alphas)])}` : '';
  return countOf(scales.length, 'scale') + range;
}

/** The result in one short line. */
export const describeBriefly = (report: Report): string =>
  report.lead === 'scales' ? describeAlphas(report.scales.map(({ result }) => result)) : describeGlbAndAlpha(report);

export function describeGlbAndAlpha(report: Pick<Report, 'solution' | 'input' | 'coefficients'>): string {
  const { value, text } = headline(report);
  const glb = report.solution.status === 'indefinite' ? 'No GLB (indefinite matrix)' : `GLB ${text}`;
  const caveat = value !== null && isForcedToOne(report) ? ' (forced by a singular matrix)' : '';
  const alpha = report.coefficients.alpha.value;
  return alpha === null ? glb + caveat : `${glb}${caveat} · alpha ${formatCoefficient(alpha)}`;
}
