// Keeps results, choices and plans with their file when it is renamed, or when an untitled one is saved.
import * as vscode from 'vscode';
import { isWithin } from '../documents';
import { movePlan } from '../plans/plan-file';
import type { PlanStore } from '../plans/store';
import type { Analyses } from './analyses';

/** A file that got the same text longer before than this is only a copy. */
const SAVING_MS = 10_000;

/** Saving may trim the lines, or end them otherwise. */
const bareText = (document: vscode.TextDocument): string => document.getText().replace(/\s+/g, '');

export function followMoves(context: vscode.ExtensionContext, analyses: Analyses, store: PlanStore): void {
  const savedAs = new WeakMap<vscode.TextDocument, { uri: vscode.Uri; at: number }>();

  async function noteRenamed({ oldUri, newUri }: vscode.FileRenameEvent['files'][number]): Promise<void> {
    store.move(oldUri, newUri);
    const uris = analyses.all.map(({ source }) => source.uri).filter((uri) => isWithin(uri, oldUri));
    for (const uri of uris) analyses.move(uri, newUri.with({ path: newUri.path + uri.path.slice(oldUri.path.length) }));
    // A run may have begun without the plan, and not every file system tells of its arrival.
    if (await movePlan(oldUri, newUri)) for (const analysis of analyses.of(newUri)) analysis.invalidate();
  }

  /** No event tells where an untitled document is saved: a file gets its text, and then it is closed. */
  function noteText(file: vscode.TextDocument): void {
    if (!vscode.workspace.fs.isWritableFileSystem(file.uri.scheme)) return;
    for (const document of vscode.workspace.textDocuments) {
      if (!document.isUntitled || analyses.of(document.uri).length === 0) continue;
      if (Math.abs(document.lineCount - file.lineCount) <= 1 && bareText(document) === bareText(file))
        savedAs.set(document, { uri: file.uri, at: Date.now() });
    }
  }

  function noteClosed(document: vscode.TextDocument): void {
    // The event also comes when only the language changes.
    if (!document.isClosed || !document.isUntitled) return;
    const saved = savedAs.get(document);
    if (saved && Date.now() - saved.at < SAVING_MS) analyses.move(document.uri, saved.uri);
    else for (const analysis of analyses.of(document.uri)) analyses.remove(analysis);
  }

  context.subscriptions.push(
    vscode.workspace.onDidRenameFiles(({ files }) => files.map(noteRenamed)),
    vscode.workspace.onDidChangeTextDocument(({ document }) => noteText(document)),
    vscode.workspace.onDidSaveTextDocument(noteText),
    vscode.workspace.onDidCloseTextDocument(noteClosed),
  );
}
