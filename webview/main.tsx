import { render, type JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { reportInView, scaleInView } from '../src/bridge/in-view';
import type { PanelState } from '../src/bridge/protocol';
import { change, connect, keep, recall, useKept } from './host';
import { Notices } from './parts/notices';
import { Scope } from './sections/scope';
import { StatusBar } from './sections/status-bar';
import { SetupTab } from './setup';
import { ItemsTab } from './tabs/items';
import { MoreTab } from './tabs/more';
import { ResultTab } from './tabs/result';
import { SolverTab } from './tabs/solver';
import { Navigation, TabBar, type Destination } from './tabs/tab-bar';

/** Returns to where the reader was when the page was hidden. Another file or tab starts at the top. */
function useKeptScroll(place: string, isFilled: boolean): void {
  useLayoutEffect(() => {
    document.onscrollend = () => keep('scroll', { place, top: window.scrollY });
    const kept = recall('scroll') as { place: string; top: number } | undefined;
    requestAnimationFrame(() => window.scrollTo({ top: kept?.place === place ? kept.top : 0 }));
  }, [place, isFilled]);
}

/** A file that is refused at once opens on its Set-up, which then stays while the refusal is settled. */
function useDestination({ uri, refusal, report }: PanelState): [Destination, (to: Destination) => void] {
  const [chosen, setChosen] = useKept<Destination & { uri: string }>('tab');
  const first = useRef<Destination>({ tab: 'result' });
  if (refusal && !report) first.current = { tab: 'setup' };
  return [chosen?.uri === uri ? chosen : first.current, (to) => setChosen({ ...to, uri })];
}

function undoByKey(event: KeyboardEvent): void {
  const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
  if ((key !== 'z' && key !== 'y') || event.composedPath()[0] instanceof HTMLInputElement) return;
  event.preventDefault();
  event.stopPropagation();
  change(key === 'y' || event.shiftKey ? { action: 'redo' } : { action: 'undo' });
}

const OF_REPORT = { result: ResultTab, items: ItemsTab, solver: SolverTab, more: MoreTab };

function Page({ state: given }: { state: PanelState }): JSX.Element {
  // A refusal stays until the next outcome is known, so that the page does not jump at each edit.
  const lastRefusal = useRef(given.refusal);
  if (given.activity !== 'running' || !given.stale) lastRefusal.current = given.refusal;
  const refusal = lastRefusal.current;
  const [{ tab, wantsKey }, goTo] = useDestination(given);
  const { report: whole, comparedScale } = given;
  // Only Result and Set-up are about several scales at once.
  const isOfOne = tab !== 'result' && whole?.lead === 'scales';
  const scale = tab === 'setup' ? undefined : (scaleInView(given) ?? (isOfOne ? whole.scales[0].name : undefined));
  const state = { ...given, scale, refusal };
  const report = useMemo(() => reportInView(state), [whole, scale, comparedScale]);
  useKeptScroll(`${given.uri} ${tab}`, tab === 'setup' || report !== undefined);
  const Tab = tab === 'setup' ? undefined : OF_REPORT[tab];
  return (
    <Navigation.Provider value={goTo}>
      <StatusBar state={{ ...state, refusal: given.refusal }}>
        <TabBar state={state} current={tab} />
      </StatusBar>
      <main aria-busy={state.activity === 'running'}>
        <div role="tabpanel" id="tab-panel" aria-labelledby={`tab-${tab}`}>
          <Scope state={state} tab={tab} />
          {Tab && refusal && <Notices notices={[refusal]} alert />}
          {Tab ? <Tab state={state} report={report} /> : <SetupTab state={state} wantsKey={wantsKey} />}
        </div>
      </main>
    </Navigation.Provider>
  );
}

document.addEventListener('keydown', undoByKey);
connect((state) => render(<Page key={state.id} state={state} />, document.getElementById('report')!));
