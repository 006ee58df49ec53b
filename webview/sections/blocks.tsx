import type { JSX } from 'preact';
import { withLabels } from '../../src/options/mention';
import { SECTIONS, type ReportSection, type SectionName } from '../../src/report/sections';
import { Chart } from '../parts/chart';
import { DataTable } from '../parts/data-table';
import { Section } from '../parts/section';
import type { ReportProps } from '../host';

export const SECTION_NAMES = Object.keys(SECTIONS) as SectionName[];
export const sectionOf = (name: SectionName): ReportSection => SECTIONS[name];

/** A section without controls: of the scale in view where it describes one total, and else of the whole file. */
export function Blocks({ name, state, report: inView }: ReportProps & { name: SectionName }): JSX.Element | null {
  const section = sectionOf(name);
  const report = section.ofTotal ? inView : state.report!;
  const blocks = section.ofTotal && report.lead === 'scales' ? [] : section.blocks(report, withLabels);
  if (blocks.length === 0) return null;
  return (
    <Section title={section.title} closed={section.closed}>
      {blocks.flatMap(({ text, charts = [], table }) => [
        text && <p>{text}</p>,
        ...charts.map((chart) => <Chart name={chart} state={state} report={report} />),
        table && <DataTable table={table} />,
      ])}
    </Section>
  );
}
