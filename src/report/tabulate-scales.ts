// The scales, their pairs and the groups, as tables of plain text.
import { formatCoefficient, formatCount, formatList, formatNumber, NO_VALUE } from '../common/format';
import type { Absent } from '../common/collections';
import { withFlags, type Speller } from '../common/phrase';
import {
  COEFFICIENTS,
  intervalOf,
  isBoundless,
  PENDING,
  TOO_SMALL,
  whyMissing,
  type Coefficient,
} from './coefficients';
import type { Report, Result } from './report';
import { groupRows, rowOf, scaleRows, sharedRemarks, type Row } from './result';
import { ALL_ITEMS } from './scale-report';
import { numeric, table, type Table } from './table';

type Notes = (string | Absent)[];

/** Henseler, Ringle and Sarstedt's stricter limit. */
const DISTINCT = 0.85;

/** What a row's own report would warn of. */
function warningsOn({ glb, glbCrossValidated, alpha, omega }: Result, spell: Speller): Notes {
  const why = (label: string, coefficient: Coefficient): string | false =>
    coefficient.value === null && coefficient.reason !== PENDING && label + whyMissing(coefficient, spell);
  if (alpha.value === null) return [why('', alpha)];
  return [
    why('No GLB. ', glb),
    why('No cross-validated GLB. ', glbCrossValidated),
    why('No omega. ', omega),
    glb.value !== null && glb.note,
    glbCrossValidated.value !== null && glbCrossValidated.doubt && `Cross-validated GLB: ${glbCrossValidated.doubt}`,
    alpha.value < 0 && 'Alpha is negative, as items run against each other.',
    [glbCrossValidated, alpha, omega].some(isBoundless) && TOO_SMALL,
    (omega.fit?.poor || omega.fit?.heywoodItem !== undefined) &&
      'Omega is doubtful, after a poor fit or a Heywood case.',
  ];
}

const notesOn = (rows: Row[], spell: Speller): string[] =>
  sharedRemarks(rows, (result) => warningsOn(result, spell)).map(
    ([note, names]) => `${names.length === rows.length && rows.length > 2 ? 'All' : formatList(names, 8)}: ${note}`,
  );

function resultTable(first: string, rows: Row[], isPending: boolean, isBrief: boolean, notes: Notes): Table {
  const figure = (coefficient?: Coefficient): string =>
    formatCoefficient(coefficient?.value ?? null).replace(NO_VALUE, isPending ? '…' : NO_VALUE);
  const estimate = (coefficient: Coefficient): string => {
    const ends = intervalOf(coefficient)?.map((end) => formatCoefficient(end, 2));
    return figure(coefficient) + (ends ? ` [${ends.join(', ')}]` : '');
  };
  const points = (value: number | null): string =>
    value !== null && Math.abs(value) >= 0.1 && Math.abs(value) < 1e5 ? value.toFixed(2) : formatNumber(value);
  const ordinal = rows.some(({ result }) => result.alphaOrdinal) ? (['alphaOrdinal', 'omegaCategorical'] as const) : [];
  const cells = rows.map(({ name, items, result }) => [
    name,
    ...[items, result.people].map(formatCount),
    figure(result.glb),
    ...[result.glbCrossValidated, result.alpha, result.omega].map(estimate),
    ...ordinal.map((key) => figure(result[key])),
    ...(isBrief ? [] : [points(result.mean), points(result.sd), figure(result.averageVarianceExtracted)]),
  ]);
  const last = numeric(...ordinal.map((key) => COEFFICIENTS[key].name), ...(isBrief ? [] : ['Mean', 'SD', 'AVE']));
  // Estimates are set to the left, as text is, so that one without an interval lines up with the others.
  const head = [first, numeric('Items', 'People', 'GLB'), 'Cross-validated GLB', 'Alpha', 'Omega', last];
  const hasIntervals = rows.some(({ result }) => intervalOf(result.alpha));
  return table(`${first}s`, head, cells, hasIntervals && 'Brackets hold 95% intervals.', ...notes);
}

/** All the items together come last, unless they are a scale themselves. A brief table has no mean, SD or AVE. */
export function scaleTable(report: Report, spell: Speller = withFlags, isBrief = false): Table {
  const rows = scaleRows(report);
  const endsQuietly = rows.length > 0 && rows.every(({ items }) => items < report.input.items.length);
  const all = endsQuietly ? [...rows, rowOf(report, ALL_ITEMS)] : rows;
  return { ...resultTable('Scale', all, report.pending.length > 0, isBrief, notesOn(rows, spell)), endsQuietly };
}

export function groupTable(report: Report, spell: Speller = withFlags, isBrief = false): Table {
  const [rows, title] = [groupRows(report), `Groups by ${report.input.groupedBy}`];
  const opposed = rows.filter(({ result }) => result.negativeItems).map(({ name }) => name);
  const warning = opposed.length > 0 && `${formatList(opposed, 8)}: Some items run against the rest.`;
  const notes = [...notesOn(rows, spell), warning];
  return { ...resultTable('Group', rows, report.pending.includes('scales'), isBrief, notes), title };
}

/** Correlations under the diagonal, and HTMT above it. */
export function pairTable({ scalePairs }: Report, format = formatCoefficient): Table {
  const names = [...new Set(scalePairs.flatMap(({ scales }) => scales))];
  const pairs = new Map(scalePairs.map((pair) => [JSON.stringify(pair.scales), pair]));
  const cell = (a: string, b: string): string =>
    a === b
      ? ''
      : format(pairs.get(JSON.stringify([b, a]))?.correlation ?? pairs.get(JSON.stringify([a, b]))?.htmt ?? null);
  const close = scalePairs
    .filter(({ htmt }) => htmt !== null && htmt > DISTINCT)
    .map(({ scales }) => scales.join(' with '));
  return table(
    'Between the scales',
    ['Scale', numeric(...names.map((_, at) => String(at + 1)))],
    names.map((a, at) => [`${at + 1}. ${a}`, ...names.map((b) => cell(a, b))]),
    'Under the diagonal are the correlations of the totals, and above it the heterotrait-monotrait ratios (HTMT), each among those who completed both scales.',
    close.length > 0 &&
      `An HTMT above ${DISTINCT} means that two scales are hard to tell apart: ${formatList(close, 6)}.`,
  );
}

export function foundScaleTable({ structure }: Report): Table {
  const rows = structure?.suggestedScales?.map(({ name, items }) => [name, items.join(', ')]) ?? [];
  const note =
    'These groups were found in the same data, so their reliability would run high. Check that they make sense, and confirm them on new people.';
  return table('Possible scales', ['Scale', 'Items'], rows, note);
}
