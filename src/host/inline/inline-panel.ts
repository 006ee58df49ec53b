// The result under its own line, in a comment thread: the one stable way to show rich text inside an editor.
// The manifest's default for `comments.openView` keeps the Comments view from opening along with it.
import * as vscode from 'vscode';
import type { Analysis } from '../runs/analysis';
import { describeSubject } from '../../bridge/in-view';
import { openDocumentOf } from '../documents';
import { inlineResult } from './markdown';
import { anchorLine } from './places';

/** Past this many lines, the end of the data may be out of sight. */
const FEW_LINES = 25;

/** After a short matrix or selection, so that it is not cut in two. */
function lineUnder(analysis: Analysis, document: vscode.TextDocument): number | undefined {
  const { source, state } = analysis;
  const first = anchorLine(analysis, document);
  if (first === undefined || (source.kind === 'file' && state.report?.input.kind !== 'matrix')) return first;
  const last = source.kind === 'file' ? document.lineCount - 1 : document.positionAt(source.spans.at(-1)!.end - 1).line;
  return last - first <= FEW_LINES ? last : first;
}

function commentsFor({ id, state }: Analysis): vscode.Comment[] {
  const link = `[Open the full report](command:glb.showReport?${encodeURIComponent(JSON.stringify([id]))})`;
  const parts = Object.entries(inlineResult(state)).filter(([, markdown]) => markdown !== '');
  return parts.map(([heading, markdown], index) => {
    const body = new vscode.MarkdownString(index === 0 ? `${markdown}\n\n${link}` : markdown);
    body.isTrusted = { enabledCommands: ['glb.showReport'] };
    return { body, mode: vscode.CommentMode.Preview, author: { name: heading } };
  });
}

export const toggleCommand = (id: number): string => `_glb.toggleInline.${id}`;

/** Made on first use, as a controller adds the Comments view to the window. */
let controller: vscode.CommentController | undefined;

export function offerInlinePanel(analysis: Analysis): vscode.Disposable[] {
  let thread: vscode.CommentThread | undefined;

  function refresh(): void {
    if (!thread) return;
    thread.label = `Reliability of ${describeSubject(analysis.state)}`;
    thread.comments = commentsFor(analysis);
  }

  function toggle(): void {
    const wasShown = thread?.collapsibleState === vscode.CommentThreadCollapsibleState.Expanded;
    thread?.dispose();
    thread = undefined;
    const document = openDocumentOf(analysis.source.uri);
    const line = document && lineUnder(analysis, document);
    if (wasShown || line === undefined) return;
    controller ??= vscode.comments.createCommentController('glb', 'Greatest Lower Bound');
    const range = new vscode.Range(line, 0, line, 0);
    thread = controller.createCommentThread(analysis.source.uri, range, commentsFor(analysis));
    thread.canReply = false;
    thread.collapsibleState = vscode.CommentThreadCollapsibleState.Expanded;
    refresh();
  }

  return [
    { dispose: () => thread?.dispose() },
    analysis.onDidChange(refresh),
    vscode.commands.registerCommand(toggleCommand(analysis.id), toggle),
  ];
}
