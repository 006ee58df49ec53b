// What a Report shows under its summary, in order. The panel and every export draw this one list.
import type { Absent } from '../common/collections';
import type { Speller } from '../common/phrase';
import { agreementTable, describeDifferences, describeRetest, retestsOf } from './agreement';
import { describeDecisions } from './decisions';
import { describeProof } from './describe';
import { describeStructure, describeTotal } from './describe-total';
import type { Report } from './report';
import { choiceTable, describeShortForm } from './short-form';
import type { Table } from './table';
import { coefficientTable, comparisonTable, rankTable } from './tabulate';
import { droppedRowsTable, excludedTable, keyTable, labelTable } from './tabulate-input';
import { itemTable, loadingTable, optionTable } from './tabulate-items';
import { foundScaleTable, groupTable, pairTable } from './tabulate-scales';

export const CHART_NAMES = [
  'bounds',
  'scales',
  'rank',
  'convergence',
  'correlations',
  'totals',
  'scree',
  'lengths',
  'retest',
] as const;
export type ChartName = (typeof CHART_NAMES)[number];

/** A medium draws what it can of a block, and leaves out one of which it can draw nothing. */
export interface Block {
  title: string;
  text?: string | null;
  /** Side by side. */
  charts?: ChartName[];
  table?: Table;
  /** What the charts show, for a medium that has none. */
  inPlaceOfCharts?: Table;
}

export interface ReportSection {
  title: string;
  /** Whether the panel shows it folded at first. */
  closed?: true;
  /** It describes one total, so where the scales lead, each has its own. */
  ofTotal?: true;
  /** It is there only when it is asked for, and then in a brief report too. */
  onRequest?: true;
  blocks(report: Report, spell: Speller): Block[];
}

export const tables = (...all: (Table | undefined)[]): Block[] =>
  all.flatMap((table) => (table?.rows.length ? { title: table.title, table } : []));

const told = (title: string, text: string | Absent, ...charts: ChartName[]): Block[] =>
  text ? [{ title, text, charts }] : [];

export const SECTIONS = {
  raters: {
    title: 'Agreement of the raters',
    ofTotal: true,
    onRequest: true,
    blocks: ({ agreement }) => tables(agreement && agreementTable(agreement)),
  },
  retest: {
    title: 'Retest',
    onRequest: true,
    blocks: (report) => told('Retest', retestsOf(report).map(describeRetest).join(' '), 'retest'),
  },
  decisions: {
    title: 'Pass mark',
    ofTotal: true,
    onRequest: true,
    blocks: ({ decisions }) => told('Pass mark', decisions && describeDecisions(decisions), 'totals'),
  },
  shortForm: {
    title: 'Short form',
    ofTotal: true,
    onRequest: true,
    blocks: ({ shortForm: form, input }) => [
      ...told('Short form', form && describeShortForm(form, input.kind === 'matrix'), 'lengths'),
      ...tables(form && choiceTable(form)),
    ],
  },
  pairs: { title: 'Between the scales', closed: true, blocks: (report) => tables(pairTable(report)) },
  groups: { title: 'Groups', blocks: (report, spell) => tables(groupTable(report, spell)) },
  alphaDifference: {
    title: 'Does alpha differ?',
    onRequest: true,
    blocks: (report) => told('Does alpha differ?', describeDifferences(report)),
  },
  bounds: {
    title: 'Reliability bounds',
    ofTotal: true,
    blocks: (report, spell) => [
      { title: 'Reliability bounds', charts: ['bounds'] },
      ...tables(coefficientTable(report, spell)),
    ],
  },
  items: { title: 'Items', ofTotal: true, blocks: (report) => tables(itemTable(report), optionTable(report)) },
  totals: {
    title: 'Total scores',
    ofTotal: true,
    closed: true,
    // With a pass mark, the chart stands there.
    blocks: (report) => told('Total scores', describeTotal(report), ...(report.decisions ? [] : ['totals' as const])),
  },
  structure: {
    title: 'Factors',
    ofTotal: true,
    closed: true,
    blocks: (report) => [
      ...told('Factors', describeStructure(report), 'scree'),
      ...tables(loadingTable(report), foundScaleTable(report)),
    ],
  },
  correlations: {
    title: 'Correlations',
    ofTotal: true,
    blocks: () => [{ title: 'Correlations', charts: ['correlations'] }],
  },
  reading: {
    title: 'What was read',
    blocks: (report) => tables(excludedTable(report), droppedRowsTable(report), labelTable(report), keyTable(report)),
  },
  history: {
    title: 'Rank history',
    ofTotal: true,
    blocks: (report) => [
      {
        title: 'Solver',
        text: describeProof(report),
        charts: ['rank', 'convergence'],
        inPlaceOfCharts: rankTable(report),
      },
    ],
  },
  comparison: { title: 'Compare solvers', blocks: (report) => tables(comparisonTable(report)) },
} satisfies Record<string, ReportSection>;

export type SectionName = keyof typeof SECTIONS;
