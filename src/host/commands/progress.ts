import * as vscode from 'vscode';
import type { Progress } from '../../common/control';
import { formatBracket, formatPercent } from '../../common/format';
import type { Change } from '../../bridge/state';
import type { Analysis } from '../runs/analysis';
import { plainInNotification } from '../plain-text';

/** Work that ends sooner than this shows no notification. */
const QUIET_MS = 1000;

export function describeProgress({ task, fraction, bracket }: Progress): string {
  if (bracket) return `${task}: the GLB lies in ${formatBracket(bracket)}`;
  return fraction === undefined ? `${task}…` : `${task}: ${formatPercent(fraction)}`;
}

type Work<T> = (caller: { signal: AbortSignal; onProgress: (progress: Progress) => void }) => Promise<T>;

/** Once the work proves long, shows its progress with a Cancel button, but not while those are in view elsewhere. */
export function withProgress<T>(title: string, work: Work<T>, isInView?: () => boolean): Promise<T> {
  const controller = new AbortController();
  let message: string | undefined;
  let shown: { progress: vscode.Progress<{ message?: string }>; close: () => void } | undefined;
  const onProgress = (progress: Progress): void => {
    message = plainInNotification(describeProgress(progress));
    shown?.progress.report({ message });
  };
  const hide = (): void => (shown = void shown?.close());
  const options = { location: vscode.ProgressLocation.Notification, title: plainInNotification(title) };
  const show = (): Thenable<void> =>
    vscode.window.withProgress({ ...options, cancellable: true }, (progress, token) => {
      progress.report({ message });
      token.onCancellationRequested(() => controller.abort());
      return new Promise<void>((close) => (shown = { progress, close }));
    });
  const timer = setInterval(() => (isInView?.() ? hide() : void (shown ?? show())), QUIET_MS);
  return work({ signal: controller.signal, onProgress }).finally(() => {
    clearInterval(timer);
    hide();
  });
}

/** Runs the analysis, after the change if there is one. */
export function runWithProgress(analysis: Analysis, change?: Change): Promise<void> {
  const work: Work<void> = async ({ signal, onProgress }) => {
    signal.onabort = () => analysis.cancel();
    const listener = analysis.onDidProgress(onProgress);
    await (change ? analysis.edit(change).then(() => analysis.settled()) : analysis.run());
    listener.dispose();
  };
  return withProgress(analysis.state.title, work, () => !!analysis.panel?.visible);
}
