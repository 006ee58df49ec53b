import type { ComponentChildren, JSX } from 'preact';
import { formatChange } from '../../src/common/format';
import { describeResult, reportInView } from '../../src/bridge/in-view';
import type { PanelState } from '../../src/bridge/protocol';
import { send, usePreview, useProgress } from '../host';
import { Icon } from '../parts/icons';
import { Link } from '../parts/link';

function describeChanges(state: PanelState): string {
  const [report, previous] = [reportInView(state), state.previous?.find(({ scale }) => scale === state.scale)];
  if (report?.lead !== 'total' || !previous) return '';
  const { solution, coefficients } = report;
  const pairs = [
    ['GLB', solution.status === 'certified' ? solution.glb : null, previous.glb],
    ['alpha', coefficients.alpha.value, previous.alpha],
  ] as const;
  const changes = pairs.flatMap(([name, now, before]) =>
    now === null || before === null ? [] : { name, change: formatChange(now - before) },
  );
  if (changes.length === pairs.length && changes.every(({ change }) => Number(change) === 0)) return 'No change';
  return changes.length > 0 ? `Change: ${changes.map(({ name, change }) => `${name} ${change}`).join(', ')}` : '';
}

function Running(): JSX.Element {
  return (
    <div class="activity running">
      <span>{useProgress() ?? 'Computing…'}</span>
      <Link onClick={() => send({ type: 'cancel' })}>Cancel</Link>
    </div>
  );
}

function Stopped({ state: { refusal, activity, stale, report } }: { state: PanelState }): JSX.Element | null {
  // A refusal speaks for itself, below.
  if (refusal || (!stale && activity !== 'cancelled')) return null;
  const cause = activity === 'cancelled' ? 'Cancelled.' : !report && 'Not computed.';
  return (
    <div class="activity" role="status">
      <Icon name="warning" />
      <span>{[cause, stale && report && 'The result below is out of date.'].filter(Boolean).join(' ')}</span>
      <Link onClick={() => send({ type: 'compute' })}>Compute again</Link>
    </div>
  );
}

/** Stays in view, so that the effect of a tick far down the page is seen at once. */
export function StatusBar({ state, children }: { state: PanelState; children: ComponentChildren }): JSX.Element {
  const { title, report, stale } = state;
  const preview = usePreview();
  return (
    <header class="status-bar">
      <div class="status-line">
        <div class="title">
          <h1>
            <Link label={`${title}: show the data`} onClick={() => send({ type: 'reveal', place: {} })}>
              {title}
            </Link>
          </h1>
          {state.activity === 'running' && <Running />}
        </div>
        <p role="status" class={report && stale && !preview ? 'stale' : undefined}>
          <strong>{report ? (preview ?? describeResult(report, state)) : 'No result yet'}</strong>{' '}
          <span class="change">{state.refusal ? report && 'Out of date' : !preview && describeChanges(state)}</span>
        </p>
      </div>
      {children}
      {state.activity === 'running' && <div class="progress" role="progressbar" aria-label="Computing" />}
      {state.activity !== 'running' && <Stopped state={state} />}
    </header>
  );
}
