import { createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { PanelState } from '../../src/bridge/protocol';
import { change } from '../host';
import { Icon } from '../parts/icons';

const TABS = { result: 'Result', setup: 'Set-up', items: 'Items', solver: 'Solver', more: 'More' };
export type TabName = keyof typeof TABS;
const NAMES = Object.keys(TABS) as TabName[];

export interface Destination {
  tab: TabName;
  /** The Set-up takes a key, although no column looks like an exam's. */
  wantsKey?: boolean;
}

export const Navigation = createContext<(to: Destination) => void>(() => undefined);

export function TabBar({ state: { can }, current }: { state: PanelState; current: TabName }): JSX.Element {
  const goTo = useContext(Navigation);
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = NAMES.indexOf(current);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % NAMES.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    goTo({ tab: NAMES.at(to)! });
    document.getElementById(`tab-${NAMES.at(to)}`)?.focus();
  };
  const step = (action: 'undo' | 'redo', label: string): JSX.Element => (
    <button
      type="button"
      class="tool"
      aria-label={label}
      title={label}
      aria-disabled={!can?.[action]}
      onClick={() => change({ action })}
    >
      <Icon name={action} />
    </button>
  );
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
      {step('undo', 'Undo')}
      {step('redo', 'Redo')}
    </div>
  );
}
