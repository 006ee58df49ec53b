import * as vscode from 'vscode';
import type { Progress } from '../../common/control';
import { formatBracket, formatPercent } from '../../common/format';
import type { Analysis } from '../runs/analysis';
import { plainInNotification } from '../plain-text';

/** Work that ends sooner than this shows no notification. */
const QUIET_MS = 1000;

export function describeProgress({ task, fraction, bracket }: Progress): string {
  if (bracket) return `${task}: the GLB lies in ${formatBracket(bracket)}`;
  return fraction === undefined ? `${task}…` : `${task}: ${formatPercent(fraction)}`;
}

interface Work<T> {
  title: string;
  done: Promise<T>;
  onDidProgress: vscode.Event<Progress>;
  cancel: () => void;
  /** Whether its progress and its Cancel are in view elsewhere just now. */
  isInView?: () => boolean;
}

/** Waits for the work, and once it proves long, shows its progress with a Cancel button. */
export async function withProgress<T>({ title, done, onDidProgress, cancel, isInView }: Work<T>): Promise<T> {
  let message: string | undefined;
  let notification: vscode.Progress<{ message?: string }> | undefined;
  let close: (() => void) | undefined;
  const listener = onDidProgress((progress) => {
    message = plainInNotification(describeProgress(progress));
    notification?.report({ message });
  });
  const notify = (): void => {
    if (isInView?.()) return close?.();
    if (close) return;
    const closed = new Promise((resolve) => (close = () => resolve((close = notification = undefined))));
    const options = { location: vscode.ProgressLocation.Notification, title: plainInNotification(title) };
    void vscode.window.withProgress({ ...options, cancellable: true }, (shown, token) => {
      (notification = shown).report({ message });
      token.onCancellationRequested(cancel);
      return closed;
    });
  };
  const timer = setInterval(notify, QUIET_MS);
  try {
    return await done;
  } finally {
    clearInterval(timer);
    close?.();
    listener.dispose();
  }
}

export function runWithProgress(analysis: Analysis): Promise<void> {
  const { state, onDidProgress } = analysis;
  const [cancel, isInView] = [() => analysis.cancel(), () => analysis.isInView];
  return withProgress({ title: state.title, done: analysis.run(), onDidProgress, cancel, isInView });
}
