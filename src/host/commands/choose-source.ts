// Works out what the user means to analyse.
import * as vscode from 'vscode';
import { wholeFile, type Source } from '../runs/source';
import { TABLE_GLOB, baseName, filePicks, isDataFile, isTableFile } from '../documents';
import { findOffers } from '../inline/find-offers';
import { plainInLabel } from '../plain-text';
import { touches } from '../../document/spans';

/** A word that happens to be selected in a table is not what the user wants analysed. */
export function selectedSource(editor = vscode.window.activeTextEditor): Source | undefined {
  if (!editor) return undefined;
  const { document, selections } = editor;
  const ranges = selections.filter((selection) => !selection.isEmpty).sort((a, b) => a.start.compareTo(b.start));
  if (ranges.length === 0) return undefined;
  const spans = ranges.map(({ start, end }) => ({ start: document.offsetAt(start), end: document.offsetAt(end) }));
  const isOneLine = ranges[0].start.line === ranges[ranges.length - 1].end.line;
  const isEverything = spans[0].start === 0 && ranges[0].end.isEqual(document.lineAt(document.lineCount - 1).range.end);
  if (isEverything || (isOneLine && isTableFile(document))) return wholeFile(document.uri);
  return { uri: document.uri, kind: 'selection', spans };
}

function sourceInEditor(editor: vscode.TextEditor): Source | undefined {
  const { document, selection } = editor;
  if (isTableFile(document)) return wholeFile(document.uri);
  const offers = findOffers(document).map(({ source }) => source);
  const cursor = document.offsetAt(selection.active);
  const atCursor = offers.find(({ spans }) => spans.some((span) => touches(span, { start: cursor, end: cursor })));
  if (atCursor || offers.length === 1) return atCursor ?? offers[0];
  const mayBeData = isDataFile(document.uri) || document.isUntitled;
  return mayBeData && offers.length === 0 && /\d/.test(document.getText()) ? wholeFile(document.uri) : undefined;
}

/** The selection, or else the active file. The tab is asked too, as a workbook or a huge file has no text editor. */
export function activeSource(): Source | undefined {
  const editor = vscode.window.activeTextEditor;
  if (editor) return selectedSource(editor) ?? sourceInEditor(editor);
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const hasUri = input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom;
  return hasUri && isDataFile(input.uri) ? wholeFile(input.uri) : undefined;
}

/** Offers the matrices of the active file, the workspace's tables, and the samples. */
export async function pickSource(sample: vscode.Uri, exam: vscode.Uri): Promise<Source | undefined> {
  const document = vscode.window.activeTextEditor?.document;
  const matrices = (document ? findOffers(document) : []).map(({ source, line }) => ({
    label: `$(symbol-array) Matrix on line ${line + 1}`,
    description: plainInLabel(baseName(source.uri)),
    source,
  }));
  const picks = filePicks(TABLE_GLOB, 'table').then((files) => [
    ...matrices,
    ...files.map(({ uri, ...pick }) => ({ ...pick, source: wholeFile(uri) })),
    { label: '$(beaker) Sample', description: 'Simulated ratings of a class', source: wholeFile(sample) },
    { label: '$(beaker) Sample exam', description: 'Simulated answers, with one wrong key', source: wholeFile(exam) },
  ]);
  const placeHolder = 'Choose a table of scores, with a row for each person and a column for each item';
  return (await vscode.window.showQuickPick(picks, { placeHolder, matchOnDescription: true }))?.source;
}
