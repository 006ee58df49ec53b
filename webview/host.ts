// The page's line to the extension host, and what it keeps while it is hidden or the window reloads.
import { useEffect, useState } from 'preact/hooks';
import type { Change } from '../src/bridge/state';
import type { FromPage, PanelState, Requests, ToPage } from '../src/bridge/protocol';
import type { OptionName, Options } from '../src/options/table';
import type { Report } from '../src/report/report';

export interface PageProps {
  state: PanelState;
  /** Of the scale in view, where the state has the whole. Absent before the first. */
  report?: Report;
}
export type ReportProps = Required<PageProps>;

const editor = acquireVsCodeApi<Record<string, unknown>>();

const awaited = new Map<string, (value: never) => void>();

type Request<R extends keyof Requests> = [request: R, ...argument: Parameters<Requests[R]>];

export function ask<R extends keyof Requests>(
  ...[request, argument]: Request<R>
): Promise<Awaited<ReturnType<Requests[R]>>> {
  const id = crypto.randomUUID();
  editor.postMessage({ id, request, argument } satisfies FromPage);
  return new Promise((resolve) => awaited.set(id, resolve));
}

export const send = <R extends keyof Requests>(...request: Request<R>): void => void ask(...request);
export const change = (change: Change): void => send('change', change);

/** For what is tried on the data first. It answers with the fault of a value that was not taken. */
export const trySetting = (name: OptionName, value: Options[OptionName]): Promise<string | undefined> =>
  ask('enter', { action: 'set', name, value });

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

function listen(receive: (message: ToPage) => void): () => void {
  const listener = (event: MessageEvent<ToPage>): void => receive(event.data);
  window.addEventListener('message', listener);
  return () => window.removeEventListener('message', listener);
}

export const useMessages = (receive: (message: ToPage) => void): void => useEffect(() => listen(receive), []);

/** Has the page drawn for each state. */
export function connect(draw: (state: PanelState) => void): void {
  let last: PanelState | undefined;
  listen((message) => {
    if (message.type === 'answer') {
      awaited.get(message.id)?.(message.value as never);
      awaited.delete(message.id);
    }
    // A page that has just come back is sent the whole state once it has said so.
    if (message.type === 'state' && (last || message.unchanged.length === 0))
      draw((last = { ...message.state, ...Object.fromEntries(message.unchanged.map((part) => [part, last![part]])) }));
  });
  send('ready');
}
