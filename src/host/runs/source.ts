// What an analysis is of, and how that is read.
import * as vscode from 'vscode';
import { GlbError } from '../../common/errors';
import { MAX_FILE_BYTES } from '../../common/limits';
import { findMatrices } from '../../document/find-matrices';
import { findAgain, fingerprintOf, type Fingerprint } from '../../document/fingerprint';
import { overlaps, type Span } from '../../document/spans';
import type { WorkerClient } from '../../worker/client';
import { baseName, isOnFileSystem, isTableFile, openDocumentOf } from '../documents';

export interface Source {
  uri: vscode.Uri;
  kind: 'file' | 'selection' | 'matrix';
  /** The parts of the text, in order. A file has none, and neither has a part whose place is not known. */
  spans: Span[];
  /** Of the part as it was last read or saved. */
  fingerprint?: Fingerprint;
}

export interface Reading {
  content: string | Uint8Array;
  /** The name of the file, with the lines where it is only a part. */
  title: string;
  /** For a block of columns, the position of each among the columns of the file. */
  columns?: number[];
  /** Whether it holds edits that the file does not. */
  unsaved: boolean;
  /** The time and size of the file, where its bytes were read. */
  stamp?: string;
}

const MEGABYTE = 1024 * 1024;

export const wholeFile = (uri: vscode.Uri): Source => ({ uri, kind: 'file', spans: [] });

/** Gives a part that has lost its place the one where its text now stands, if there is any. */
export function findPart(source: Source, document: vscode.TextDocument | undefined): void {
  if (source.spans.length === 0 && source.fingerprint && document)
    source.spans = findAgain(document.getText(), source.fingerprint);
}

function unreadable(uri: vscode.Uri, error: unknown): never {
  const isGone = error instanceof vscode.FileSystemError && error.code === 'FileNotFound';
  const reason = isGone ? 'there is no such file' : (error as Error).message;
  throw new GlbError('unreadable', `${baseName(uri)} could not be read: ${reason}.`);
}

const stampOf = ({ mtime, size }: vscode.FileStat): string => `${mtime} ${size}`;

async function readBytes(uri: vscode.Uri): Promise<Pick<Reading, 'content' | 'stamp'>> {
  const stat = await vscode.workspace.fs.stat(uri).then(undefined, (error) => unreadable(uri, error));
  if (stat.size > MAX_FILE_BYTES) {
    const sizes = `${Math.ceil(stat.size / MEGABYTE)} MB, and the limit is ${MAX_FILE_BYTES / MEGABYTE} MB`;
    throw new GlbError('too-large', `${baseName(uri)} has ${sizes}.`);
  }
  const content = await vscode.workspace.fs.readFile(uri).then(undefined, (error) => unreadable(uri, error));
  return { content, stamp: stampOf(stat) };
}

/** A saved file is read as bytes, as the command line reads it, whatever encoding the editor has assumed. */
async function readFile(uri: vscode.Uri): Promise<Reading> {
  const isFile = isOnFileSystem(uri);
  const document = isFile ? openDocumentOf(uri) : await vscode.workspace.openTextDocument(uri);
  const unsaved = document !== undefined && (document.isDirty || !isFile);
  return { ...(unsaved ? { content: document.getText() } : await readBytes(uri)), title: baseName(uri), unsaved };
}

/** A matrix may have grown past the span in which it was found. */
function currentSpans({ kind, spans }: Source, text: string): Span[] {
  const grown = kind === 'matrix' ? findMatrices(text).find((span) => overlaps(span, spans[0])) : undefined;
  return grown ? [grown] : spans;
}

async function readPart(source: Source, workers: WorkerClient): Promise<Reading> {
  const { uri } = source;
  const document = await vscode.workspace.openTextDocument(uri).then(undefined, (error) => unreadable(uri, error));
  if (source.spans.length === 0) throw new GlbError('gone', `The ${source.kind} is no longer in ${baseName(uri)}.`);
  const text = document.getText();
  const spans = (source.spans = currentSpans(source, text));
  source.fingerprint = fingerprintOf(text, spans);
  const isTable = source.kind === 'matrix' ? undefined : isTableFile(document);
  const excerpt = await workers.run({ type: 'excerpt', text, spans, isTableFile: isTable });
  const [first, last] = [spans[0].start, spans[spans.length - 1].end - 1].map((at) => document.positionAt(at).line + 1);
  const title = `${baseName(uri)}, ${first === last ? `line ${first}` : `lines ${first}–${last}`}`;
  return { content: excerpt.text, title, columns: excerpt.columns, unsaved: document.isDirty };
}

export function readSource(source: Source, workers: WorkerClient): Promise<Reading> {
  return source.kind === 'file' ? readFile(source.uri) : readPart(source, workers);
}

/** Asks the file itself, as not every file system tells of a change, and none does so at once. */
export async function hasChanged({ uri }: Source, stamp: string | undefined): Promise<boolean> {
  return stamp !== undefined && stamp !== (await vscode.workspace.fs.stat(uri).then(stampOf, () => 'gone'));
}
