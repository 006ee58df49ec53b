import { createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { change, type PageProps } from '../host';
import { Tool } from '../parts/controls';

const TABS = { result: 'Result', setup: 'Set-up', items: 'Items', solver: 'Solver', more: 'More' };
export type TabName = keyof typeof TABS;
const NAMES = Object.keys(TABS) as TabName[];

export interface Destination {
  tab: TabName;
  /** The Set-up takes a key, although no column looks like an exam's. */
  wantsKey?: boolean;
}

export const Navigation = createContext<(to: Destination) => void>(() => undefined);

export function TabBar({ state: { can }, current }: PageProps & { current: TabName }): JSX.Element {
  const goTo = useContext(Navigation);
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = NAMES.indexOf(current);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % NAMES.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    goTo({ tab: NAMES.at(to)! });
    document.getElementById(`tab-${NAMES.at(to)}`)?.focus();
  };
  return (
    <div class="tab-bar">
      <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
        {NAMES.map((tab) => (
          <button
            type="button"
            role="tab"
            id={`tab-${tab}`}
            aria-selected={tab === current}
            aria-controls="tab-panel"
            tabIndex={tab === current ? 0 : -1}
            onClick={() => goTo({ tab })}
          >
            {TABS[tab]}
          </button>
        ))}
      </div>
      <Tool icon="undo" label="Undo" disabled={!can?.undo} onClick={() => change({ action: 'undo' })} />
      <Tool icon="redo" label="Redo" disabled={!can?.redo} onClick={() => change({ action: 'redo' })} />
    </div>
  );
}
