// Where what is made from a file is saved.
import * as vscode from 'vscode';
import { homeFolder } from '../../worker/platform';
import { isWithin } from '../documents';

/** Not so an extension's folder, which holds the samples and is deleted by the next update. */
export function isInUsersFolder(uri: vscode.Uri): boolean {
  const isInstalled = vscode.extensions.all.some(({ extensionUri }) => isWithin(uri, extensionUri));
  return !isInstalled && vscode.workspace.fs.isWritableFileSystem(uri.scheme) === true;
}

/** Left to itself, the dialog would open beside the active file. */
export function folderFor(data: vscode.Uri): vscode.Uri | undefined {
  if (isInUsersFolder(data)) return vscode.Uri.joinPath(data, '..');
  return vscode.workspace.workspaceFolders?.[0]?.uri ?? (homeFolder ? vscode.Uri.file(homeFolder) : undefined);
}
