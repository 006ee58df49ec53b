// What concerns the plan as a whole: confirming it, importing it and keeping it.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ImportOutcome } from '../../src/bridge/protocol';
import { countOf } from '../../src/common/format';
import { hasDecisions } from '../../src/plan/edits';
import { change, send, useMessages, type PageProps } from '../host';
import { Button, Link } from '../parts/controls';
import { Icon } from '../parts/icons';
import { Notices } from '../parts/notices';

const legend = (): JSX.Element => (
  <>
    What is <span class="chip guessed">dashed</span> is only guessed.
  </>
);

export function ConfirmBar({ state, hasGuesses }: PageProps & { hasGuesses: boolean }): JSX.Element {
  const { setup, report, refusal, stale } = state;
  const isAsked = !stale && report?.notices.some(({ code }) => code === 'unconfirmed' || code === 'order-guessed');
  const isNamed = setup?.plan?.named === 'scales';
  const isSettled = !refusal && (isNamed ? !isAsked : report?.ready);
  const question = <>Is this right? {hasGuesses && legend()}</>;
  const answer = isNamed ? 'This set-up is confirmed.' : 'This set-up needs no confirming.';
  return (
    <div class={isSettled ? 'confirm-bar settled' : 'confirm-bar'}>
      {isSettled && <Icon name="done" />}
      <p role="status">{refusal ? 'There is no result yet with this set-up.' : isSettled ? answer : question}</p>
      <Link onClick={() => send({ type: 'importScales' })}>Import scales…</Link>
      {!isSettled && (
        <Button primary disabled={!!refusal} onClick={() => change({ action: 'confirm' })}>
          Confirm
        </Button>
      )}
    </div>
  );
}

/** What the last import came to, while its scales are the plan's. */
export function Imported({ state: { plan } }: PageProps): JSX.Element {
  const [outcome, setOutcome] = useState<ImportOutcome>();
  useMessages((message) => message.type === 'imported' && setOutcome(message.outcome));
  const holds = outcome?.names.every((name) => plan.scales?.some((scale) => scale.name === name));
  return (
    <div aria-live="polite">
      {outcome && holds && (
        <>
          <p>
            Took {outcome.names.length > 0 ? countOf(outcome.names.length, 'scale') : 'no scales'} from {outcome.file}.{' '}
            <Link onClick={() => setOutcome(undefined)}>Dismiss</Link>
          </p>
          <Notices notices={outcome.notices} />
        </>
      )}
    </div>
  );
}

/** Where the choices are kept, and how to be rid of them. */
export function Keeping({ state: { plan, planFile, followsPlan, bookmark, report } }: PageProps): JSX.Element {
  const reset = (): void => change({ action: 'reset' });
  const isFile = bookmark.kind === 'file';
  if (planFile && followsPlan) return <p class="note">The choices are those of the plan {planFile}.</p>;
  return (
    <div class="links keeping">
      {planFile && <span class="note">Your own choices are used, not the plan {planFile}.</span>}
      {!planFile && isFile && hasDecisions(plan) && (
        <span class="note">Your choices are remembered for this file.</span>
      )}
      {isFile && report && <Link onClick={() => send({ type: 'savePlan' })}>Save plan</Link>}
      {(planFile || hasDecisions(plan)) && (
        <Link onClick={reset}>{planFile ? 'Use the plan' : 'Reset all choices'}</Link>
      )}
    </div>
  );
}
