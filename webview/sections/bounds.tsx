import type { JSX } from 'preact';
import { withLabels } from '../../src/options/mention';
import { describeDeferred } from '../../src/report/describe';
import type { Report } from '../../src/report/report';
import { coefficientTable } from '../../src/report/tabulate';
import { send } from '../host';
import { Chart } from '../parts/chart';
import { DataTable } from '../parts/data-table';
import { Link } from '../parts/link';
import { Section } from '../parts/section';

export function Deferred({ report }: { report: Report }): JSX.Element | null {
  const text = describeDeferred(report);
  if (!text) return null;
  return (
    <p class="note">
      {text} <Link onClick={() => send({ type: 'compute', extras: { full: true } })}>Compute the rest</Link>
    </p>
  );
}

export function Coefficients({ report }: { report: Report }): JSX.Element | null {
  if (report.items.length === 0) return null;
  return (
    <Section title="All coefficients">
      <DataTable table={coefficientTable(report, withLabels)} />
      <Deferred report={report} />
    </Section>
  );
}

export function Correlations({ report }: { report: Report }): JSX.Element | null {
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
