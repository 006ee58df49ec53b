// The scales, their pairs and the groups, as tables of plain text.
import { formatCoefficient, formatCount, formatList, formatNumber, NO_VALUE } from '../common/format';
import { withFlags, type Speller } from '../common/phrase';
import { COEFFICIENTS, intervalOf, unavailable, type Coefficient } from './coefficients';
import { isForcedToOne } from './describe';
import type { Report, Result } from './report';
import { ALL_ITEMS } from './scale-report';
import { numberColumn, textColumn, type Table } from './tabulate';

/** Henseler, Ringle and Sarstedt's stricter limit. */
const DISTINCT = 0.85;

export interface Row {
  name: string;
  items: number;
  result: Result;
}

export function totalRow(report: Report): Row {
  const { input, total, coefficients, solution } = report;
  const glb =
    solution.status === 'certified' && !isForcedToOne(report) ? { value: solution.glb, method: '' } : unavailable('');
  return {
    name: ALL_ITEMS,
    items: input.items.length,
    result: { ...coefficients, people: input.people || null, mean: total.mean, sd: total.sd, glb },
  };
}

export const scaleRows = ({ scales }: Report): Row[] =>
  scales.map(({ name, items, result }) => ({ name, items: result.items.length || items.length, result }));

export function groupRows(
  { scales, groups, input }: Report,
  nameOf = (group: string, scale?: string): string => (scale === undefined ? group : `${scale}: ${group}`),
): Row[] {
  if (scales.length === 0)
    return groups.map(({ name, result }) => ({ name: nameOf(name), items: input.items.length, result }));
  return scales.flatMap(
    (scale) =>
      scale.groups?.map(({ name, result }) => ({
        name: nameOf(name, scale.name),
        items: scale.items.length,
        result,
      })) ?? [],
  );
}

/** What each row's own report would warn of. Rows with the same note share it. */
export function notesOn(rows: readonly Row[], spell: Speller): string[] {
  const namesOf = new Map<string, string[]>();
  for (const { name, result } of rows) {
    const { glb, glbCrossValidated, alpha, omega } = result;
    const why = (label: string, coefficient: Coefficient): string | false =>
      coefficient.value === null &&
      coefficient.reason !== 'Still being computed.' &&
      `${label}${spell(coefficient.phrase ?? coefficient.reason)}`;
    const notes =
      alpha.value === null
        ? [why('', alpha)]
        : [
            why('No GLB. ', glb),
            why('No cross-validated GLB. ', glbCrossValidated),
            why('No omega. ', omega),
            glb.value !== null && glb.note,
            glbCrossValidated.value !== null &&
              glbCrossValidated.doubt &&
              `Cross-validated GLB: ${glbCrossValidated.doubt}`,
            alpha.value < 0 && 'Alpha is negative, as items run against each other.',
            (omega.fit?.poor || omega.fit?.heywoodItem !== undefined) &&
              'Omega is doubtful, after a poor fit or a Heywood case.',
          ];
    for (const note of notes) if (note) namesOf.set(note, [...(namesOf.get(note) ?? []), name]);
  }
  return [...namesOf].map(
    ([note, names]) => `${names.length === rows.length && rows.length > 2 ? 'All' : formatList(names, 8)}: ${note}`,
  );
}

function resultTable(title: string, first: string, rows: Row[], isPending: boolean, isBrief: boolean): Table {
  const figure = (coefficient?: Coefficient): string =>
    formatCoefficient(coefficient?.value ?? null).replace(NO_VALUE, isPending ? '…' : NO_VALUE);
  const estimate = (coefficient: Coefficient): string => {
    const ends = intervalOf(coefficient)?.map((end) => formatCoefficient(end, 2));
    return figure(coefficient) + (ends ? ` [${ends.join(', ')}]` : '');
  };
  const points = (value: number | null): string =>
    value !== null && Math.abs(value) >= 0.1 && Math.abs(value) < 1e5 ? value.toFixed(2) : formatNumber(value);
  const ordinal = rows.some(({ result }) => result.alphaOrdinal) ? (['alphaOrdinal', 'omegaCategorical'] as const) : [];
  return {
    title,
    columns: [
      textColumn(first),
      ...['Items', 'People', 'GLB'].map(numberColumn),
      // To the left, so that a figure without an interval lines up with the others.
      ...['Cross-validated GLB', 'Alpha', 'Omega'].map(textColumn),
      ...ordinal.map((key) => numberColumn(COEFFICIENTS[key].name)),
      ...(isBrief ? [] : ['Mean', 'SD', 'AVE'].map(numberColumn)),
    ],
    rows: rows.map(({ name, items, result }) => [
      name,
      ...[items, result.people].map(formatCount),
      figure(result.glb),
      ...[result.glbCrossValidated, result.alpha, result.omega].map(estimate),
      ...ordinal.map((key) => figure(result[key])),
      ...(isBrief ? [] : [points(result.mean), points(result.sd), figure(result.averageVarianceExtracted)]),
    ]),
    notes: rows.some(({ result }) => intervalOf(result.alpha)) ? ['Brackets hold 95% intervals.'] : [],
  };
}

/** All the items together come last, unless they are a scale themselves. A brief table has no mean, SD or AVE. */
export function scaleTable(report: Report, spell: Speller = withFlags, isBrief = false): Table {
  const rows = scaleRows(report);
  const endsQuietly = rows.length > 0 && rows.every(({ items }) => items < report.input.items.length);
  const all = endsQuietly ? [...rows, totalRow(report)] : rows;
  const table = resultTable('Scales', 'Scale', all, report.pending.length > 0, isBrief);
  return { ...table, notes: [...table.notes, ...notesOn(rows, spell)], endsQuietly };
}

export function groupTable(report: Report, spell: Speller = withFlags, isBrief = false): Table {
  const rows = groupRows(report);
  const title = `Groups by ${report.input.groupedBy}`;
  const table = resultTable(title, 'Group', rows, report.pending.includes('scales'), isBrief);
  const opposed = rows.filter(({ result }) => result.negativeItems).map(({ name }) => name);
  return {
    ...table,
    notes: [
      ...table.notes,
      ...notesOn(rows, spell),
      ...(opposed.length > 0 ? [`${formatList(opposed, 8)}: Some items run against the rest.`] : []),
    ],
  };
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
  return {
    title: 'Between the scales',
    columns: [textColumn('Scale'), ...names.map((_, at) => numberColumn(String(at + 1)))],
    rows: names.map((a, at) => [`${at + 1}. ${a}`, ...names.map((b) => cell(a, b))]),
    notes: [
      'Under the diagonal are the correlations of the totals, and above it the heterotrait-monotrait ratios (HTMT), each among those who completed both scales.',
      ...(close.length > 0
        ? [`An HTMT above ${DISTINCT} means that two scales are hard to tell apart: ${formatList(close, 6)}.`]
        : []),
    ],
  };
}

export function foundScaleTable({ structure }: Report): Table {
  return {
    title: 'Possible scales',
    columns: ['Scale', 'Items'].map(textColumn),
    rows: structure?.suggestedScales?.map(({ name, items }) => [name, items.join(', ')]) ?? [],
    notes: [
      'These groups were found in the same data, so their reliability would run high. Check that they make sense, and confirm them on new people.',
    ],
  };
}
