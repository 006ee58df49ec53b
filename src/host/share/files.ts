// Where what is made from the data is saved, and how, so that a failure leaves the old file whole.
import * as vscode from 'vscode';
import { replaceFile } from '../../disk/replace-file';
import { homeFolder, isNode, isWindows, nodeFiles } from '../../worker/platform';
import { isSameUri, isWithin } from '../documents';

const isOnDisk = (uri: vscode.Uri): boolean => isNode && uri.scheme === 'file';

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

/** Also through a link, or in another letter case where the disk ignores that. */
export async function isSameFile(a: vscode.Uri, b: vscode.Uri): Promise<boolean> {
  if (isSameUri(a, b)) return true;
  if (!isOnDisk(a) || !isOnDisk(b)) return a.toString().toLowerCase() === b.toString().toLowerCase();
  const fs = (await nodeFiles()).promises;
  const [first, second] = await Promise.all(
    [a, b].map(({ fsPath }) => fs.stat(fsPath, { bigint: true }).catch(() => null)),
  );
  return first !== null && second !== null && first.ino !== 0n && first.ino === second.ino && first.dev === second.dev;
}

/** The editor's own rename deletes the target first, so on a disk the system's atomic one is used. */
async function writeOnDisk(target: vscode.Uri, content: string | Uint8Array): Promise<void> {
  const fs = await nodeFiles();
  const old = await fs.promises.stat(target.fsPath).catch(() => undefined);
  if (old && !old.isFile()) throw new Error('it is not a file.');
  if (old) await fs.promises.access(target.fsPath, fs.constants.W_OK);
  await replaceFile(fs, target.fsPath, content, old?.mode, isWindows);
}

/**
 * A file from the browser's own picker has a name but no folder, so nothing can be written beside it. A remote host knows
 * it as `vscode-local`. The browser itself replaces a file only once the new one is complete.
 */
const isInBrowser = ({ scheme, path }: vscode.Uri): boolean =>
  scheme === 'file' ? !isNode : scheme === 'vscode-local' && path.lastIndexOf('/') === 0;

/** Elsewhere the old file steps aside, and comes back if the new one cannot take its place. */
async function writeThroughEditor(target: vscode.Uri, content: string | Uint8Array): Promise<void> {
  const files = vscode.workspace.fs;
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  if (isInBrowser(target)) return files.writeFile(target, bytes);
  const discard = (uri: vscode.Uri): Thenable<void> => files.delete(uri).then(undefined, () => undefined);
  const old = await files.stat(target).then(undefined, () => undefined);
  if (old && !(old.type & vscode.FileType.File)) throw new Error('it is not a file.');
  const spareName = (): vscode.Uri => vscode.Uri.joinPath(target, '..', `.glb-${crypto.randomUUID()}.tmp`);
  const [draft, backup] = [spareName(), spareName()];
  try {
    await files.writeFile(draft, bytes);
    if (old) await files.rename(target, backup);
    await files.rename(draft, target).then(undefined, async (error: Error) => {
      if (old) await files.rename(backup, target);
      throw error;
    });
  } finally {
    await discard(draft);
  }
  if (old) await discard(backup);
}

export function writeWhole(target: vscode.Uri, content: string | Uint8Array): Promise<void> {
  return isOnDisk(target) ? writeOnDisk(target, content) : writeThroughEditor(target, content);
}
