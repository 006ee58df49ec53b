// The tables for a paper, which Word and LaTeX lay out in their own way.
import { formatCount } from '../../common/format';
import type { Report } from '../../report/report';
import { leadingReports, scaleReports } from '../../report/scale-report';
import { numeric, table, type Table } from '../../report/table';
import { REVERSED_MARK } from '../../report/tabulate-items';
import { groupRows, resultOf, rowOf, type Row } from '../../report/result';
import { pairTable } from '../../report/tabulate-scales';
import { apaNumber, capitalised, estimate, nounsOf, points } from './figures';
import { doubtSentences } from './scale-sentences';

const KEY =
  "GLB = greatest lower bound; CV = cross-validated; α = Cronbach's alpha; ω = McDonald's omega; " +
  'AVE = average variance extracted. Brackets hold 95% confidence intervals.';

function resultTable(report: Report, title: string, first: string, rows: Row[]): Table {
  const ordinal = rows.some(({ result }) => result.alphaOrdinal);
  const labels = ['n', 'M', 'SD', 'GLB', 'CV GLB', 'α', 'ω', 'AVE', ...(ordinal ? ['Ord. α', 'Cat. ω'] : [])];
  const cells = rows.map(({ name, items, result }) => [
    name,
    ...[items, result.people].map(formatCount),
    ...[result.mean, result.sd].map(points),
    ...[result.glb, result.glbCrossValidated, result.alpha, result.omega].map((each) => estimate(each, '')),
    apaNumber(result.averageVarianceExtracted.value),
    ...(ordinal ? [result.alphaOrdinal, result.omegaCategorical] : []).map((each) => apaNumber(each?.value ?? null)),
  ]);
  const head = [first, numeric(`${capitalised(nounsOf(report).item)}s`, ...labels)];
  return table(title, head, cells, KEY, ordinal && 'Ord. = ordinal; Cat. = categorical.', ...doubtSentences(rows));
}

function boundTable(report: Report, first: string): Table {
  const rows = leadingReports(report).map((each) => {
    const { lambda1, lambda2, alpha, lambda4, lambda5, lambda6 } = each.coefficients;
    const bounds = [lambda1, lambda2, alpha, lambda4, lambda5, lambda6, resultOf(each).glb];
    return [each.scale ?? 'Total', ...bounds.map(({ value }) => apaNumber(value))];
  });
  const note =
    "λ1 to λ6 are Guttman's lower bounds, of which λ3 is α. The GLB and λ4, from the best split found, are fitted to the sample and tend to run high.";
  return table('Lower Bounds to Reliability', [first, numeric('λ1', 'λ2', 'λ3', 'λ4', 'λ5', 'λ6', 'GLB')], rows, note);
}

/** A table in LaTeX cannot run over the page. */
const MOST_ROWS = 40;

function itemTables(report: Report): Table[] {
  const { reversed } = report.input;
  const noun = capitalised(nounsOf(report).item);
  const rows = report.items.map((item) => [
    item.name + (reversed.includes(item.name) ? REVERSED_MARK : ''),
    ...[item.mean, item.sd].map(points),
    ...[item.itemRest, item.loading, item.alphaIfDropped, item.omegaIfDropped, item.glbIfDropped].map(apaNumber),
  ]);
  const labels = ['M', 'SD', `${noun}-rest r`, 'Loading', 'α if dropped', 'ω if dropped', 'GLB if dropped'];
  const note = `Each statistic is within the scale.${reversed.length > 0 ? `${REVERSED_MARK} = reverse-scored.` : ''}`;
  return Array.from({ length: Math.ceil(rows.length / MOST_ROWS) }, (_, page) => {
    const title = `${noun}s of ${report.scale}${page > 0 ? ' (Continued)' : ''}`;
    return table(title, [noun, numeric(...labels)], rows.slice(page * MOST_ROWS, (page + 1) * MOST_ROWS), note);
  });
}

export function paperTables(report: Report): Table[] {
  const pairs = pairTable(report, apaNumber);
  const [subject, first] = report.lead === 'scales' ? ['Scales', 'Scale'] : ['Total Score', 'Score'];
  const rows = leadingReports(report).map((each) => rowOf(each));
  return [
    resultTable(report, `Reliability of the ${subject}`, first, rows),
    boundTable(report, first),
    { ...pairs, title: 'Correlations and Heterotrait-Monotrait Ratios of the Scales', notes: pairs.notes.slice(0, 1) },
    resultTable(report, `Reliability by ${report.input.groupedBy}`, 'Group', groupRows(report)),
    ...scaleReports(report).flatMap(itemTables),
  ].filter(({ rows }) => rows.length > 0);
}
