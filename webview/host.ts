// The page's line to the extension host, and what it keeps while it is hidden or the window reloads.
import { useEffect, useState } from 'preact/hooks';
import type { Change } from '../src/bridge/state';
import type { FromPage, PanelState, ToPage } from '../src/bridge/protocol';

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

function useMessages(receive: (message: ToPage) => void): void {
  useEffect(() => {
    const listener = (event: MessageEvent<ToPage>): void => receive(event.data);
    window.addEventListener('message', listener);
    return () => window.removeEventListener('message', listener);
  }, []);
}

export function usePanelState(): PanelState | undefined {
  const [state, setState] = useState<PanelState>();
  useMessages((message) => {
    if (message.type !== 'state') return;
    const next = message.state;
    keep('bookmark', next.bookmark);
    // Holding on to the same Report spares the charts a redraw.
    setState((last) =>
      last?.id === next.id && last.revision === next.revision ? { ...next, report: last.report ?? next.report } : next,
    );
  });
  useEffect(() => send({ type: 'ready' }), []);
  return state;
}

export function useProgress(): string | undefined {
  const [text, setText] = useState<string>();
  useMessages((message) => message.type === 'progress' && setText(message.text));
  return text;
}

/** The new result in brief, which holds until the next state. */
export function usePreview(): string | undefined {
  const [text, setText] = useState<string>();
  useMessages((message) => message.type !== 'progress' && setText(message.type === 'state' ? undefined : message.text));
  return text;
}
