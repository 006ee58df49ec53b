import type { JSX } from 'preact';
import { withLabels } from '../../src/options/mention';
import type { SectionName } from '../../src/report/sections';
import { scaleTable } from '../../src/report/tabulate-scales';
import { DataTable } from '../parts/data-table';
import { Section } from '../parts/section';
import { Blocks, SECTION_NAMES } from '../sections/blocks';
import { Coefficients, Correlations } from '../sections/bounds';
import { Fields } from '../sections/options';
import type { SectionProps, TabProps } from '../sections/props';
import { DroppedRows } from '../sections/reading';
import { ShortenButton } from '../sections/short-form';
import { Factors, Totals } from '../sections/totals';

const ON_OTHER_TABS: SectionName[] = ['shortForm', 'groups', 'items', 'history', 'comparison'];

/** The sections in which the reader can act. Any other is drawn from its blocks. */
const WITH_CONTROLS: Partial<Record<SectionName, (props: SectionProps) => JSX.Element | null>> = {
  bounds: Coefficients,
  totals: Totals,
  structure: Factors,
  correlations: Correlations,
  reading: DroppedRows,
};

export function MoreTab({ state, report }: TabProps): JSX.Element {
  const draw = (name: SectionName): JSX.Element | undefined => {
    const Own = WITH_CONTROLS[name] ?? Blocks;
    return report && <Own key={name} name={name} state={state} report={report} />;
  };
  const names = SECTION_NAMES.filter((name) => !ON_OTHER_TABS.includes(name));
  return (
    <>
      <Section title="Ask for more">
        <Fields state={state} group="report" />
        {report && (
          <div class="buttons">
            <ShortenButton state={state} report={report} />
          </div>
        )}
      </Section>
      {names.map(draw)}
      {state.report?.lead === 'scales' && (
        <Section title="The scales' means and spreads" closed>
          <DataTable table={scaleTable(state.report, withLabels)} />
        </Section>
      )}
    </>
  );
}
