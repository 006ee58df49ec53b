// The labels and sentences that the panel, the hover and every export share. All are plain text. Loads no solver.
import { countOf, formatBetween, formatCoefficient, formatCount, formatInterval, formatList } from '../common/format';
import type { InputSummary, Layout } from '../input/dataset';
import type { Counts, Stage } from '../solvers/solution';
import type { Report, SlowPart } from './report';

export const GLB_NAME = 'Greatest lower bound';

export const STAGE_NAMES: Record<Stage, string> = {
  projection: 'Projection',
  sqp: 'l1SQP',
  coordinate: 'Coordinate',
  interior: 'Interior point',
  newton: 'Newton',
};

export const SLOW_PART_NAMES: Record<SlowPart, string> = {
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
  scales: 'the rest of the scales and groups',
};

/** A wider bracket leaves the GLB's third decimal in doubt. */
export const WIDEST_PRECISE_BRACKET = 1e-4;

export function isLooselyCertified({ solution }: Report): boolean {
  return solution.status === 'certified' && solution.bracket[1] - solution.bracket[0] > WIDEST_PRECISE_BRACKET;
}

export interface Headline {
  label: string;
  /** The GLB alone. Null unless it is certified. */
  value: string | null;
  /** The GLB, or what is known in its place. */
  text: string;
}

export function headline(report: Report): Headline {
  const { solution } = report;
  const label = GLB_NAME;
  if (solution.status === 'indefinite') return { label, value: null, text: 'none, as the matrix is indefinite' };
  if (solution.status === 'unavailable') return { label, value: null, text: 'none for all items together' };
  const between = formatBetween(solution.bracket);
  if (solution.status === 'not-converged') return { label, value: null, text: `not converged, ${between}` };
  const value = formatCoefficient(solution.glb);
  return { label, value, text: isLooselyCertified(report) ? `about ${value} (${between})` : value };
}

/** Whether a singular matrix leaves no item any error, so that the GLB is 1 whatever the test is like. */
export function isForcedToOne({ solution, input }: Report): boolean {
  return solution.dependentItems.length === input.items.length;
}

const hasNotice = ({ notices }: Pick<Report, 'notices'>, code: string): boolean =>
  notices.some((notice) => notice.code === code);

export const hasRepeatedPeople = (source: Pick<Report, 'notices'>): boolean => hasNotice(source, 'repeated-people');

export function describeMeaning(report: Report): string {
  const { solution } = report;
  if (solution.status === 'indefinite') {
    return 'No complete table of scores could give this matrix, so it has no greatest lower bound.';
  }
  if (solution.status === 'unavailable') return 'Only the scales have results.';
  if (solution.status === 'not-converged') {
    return 'The solver stopped early. The GLB is proven to lie between these bounds, but is not known.';
  }
  if (isForcedToOne(report)) {
    return 'The matrix is singular, which forces a GLB of 1. That says nothing about the reliability of the test.';
  }
  // Rounded down, as it is a lower bound; the margin keeps an exact 0.5 from becoming 49%.
  const percent = Math.floor(100 * Math.max(0, solution.bracket[0]) + 1e-5);
  if (percent === 0) return 'In these data, the differences between total scores could be almost wholly error.';
  // Among few people even pure noise has a high GLB, so the share is never stated as a fact.
  const doubt = hasNotice(report, 'few-people') ? ' With so few people, the real share may be lower.' : '';
  return `Taken at face value, at least ${percent}% of the variance of the total score is true score rather than error.${doubt}`;
}

function describeLayout({ description, sheet, decimal, encoding = 'utf-8' }: Layout): string {
  const details = [
    sheet && `sheet ${sheet}`,
    decimal === 'comma' && 'decimal commas',
    encoding !== 'utf-8' && encoding,
  ];
  // The sentence says "matrix" itself, and puts all this in brackets.
  const form = description.replace(/ \((.*)\)$/, ', $1').replace(/^matrix, /, '');
  return [form, ...details].filter(Boolean).join(', ');
}

function describeSize({ kind, people, items, layout }: InputSummary): string {
  const itemCount = countOf(items.length, 'item');
  const peopleCount = people === null ? null : countOf(people, 'person', 'people');
  const form = describeLayout(layout);
  if (kind === 'scores' && people === 0) return `Read ${itemCount} (${form}).`;
  if (kind === 'scores') return `Read ${peopleCount} × ${itemCount} (${form}).`;
  return `Read a matrix of ${itemCount}${peopleCount ? ` from ${peopleCount}` : ''} (${form}).`;
}

export function countDroppedRows(input: InputSummary): number {
  return input.droppedRows.reduce((sum, rows) => sum + rows.count, 0);
}

/** What was read, and what was not. */
export function describeInput({ input, lead }: Report): string {
  const dropped = countDroppedRows(input);
  // Each scale drops its own people.
  const read = lead === 'scales' && input.kind === 'scores' ? { ...input, people: 0 } : input;
  const ranges = input.ranges ? `, on ${formatList(input.ranges.map(({ low, high }) => `${low} to ${high}`))}` : '';
  return [
    describeSize(read),
    read === input && dropped > 0 && `Dropped ${countOf(dropped, 'row')}.`,
    input.key && `Scored ${countOf(input.key.length, 'question')} by the key.`,
    input.excluded.length > 0 && `Left out ${countOf(input.excluded.length, 'column')}.`,
    input.reversed.length > 0 && `Reversed ${formatList(input.reversed, 8)}${ranges}.`,
    input.kind === 'scores' && input.missing === 'pairwise' && 'Missing answers are left out pair by pair.',
    input.kind === 'scores' && input.missing === 'ml' && 'Maximum likelihood uses everyone who answered anything.',
    input.kind === 'scores' && input.missing === 'zero' && 'Missing answers score 0.',
  ]
    .filter(Boolean)
    .join(' ');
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
  'several-keys': 'which key holds',
};

