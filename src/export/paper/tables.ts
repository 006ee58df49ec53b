// The tables for a paper, which Word and LaTeX lay out in their own way.
import { formatCount } from '../../common/format';
import type { Report } from '../../report/report';
import { scaleReports } from '../../report/scale-report';
import { numberColumn, textColumn, type Table } from '../../report/tabulate';
import { REVERSED_MARK } from '../../report/tabulate-items';
import { groupRows, pairTable, scaleRows, totalRow, type Row } from '../../report/tabulate-scales';
import { apaNumber, estimate, points } from './figures';
import { doubtSentences } from './scale-sentences';

const KEY =
  "GLB = greatest lower bound; CV = cross-validated; α = Cronbach's alpha; ω = McDonald's omega; " +
  'AVE = average variance extracted. Brackets hold 95% confidence intervals.';

function resultTable(title: string, first: string, rows: Row[]): Table {
  const ordinal = rows.some(({ result }) => result.alphaOrdinal);
  const labels = ['Items', 'n', 'M', 'SD', 'GLB', 'CV GLB', 'α', 'ω', 'AVE', ...(ordinal ? ['Ord. α', 'Cat. ω'] : [])];
  return {
    title,
    columns: [textColumn(first), ...labels.map(numberColumn)],
    rows: rows.map(({ name, items, result }) => [
      name,
      ...[items, result.people].map(formatCount),
      ...[result.mean, result.sd].map(points),
      ...[result.glb, result.glbCrossValidated, result.alpha, result.omega].map((coefficient) =>
        estimate(coefficient, ''),
      ),
      ...[result.averageVarianceExtracted, ...(ordinal ? [result.alphaOrdinal, result.omegaCategorical] : [])].map(
        (coefficient) => apaNumber(coefficient?.value ?? null),
      ),
    ]),
    notes: [KEY, ...(ordinal ? ['Ord. = ordinal; Cat. = categorical.'] : []), ...doubtSentences(rows)],
  };
}

/** A table in LaTeX cannot run over the page. */
const MOST_ROWS = 40;

function itemTables({ scale, items, input: { reversed } }: Report): Table[] {
  const rows = items.map((item) => [
    item.name + (reversed.includes(item.name) ? REVERSED_MARK : ''),
    ...[item.mean, item.sd].map(points),
    ...[item.itemRest, item.loading, item.alphaIfDropped, item.omegaIfDropped, item.glbIfDropped].map(apaNumber),
  ]);
  const labels = ['M', 'SD', 'Item-rest r', 'Loading', 'α if dropped', 'ω if dropped', 'GLB if dropped'];
  return Array.from({ length: Math.ceil(rows.length / MOST_ROWS) }, (_, page) => ({
    title: `Items of ${scale}${page > 0 ? ' (Continued)' : ''}`,
    columns: [textColumn('Item'), ...labels.map(numberColumn)],
    rows: rows.slice(page * MOST_ROWS, (page + 1) * MOST_ROWS),
    notes: [`Each statistic is within the scale.${reversed.length > 0 ? `${REVERSED_MARK} = reverse-scored.` : ''}`],
  }));
}

export function paperTables(report: Report): Table[] {
  const pairs = pairTable(report, apaNumber);
  return [
    report.lead === 'scales'
      ? resultTable('Reliability of the Scales', 'Scale', scaleRows(report))
      : resultTable('Reliability of the Total Score', 'Score', [
          { ...totalRow(report), name: report.scale ?? 'Total' },
        ]),
    { ...pairs, title: 'Correlations and Heterotrait-Monotrait Ratios of the Scales', notes: pairs.notes.slice(0, 1) },
    resultTable(`Reliability by ${report.input.groupedBy}`, 'Group', groupRows(report)),
    ...scaleReports(report).flatMap(itemTables),
  ].filter(({ rows }) => rows.length > 0);
}
