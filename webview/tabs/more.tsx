import type { JSX } from 'preact';
import { countOf, formatCoefficient } from '../../src/common/format';
import { withLabels } from '../../src/options/mention';
import { countDroppedRows } from '../../src/report/describe';
import { describeStructure, describeTotal } from '../../src/report/describe-total';
import type { SectionName } from '../../src/report/sections';
import { coefficientTable } from '../../src/report/tabulate';
import { droppedRowsTable } from '../../src/report/tabulate-input';
import { isExam, loadingTable } from '../../src/report/tabulate-items';
import { foundScaleTable, scaleTable } from '../../src/report/tabulate-scales';
import { change, type PageProps, type ReportProps } from '../host';
import { Chart } from '../parts/chart';
import { Button } from '../parts/controls';
import { DataTable } from '../parts/data-table';
import { Deferred } from '../parts/notices';
import { Section } from '../parts/section';
import { Blocks, SECTION_NAMES } from '../sections/blocks';
import { Fields, OptionField } from '../sections/options';
import { ShortenButton } from '../sections/short-form';

function Coefficients({ report }: ReportProps): JSX.Element | null {
  if (report.items.length === 0) return null;
  return (
    <Section title="All coefficients">
      <DataTable table={coefficientTable(report, withLabels)} />
      <Deferred report={report} />
    </Section>
  );
}

function Correlations({ state, report }: ReportProps): JSX.Element | null {
  if (report.items.length === 0) return null;
  return (
    <Section title="Correlations" closed>
      {report.correlations ? (
        <Chart name="correlations" state={state} report={report} numbers="Correlations as numbers" />
      ) : (
        <p>There are too many items for a heat map. Choose a scale, or select some of the columns.</p>
      )}
    </Section>
  );
}

function Totals({ state, report }: ReportProps): JSX.Element | null {
  const text = describeTotal(report);
  if (!text) return null;
  return (
    <Section title="Total scores" closed={!isExam(report)}>
      <p>{text}</p>
      <div class="fields">
        <OptionField state={state} name="target" />
      </div>
      <Chart name="totals" state={state} report={report} numbers="Totals as numbers" />
    </Section>
  );
}

function Factors({ state, report }: ReportProps): JSX.Element | null {
  const { structure, deferred } = report;
  const { omegaTotal, omegaHierarchical } = report.coefficients;
  const text = describeStructure(report);
  if (!text && !omegaTotal && !deferred.includes('structure')) return null;
  const found = state.scale !== undefined ? undefined : structure?.suggestedScales;
  return (
    <Section title="Factors" aside={structure && countOf(structure.factors, 'factor')} closed>
      {deferred.includes('structure') && <Deferred report={report} />}
      <p>
        {text} {typeof omegaTotal?.value === 'number' && `Omega total is ${formatCoefficient(omegaTotal.value)}.`}{' '}
        {omegaHierarchical?.value === null && `There is no omega hierarchical. ${omegaHierarchical.reason}`}
      </p>
      <Chart name="scree" state={state} report={report} numbers="Eigenvalues as numbers" />
      <div class="fields">
        <OptionField state={state} name="factors" />
      </div>
      <DataTable table={loadingTable(report)} />
      {found && <DataTable table={foundScaleTable(report)} />}
      {found && <Button onClick={() => change({ action: 'set-scales', scales: found })}>Use these as scales</Button>}
    </Section>
  );
}

/** The rest of what was read is in the Set-up. */
function DroppedRows({ report }: ReportProps): JSX.Element | null {
  const dropped = countDroppedRows(report.input);
  if (dropped === 0) return null;
  return (
    <Section title="Rows dropped" aside={countOf(dropped, 'row')} closed>
      <DataTable table={droppedRowsTable(report)} />
    </Section>
  );
}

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
