// The plan that stands beside a data file.
import * as vscode from 'vscode';
import { baseName, isDataFile, isOnFileSystem } from '../documents';
import { plainInNotification } from '../plain-text';

const ENDING = '.glb.json';

export const planUriOf = (data: vscode.Uri): vscode.Uri => vscode.Uri.joinPath(data, '..', baseName(data) + ENDING);

/** Plans of version 1 were saved without the data's own ending. */
export const firstPlanUriOf = (data: vscode.Uri): vscode.Uri =>
  vscode.Uri.joinPath(data, '..', baseName(data).replace(/(?<=.)\.[^.]*$/, '') + ENDING);

const read = (uri: vscode.Uri): PromiseLike<{ name: string; bytes: Uint8Array } | undefined> =>
  vscode.workspace.fs.readFile(uri).then(
    (bytes) => ({ name: baseName(uri), bytes }),
    () => undefined,
  );

/** Undefined where there is none. */
export async function findPlan(data: vscode.Uri): Promise<{ name: string; bytes: Uint8Array } | undefined> {
  if (!isOnFileSystem(data)) return undefined;
  const [own, first] = await Promise.all([read(planUriOf(data)), read(firstPlanUriOf(data))]);
  const isOfVersion2 = /"planVersion"\s*:\s*2/.test(new TextDecoder().decode(first?.bytes));
  return own ?? (isOfVersion2 ? undefined : first);
}

/** Takes a plan to its data's new name, but never in place of another. Tells whether there was one. */
export async function movePlan(from: vscode.Uri, to: vscode.Uri): Promise<boolean> {
  const plan = await findPlan(from);
  if (!plan) return false;
  try {
    if (plan.name === baseName(planUriOf(from))) await vscode.workspace.fs.rename(planUriOf(from), planUriOf(to));
    // One of version 1 may also serve a file with another ending, and so stays.
    else if (isDataFile(from)) await vscode.workspace.fs.copy(firstPlanUriOf(from), planUriOf(to));
  } catch (error) {
    const isTaken = error instanceof vscode.FileSystemError && error.code === 'FileExists';
    const reason = isTaken ? 'it has a plan already.' : (error as Error).message;
    void vscode.window.showWarningMessage(
      plainInNotification(`${plan.name} did not follow ${baseName(to)}: ${reason}`),
    );
  }
  return true;
}
