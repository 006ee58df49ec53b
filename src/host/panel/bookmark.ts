import * as vscode from 'vscode';
import type { Analyses } from '../runs/analyses';
import type { Analysis } from '../runs/analysis';
import { findPart, type Source } from '../runs/source';
import { fromStored, toStored, type Stored } from '../../bridge/stored';

/** What is kept so that the panel can come back after a reload. A file's choices are remembered with the file. */
export type Bookmark = Omit<Source, 'uri'> & { version: 1; uri: string; choices?: Stored };

export function toBookmark({ source: { uri, kind, spans, fingerprint }, state }: Analysis): Bookmark {
  const choices = kind === 'file' ? undefined : toStored(state);
  return { version: 1, uri: uri.toString(), kind, spans, fingerprint, choices };
}

/** Undefined where there is none, or one of a later version. */
export async function openBookmark(analyses: Analyses, bookmark: Bookmark | undefined): Promise<Analysis | undefined> {
  if (bookmark?.version !== 1) return undefined;
  const { uri, kind, spans, fingerprint, choices } = bookmark;
  const source: Source = { uri: vscode.Uri.parse(uri), kind, spans, fingerprint };
  if (fingerprint) {
    // The file may have changed in any way since.
    source.spans = [];
    findPart(source, await vscode.workspace.openTextDocument(source.uri).then(undefined, () => undefined));
  }
  return analyses.open(source, choices && fromStored(choices));
}
