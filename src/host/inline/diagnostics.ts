// Refusals and notices as problems in the editor, with quick fixes that change the analysis and never the data.
import * as vscode from 'vscode';
import type { Notice } from '../../common/notice';
import { inEditorWords } from '../../options/mention';
import { offersFor } from '../../bridge/offers';
import type { Analyses } from '../runs/analyses';
import type { Analysis } from '../runs/analysis';
import { openDocumentOf } from '../documents';
import { plainInLabel } from '../plain-text';
import { anchorLine, Places } from './places';

interface Problem {
  diagnostic: vscode.Diagnostic;
  notice: Notice;
  analysis: Analysis;
}

const SEVERITIES = {
  info: vscode.DiagnosticSeverity.Information,
  warning: vscode.DiagnosticSeverity.Warning,
  error: vscode.DiagnosticSeverity.Error,
};

function problemsOf(analysis: Analysis, document: vscode.TextDocument): Problem[] {
  const { refusal, report, stale } = analysis.state;
  const notices = refusal ? [refusal] : stale ? [] : (report?.notices ?? []);
  if (notices.length === 0 || anchorLine(analysis, document) === undefined) return [];
  const places = new Places(analysis, document);
  return notices.map((notice) => {
    const range = places.rangeOf({ ...notice, column: notice.column ?? notice.items?.[0] });
    const diagnostic = new vscode.Diagnostic(range, inEditorWords(notice), SEVERITIES[notice.severity]);
    diagnostic.source = 'GLB';
    diagnostic.code = notice.code;
    return { diagnostic, notice, analysis };
  });
}

function quickFixes({ diagnostic, notice, analysis }: Problem): vscode.CodeAction[] {
  return offersFor(notice).map(({ title, change }) => {
    const action = new vscode.CodeAction(plainInLabel(title), vscode.CodeActionKind.QuickFix);
    action.diagnostics = [diagnostic];
    action.command = { title, command: '_glb.change', arguments: [analysis.id, change] };
    return action;
  });
}

export function registerDiagnostics(context: vscode.ExtensionContext, analyses: Analyses): void {
  const collection = vscode.languages.createDiagnosticCollection('glb');
  const problems = new WeakMap<vscode.TextDocument, Problem[]>();

  function refresh(uri: vscode.Uri): void {
    const document = openDocumentOf(uri);
    const found = document ? analyses.of(uri).flatMap((analysis) => problemsOf(analysis, document)) : [];
    if (document) problems.set(document, found);
    if (found.length === 0) return collection.delete(uri);
    const diagnostics = found.map(({ diagnostic }) => diagnostic);
    collection.set(uri, diagnostics);
  }

  function provideCodeActions(document: vscode.TextDocument, range: vscode.Range): vscode.CodeAction[] {
    const here = problems.get(document)?.filter(({ diagnostic }) => diagnostic.range.intersection(range));
    return here?.flatMap(quickFixes) ?? [];
  }

  const providedCodeActionKinds = [vscode.CodeActionKind.QuickFix];
  context.subscriptions.push(
    collection,
    analyses.onDidChange(({ source }) => refresh(source.uri)),
    analyses.onDidRemove(({ source }) => refresh(source.uri)),
    analyses.onDidMove(({ from }) => refresh(from)),
    vscode.workspace.onDidOpenTextDocument(({ uri }) => refresh(uri)),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => refresh(uri)),
    vscode.languages.registerCodeActionsProvider('*', { provideCodeActions }, { providedCodeActionKinds }),
  );
}
