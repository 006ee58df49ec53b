import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { prose } from '../../src/common/format';
import { describeChanges, describeResult, ofScale } from '../../src/bridge/in-view';
import type { Preview } from '../../src/report/report';
import { send, useMessages, type PageProps } from '../host';
import { Icon } from '../parts/icons';
import { Link } from '../parts/controls';

function Running(): JSX.Element {
  const [text, setText] = useState('Computing…');
  useMessages((message) => message.type === 'progress' && setText(message.text));
  return (
    <div class="activity running">
      <span>{text}</span>
      <Link onClick={() => send('cancel')}>Cancel</Link>
    </div>
  );
}

function Stopped({ state: { refusal, activity, stale, report } }: PageProps): JSX.Element | null {
  // A refusal speaks for itself, below.
  if (refusal || (!stale && activity !== 'cancelled')) return null;
  const cause = activity === 'cancelled' ? 'Cancelled.' : !report && 'Not computed.';
  return (
    <div class="activity" role="status">
      <Icon name="warning" />
      <span>{prose(cause, stale && report && 'The result below is out of date.')}</span>
      <Link onClick={() => send('compute')}>Compute again</Link>
    </div>
  );
}

/** Stays in view, so that the effect of a tick far down the page is seen at once. */
export function StatusBar({ state, children }: PageProps & { children: ComponentChildren }): JSX.Element {
  const { title, report, stale } = state;
  // The new results in brief, which hold until the next state.
  const [previews, setPreviews] = useState<Preview[]>([]);
  useMessages((message) => {
    if (message.type === 'preview') setPreviews((earlier) => [...earlier, message.preview]);
    if (message.type === 'state') setPreviews([]);
  });
  const preview = previews.find(({ scale }) => scale === state.scale);
  return (
    <header class="status-bar">
      <div class="status-line">
        <div class="title">
          <h1>
            <Link label={`${title}: show the data`} onClick={() => send('reveal', {})}>
              {title}
            </Link>
          </h1>
          {state.activity === 'running' && <Running />}
        </div>
        <p role="status" class={report && stale && !preview ? 'stale' : undefined}>
          <strong>
            {!report ? 'No result yet' : preview ? ofScale(preview.scale, preview.text) : describeResult(report, state)}
          </strong>{' '}
          <span class="change">{state.refusal ? report && 'Out of date' : !preview && describeChanges(state)}</span>
        </p>
      </div>
      {children}
      {state.activity === 'running' && <div class="progress" role="progressbar" aria-label="Computing" />}
      {state.activity !== 'running' && <Stopped state={state} />}
    </header>
  );
}
