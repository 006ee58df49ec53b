// The kinds of file that the extension serves.
import * as vscode from 'vscode';
import { hasEnding, INPUT_FORMATS, inputFormats } from '../common/file-formats';

const TABLE_ENDINGS = [...INPUT_FORMATS.text.endings, ...INPUT_FORMATS.text.otherEndings];
/** Those of Rainbow CSV, as VS Code has no language of its own for tables. */
const TABLE_LANGUAGES = ['csv', 'tsv', 'csv (semicolon)', 'csv (pipe)', 'csv (whitespace)', 'dynamic csv'];
const MATRIX_LANGUAGES = ['plaintext', 'markdown', 'quarto', 'rmd', 'r', 'python', 'matlab', 'octave', 'latex', 'tex'];
const MENU_ENDINGS = inputFormats().flatMap(({ endings }) => endings);
const DATA_ENDINGS = [
  'txt',
  'dat',
  ...MENU_ENDINGS,
  ...inputFormats().flatMap(({ otherEndings = [] }) => otherEndings),
];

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

export const isDataFile = (uri: vscode.Uri): boolean => hasEnding(uri.path, DATA_ENDINGS);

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
