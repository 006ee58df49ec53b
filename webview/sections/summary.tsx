import type { JSX } from 'preact';
import { formatCoefficient, formatInterval } from '../../src/common/format';
import { COEFFICIENTS, intervalOf } from '../../src/report/coefficients';
import { describeAdvice, describeInput, describeMeaning, describeUnsettled, headline } from '../../src/report/describe';
import type { Report } from '../../src/report/report';
import { hasDecisions } from '../../src/plan/edits';
import { change, send } from '../host';
import { Button } from '../parts/controls';
import { Icon } from '../parts/icons';
import { Link } from '../parts/link';
import { Notices } from '../parts/notices';
import type { SectionProps } from './props';
import { ScaleTable } from './scales';
import { SheetChoice } from './sheet-choice';

function Figure({ report, name }: { report: Report; name: 'glbCrossValidated' | 'alpha' }): JSX.Element | null {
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

function Figures({ state, report }: SectionProps): JSX.Element {
  const { label, value, text } = headline(report);
  const isPlain = value === text;
  return (
    <dl class={state.stale ? 'figures stale' : 'figures'}>
      <div>
        <dt>{label}</dt>
        <dd id="glb" class={isPlain ? 'figure main' : 'figure words'}>
          {text}
        </dd>
        {isPlain && <dd class="note">Certified for this {report.input.kind === 'scores' ? 'sample' : 'matrix'}</dd>}
      </div>
      <Figure report={report} name="glbCrossValidated" />
      <Figure report={report} name="alpha" />
    </dl>
  );
}

function Origin({ state: { plan, planFile } }: SectionProps): JSX.Element {
  const reset = (): void => change({ action: 'reset' });
  if (planFile?.isUsed) return <>The choices are those of the plan {planFile.name}.</>;
  if (planFile)
    return (
      <>
        Your own choices are used, not the plan {planFile.name}. <Link onClick={reset}>Use the plan</Link>
      </>
    );
  return <>{hasDecisions(plan) && <Link onClick={reset}>Reset my choices</Link>}</>;
}

export function Summary({ state, report }: SectionProps): JSX.Element {
  const [advice, unsettled] = [describeAdvice(report), describeUnsettled(report)];
  const { reportedScale, study = report } = state;
  return (
    <section class="summary" aria-label="Result">
      <SheetChoice state={state} report={report} />
      {unsettled && (
        <p class="unsettled" role="status">
          <Icon name="warning" /> {unsettled}
        </p>
      )}
      {study.lead === 'scales' && <ScaleTable state={state} study={study} />}
      {reportedScale !== undefined && (
        <p class="subject">
          <b>{reportedScale}</b> <Link onClick={() => change({ action: 'choose-scale' })}>Back to all scales</Link>
        </p>
      )}
      {report.lead === 'total' && (
        <>
          <Figures state={state} report={report} />
          <p class="meaning">{describeMeaning(report)}</p>
        </>
      )}
      {advice && <p>{advice}</p>}
      <p class="note" id="input">
        {describeInput(report)} <Origin state={state} report={report} />
      </p>
      <Notices notices={report.notices} />
      <div class="buttons">
        <Button primary title="In APA style, with references" onClick={() => send({ type: 'copyParagraph' })}>
          Copy paragraph
        </Button>
        <Button title="As HTML, Word, LaTeX, Markdown, CSV or JSON" onClick={() => send({ type: 'saveReport' })}>
          Save report…
        </Button>
        {state.bookmark.kind === 'file' && !state.planFile?.isUsed && (
          <Button title="The whole set-up, as a file beside the data" onClick={() => send({ type: 'savePlan' })}>
            Save plan
          </Button>
        )}
        <Button title="The command line that gives this result" onClick={() => send({ type: 'copyCommandLine' })}>
          Copy command
        </Button>
      </div>
    </section>
  );
}
