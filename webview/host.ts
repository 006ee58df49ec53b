// The page's line to the extension host, and what it keeps while it is hidden or the window reloads.
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Change, Entry } from '../src/bridge/state';
import type { FromPage, PanelState, ToPage } from '../src/bridge/protocol';
import type { Report } from '../src/report/report';

export interface PageProps {
  state: PanelState;
  /** Of the scale in view, where the state has the whole. Absent before the first. */
  report?: Report;
}
export type ReportProps = Required<PageProps>;

const editor = acquireVsCodeApi<Record<string, unknown>>();

export const send = (message: FromPage): void => editor.postMessage(message);
export const change = (change: Change): void => send({ type: 'change', change });

export const recall = (key: string): unknown => editor.getState()?.[key];
export const keep = (key: string, value: unknown): void => void editor.setState({ ...editor.getState(), [key]: value });

/** Like useState, but the value outlives the page. */
export function useKept<T>(key: string): [T | undefined, (value: T | undefined) => void] {
  const [value, setValue] = useState(() => recall(key) as T | undefined);
  const set = (next: T | undefined): void => {
    keep(key, next);
    setValue(next);
  };
  return [value, set];
}

export function useMessages(receive: (message: ToPage) => void): void {
  useEffect(() => {
    const listener = (event: MessageEvent<ToPage>): void => receive(event.data);
    window.addEventListener('message', listener);
    return () => window.removeEventListener('message', listener);
  }, []);
}

export function usePanelState(): PanelState | undefined {
  const [state, setState] = useState<PanelState>();
  const isWhole = useRef(false);
  useMessages((message) => {
    if (message.type !== 'state') return;
    const next = message.state;
    // A page that has just come back is sent the whole state once it has said so.
    isWhole.current ||= message.unchanged.length === 0;
    if (!isWhole.current) return;
    keep('bookmark', next.bookmark);
    setState((last) => ({ ...next, ...Object.fromEntries(message.unchanged.map((part) => [part, last?.[part]])) }));
  });
  useEffect(() => send({ type: 'ready' }), []);
  return state;
}

let entriesMade = 0;

/** Sends what was typed, and tells what is wrong with the last entry, if it was refused. */
export function useEntry(): { fault?: string; enter: (entry: Entry) => void; clear: () => void; taken: number } {
  const last = useRef<number>(undefined);
  const [outcome, setOutcome] = useState<{ fault?: string; taken: number }>({ taken: 0 });
  useMessages((message) => {
    if (message.type === 'entered' && message.id === last.current)
      setOutcome(({ taken }) => ({ fault: message.fault, taken: taken + Number(!message.fault) }));
  });
  return {
    ...outcome,
    enter: (entry) => send({ type: 'enter', id: (last.current = ++entriesMade), entry }),
    clear: () => setOutcome({ taken: outcome.taken }),
  };
}
