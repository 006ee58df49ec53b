import * as vscode from 'vscode';
import type { Place } from '../../common/errors';
import type { Analysis } from '../runs/analysis';
import { isSameUri } from '../documents';
import { Places } from '../inline/places';

/** Opens the data beside the panel, at this place. */
export async function revealPlace(analysis: Analysis, place: Place): Promise<void> {
  const { uri } = analysis.source;
  const visible = vscode.window.visibleTextEditors.find(({ document }) => isSameUri(document.uri, uri));
  const beside =
    analysis.panel?.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Beside : vscode.ViewColumn.One;
  const viewColumn = visible?.viewColumn ?? beside;
  const document = await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
  // A workbook or a huge file has no text document, but the editor may still be able to show it.
  const line = (place.line ?? 1) - 1;
  const selection = document ? new Places(analysis, document).rangeOf(place) : new vscode.Range(line, 0, line, 0);
  await vscode.commands.executeCommand('vscode.open', uri, { viewColumn, selection });
}
