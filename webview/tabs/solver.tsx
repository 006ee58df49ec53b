import type { JSX } from 'preact';
import { describeProof } from '../../src/report/describe';
import { ALL_ITEMS } from '../../src/report/scale-report';
import { comparisonTable, historyTable } from '../../src/report/tabulate';
import { send, type PageProps, type ReportProps } from '../host';
import { Chart } from '../parts/chart';
import { Button } from '../parts/controls';
import { DataTable } from '../parts/data-table';
import { Section } from '../parts/section';
import { Fields } from '../sections/options';

export function History({ state, report }: ReportProps): JSX.Element | null {
  const proof = describeProof(report);
  if (!proof) return null;
  return (
    <Section title="Rank history">
      <p>{proof}</p>
      {report.solution.history.length > 0 && (
        <>
          <div class="side-by-side">
            <Chart name="rank" state={state} report={report} />
            <Chart name="convergence" state={state} report={report} />
          </div>
          <Section title="Steps as numbers" minor closed>
            <DataTable table={historyTable(report)} />
          </Section>
        </>
      )}
    </Section>
  );
}

function Comparison({ state, report }: ReportProps): JSX.Element | null {
  if (report.solution.bracket === null) return null;
  return (
    <Section title="Compare solvers">
      <p>Runs every solver on this matrix, and counts the work that each needs to reach the same bound.</p>
      <div class="buttons">
        <Button onClick={() => send('compute', { compare: true, comparedScale: state.scale })}>Run all solvers</Button>
      </div>
      <DataTable table={comparisonTable(report)} />
    </Section>
  );
}

export function SolverTab({ state, report }: PageProps): JSX.Element {
  const { tau, rank, stableSteps } = { ...state.defaults, ...state.plan };
  const isOfScale = state.scale !== undefined && state.scale !== ALL_ITEMS;
  return (
    <>
      <Fields state={state} group="solving" />
      {isOfScale && (tau ?? rank ?? stableSteps) !== undefined && (
        <p class="note">
          Tau, the first rank and the stable steps are used for all items together. Each scale finds its own.
        </p>
      )}
      {report && <History state={state} report={report} />}
      {report && <Comparison state={state} report={report} />}
    </>
  );
}
