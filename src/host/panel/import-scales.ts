// Import scales…: asks for a script, and makes its scales the plan's.
import * as vscode from 'vscode';
import type { ImportOutcome } from '../../bridge/protocol';
import { groupBy } from '../../common/collections';
import { formatList } from '../../common/format';
import { quote } from '../../common/quote';
import { checkScriptLength, withScales, type ImportedScale } from '../../plan/scripts/import';
import { toRefusal } from '../../worker/protocol';
import { baseName, filePicks, openDocumentOf } from '../documents';
import { plainInLabel } from '../plain-text';
import type { Analysis } from '../runs/analysis';
import { folderFor } from '../share/files';

const ENDINGS = ['R', 'r', 'qmd', 'Rmd', 'rmd', 'sps', 'SPS', 'do'];

async function pickScript(data: vscode.Uri): Promise<vscode.Uri | undefined> {
  const browse = { label: '$(folder-opened) Browse…', alwaysShow: true, uri: undefined };
  const picks = filePicks(`**/*.{${ENDINGS.join()}}`, 'file-code').then((files) => [...files, browse]);
  const placeHolder = 'Choose a script for R, SPSS or Stata that defines the scales. It is read, and never run';
  const pick = await vscode.window.showQuickPick(picks, { placeHolder, matchOnDescription: true });
  if (!pick || pick.uri) return pick?.uri;
  const dialog = { title: 'Import scales', defaultUri: folderFor(data), filters: { Scripts: ENDINGS } };
  return (await vscode.window.showOpenDialog(dialog))?.[0];
}

/** One definition of each name, with the last on offer first. Undefined if the user gives up. */
async function chooseDefinitions(all: ImportedScale[]): Promise<ImportedScale[] | undefined> {
  const chosen: ImportedScale[] = [];
  for (const [name, definitions] of groupBy(all, (scale) => scale.name)) {
    const picks = definitions.reverse().map((scale) => {
      const reversed = new Set(scale.directions.flatMap(([item, isReversed]) => (isReversed ? item : [])));
      const items = scale.items.map((item) => (reversed.has(item) ? `${item} (reversed)` : item));
      return { label: `Line ${scale.line}`, detail: plainInLabel(formatList(items)), scale };
    });
    const placeHolder = `The script defines ${quote(name)} more than once. Which one counts?`;
    const areAlike = picks.every(({ detail }) => detail === picks[0].detail);
    const pick = areAlike ? picks[0] : await vscode.window.showQuickPick(picks, { placeHolder });
    if (!pick) return undefined;
    chosen.push(pick.scale);
  }
  return chosen;
}

export async function importFromScript(analysis: Analysis): Promise<ImportOutcome | undefined> {
  const uri = await pickScript(analysis.source.uri);
  if (!uri) return undefined;
  try {
    checkScriptLength((await vscode.workspace.fs.stat(uri)).size);
    const document = openDocumentOf(uri);
    const script = document?.isDirty ? document.getText() : await vscode.workspace.fs.readFile(uri);
    const columns = await analysis.inTurn(() => analysis.shown.columns ?? []);
    const found = await analysis.workers.run({ type: 'scales', script, columns });
    const scales = await chooseDefinitions(found.scales);
    if (!scales) return undefined;
    await analysis.edit({ action: 'import-scales', scales });
    const names = analysis.state.plan.scales?.map(({ name }) => name) ?? [];
    return { file: baseName(uri), names, notices: withScales({}, { ...found, scales }).notices };
  } catch (error) {
    return { file: baseName(uri), names: [], notices: [toRefusal(error)] };
  }
}
