// The sections of More in which the reader can act.
import type { JSX } from 'preact';
import { countOf, formatCoefficient } from '../../src/common/format';
import { withLabels } from '../../src/options/mention';
import { countDroppedRows } from '../../src/report/describe';
import { describeStructure, describeTotal } from '../../src/report/describe-total';
import { coefficientTable } from '../../src/report/tabulate';
import { droppedRowsTable } from '../../src/report/tabulate-input';
import { isExam, loadingTable } from '../../src/report/tabulate-items';
import { foundScaleTable } from '../../src/report/tabulate-scales';
import { change, type ReportProps } from '../host';
import { Chart } from '../parts/chart';
import { Button } from '../parts/controls';
import { DataTable } from '../parts/data-table';
import { Deferred } from '../parts/notices';
import { Section } from '../parts/section';
import { OptionField } from './options';

export function Coefficients({ report }: ReportProps): JSX.Element | null {
  if (report.items.length === 0) return null;
  return (
    <Section title="All coefficients">
      <DataTable table={coefficientTable(report, withLabels)} />
      <Deferred report={report} />
    </Section>
  );
}

export function Correlations({ report }: ReportProps): JSX.Element | null {
  if (report.items.length === 0) return null;
  return (
    <Section title="Correlations" closed>
      {report.correlations ? (
        <Chart name="correlations" report={report} numbers="Correlations as numbers" />
      ) : (
        <p>There are too many items for a heat map. Choose a scale, or select some of the columns.</p>
      )}
    </Section>
  );
}

export function Totals({ state, report }: ReportProps): JSX.Element | null {
  const text = describeTotal(report);
  if (!text) return null;
  return (
    <Section title="Total scores" closed={!isExam(report)}>
      <p>{text}</p>
      <div class="fields">
        <OptionField state={state} name="target" />
      </div>
      <Chart name="totals" report={report} numbers="Totals as numbers" />
    </Section>
  );
}

export function Factors({ state, report }: ReportProps): JSX.Element | null {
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
      <Chart name="scree" report={report} numbers="Eigenvalues as numbers" />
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
export function DroppedRows({ report }: ReportProps): JSX.Element | null {
  const dropped = countDroppedRows(report.input);
  if (dropped === 0) return null;
  return (
    <Section title="Rows dropped" aside={countOf(dropped, 'row')} closed>
      <DataTable table={droppedRowsTable(report)} />
    </Section>
  );
}
