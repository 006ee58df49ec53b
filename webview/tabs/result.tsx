import type { JSX } from 'preact';
import { formatCoefficient, formatInterval } from '../../src/common/format';
import type { Notice } from '../../src/common/notice';
import { withLabels } from '../../src/options/mention';
import { DEFAULT_SOLVER } from '../../src/options/solvers';
import { COEFFICIENTS, intervalOf } from '../../src/report/coefficients';
import { describeAdvice, describeInput, describeMeaning, describeUnsettled, headline } from '../../src/report/describe';
import type { Report } from '../../src/report/report';
import { coefficientNotes } from '../../src/report/tabulate';
import { groupTable } from '../../src/report/tabulate-scales';
import { send } from '../host';
import { Chart } from '../parts/chart';
import { Button } from '../parts/controls';
import { DataTable, Notes } from '../parts/data-table';
import { Notices } from '../parts/notices';
import { Section } from '../parts/section';
import { Blocks, SECTION_NAMES, sectionOf } from '../sections/blocks';
import { Deferred } from '../sections/bounds';
import { OptionField } from '../sections/option-field';
import type { SectionProps, TabProps } from '../sections/props';
import { ScaleTable } from '../sections/scales';
import { ShortForm } from '../sections/short-form';
import { History } from './solver';

function Figure({ report, name }: { report: Report; name: (typeof FIGURES)[number] }): JSX.Element | null {
  const coefficient = report.coefficients[name];
  const isPending = report.pending.some((part) => part === name);
  if (coefficient.value === null && !isPending) return null;
  const interval = intervalOf(coefficient);
  return (
    <div>
      <dt>{COEFFICIENTS[name].name}</dt>
      <dd class="figure">{isPending ? '…' : formatCoefficient(coefficient.value)}</dd>
      {interval && <dd class="note">95%: {formatInterval(interval)}</dd>}
    </div>
  );
}

const FIGURES = ['glbCrossValidated', 'alpha', 'omega'] as const;

const doubtsOn = ({ coefficients }: Report): string[] =>
  FIGURES.flatMap((name) => coefficientNotes([name, coefficients[name]]));

type Iccs = NonNullable<Report['agreement']>;

function Agreement({ name, icc: { value, interval } }: { name: string; icc: Iccs['icc2'] }): JSX.Element {
  return (
    <div>
      <dt>{name}</dt>
      <dd class="figure">{formatCoefficient(value)}</dd>
      {interval && <dd class="note">95%: {formatInterval(interval)}</dd>}
    </div>
  );
}

function Figures({ state, report }: SectionProps): JSX.Element {
  const { label, value, text } = headline(report);
  const isPlain = value === text;
  return (
    <dl class={state.stale ? 'figures stale' : 'figures'}>
      {report.agreement && <Agreement name="Agreement of one rater" icc={report.agreement.icc2} />}
      {report.agreement && <Agreement name="Agreement of their mean" icc={report.agreement.icc2k} />}
      <div class={isPlain ? undefined : 'wide'}>
        <dt>{label}</dt>
        <dd id="glb" class={isPlain ? 'figure' : 'figure words'}>
          {text}
        </dd>
        {isPlain && <dd class="note">For this {report.input.kind === 'scores' ? 'sample' : 'matrix'}</dd>}
      </div>
      {FIGURES.map((name) => (
        <Figure report={report} name={name} />
      ))}
    </dl>
  );
}

function Sharing({ report }: { report: Report }): JSX.Element {
  return (
    <div class="buttons">
      <Button
        primary={report.ready}
        title="In APA style, with references"
        onClick={() => send({ type: 'copyParagraph' })}
      >
        Copy paragraph
      </Button>
      <Button title="As HTML, Word, LaTeX, Markdown, CSV or JSON" onClick={() => send({ type: 'saveReport' })}>
        Save report…
      </Button>
      {report.input.kind === 'scores' && (
        <Button title="Each person's total, with a 95% band, as CSV" onClick={() => send({ type: 'saveScores' })}>
          Save scores…
        </Button>
      )}
      <Button title="The command line that gives this result" onClick={() => send({ type: 'copyCommandLine' })}>
        Copy command
      </Button>
    </div>
  );
}

/** The offer to make a short form a scale stands with that form. */
const isToldHere = ({ blocks, code, fixes }: Notice): boolean => !blocks && !(code === 'short-form' && fixes);

export function ResultTab({ state, report }: TabProps): JSX.Element | null {
  if (!report) return <ShortForm state={state} />;
  const [advice, unsettled, meaning] = [describeAdvice(report), describeUnsettled(report), describeMeaning(report)];
  const isOfScales = report.lead === 'scales';
  const groups = groupTable(report, withLabels);
  const hasChosenSolver = (state.plan.solver ?? state.defaults.solver ?? DEFAULT_SOLVER) !== DEFAULT_SOLVER;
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
      {isOfScales ? <ScaleTable state={state} study={report} /> : <Figures state={state} report={report} />}
      {!isOfScales && meaning && <p>{meaning}</p>}
      {advice && <p>{advice}</p>}
      <Chart name={isOfScales ? 'scales' : 'bounds'} report={report} />
      {!isOfScales && report.pending.length === 0 && <Notes notes={doubtsOn(report)} />}
      <Deferred report={report} />
      <Notices notices={report.notices.filter(isToldHere)} />
      {asksPeople && <OptionField state={state} name="people" />}
      <p class="note" id="input">
        {describeInput(report)}
      </p>
      <Sharing report={report} />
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
