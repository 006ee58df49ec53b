import type { JSX } from 'preact';
import { formatCoefficient, formatInterval } from '../../src/common/format';
import type { Notice } from '../../src/common/notice';
import { withLabels } from '../../src/options/mention';
import { DEFAULT_SOLVER } from '../../src/options/solvers';
import { COEFFICIENTS, intervalOf, whyMissing } from '../../src/report/coefficients';
import { describeAdvice, describeInput, describeMeaning, describeUnsettled, headline } from '../../src/report/describe';
import type { Report } from '../../src/report/report';
import { coefficientNotes } from '../../src/report/tabulate';
import { groupTable } from '../../src/report/tabulate-scales';
import { send, type PageProps, type ReportProps } from '../host';
import { Chart } from '../parts/chart';
import { Button } from '../parts/controls';
import { DataTable, Notes } from '../parts/data-table';
import { Deferred, Notices } from '../parts/notices';
import { Section } from '../parts/section';
import { Blocks, SECTION_NAMES, sectionOf } from '../sections/blocks';
import { OptionField, solverOf } from '../sections/options';
import { ScaleTable } from '../sections/scales';
import { ShortForm } from '../sections/short-form';
import { History } from './solver';

const FIGURES = ['glbCrossValidated', 'alpha', 'omega'] as const;

function doubtsOn({ coefficients, input, solution, deferred }: Report): string[] {
  const isExpected = input.kind === 'scores' && solution.status === 'certified' && deferred.length === 0;
  const why = isExpected && whyMissing(coefficients.glbCrossValidated, withLabels);
  return [
    ...(why ? [`${COEFFICIENTS.glbCrossValidated.name}: ${why}`] : []),
    ...FIGURES.flatMap((name) => coefficientNotes([name, coefficients[name]])),
  ];
}

const figure = (name: string, text: string, interval?: readonly [number, number] | null): JSX.Element => (
  <div>
    <dt>{name}</dt>
    <dd class="figure">{text}</dd>
    {interval && <dd class="note">95%: {formatInterval(interval)}</dd>}
  </div>
);

function Figures({ state, report }: ReportProps): JSX.Element {
  const { agreement, coefficients, pending } = report;
  const { label, value, text } = headline(report);
  const isPlain = value === text;
  return (
    <dl class={state.stale ? 'figures stale' : 'figures'}>
      {agreement && figure('Agreement of one rater', formatCoefficient(agreement.icc2.value), agreement.icc2.interval)}
      {agreement &&
        figure('Agreement of their mean', formatCoefficient(agreement.icc2k.value), agreement.icc2k.interval)}
      <div class={isPlain ? undefined : 'wide'}>
        <dt>{label}</dt>
        <dd id="glb" class={isPlain ? 'figure' : 'figure words'}>
          {text}
        </dd>
        {isPlain && <dd class="note">For this {report.input.kind === 'scores' ? 'sample' : 'matrix'}</dd>}
      </div>
      {FIGURES.map((key) => {
        const [coefficient, isPending] = [coefficients[key], pending.some((part) => part === key)];
        const shown = isPending ? '…' : coefficient.value !== null && formatCoefficient(coefficient.value);
        return shown && figure(COEFFICIENTS[key].name, shown, intervalOf(coefficient));
      })}
    </dl>
  );
}

const SHARING = [
  ['copyParagraph', 'Copy paragraph', 'In APA style, with references'],
  ['saveReport', 'Save report…', 'As HTML, Word, LaTeX, Markdown, CSV or JSON'],
  ['saveScores', 'Save scores…', "Each person's total, with a 95% band, as CSV"],
  ['copyCommandLine', 'Copy command', 'The command line that gives this result'],
] as const;

/** The offer to make a short form a scale stands with that form. */
const isToldHere = ({ blocks, code, fixes }: Notice): boolean => !blocks && !(code === 'short-form' && fixes);

export function ResultTab({ state, report }: PageProps): JSX.Element | null {
  if (!report) return <ShortForm state={state} />;
  const [advice, unsettled, meaning] = [describeAdvice(report), describeUnsettled(report), describeMeaning(report)];
  const isOfScales = report.lead === 'scales';
  const groups = groupTable(report, withLabels);
  const hasChosenSolver = solverOf(state) !== DEFAULT_SOLVER;
  const sharing = SHARING.filter(([type]) => type !== 'saveScores' || report.input.kind === 'scores');
  const main = report.ready && 'copyParagraph';
  const asksPeople =
    report.input.kind === 'matrix' && (report.input.people === null || state.plan.people !== undefined);
  return (
    <>
      {unsettled && (
        <div class="unsettled">
          <p role="status">{unsettled}</p>
          <Notices notices={report.notices.filter(({ blocks }) => blocks)} />
        </div>
      )}
      {isOfScales ? <ScaleTable state={state} report={report} /> : <Figures state={state} report={report} />}
      {!isOfScales && meaning && <p>{meaning}</p>}
      {advice && <p>{advice}</p>}
      <Chart name={isOfScales ? 'scales' : 'bounds'} state={state} report={report} />
      {!isOfScales && report.pending.length === 0 && <Notes notes={doubtsOn(report)} />}
      <Deferred report={report} />
      <Notices notices={report.notices.filter(isToldHere)} />
      {asksPeople && <OptionField state={state} name="people" />}
      <p class="note" id="input">
        {describeInput(report)}
      </p>
      <div class="buttons">
        {sharing.map(([type, text, title]) => (
          <Button
            key={type}
            primary={type === main}
            title={title}
            onClick={() => send('share', type)}
            children={text}
          />
        ))}
      </div>
      {groups.rows.length > 0 && (
        <Section title="Groups">
          <DataTable table={groups} />
        </Section>
      )}
      {SECTION_NAMES.filter((name) => sectionOf(name).onRequest && name !== 'shortForm').map((name) => (
        <Blocks key={name} name={name} state={state} report={report} />
      ))}
      <ShortForm state={state} report={report} />
      {!isOfScales && (hasChosenSolver || report.input.kind === 'matrix') && <History state={state} report={report} />}
    </>
  );
}
