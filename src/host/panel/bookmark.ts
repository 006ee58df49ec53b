import * as vscode from 'vscode';
import type { Analyses } from '../runs/analyses';
import type { Analysis } from '../runs/analysis';
import { fromStored, toStored } from '../../bridge/stored';
import type { Bookmark } from '../../bridge/protocol';

export function toBookmark({ source: { uri, kind, spans }, state }: Analysis): Bookmark {
  const choices = kind === 'file' ? undefined : toStored(state);
  return { version: 1, uri: uri.toString(), kind, spans, choices };
}

/** Undefined for a page that kept nothing, or whose bookmark is of a later version. */
export function openBookmark(analyses: Analyses, bookmark: Bookmark | undefined): Analysis | undefined {
  if (bookmark?.version !== 1) return undefined;
  const { uri, kind, spans, choices } = bookmark;
  return analyses.open({ uri: vscode.Uri.parse(uri), kind, spans }, choices && fromStored(choices));
}
