// What the text, Markdown and HTML reports say, and in which order.
import type { Notice } from '../common/notice';
import { countOf, formatCoefficient } from '../common/format';
import { compact } from '../common/collections';
import { withFlags } from '../common/phrase';
import { COEFFICIENT_KEYS, COEFFICIENTS } from '../report/coefficients';
import {
  describeAdvice,
  describeDeferred,
  describeInput,
  describeMeaning,
  describePending,
  describeStudy,
  describeUnsettled,
  headline,
} from '../report/describe';
import { describeStructure } from '../report/describe-total';
import type { Report } from '../report/report';
import { ALL_ITEMS, scaleReport } from '../report/scale-report';
import { SECTIONS, tables, type Block, type ReportSection } from '../report/sections';
import type { Table } from '../report/table';
import { briefCoefficientTable, comparisonTable } from '../report/tabulate';
import { droppedRowsTable } from '../report/tabulate-input';
import { mainItemTable } from '../report/tabulate-items';
import { groupTable, scaleTable } from '../report/tabulate-scales';

export interface ExportOptions {
  /** The name of the file that was analysed. */
  source?: string;
  /** Only about a screen for each scale. */
  brief?: boolean;
}

/** The whole study or test, or one of its scales. */
export interface Chapter {
  /** What its charts are drawn from. */
  report: Report;
  title: string;
  unsettled?: string | null;
  /** The scales, where they lead. */
  lead?: Table;
  summary: string[];
  notices: { severity: Notice['severity']; label: string; message: string }[];
  blocks: Block[];
}

const SEVERITY_LABELS: Record<Notice['severity'], string> = { error: 'Problem', warning: 'Warning', info: 'Note' };
/** Those of the first view, and those that only some Reports have. */
const MAIN = COEFFICIENT_KEYS.filter((key) => COEFFICIENTS[key].main ?? COEFFICIENTS[key].optional);

function hints(report: Report): string[] {
  const deferred = describeDeferred(report);
  // The notice on what was guessed says itself how to accept it.
  const blocking = new Set(report.notices.filter(({ blocks }) => blocks).map(({ code }) => code));
  if (blocking.size === 1) blocking.delete('unconfirmed');
  return compact([
    blocking.size > 0 && `If you have looked, and all is as it should be, add --accept ${[...blocking].join()}.`,
    describePending(report),
    deferred && `${deferred} Add --full for the whole report.`,
  ]);
}

const labelled = (notices: Pick<Notice, 'severity' | 'message'>[]): Chapter['notices'] =>
  notices.map(({ severity, message }) => ({ severity, label: SEVERITY_LABELS[severity], message }));

const blocksOf = (report: Report, isWanted: (section: ReportSection) => boolean): Block[] =>
  Object.values<ReportSection>(SECTIONS).flatMap((section) =>
    isWanted(section) ? section.blocks(report, withFlags) : [],
  );

function briefBlocks(report: Report): Block[] {
  // One factor is what a reader takes for granted.
  const factors =
    report.structure?.factors === 1 && !report.coefficients.omegaHierarchical ? null : describeStructure(report);
  return [
    ...blocksOf(report, ({ onRequest, ofTotal }) => !!onRequest && !!ofTotal),
    ...tables(briefCoefficientTable(report, MAIN), mainItemTable(report)),
    { title: 'Factors', text: factors },
  ];
}

function scaleChapter(study: Report, name: string, notices: Notice[], brief: boolean): Chapter {
  const report = scaleReport(study, name)!;
  const { items, people } = report.input;
  const size = compact([countOf(items.length, 'item'), people && countOf(people, 'person', 'people')]);
  // The study's notice quotes the first scale that it is about, or else speaks for all.
  const isSaid = ({ code }: Notice): boolean =>
    ['negative-item', 'people-unknown', 'few-people'].includes(code) ||
    study.notices.some((notice) => notice.code === code && notice.scales?.[0] === name);
  const whole = (): Block[] => [...blocksOf(report, ({ ofTotal }) => !!ofTotal), ...tables(droppedRowsTable(report))];
  return {
    report,
    title: `${report.scale === undefined ? name : `Scale ${name}`} (${size.join(', ')})`,
    summary: compact([describeMeaning(report)]),
    notices: labelled(notices.filter((notice) => !isSaid(notice) && !(brief && notice.severity === 'info'))),
    blocks: brief ? briefBlocks(report) : whole(),
  };
}

/** The summary, and then each scale. */
export function outline(report: Report, { source, brief = false }: ExportOptions): Chapter[] {
  const input = (source === undefined ? '' : `${source}: `) + describeInput(report);
  const { label, text } = report.agreement
    ? { label: 'Absolute agreement, ICC(2,1)', text: formatCoefficient(report.agreement.icc2.value) }
    : headline(report);
  const hasScales = report.lead === 'scales';
  const summary: Chapter = {
    report,
    title: hasScales
      ? describeStudy(report)
      : `${label}${report.scale === undefined ? '' : ` of ${report.scale}`}: ${text}`,
    unsettled: describeUnsettled(report),
    lead: hasScales ? scaleTable(report, withFlags, true) : undefined,
    summary: compact([!hasScales && describeMeaning(report), describeAdvice(report), input]),
    notices: labelled([...report.notices, ...hints(report).map((message) => ({ severity: 'info' as const, message }))]),
    blocks: brief
      ? [
          ...(hasScales ? [] : briefBlocks(report)),
          ...tables(groupTable(report, withFlags, true), comparisonTable(report)),
          ...blocksOf(report, ({ onRequest, ofTotal }) => !!onRequest && !ofTotal),
        ]
      : blocksOf(report, ({ ofTotal }) => !hasScales || !ofTotal),
  };
  // Whoever gives a number of factors asks about all the items.
  const isAllChosen = hasScales && report.plan.factors !== undefined;
  return [
    summary,
    ...report.scales.map(({ name, result }) => scaleChapter(report, name, result.notices, brief)),
    ...(isAllChosen ? [scaleChapter(report, ALL_ITEMS, report.allItemsNotices ?? [], brief)] : []),
  ];
}
