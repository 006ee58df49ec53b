import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ImportOutcome, PanelState } from '../../src/bridge/protocol';
import { countOf } from '../../src/common/format';
import { send, useMessages } from '../host';
import { Link } from '../parts/link';
import { Notices } from '../parts/notices';

export const ImportLink = (): JSX.Element => <Link onClick={() => send({ type: 'importScales' })}>Import scales…</Link>;

/** What the last import came to, while its scales are the plan's. */
export function Imported({ state: { plan } }: { state: PanelState }): JSX.Element {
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
