import type * as vscode from 'vscode';
import { fromStored, toStored, type Remembered } from '../../bridge/stored';
import { hasDecisions } from '../../plan/edits';

const keyOf = (uri: vscode.Uri): string => `choices:${uri.toString()}`;

/** Remembers the plan of each file, in the editor's own storage and never beside the data. */
export class PlanStore {
  constructor(private readonly memento: vscode.Memento) {}

  get(uri: vscode.Uri): Remembered {
    return fromStored(this.memento.get(keyOf(uri)));
  }

  set(uri: vscode.Uri, remembered: Remembered): void {
    // The next new file takes the same name.
    if (uri.scheme === 'untitled') return;
    const isEmpty = !hasDecisions(remembered.plan) && remembered.scale === undefined;
    void this.memento.update(keyOf(uri), isEmpty ? undefined : toStored(remembered));
  }

  /** Follows a file, or all the files of a folder, to a new name. */
  move(from: vscode.Uri, to: vscode.Uri): void {
    const prefix = keyOf(from);
    for (const key of this.memento.keys().filter((key) => key === prefix || key.startsWith(`${prefix}/`))) {
      void this.memento.update(keyOf(to) + key.slice(prefix.length), this.memento.get(key));
      void this.memento.update(key, undefined);
    }
  }
}
