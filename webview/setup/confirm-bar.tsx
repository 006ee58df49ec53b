import type { JSX } from 'preact';
import type { PanelState } from '../../src/bridge/protocol';
import { hasDecisions } from '../../src/plan/edits';
import { change, send } from '../host';
import { Button } from '../parts/controls';
import { Icon } from '../parts/icons';
import { Link } from '../parts/link';
import { ImportLink } from './import';

export function ConfirmBar({ state: { setup, report, refusal, stale } }: { state: PanelState }): JSX.Element {
  const isAsked = !stale && report?.notices.some(({ code }) => code === 'unconfirmed' || code === 'order-guessed');
  const isConfirmed = setup?.plan?.named === 'scales' && !isAsked && !refusal;
  return (
    <div class="confirm-bar">
      {isConfirmed && <Icon name="done" />}
      <p role="status">
        {refusal ? (
          'There is no result yet with this set-up.'
        ) : isConfirmed ? (
          'This set-up is confirmed.'
        ) : (
          <>
            Is this right? What is <span class="chip guessed">dashed</span> is only guessed.
          </>
        )}
      </p>
      <ImportLink />
      {!isConfirmed && (
        <Button primary disabled={!!refusal} onClick={() => change({ action: 'confirm' })}>
          Confirm
        </Button>
      )}
    </div>
  );
}

/** Where the choices are kept, and how to be rid of them. */
export function Keeping({ state: { plan, planFile, bookmark, report } }: { state: PanelState }): JSX.Element {
  const reset = (): void => change({ action: 'reset' });
  const isFile = bookmark.kind === 'file';
  if (planFile?.isUsed) return <p class="note">The choices are those of the plan {planFile.name}.</p>;
  return (
    <div class="links keeping">
      {planFile && <span class="note">Your own choices are used, not the plan {planFile.name}.</span>}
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
