import type { JSX } from 'preact';
import { countOf, formatCoefficient } from '../../src/common/format';
import { describeStructure, describeTotal } from '../../src/report/describe-total';
import { isExam, loadingTable } from '../../src/report/tabulate-items';
import { foundScaleTable } from '../../src/report/tabulate-scales';
import { change } from '../host';
import { Chart } from '../parts/chart';
import { Button } from '../parts/controls';
import { DataTable } from '../parts/data-table';
import { Section } from '../parts/section';
import { Deferred } from './bounds';
import { OptionField } from './option-field';
import type { SectionProps } from './props';

export function Totals({ state, report }: SectionProps): JSX.Element | null {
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

export function Factors({ state, report }: SectionProps): JSX.Element | null {
  const {
    structure,
    coefficients: { omegaTotal, omegaHierarchical },
    deferred,
  } = report;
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
      {found && (
        <>
          <DataTable table={foundScaleTable(report)} />
          <Button onClick={() => change({ action: 'set-scales', scales: found })}>Use these as scales</Button>
        </>
      )}
    </Section>
  );
}
