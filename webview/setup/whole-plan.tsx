// What concerns the plan as a whole: confirming it, importing it and keeping it.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ImportOutcome } from '../../src/bridge/protocol';
import { countOf } from '../../src/common/format';
import { hasDecisions } from '../../src/plan/edits';
import { ask, change, send, type PageProps } from '../host';
import { Button, Link } from '../parts/controls';
import { Icon } from '../parts/icons';
import { Notices } from '../parts/notices';

export function ConfirmBar({ state, hasGuesses }: PageProps & { hasGuesses: boolean }): JSX.Element {
  const { plan, setup, report, refusal, stale } = state;
  const isAsked = !stale && report?.notices.some(({ code }) => code === 'unconfirmed' || code === 'order-guessed');
  const isNamed = setup?.plan?.named === 'scales';
  const isSettled = !refusal && (isNamed ? !isAsked : report?.ready);
  const legend = hasGuesses && ['What is ', <span class="chip guessed">dashed</span>, ' is only guessed.'];
  const question = <>Is this right? {legend}</>;
  const answer = isNamed ? 'This set-up is confirmed.' : 'This set-up needs no confirming.';
  const [imported, setImported] = useState<ImportOutcome>();
  const importScales = (): void => void ask('importScales').then((outcome) => outcome && setImported(outcome));
  // What the last import came to is told while its scales are the plan's.
  const holds = imported?.names.every((name) => plan.scales?.some((scale) => scale.name === name));
  return (
    <>
      <div class={isSettled ? 'confirm-bar settled' : 'confirm-bar'}>
        {isSettled && <Icon name="done" />}
        <p role="status">{refusal ? 'There is no result yet with this set-up.' : isSettled ? answer : question}</p>
        <div class="links">
          <Link onClick={importScales}>Import scales…</Link>
          {!isSettled && (
            <Button primary disabled={!!refusal} onClick={() => change({ action: 'confirm' })} children="Confirm" />
          )}
        </div>
      </div>
      <div aria-live="polite">
        {imported && holds && (
          <p>
            Took {imported.names.length > 0 ? countOf(imported.names.length, 'scale') : 'no scales'} from{' '}
            {imported.file}. <Link onClick={() => setImported(undefined)}>Dismiss</Link>
          </p>
        )}
        {imported && holds && <Notices notices={imported.notices} />}
      </div>
    </>
  );
}

/** Where the choices are kept, and how to be rid of them. */
export function Keeping({ state: { plan, planFile, followsPlan, isWholeFile, report } }: PageProps): JSX.Element {
  const reset = (): void => change({ action: 'reset' });
  if (planFile && followsPlan) return <p class="note">The choices are those of the plan {planFile}.</p>;
  return (
    <div class="links keeping">
      {planFile && <span class="note">Your own choices are used, not the plan {planFile}.</span>}
      {!planFile && isWholeFile && hasDecisions(plan) && (
        <span class="note">Your choices are remembered for this file.</span>
      )}
      {isWholeFile && report && <Link onClick={() => send('share', 'savePlan')}>Save plan</Link>}
      {(planFile || hasDecisions(plan)) && (
        <Link onClick={reset}>{planFile ? 'Use the plan' : 'Reset all choices'}</Link>
      )}
    </div>
  );
}
