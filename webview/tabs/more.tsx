import type { JSX } from 'preact';
import { withLabels } from '../../src/options/mention';
import type { SectionName } from '../../src/report/sections';
import { scaleTable } from '../../src/report/tabulate-scales';
import { DataTable } from '../parts/data-table';
import { Section } from '../parts/section';
import { Blocks, SECTION_NAMES } from '../sections/blocks';
import { Coefficients, Correlations, DroppedRows, Factors, Totals } from '../sections/more';
import { Fields } from '../sections/options';
import type { ReportProps, PageProps } from '../host';
import { ShortenButton } from '../sections/short-form';

const ON_OTHER_TABS: SectionName[] = ['shortForm', 'groups', 'items', 'history', 'comparison'];

/** The sections in which the reader can act. Any other is drawn from its blocks. */
const WITH_CONTROLS: Partial<Record<SectionName, (props: ReportProps) => JSX.Element | null>> = {
  bounds: Coefficients,
  totals: Totals,
  structure: Factors,
  correlations: Correlations,
  reading: DroppedRows,
};

export function MoreTab({ state, report }: PageProps): JSX.Element {
  const draw = (name: SectionName): JSX.Element | undefined => {
    const Own = WITH_CONTROLS[name] ?? Blocks;
    return report && <Own key={name} name={name} state={state} report={report} />;
  };
  return (
    <>
      <Section title="Ask for more">
        <Fields state={state} group="report" />
        {report && <ShortenButton state={state} report={report} />}
      </Section>
      {SECTION_NAMES.filter((name) => !ON_OTHER_TABS.includes(name)).map(draw)}
      {state.report?.lead === 'scales' && (
        <Section title="The scales' means and spreads" closed>
          <DataTable table={scaleTable(state.report, withLabels)} />
        </Section>
      )}
    </>
  );
}
