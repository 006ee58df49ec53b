// The plan that stands beside a data file.
import * as vscode from 'vscode';
import { baseName } from '../documents';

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
  if (vscode.workspace.fs.isWritableFileSystem(data.scheme) === undefined) return undefined;
  const [own, first] = await Promise.all([read(planUriOf(data)), read(firstPlanUriOf(data))]);
  const isOfVersion2 = /"planVersion"\s*:\s*2/.test(new TextDecoder().decode(first?.bytes));
  return own ?? (isOfVersion2 ? undefined : first);
}
