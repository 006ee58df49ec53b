import * as vscode from 'vscode';
import type { Progress } from '../../common/control';
import type { Analysis } from '../runs/analysis';
import { describeProgress } from '../runs/describe-progress';
import { plainInNotification } from '../plain-text';

/** Work that ends sooner than this shows no notification. */
const QUIET_MS = 1000;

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
    const location = vscode.ProgressLocation.Notification;
    void vscode.window.withProgress(
      { location, title: plainInNotification(title), cancellable: true },
      (shown, token) => {
        (notification = shown).report({ message });
        token.onCancellationRequested(cancel);
        return closed;
      },
    );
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
  return withProgress({
    title: state.title,
    done: analysis.run(),
    onDidProgress,
    cancel: () => analysis.cancel(),
    isInView: () => analysis.isInView,
  });
}