/** What stands at the top of every view while a notice blocks. */
export function describeUnsettled({ notices }: Report): string | null {
  const matters = new Set(notices.filter(({ blocks }) => blocks).map(({ code }) => UNSETTLED[code] ?? code));
  return matters.size > 0 ? `Not ready to report. Left to settle: ${formatList([...matters])}.` : null;
}

export const describeStudy = ({ scales }: Report): string => `Reliability of ${countOf(scales.length, 'scale')}`;

const OWN_METHOD = "Cross-validating it is this project's own method, and has not been peer reviewed.";
const NO_CROSS_VALIDATION =
  "A sample's GLB runs high, above all with few people per item: report alpha or omega beside it.";

/** Which GLB to report. Null while the result is not ready, and while the cross-validated one is being computed. */
export function describeAdvice(report: Report): string | null {
  if (!report.ready || report.pending.includes(report.lead === 'total' ? 'glbCrossValidated' : 'scales')) return null;
  if (report.lead === 'scales') {
    if (report.scales.every(({ result }) => result?.glbCrossValidated.value === null)) return NO_CROSS_VALIDATION;
    return `Report each scale's cross-validated GLB, which does not flatter as a sample's own GLB does. ${OWN_METHOD}`;
  }
  const crossValidated = report.coefficients.glbCrossValidated;
  if (crossValidated.value === null) {
    if (isForcedToOne(report)) return null;
    return NO_CROSS_VALIDATION;
  }
  const interval = crossValidated.interval ? ` (95% interval ${formatInterval(crossValidated.interval)})` : '';
  return (
    `Report the cross-validated GLB, ${formatCoefficient(crossValidated.value)}${interval}, which does not flatter ` +
    `as a sample's own GLB does. ${OWN_METHOD}` +
    (crossValidated.note ? ' Mind the note on it under the coefficients.' : '')
  );
}

function describeCounts({ outer, inner, qp }: Counts): string {
  const counts = [
    outer > 0 && countOf(outer, 'outer iteration'),
    inner > 0 && countOf(inner, 'inner iteration'),
    qp > 0 && countOf(qp, 'QP'),
  ].filter((count) => count !== false);
  return counts.length > 0 ? ` (${counts.join(', ')})` : '';
}

/** What the solver did, and what it proved. */
export function describeProof({ solution, input }: Report): string | null {
  if (solution.bracket === null) return null;
  const effort = `${countOf(solution.history.at(-1)?.iteration ?? 0, 'step')}${describeCounts(solution.counts)}`;
  const bracket = `The GLB is proven to lie ${formatBetween(solution.bracket)}.`;
  if (solution.status === 'not-converged') return `The solver ${solution.solver} gave up after ${effort}. ${bracket}`;
  const rank = `The true scores have rank ${formatCount(solution.rank)} of ${formatCount(input.items.length)}.`;
  return `Certified by the solver ${solution.solver} in ${effort}. ${bracket} ${rank}`;
}

/** The two parts behind λ4, each with up to `limit` names. */
export function describeSplit(halves: string[][], limit?: number): string {
  return `The split is ${halves.map((half) => formatList(half, limit)).join(' against ')}.`;
}

/** For a scale, which has no notices of its own. */
export function describeNegativeItems(names: string[]): string {
  const list = formatList(
    names.map((name) => `"${name}"`),
    8,
  );
  return `${list} ${names.length === 1 ? 'runs' : 'run'} against the rest of the scale, and may need reversing.`;
}

export function describeDeferred({ deferred }: Report): string | null {
  if (deferred.length === 0) return null;
  return `Left out as slow at this size: ${formatList(deferred.map((part) => SLOW_PART_NAMES[part]))}.`;
}

export function describePending({ pending }: Report): string | null {
  if (pending.length === 0) return null;
  return `Not computed yet: ${formatList(pending.map((part) => SLOW_PART_NAMES[part]))}.`;
}

/** The result in one short line. */
export function describeBriefly(report: Report): string {
  if (report.lead === 'scales') {
    const alphas = report.scales.flatMap(({ result }) => result?.alpha.value ?? []);
    const range = alphas.length > 1 ? ` · alpha ${formatInterval([Math.min(...alphas), Math.max(...alphas)])}` : '';
    return countOf(report.scales.length, 'scale') + range;
  }
  const { value, text } = headline(report);
  const glb = report.solution.status === 'indefinite' ? 'No GLB (indefinite matrix)' : `GLB ${text}`;
  const caveat = value !== null && isForcedToOne(report) ? ' (forced by a singular matrix)' : '';
  const alpha = report.coefficients.alpha.value;
  return alpha === null ? glb + caveat : `${glb}${caveat} · alpha ${formatCoefficient(alpha)}`;
}
