// The kinds of file that the extension serves.
import * as vscode from 'vscode';
import { hasEnding, INPUT_FORMATS, inputFormats } from '../common/file-formats';
import { plainInLabel } from './plain-text';

const TABLE_ENDINGS = [...INPUT_FORMATS.text.endings, ...INPUT_FORMATS.text.otherEndings];
/** Those of Rainbow CSV, as VS Code has no language of its own for tables. */
const TABLE_LANGUAGES = ['csv', 'tsv', 'csv (semicolon)', 'csv (pipe)', 'csv (whitespace)', 'dynamic csv'];
const MATRIX_LANGUAGES = ['plaintext', 'markdown', 'quarto', 'rmd', 'r', 'python', 'matlab', 'octave', 'latex', 'tex'];
const MENU_ENDINGS = inputFormats().flatMap(({ endings }) => endings);
const OTHER_ENDINGS = ['txt', 'dat', ...inputFormats().flatMap(({ otherEndings = [] }) => otherEndings)];

/** Such as .csv and .CSV, or .Rds and .Rdata. */
const spellings = (ending: string): string[] => {
  const [lower, upper] = [ending.toLowerCase(), ending.toUpperCase()];
  return [ending, lower, upper, upper[0] + lower.slice(1)];
};
export const TABLE_GLOB = `**/*.{${[...new Set(MENU_ENDINGS.flatMap(spellings))].join()}}`;

/** Where tables and matrices are looked for. Without MATLAB's extension, its files count as Objective-C. */
export const SEARCHED_DOCUMENTS: vscode.DocumentSelector = [
  ...TABLE_LANGUAGES,
  ...MATRIX_LANGUAGES,
  { pattern: '**/*.{csv,tsv,m}' },
];

export const isDataFile = (uri: vscode.Uri): boolean => hasEnding(uri.path, [...MENU_ENDINGS, ...OTHER_ENDINGS]);

export function isTableFile({ uri, languageId }: vscode.TextDocument): boolean {
  return hasEnding(uri.path, TABLE_ENDINGS) || TABLE_LANGUAGES.includes(languageId);
}

export const isSameUri = (a: vscode.Uri, b: vscode.Uri): boolean => a.toString() === b.toString();

/** Whether it is that file, or lies in that folder. */
export const isWithin = (uri: vscode.Uri, place: vscode.Uri): boolean =>
  `${uri.toString()}/`.startsWith(`${place.toString()}/`);

export const baseName = (uri: vscode.Uri): string => uri.path.slice(uri.path.lastIndexOf('/') + 1);

/** Undefined for a file that is not open, or that is binary or too large to be a text document. */
export function openDocumentOf(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => isSameUri(document.uri, uri));
}

/** Not so an untitled document, or one that an extension makes up. */
export const isOnFileSystem = ({ scheme }: vscode.Uri): boolean =>
  vscode.workspace.fs.isWritableFileSystem(scheme) !== undefined;

/** Listens to an event for one document alone. */
export const onDocument = (
  event: vscode.Event<vscode.TextDocument>,
  uri: vscode.Uri,
  listener: (document: vscode.TextDocument) => void,
): vscode.Disposable => event((document) => isSameUri(document.uri, uri) && listener(document));

const MOST_PICKS = 200;

/** The workspace's files that match, for a quick pick. */
export async function filePicks(glob: string, icon: string): Promise<(vscode.QuickPickItem & { uri: vscode.Uri })[]> {
  const uris = await vscode.workspace.findFiles(glob, '**/{node_modules,renv}/**', MOST_PICKS);
  return uris
    .sort((a, b) => a.path.localeCompare(b.path))
    .map((uri) => ({
      label: `$(${icon}) ${plainInLabel(baseName(uri))}`,
      description: plainInLabel(vscode.workspace.asRelativePath(uri).slice(0, -baseName(uri).length)),
      uri,
    }));
}
