import type { JSX } from 'preact';
import { withLabels } from '../../src/options/mention';
import { SECTIONS, type ReportSection, type SectionName } from '../../src/report/sections';
import { scaleTable } from '../../src/report/tabulate-scales';
import { Chart } from '../parts/chart';
import { DataTable } from '../parts/data-table';
import { Section } from '../parts/section';
import { Coefficients, Correlations } from '../sections/bounds';
import { Fields } from '../sections/options';
import type { SectionProps, TabProps } from '../sections/props';
import { DroppedRows } from '../sections/reading';
import { Factors, Totals } from '../sections/totals';

const ON_OTHER_TABS: SectionName[] = ['groups', 'items', 'history', 'comparison'];

/** The sections in which the reader can act. Any other is drawn from its blocks. */
const WITH_CONTROLS: Partial<Record<SectionName, (props: SectionProps) => JSX.Element | null>> = {
  bounds: Coefficients,
  totals: Totals,
  structure: Factors,
  correlations: Correlations,
  reading: DroppedRows,
};

function SectionOfReport({ name, state, report }: SectionProps & { name: SectionName }): JSX.Element | null {
  const Own = WITH_CONTROLS[name];
  if (Own) return <Own state={state} report={report} />;
  const section: ReportSection = SECTIONS[name];
  const blocks = section.blocks(name === 'pairs' ? state.report! : report, withLabels);
  if (blocks.length === 0) return null;
  return (
    <Section title={section.title} closed={section.closed}>
      {blocks.flatMap(({ text, charts = [], table }) => [
        text && <p>{text}</p>,
        ...charts.map((chart) => <Chart name={chart} report={report} />),
        table && <DataTable table={table} />,
      ])}
    </Section>
  );
}

export function MoreTab({ state, report }: TabProps): JSX.Element {
  const names = (Object.keys(SECTIONS) as SectionName[]).filter((name) => !ON_OTHER_TABS.includes(name));
  return (
    <>
      {report && names.map((name) => <SectionOfReport key={name} name={name} state={state} report={report} />)}
      {state.report?.lead === 'scales' && (
        <Section title="The scales' means and spreads" closed>
          <DataTable table={scaleTable(state.report, withLabels)} />
        </Section>
      )}
      <Section title="Options of the report">
        <Fields state={state} group="report" />
      </Section>
    </>
  );
}
